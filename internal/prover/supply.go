package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A role is what a formula that the user names is to an inference. The lower, the likelier it was meant.
type role int

const (
	principal role = iota
	majorPremise
	guess
	// inPremise is a formula that the rule leaves to prove, or gives as a hypothesis.
	inPremise
	noRole
)

// MovesWith returns the moves of some rules on some goals of a cluster in which f
// has the likeliest role: principal formula, major premise, guess, or part of a premise.
func (h Hand) MovesWith(ctx context.Context, cluster Zipper, goals, entries []int, f *logic.Formula) []Move {
	var byRole [noRole + 1][]Move
	for _, g := range goals {
		for _, entry := range entries {
			m := Move{Goal: g, Entry: entry}
			for inferences := range h.Set.Results(ctx, entry, cluster.Goals()[g], 0) {
				found, r := m, h.roleOf(inferences[0], f)
				if r == majorPremise || r == guess {
					found.With = f
				}
				byRole[r] = append(byRole[r], found)
				m.Result++
			}
		}
	}
	for _, moves := range byRole[:noRole] {
		if moves != nil {
			return moves
		}
	}
	return nil
}

func (h Hand) roleOf(in tactic.Inference, f *logic.Formula) role {
	isF := func(pattern *logic.Formula) bool { return in.Instance.Apply(pattern) == in.Bindings.Apply(f) }
	if slices.ContainsFunc(principals(in.Rule).Formulas(), isF) {
		return principal
	}
	if supplied, fits := h.Set.Supply(in, f); fits && h.canSupply(in.Goal, f) {
		if major := tactic.Major(in.Rule); major != nil && supplied.Instance.Apply(major) == supplied.Bindings.Apply(f) {
			return majorPremise
		}
		return guess
	}
	for _, s := range append(slices.Clip(in.Rule.Premises), in.Rule.Conclusion) {
		if slices.ContainsFunc(s.Formulas(), isF) {
			return inPremise
		}
	}
	return noRole
}

// principals returns the formulas of a rule's conclusion that it works on. Left
// out is a variable that stands for whatever is to be proved, as in an elimination.
func principals(r *logic.Rule) logic.Sequent {
	s := r.Conclusion
	standsBy := func(f *logic.Formula) bool {
		return f.Op() == logic.OpVar && !slices.Contains(logic.Vars(s.Left...), f)
	}
	s.Right = slices.DeleteFunc(slices.Clone(s.Right), standsBy)
	return s
}

// canSupply allows only metavariables of the problem that are still in the goal.
// Another might belong to a different cluster, or change its name in a replay.
func (h Hand) canSupply(goal logic.Sequent, f *logic.Formula) bool {
	if !f.HasMeta() {
		return true
	}
	present := logic.Metas(goal.Formulas()...)
	return !slices.ContainsFunc(logic.Metas(f), func(meta *logic.Formula) bool {
		return !slices.Contains(h.metas, meta) || !slices.Contains(present, meta)
	})
}

// WhyNotWith explains why f has no role for a rule that fits a goal.
func (h Hand) WhyNotWith(ctx context.Context, entry int, goal logic.Sequent, f *logic.Formula) error {
	const shown = 60
	name := source.Visible(h.Entries[entry].Name)
	var usable []*logic.Formula
	for inferences := range h.Set.Results(ctx, entry, goal, 0) {
		in := inferences[0]
		if len(tactic.Guessed(in.Rule)) == 0 {
			usable = append(usable, in.Instance.ApplySequent(touchedBy(in.Rule)).Formulas()...)
			continue
		}
		if !h.canSupply(goal, f) {
			return errors.New("a formula that fills in a guess can hold only those metavariables of the problem that are in the goal")
		}
		if major := tactic.Major(in.Rule); major != nil {
			return fmt.Errorf("%s needs a formula of the shape %s, and %s is not one", name, known(in).Apply(major).Clip(shown), f.Clip(shown))
		}
	}
	return fmt.Errorf("%s cannot use %s here; it works on %s", name, f.Clip(shown), alternatives(logic.NewSequent(usable, nil).Left, shown))
}

func alternatives(formulas []*logic.Formula, shown int) (text string) {
	const most = 4
	for i, f := range formulas {
		if i == most {
			return text + " or others"
		}
		if i > 0 {
			text += " or "
		}
		text += f.Clip(shown)
	}
	return text
}

// known returns an inference's instance without its guesses, which stay variables.
func known(in tactic.Inference) logic.Subst {
	guessed := tactic.Guessed(in.Rule)
	return slices.DeleteFunc(slices.Clone(in.Instance), func(b logic.Binding) bool { return slices.Contains(guessed, b.Variable) })
}

// A Use is a goal on which a rule could take a hypothesis as its major premise.
type Use struct {
	Name string
	Goal *logic.Formula
}

// Uses lists what the rules that guess could conclude from a hypothesis.
func (h Hand) Uses(hypothesis *logic.Formula) (uses []Use) {
	for _, e := range h.Entries {
		if e.Rule == nil || len(e.Rule.Conclusion.Right) != 1 || tactic.Major(e.Rule) == nil {
			continue
		}
		instance, fits := logic.Subst{}.Unify(tactic.Major(e.Rule), hypothesis)
		if goal := instance.Apply(e.Rule.Conclusion.Right[0]); fits && !goal.HasVar() {
			uses = append(uses, Use{e.Name, goal})
		}
	}
	return uses
}

// Closing returns the rule by which a step by hand closes the goals of this
// cluster that are hypotheses already. Textbook natural deduction does so after
// every step, and other rules after one that was given its formula.
func (h Hand) Closing(cluster Zipper) (entry int, ok bool) {
	if entry, ok := h.Reiteration(); ok {
		return entry, true
	}
	state, _ := cluster.Up()
	application, hasParent := state.Up()
	if !hasParent || !Supplied(application) {
		return 0, false
	}
	entry = slices.IndexFunc(h.Entries, func(e problem.Entry) bool { return e.Rule != nil && isAssumption(e.Rule) })
	return entry, entry >= 0
}

// isAssumption reports whether a rule is A ⊢ A, with no premises.
func isAssumption(r *logic.Rule) bool {
	s := r.Conclusion
	return len(r.Premises) == 0 && len(s.Left) == 1 && s.Left[0].Op() == logic.OpVar && slices.Equal(s.Left, s.Right)
}
