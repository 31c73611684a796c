package lean

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// finish settles the outcome, and makes the tree agree with it.
func (s *search) finish() {
	interrupted := s.moving
	s.endStep()
	if !s.opened && s.result != nil {
		s.takeResult()
	}
	for _, inner := range s.early {
		s.attach(inner, s.latest)
	}
	s.outcome = s.verdict()
	stopped := s.outcome != transcript.Proved && s.outcome != transcript.Failed
	if interrupted != nil && stopped {
		g := interrupted.subgoal
		g.Text, g.End, g.Remark = "what the instance needed next", transcript.Unfinished, ""
	}
	s.abandonUnanswered(stopped)
	for _, e := range s.entries {
		e.noteUntried(stopped)
	}
	s.markEnd()
	if s.outcome == transcript.Proved {
		s.joinProof()
	} else {
		s.refuseAnswers()
	}
	for _, e := range s.entries {
		slices.SortStableFunc(e.goal.Tries, func(a, b *transcript.Try) int { return cmp.Compare(a.When, b.When) })
	}
}

func (s *search) found() bool {
	return s.result != nil && !strings.HasPrefix(s.result.Text(), "result <")
}

// takeResult stands for the steps of a search that has only its result.
func (s *search) takeResult() {
	try := &transcript.Try{Rule: "steps not in the log", Unnamed: true, Excerpts: []transcript.Excerpt{s.result.Excerpt}}
	text, cached := strings.CutSuffix(s.result.Text(), " (cached)")
	if cached {
		try.Rule = "from the cache"
		s.remarks = append(s.remarks, "Lean took this result from its cache. The steps are in an earlier search for the same goal.")
	}
	s.begin(s.root, try)
	if s.found() {
		try.Remark = strings.TrimPrefix(text, "result ")
		s.root.answered = s.now()
	} else {
		try.Kind, try.Remark = transcript.Refused, "an earlier search failed"
	}
}

func (s *search) verdict() transcript.Outcome {
	switch {
	case s.mark == leantrace.Exception:
		return s.exception()
	case s.mark == leantrace.Done && (s.result != nil || s.root.answered > 0):
		return transcript.Proved
	case s.mark == leantrace.Failed && (s.result != nil || s.ranOut()):
		return transcript.Failed
	case s.mark != leantrace.Unmarked:
		return transcript.CutShort
	case s.result == nil || s.result.Open && len(s.result.Body) <= len("result "):
		return transcript.Unknown
	case s.found():
		return transcript.Proved
	}
	return transcript.Failed
}

// ranOut reports whether nothing was left to try. Older versions print no result for a failure.
func (s *search) ranOut() bool {
	hasWork := func(e *entry) bool { return e.answered == 0 && (e.unlisted || len(e.untried) > 0) }
	return s.opened && !s.cut && len(s.deliveries) == 0 && !slices.ContainsFunc(s.generators, hasWork)
}

// exception tells the two causes of an exception apart. A search gets stuck only
// while it unifies, and only on an unknown from outside.
func (s *search) exception() transcript.Outcome {
	unifying := s.thrown != nil || !s.cut && (len(s.deliveries) > 0 || !s.opened)
	ground := len(s.root.goal.Unknowns) == 0
	switch {
	case s.context.Limit != "" && (ground || !unifying):
		return transcript.Limit
	case unifying:
		return transcript.Postponed
	case ground && !s.cut:
		return transcript.Limit
	}
	return transcript.CutShort
}

// abandonUnanswered fails the applications whose last premise was solved to no effect.
func (s *search) abandonUnanswered(stopped bool) {
	last := map[*application]int{}
	for _, w := range s.waiters {
		last[w.application] = max(last[w.application], w.premise)
	}
	for _, w := range s.waiters {
		solved := len(w.subgoal.Tries) > 0 && (w.on == nil || w.on.answered > 0)
		if w.answered || !solved || w.premise < last[w.application] || w.try.Kind != transcript.Applied {
			continue
		}
		if stopped || s.outcome == transcript.Proved {
			w.try.Open(w.premise+1, &transcript.Goal{
				Text: "the answer was not taken up", Kind: transcript.Marker, End: transcript.Unfinished, When: s.now(),
			})
			last[w.application]++
		} else {
			w.try.Kind, w.try.Remark = transcript.Abandoned, "the answer did not fit the premise"
		}
	}
}

func (e *entry) noteUntried(stopped bool) {
	if e.answered == 0 && (len(e.untried) > 0 || e.unlisted && stopped) {
		e.goal.End = transcript.Unfinished
	}
	if len(e.untried) > 0 {
		slices.Reverse(e.untried)
		e.goal.Remark = "not tried: " + strings.Join(e.untried, ", ")
	}
}

var markWords = map[leantrace.Mark]string{leantrace.Done: "proved", leantrace.Failed: "failed", leantrace.Exception: "stopped"}

// markEnd marks the goal at which the search stopped.
func (s *search) markEnd() {
	at := cmp.Or(s.thrown, s.root)
	switch s.outcome {
	case transcript.Postponed:
		at.goal.End = transcript.Blocked
	case transcript.Limit:
		if s.thrown == nil && len(s.generators) > 0 {
			at = s.generators[len(s.generators)-1]
		}
		at.goal.End, at.goal.LimitWhen = transcript.Limited, s.now()
		at.goal.Remark = cmp.Or(s.context.Limit, "Lean gave up here")
	case transcript.CutShort:
		if !s.opened {
			at.goal.End = transcript.Unfinished
		}
		s.remarks = append(s.remarks, leantrace.EndMissing+" Lean marks it as "+cmp.Or(markWords[s.mark], "open")+".")
	default:
	}
	for _, e := range s.oversized {
		if e.answered == 0 {
			e.goal.End = transcript.Limited
			if s.outcome == transcript.Failed {
				s.outcome = transcript.Limit
			}
		}
	}
}

// joinProof proves the root of a partial log, by the goal that was answered last.
func (s *search) joinProof() {
	if s.root.answered > 0 {
		return
	}
	last := s.root
	for _, e := range s.entries {
		if e.link != nil && e.answered > last.answered {
			last = e
		}
	}
	if last.link != nil {
		last.link.Kind, last.link.Remark = transcript.Applied, ""
		return
	}
	s.begin(s.root, &transcript.Try{Rule: "steps not in the log", Unnamed: true})
}

// refuseAnswers fails a root that had an answer which Lean did not accept.
func (s *search) refuseAnswers() {
	if s.root.answered == 0 {
		return
	}
	for _, try := range s.root.goal.Tries {
		if try.Kind == transcript.Applied {
			try.Kind, try.Remark = transcript.Abandoned, cmp.Or(s.mismatch, "Lean did not accept the instance")
		}
	}
}
