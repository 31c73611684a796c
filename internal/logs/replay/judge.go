package replay

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

var proverNames = map[string]string{"coq": "Coq", "lean": "Lean", "aesop": "Aesop", "prolog": "Prolog"}

// Prover names the program that wrote a search's log, to begin a sentence.
func Prover(s *transcript.Search) string { return cmp.Or(proverNames[s.Source], "The prover") }

// summaries give each outcome as the prover's word. Nothing here has checked it.
var summaries = map[transcript.Outcome]string{
	transcript.Proved:    "%s solved it, by its own log.",
	transcript.Failed:    "%s found no solution.",
	transcript.Limit:     "%s stopped at a limit of its own.",
	transcript.Postponed: "%s put it off until more is known of its unknowns.",
	transcript.CutShort:  "%s was still at work where the log ends.",
	transcript.Unknown:   "%s does not log how this search ended.",
}

type verdict struct {
	state   subject.State
	limit   search.Limit
	summary string
}

func (v verdict) State() subject.State { return v.state }
func (v verdict) Limit() search.Limit  { return v.limit }
func (v verdict) Summary() string      { return v.summary }

// Judge waits for the last step, since a prover may go back on a goal that it has solved.
func (s *setup) Judge(_ context.Context, now tree.Search) subject.Verdict {
	if s.options.StepsLeft(now.Steps()) {
		return subject.Undecided
	}
	outcome := s.logged.Outcome
	return verdict{state: subject.State(outcome), summary: fmt.Sprintf(summaries[outcome], Prover(s.logged))}
}

func (s *setup) Stopped(ctx context.Context) subject.Verdict {
	limit, atLimit := errors.AsType[search.Limit](context.Cause(ctx))
	if !atLimit {
		return verdict{subject.Limited, subject.Interrupted, "The replay was interrupted."}
	}
	summary := fmt.Sprintf("The replay, not the prover, was stopped by --%s. Open the log with a higher one.", string(limit))
	return verdict{subject.Limited, limit, summary}
}

func (s *setup) Finish(ctx context.Context, now tree.Search) subject.Ending {
	for s.options.StepsLeft(now.Steps()) {
		step, err := now.Step(ctx)
		switch {
		case ctx.Err() != nil:
			return subject.Ending{Verdict: s.Stopped(ctx), Steps: now.Steps(), Nodes: now.Nodes()}
		case err != nil:
			return subject.Ending{Verdict: verdict{state: subject.Failed, summary: err.Error()}, Steps: now.Steps(), Nodes: now.Nodes()}
		}
		now = step.After
	}
	return subject.Ending{Verdict: s.Judge(ctx, now), Steps: now.Steps(), Nodes: now.Nodes()}
}
