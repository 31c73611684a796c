package subject

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/tree"
)

// A State is a verdict in one word.
type State string

// The states that any search can be in, and then those that need a [Judge].
const (
	Searching State = "searching"
	Proved    State = "proved"
	Stuck     State = "stuck"
	Limited   State = "limit"

	Refuted State = "refuted"
	Failed  State = "error"

	// These are another prover's word on its own search.
	Unproved   State = "failed"
	Postponed  State = "postponed"
	Unfinished State = "unfinished"
	Unknown    State = "unknown"
)

// Unsettled reports whether a search has ended with neither a proof nor a
// refutation, and not for an error, so that its cause is worth a diagnosis.
func (s State) Unsettled() bool {
	return s != Searching && s != Proved && s != Refuted && s != Failed
}

// Interrupted stands for Ctrl-C or a signal where a limit is named.
const Interrupted search.Limit = "interrupt"

// A Verdict is how a search has come out. A [Judge] keeps its evidence in it.
type Verdict interface {
	State() State
	// Limit is the one that stopped the search, or "".
	Limit() search.Limit
	// Summary says in a sentence or two what it means. The cause is for a diagnosis to say.
	Summary() string
}

// An Annotated verdict has notes on the input that only it calls for.
type Annotated interface {
	Notes() []string
}

// A Judge gives verdicts of its own. Without one, they are read off the tree.
type Judge interface {
	// Judge gives the verdict on a search as it stands.
	Judge(ctx context.Context, s tree.Search) Verdict
	// Stopped gives the verdict on work that ctx has ended.
	Stopped(ctx context.Context) Verdict
	// Finish runs a search to its verdict.
	Finish(ctx context.Context, s tree.Search) Ending
}

// An Ending is a verdict with the size of the search that led to it.
type Ending struct {
	Verdict
	Steps, Nodes int
}

// Undecided is the verdict on a search that has not ended.
var Undecided Verdict = plainVerdict{state: Searching, summary: "The search has not ended."}

// JudgeOf returns a setup's judge, or one that reads the tree.
func JudgeOf(s Setup) Judge {
	if judge, ok := s.(Judge); ok {
		return judge
	}
	return treeJudge{s}
}

type plainVerdict struct {
	state   State
	limit   search.Limit
	summary string
}

func (v plainVerdict) State() State        { return v.state }
func (v plainVerdict) Limit() search.Limit { return v.limit }
func (v plainVerdict) Summary() string     { return v.summary }

type treeJudge struct{ setup Setup }

func (j treeJudge) Judge(_ context.Context, s tree.Search) Verdict {
	root := s.Root()
	most := j.setup.Options().MaxSteps
	switch {
	case root.Status() == search.Proved:
		return plainVerdict{state: Proved, summary: "No goal is left."}
	case root.Pending() > 0 && most > 0 && s.Steps() >= most:
		return j.limited(search.StepLimit)
	case root.Pending() > 0:
		return Undecided
	}
	if limit, cut := root.Limit(); cut {
		return j.limited(limit)
	}
	return plainVerdict{state: Stuck, summary: "No action is left."}
}

func (j treeJudge) Stopped(ctx context.Context) Verdict {
	limit := Interrupted
	errors.As(context.Cause(ctx), &limit)
	return j.limited(limit)
}

func (j treeJudge) limited(limit search.Limit) Verdict {
	name := string(limit)
	value := j.setup.Options().Get(name)
	summary := fmt.Sprintf("Stopped by %s %s.", name, value)
	switch {
	case limit == Interrupted:
		summary = "The work was interrupted."
	case value == "" || value == "0":
		summary = fmt.Sprintf("A rule gave up at its %s limit.", name)
	}
	return plainVerdict{Limited, limit, summary}
}

// RunOn steps a search up to the step last, and returns it with the error that stopped it sooner.
func RunOn(ctx context.Context, s tree.Search, last int) (tree.Search, error) {
	running := progress.Count(ctx, "running", "steps")
	for s.Steps() < last && ctx.Err() == nil {
		running.Reach(s.Steps())
		step, err := s.Step(ctx)
		if err != nil {
			return s, err
		}
		s = step.After
	}
	return s, context.Cause(ctx)
}

func (j treeJudge) Finish(ctx context.Context, s tree.Search) Ending {
	s, err := RunOn(ctx, s, math.MaxInt)
	verdict := j.Judge(ctx, s)
	switch {
	case verdict.State() != Searching:
	case ctx.Err() != nil:
		verdict = j.Stopped(ctx)
	default:
		verdict = plainVerdict{state: Failed, summary: err.Error()}
	}
	return Ending{verdict, s.Steps(), s.Nodes()}
}
