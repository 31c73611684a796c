package prolog

import (
	"slices"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// resting reports whether control is outside every goal, where the top level may answer.
func (q *query) resting() bool { return q.current == q.root }

func (q *query) hear(a answer) {
	q.succeeded = q.succeeded || a.yes
	q.failed = !a.yes
	if a.yes && q.resting() {
		q.succeed(q.root, q.root.goal.Text)
	}
}

// overflow blames a full stack on the goal that was called last.
func (q *query) overflow() {
	if q.newest != nil {
		q.newest.End, q.newest.Remark = transcript.Limited, "stack limit exceeded"
		q.overflowed = true
	}
}

// finish returns the search. The query is of no use afterwards.
func (q *query) finish() *transcript.Search {
	s := &transcript.Search{Source: "prolog", Line: q.line, Outcome: q.outcome(), Remarks: q.remarks()}
	for f := q.current; f != q.root; f = f.parent {
		q.leaveOpen(f)
	}
	unanswered := !q.failed && !q.succeeded
	if unanswered && q.headless && len(q.root.goal.Tries) > 1 {
		q.leaveOpen(q.root)
	}
	for _, b := range q.bodies {
		if b != q.root.body || !unanswered {
			b.settle()
		}
	}
	tries := q.root.goal.Tries
	isPlain := len(tries) == 1 && tries[0].Kind == transcript.Applied
	if isPlain {
		s.Root.Subgoals = tries[0].Subgoals
	} else if len(tries) > 0 {
		if q.headless {
			q.root.goal.Text = "a goal called before the log starts"
		}
		s.Root.Subgoals = []*transcript.Goal{q.root.goal}
	}
	return s
}

func (q *query) outcome() transcript.Outcome {
	solved := q.root.body != nil && q.root.body.unsolved == 0
	switch {
	case q.succeeded:
		return transcript.Proved
	case q.overflowed && (!solved || !q.resting()):
		return transcript.Limit
	case q.failed:
	case !q.resting():
		return transcript.CutShort
	case q.headless:
		return transcript.Unknown
	case solved:
		return transcript.Proved
	}
	if q.limited {
		return transcript.Limit
	}
	return transcript.Failed
}

func (q *query) remarks() []string {
	remarks := []string{
		when(q.headless, "The trace starts in the middle of this query, so its first calls are missing."),
		when(q.overflowed, "Prolog ran out of stack."),
		when(q.thrown && !q.overflowed, "An exception ended this query."),
		when(!q.resting() && !q.overflowed && !q.thrown, "The trace stops before this query does."),
	}
	return slices.DeleteFunc(remarks, func(remark string) bool { return remark == "" })
}

func when(holds bool, text string) string {
	if holds {
		return text
	}
	return ""
}
