package certify

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// Safe returns nil if r cannot turn a provable goal into an unprovable one, and
// otherwise such a goal. An intuitionistic goal is taken to have one formula on
// its right.
//
// A variable that only the premises mention is the search's to choose, so it
// counts against r only if every choice fails. That is judged classically, and
// for up to 4,096 choices; elsewhere such a premise has the benefit of the doubt.
func (c *Checker) Safe(ctx context.Context, r *logic.Rule) (*Counterexample, error) {
	instance := concrete(r)
	goal := weakest(instance.ApplySequent(r.Conclusion))
	subgoals := r.Subgoals(c.logic, goal, instance)

	bound := logic.Vars(r.Conclusion.Formulas()...)
	fresh := r.Vars()[len(bound):]
	var fixed, chosen []int
	for i, premise := range r.Premises {
		if slices.ContainsFunc(logic.Vars(premise.Formulas()...), func(v *logic.Formula) bool { return slices.Contains(fresh, v) }) {
			chosen = append(chosen, i)
		} else {
			fixed = append(fixed, i)
		}
	}
	if len(chosen) > 0 {
		if lost, err := c.noChoiceWorks(ctx, r, goal, instance, len(bound)); err != nil {
			return nil, err
		} else if lost {
			fixed = append(fixed, chosen...)
		}
	}
	for _, i := range fixed {
		result, err := decide.Decide(ctx, c.logic, subgoals[i])
		if err != nil {
			return nil, err
		}
		if !result.Valid {
			return &Counterexample{goal, subgoals, i, result.Model}, nil
		}
	}
	return nil, nil
}

// weakest puts a conclusion in the context that makes it provable and gives
// nothing more. A rule that keeps this goal provable keeps every goal provable.
func weakest(conclusion logic.Sequent) logic.Sequent {
	if len(conclusion.Right) == 0 {
		return logic.Sequent{Left: conclusion.Left, Right: []*logic.Formula{logic.Conjunction(conclusion.Left...)}}
	}
	return logic.NewSequent(append([]*logic.Formula{conclusion.Formula()}, conclusion.Left...), conclusion.Right)
}

// maxChoices bounds the instances that noChoiceWorks writes out.
const maxChoices = 4096

// noChoiceWorks reports whether one assignment falsifies a subgoal whatever
// values are given to the variables of instance from index first on. Under an
// assignment a formula is ⊤ or ⊥, and an argument is one that the rule mentions
// or else a new one.
func (c *Checker) noChoiceWorks(ctx context.Context, r *logic.Rule, goal logic.Sequent, instance logic.Subst, first int) (bool, error) {
	terms := arguments(r)
	choices := []logic.Subst{slices.Clone(instance[:first])}
	for _, b := range instance[first:] {
		values := []*logic.Formula{logic.True(), logic.False()}
		if slices.Contains(terms, b.Variable) {
			for _, term := range terms {
				values = append(values, instance.Apply(term))
			}
		}
		if len(choices)*len(values) > maxChoices {
			return false, nil
		}
		var longer []logic.Subst
		for _, choice := range choices {
			for _, value := range values {
				longer = append(longer, append(slices.Clip(choice), logic.Binding{Variable: b.Variable, Value: value}))
			}
		}
		choices = longer
	}
	var some logic.Sequent
	for _, choice := range choices {
		var all []*logic.Formula
		for _, subgoal := range r.Subgoals(c.logic, goal, choice) {
			all = append(all, subgoal.Formula())
		}
		some.Right = append(some.Right, logic.Conjunction(all...))
	}
	valid, err := decide.Valid(ctx, logic.Classical, some)
	return !valid, err
}
