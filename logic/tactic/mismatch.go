package tactic

import (
	"fmt"

	"github.com/zippy/zippy/logic"
)

// Mismatch explains, in a sentence, where r comes closest to matching goal and
// fails. It returns "" if r matches.
func Mismatch(r *logic.Rule, goal logic.Sequent) string {
	p := newPattern(r)
	// Match ever more of the conclusion, to find the first part that fails.
	var before logic.Subst
	for i, part := range p.parts {
		prefix := *p
		prefix.parts = p.parts[:i+1]
		m := prefix.matcher(goal)
		budget := lookBudget
		match, found := m.next(&budget)
		if found == no {
			return p.explain(part, before, goal)
		}
		before = match
	}
	return ""
}

const shown = 60 // characters of a formula in an explanation

func (p *pattern) explain(part part, before logic.Subst, goal logic.Sequent) string {
	want := before.Apply(part.formula)
	where := "left"
	if part.right {
		where = "right"
	}
	needs := fmt.Sprintf("it needs %s on the %s", want.Clip(shown), where)
	if len(part.side(goal)) == 0 {
		return needs + ", and that side is empty"
	}
	var nearest clash
	for _, got := range part.side(goal) {
		if p.waits(part.formula, got) {
			return fmt.Sprintf("%s, and waits: a rule with premises does not take apart a metavariable, as in %s", needs, got.Clip(shown))
		}
		c := clash{in: got, subst: before}
		c.find(want, got)
		if nearest.in == nil || c.agreed > nearest.agreed {
			nearest = c
		}
	}
	switch {
	case nearest.cyclic:
		return fmt.Sprintf("%s; to match %s, %s would have to contain itself", needs, nearest.in.Clip(shown), nearest.want.Clip(shown))
	case nearest.agreed > 0:
		return fmt.Sprintf("%s; the nearest is %s, which has %s where the rule has %s", needs, nearest.in.Clip(shown), nearest.got.Clip(shown), nearest.want.Clip(shown))
	case len(part.side(goal)) == 1:
		return fmt.Sprintf("%s, but %s is %s", needs, nearest.in.Clip(shown), describe(nearest.in, want))
	}
	return needs + ", and no formula there has that shape"
}

func describe(got, want *logic.Formula) string {
	if _, negation := got.Negated(); negation {
		return "a negation"
	}
	if got.Atomic() && want.Atomic() {
		return "another atom"
	}
	return [...]string{
		logic.OpAtom: "an atom", logic.OpMeta: "a metavariable", logic.OpVar: "a variable",
		logic.OpTrue: "a constant", logic.OpFalse: "a constant", logic.OpAnd: "a conjunction",
		logic.OpOr: "a disjunction", logic.OpImplies: "an implication", logic.OpIff: "an equivalence",
	}[got.Op()]
}

// A clash is the first place, from the left, where two formulas cannot agree.
type clash struct {
	in, want, got *logic.Formula
	subst         logic.Subst
	agreed        int // how many parts matched before it
	cyclic        bool
}

func (c *clash) find(want, got *logic.Formula) bool {
	if subst, ok := c.subst.Unify(want, got); ok {
		c.subst = subst
		c.agreed++
		return false
	}
	c.want, c.got = c.subst.Apply(want), c.subst.Apply(got)
	if isVariable(c.got) {
		c.want, c.got = c.got, c.want
	}
	c.cyclic = isVariable(c.want)
	if symbolOf(c.want) != symbolOf(c.got) {
		return true
	}
	c.agreed++
	wants, gots := operands(c.want), operands(c.got)
	for i := range wants {
		if c.find(wants[i], gots[i]) {
			break
		}
	}
	return true
}
