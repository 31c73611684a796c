package certify

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// A Counterexample is one application of a rule that goes wrong. It holds
// ordinary atoms in place of the rule's variables.
type Counterexample struct {
	// Subgoals is what the rule leaves of Goal.
	Goal     logic.Sequent
	Subgoals []logic.Sequent
	// Bad is -1 for an unsound rule: the Subgoals are provable, and Model refutes
	// Goal. For an unsafe rule Goal is provable, and Model refutes Subgoals[Bad].
	Bad   int
	Model logic.Model
}

// Sound returns nil if r follows from the logic in every context, and otherwise
// a false goal that it would prove.
func (c *Checker) Sound(ctx context.Context, r *logic.Rule) (*Counterexample, error) {
	theorem, err := c.rule(ctx, r)
	if err != nil || theorem.Assumptions() == nil {
		return nil, err
	}
	// The context that grants each premise outright is the hardest on the rule.
	// A premise that is provable without it makes for a shorter example.
	instance := concrete(r)
	granted := make([]bool, len(r.Premises))
	for i := range granted {
		bare := r.Subgoals(c.logic, c.granting(r, instance, granted), instance)[i]
		valid, err := decide.Valid(ctx, c.logic, bare)
		if err != nil {
			return nil, err
		}
		granted[i] = !valid
	}
	goal := c.granting(r, instance, granted)
	result, err := decide.Decide(ctx, c.logic, goal)
	if err != nil {
		return nil, err
	}
	return &Counterexample{goal, r.Subgoals(c.logic, goal, instance), -1, result.Model}, nil
}

// granting returns an instance of r's conclusion, in a context that makes the
// chosen premises provable.
func (c *Checker) granting(r *logic.Rule, instance logic.Subst, chosen []bool) logic.Sequent {
	conclusion := instance.ApplySequent(r.Conclusion)
	var left, right []*logic.Formula
	for i, premise := range r.Premises {
		premise = instance.ApplySequent(premise)
		switch {
		case !chosen[i]:
		case r.CarriesRight(logic.Intuitionistic, i):
			right = append(right, logic.Conjunction(premise.Left...))
		default:
			f := premise.Formula()
			for slices.Contains(conclusion.Left, f) { // the rule would take it out
				f = logic.And(f, f)
			}
			left = append(left, f)
		}
	}
	if c.logic == logic.Intuitionistic && len(conclusion.Right) == 0 {
		right = []*logic.Formula{logic.Disjunction(right...)}
	}
	return logic.NewSequent(append(left, conclusion.Left...), append(right, conclusion.Right...))
}
