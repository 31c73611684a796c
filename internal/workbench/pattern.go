package workbench

import (
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

const patternHelp = "A pattern that is a formula matches a goal that contains it anywhere. One that is a sequent matches a goal with those formulas on those sides. " +
	"_ stands for anything, and ?X for the same thing each time; alone, ?X finds that metavariable. A name without arguments matches it with any."

// A pattern picks out goals.
type pattern struct {
	// At most one of formula and sequent is set.
	formula *logic.Formula
	sequent *logic.Sequent
	// contains remembers the answers for formulas, which goals share.
	contains map[*logic.Formula]bool
}

func goalPattern(text string) (*pattern, error) {
	pat := &pattern{}
	sequent, turnstile, err := parser.Pattern(text)
	switch {
	case err != nil:
	case turnstile || len(sequent.Right) != 1:
		pat.sequent = &sequent
	case text == "_":
		pat.sequent = &logic.Sequent{}
	default:
		pat.formula = sequent.Right[0]
	}
	return pat, err
}

// GoalMatcher returns the test that find and break goal make of a pattern.
func GoalMatcher(text string) (func(logic.Sequent) bool, error) {
	pat, err := goalPattern(text)
	return pat.goal, err
}

func (p *pattern) goal(goal logic.Sequent) bool {
	if p.sequent != nil {
		return matchSides(*p.sequent, goal, nil)
	}
	const remembered = 1 << 18
	if p.contains == nil || len(p.contains) > remembered {
		p.contains = map[*logic.Formula]bool{}
	}
	return p.formula != nil && (slices.ContainsFunc(goal.Left, p.within) || slices.ContainsFunc(goal.Right, p.within))
}

func (p *pattern) within(f *logic.Formula) bool {
	found, known := p.contains[f]
	if known {
		return found
	}
	found = f == p.formula
	if p.formula.Op() != logic.OpMeta {
		_, found = match(p.formula, f, nil)
	}
	found = found || slices.ContainsFunc(parts(f), p.within)
	p.contains[f] = found
	return found
}

func parts(f *logic.Formula) []*logic.Formula {
	if f.Op().Binary() {
		return []*logic.Formula{f.Left(), f.Right()}
	}
	return f.Args()
}

// matchSides finds a formula of the goal for each formula of the pattern.
func matchSides(want, goal logic.Sequent, bound logic.Subst) bool {
	var next *logic.Formula
	side := goal.Left
	switch {
	case len(want.Left) > 0:
		next = want.Left[0]
		want.Left = want.Left[1:]
	case len(want.Right) > 0:
		next = want.Right[0]
		want.Right = want.Right[1:]
		side = goal.Right
	default:
		return true
	}
	return slices.ContainsFunc(side, func(f *logic.Formula) bool {
		more, ok := match(next, f, slices.Clip(bound))
		return ok && matchSides(want, goal, more)
	})
}

// match works one way only: the metavariables of f are just names.
func match(want, f *logic.Formula, bound logic.Subst) (logic.Subst, bool) {
	if want.Op() == logic.OpMeta {
		if value, ok := bound.Lookup(want); ok {
			return bound, value == f
		}
		return append(bound, logic.Binding{Variable: want, Value: f}), true
	}
	if want.Op() != f.Op() || want.Name() != f.Name() {
		return nil, false
	}
	wanted, found := parts(want), parts(f)
	ok := len(wanted) == 0 || len(wanted) == len(found)
	for i := 0; ok && i < len(wanted); i++ {
		bound, ok = match(wanted[i], found[i], bound)
	}
	return bound, ok
}
