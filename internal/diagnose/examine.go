package diagnose

import (
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// EnoughSteps is where a search that is run only to be diagnosed stops, unless its user says otherwise.
const EnoughSteps = 100_000

// LongestGoal is the number of characters at which the goal of a [Result] is cut off.
const LongestGoal = 1 << 16

// A Case is a search that is to be run on, and then diagnosed.
type Case struct {
	Setup subject.Setup
	From  tree.Search
}

// Capped returns the case with a limit of [EnoughSteps] more steps, if its setup can be changed.
func (c Case) Capped(ctx context.Context) (Case, error) {
	tunable, ok := c.Setup.(subject.Tunable)
	if !ok {
		return c, nil
	}
	most := strconv.Itoa(c.From.Steps() + EnoughSteps)
	capped, err := tunable.With(settings.Change{Option: string(search.StepLimit), Value: most, Unasked: true})
	if err != nil {
		return c, err
	}
	from, err := capped.(subject.Tunable).Adopt(ctx, c.From)
	return Case{capped, from}, err
}

// Examine runs the search to its verdict within the setup's limits, and diagnoses
// it as far as it got. The caller names the result and its source. The error is
// a rule's fault, or the end of ctx.
func (c Case) Examine(ctx context.Context) (Result, error) {
	options := c.Setup.Options()
	limited, cancel := memory.WithReserve(ctx, options.Timeout, options.MaxMemory)
	defer cancel()
	lookout := subject.LookoutOf(c.Setup)
	end, err := subject.RunWatched(limited, c.From, lookout)
	if fault, ok := errors.AsType[*tree.Fault](err); ok {
		return Result{}, fault
	}
	judge := subject.JudgeOf(c.Setup)
	verdict := lookout.Refutation(limited)
	if !errors.Is(err, subject.ErrRefuted) {
		verdict = judge.Judge(limited, end)
	}
	if verdict.State() == subject.Searching {
		verdict = judge.Stopped(limited)
	}
	report, err := guarded(ctx, c.Setup, end.Root())
	r := Result{
		Outcome: string(verdict.State()), Limit: string(verdict.Limit()), Summary: verdict.Summary(), Verdict: verdict,
		Assumes: subject.CaveatsOf(verdict).Assumes,
		Steps:   end.Steps(), Goals: report.Goals, Distinct: report.Distinct, Findings: report.Findings,
	}
	if goals := end.Root().Goals(); goals.Len() > 0 {
		r.Goal = goals.At(0).Clip(LongestGoal)
	}
	if verdict.State() == subject.Failed {
		return r, errors.New(verdict.Summary())
	}
	return r, err
}

// guarded is [Run] for a tree whose goals may be a program's, which can panic.
func guarded(ctx context.Context, setup subject.Setup, root tree.Node) (report Report, err error) {
	panicked := tree.Guard(func() { report, err = Run(ctx, setup, root) })
	return report, errors.Join(err, panicked)
}

// Glance returns the first finding in a few words, to stand in a verdict, or "".
// Except in a log, it gives up after a second. In a large search that was
// stopped it looks only at the opening, for a loop or growth, since those stay
// true whatever comes later.
func Glance(ctx context.Context, setup subject.Setup, now tree.Search) string {
	const (
		smallTree    = 100_000
		openingSteps = 5000
	)
	patience := time.Second
	if subject.Replayed(setup) {
		patience = time.Minute // no limit waits on it, and its cause is what a log is opened for
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	large := now.Nodes() > smallTree && now.Steps() > openingSteps
	openingOnly := large && now.Root().Status() != search.Failed && !subject.Replayed(setup)
	if openingOnly {
		start, err := setup.Start()
		if err != nil {
			return ""
		}
		now, _ = subject.RunOn(ctx, start, openingSteps) // wherever it stops, there is an opening
	}
	report, err := guarded(ctx, setup, now.Root())
	if err != nil {
		return ""
	}
	for _, f := range report.Findings {
		if !openingOnly || f.Kind == Loop || f.Kind == Growth {
			return f.Brief
		}
	}
	return ""
}
