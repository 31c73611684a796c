package sheet

import (
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

func invalid(reason string) Result { return Result{Mark: Invalid, Reason: reason} }

// judge marks work that has been replayed, and so has been through the kernel.
func (s *Sheet) judge(ctx context.Context, work workbench.GoalWork, placed placing) (Result, error) {
	if !work.Begun {
		return Result{Mark: Missing}, nil
	}
	theirs, ours := work.Prover.Options.Logic, s.exercises[0].Options.Logic
	switch {
	case theirs != ours:
		return invalid(fmt.Sprintf("another logic: it is in %s logic, and the sheet in %s", theirs, ours)), nil
	case placed.changed:
		return invalid("another goal: it has " + goalText(placed.goal)), nil
	}
	exercise := s.exercises[placed.exercises[0]]
	if fault := s.ruleFault(work, exercise); fault != "" {
		return invalid(fault), nil
	}
	result, err := standing(ctx, work, exercise)
	result.Help = work.Help.Names()
	return result, err
}

// ruleFault says what the work has, or uses, that the sheet does not offer.
func (s *Sheet) ruleFault(work workbench.GoalWork, exercise *prover.Prover) string {
	if work.Prover.Steered() && !exercise.Steered() {
		return "other rules: it was made with auto, in which the decision procedure chooses the steps"
	}
	used := entriesUsed(work.Outcome)
	foreign := foreignEntries(work.Prover, exercise)
	if i := slices.IndexFunc(foreign, func(e problem.Entry) bool { return used[e.Name] }); i >= 0 {
		return fmt.Sprintf("other rules: it uses %s, which is not the sheet's", describe(foreign[i]))
	}
	if foreign != nil {
		return fmt.Sprintf("other rules: its file has %s, which is not the sheet's", describe(foreign[0]))
	}
	decided := used[prover.Decide] && entryOf(work.Prover, prover.Decide).BuiltIn
	offered := offersDecide(exercise) && !s.unassisted
	if decided && !offered {
		return "it uses decide, which the sheet does not offer"
	}
	return ""
}

func describe(e problem.Entry) string {
	if e.Rule == nil {
		return "a tactic " + source.Quote(e.Name)
	}
	return "a rule " + source.Quote(e.Name)
}

// entriesUsed names the rules and tactics in the proof or, if there is none, in the whole tree.
func entriesUsed(o prover.Outcome) map[string]bool {
	counts := func(z prover.Zipper) bool { return o.Verdict != prover.Proved || z.Status() == search.Proved }
	used := map[string]bool{}
	for z := range o.Search.Root().Walk(counts) {
		if z.Kind() == search.Application && counts(z) {
			used[prover.EntryName(z)] = true
		}
	}
	return used
}

// standing marks work that is on the sheet's goal, by the sheet's rules.
func standing(ctx context.Context, work workbench.GoalWork, exercise *prover.Prover) (Result, error) {
	o := work.Outcome
	switch {
	case o.Verdict == prover.Failed:
		return Result{}, o.Err
	case o.Verdict == prover.Proved:
		return proofResult(work.Proof), nil
	case work.Claim != nil:
		return claimResult(ctx, work, exercise)
	case o.Verdict == prover.Refuted && work.Help.Countermodel:
		return Result{Mark: Assisted, Reason: "the countermodel was shown"}, nil
	case o.Verdict == prover.Refuted && work.Steps.Search > 0:
		return Result{Mark: Assisted, Reason: "the search found the countermodel"}, nil
	case o.Verdict == prover.Refuted:
		return Result{Mark: Begun, Reason: "no rule is left to try, but no countermodel was given with refute"}, nil
	}
	reason := "not finished after " + english.Count(o.Steps, "step")
	if work.Undone > 0 {
		reason += fmt.Sprintf("; %s had been undone", english.Count(work.Undone, "later step"))
	}
	return Result{Mark: Begun, Reason: reason}, nil
}

func proofResult(steps workbench.Authors) Result {
	var helped []string
	if steps.Hint > 0 {
		helped = append(helped, english.Count(steps.Hint, "step")+" by hint")
	}
	if steps.Search > 0 {
		helped = append(helped, english.Count(steps.Search, "step")+" by search")
	}
	if helped == nil {
		return Result{Mark: Done}
	}
	return Result{Mark: Assisted, Reason: "the proof has " + english.List(helped)}
}

// claimResult checks a countermodel against the sheet itself. A hand-in that left
// out one of the sheet's axioms could refute a goal that follows from it.
func claimResult(ctx context.Context, work workbench.GoalWork, exercise *prover.Prover) (Result, error) {
	refutable, err := exercise.Refutable(ctx)
	refutes := func(goal logic.Sequent) bool { return kernel.Refutes(exercise.Options.Logic, *work.Claim, goal) == nil }
	switch {
	case err != nil:
		return Result{}, err
	case !refutable:
		return invalid("other rules: the sheet has assumptions that its countermodel leaves out"), nil
	case !slices.ContainsFunc(exercise.Goals, refutes):
		return invalid("its countermodel does not refute the sheet's goal"), nil
	case work.Help.Countermodel:
		return Result{Mark: Assisted, Reason: "the countermodel was shown"}, nil
	}
	return Result{Mark: Done}, nil
}
