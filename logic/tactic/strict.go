package tactic

import (
	"fmt"
	"slices"

	"github.com/zippy/zippy/logic"
)

// shuns reports whether matching would have a strict rule take ¬A for an implication.
func (p *pattern) shuns(want, got *logic.Formula) bool {
	if !p.Strict || want.Op() != logic.OpImplies {
		return false
	}
	_, wantsNegation := want.Negated()
	_, isNegation := got.Negated()
	return isNegation && !wantsNegation
}

// objection returns nil unless the rule is strict and the match would get no
// further. The search asks often and never reads the reason, so that is put off.
func (p *pattern) objection(goal logic.Sequent, match logic.Subst) (reason func() string) {
	if !p.Strict {
		return nil
	}
	taken := match.ApplySequent(p.Conclusion)
	fitsAnyGoal := len(p.parts) == 1 && p.parts[0].right && p.parts[0].formula.Op() == logic.OpVar
	for _, premise := range p.Premises {
		premise = match.ApplySequent(premise)
		sameGoal := slices.Equal(premise.Right, taken.Right)
		if sameGoal && fitsAnyGoal && taken.Right[0] == logic.False() {
			return func() string { return "the goal is ⊥ already" }
		}
		// All the point of an indirect proof is in what it assumes.
		mustGain := sameGoal || fitsAnyGoal && len(premise.Left) > 0
		if !mustGain || !within(premise.Left, goal.Left) {
			continue
		}
		return func() string {
			for _, f := range premise.Left {
				if !slices.Contains(taken.Left, f) {
					return fmt.Sprintf("it would add nothing new, since you have %s already", f.Clip(shown))
				}
			}
			return fmt.Sprintf("it would need %s first, which is the goal itself", logic.Disjunction(taken.Right...).Clip(shown))
		}
	}
	return nil
}

func within(some, all []*logic.Formula) bool {
	return !slices.ContainsFunc(some, func(f *logic.Formula) bool { return !slices.Contains(all, f) })
}
