package tactic

import (
	"cmp"
	"fmt"

	"github.com/zippy/zippy/logic"
)

// Mismatch explains, in a sentence, where r comes closest to matching goal and
// fails. It returns "" if r matches.
func Mismatch(r *logic.Rule, goal logic.Sequent) string { return NearestMiss(r, goal).Reason }

// A Miss is how close a rule comes to matching a goal.
type Miss struct {
	// Reason is what [Mismatch] returns, and Brief the same for a list.
	Reason, Brief string
	// Agreed counts the pieces of the rule's conclusion that matched before the
	// clash, and Size the symbols of that conclusion. A formula that is only a
	// variable matches anything, and counts for neither.
	Agreed, Size int
}

// NearestMiss measures where r comes closest to matching goal. It returns the
// zero Miss if r matches.
func NearestMiss(r *logic.Rule, goal logic.Sequent) Miss {
	var nearest Miss
	for i, figure := range r.Figures() {
		miss := figurePattern(figure).miss(goal)
		if miss == (Miss{}) {
			return miss
		}
		if i == 0 || miss.Agreed > nearest.Agreed {
			nearest = miss
		}
	}
	return nearest
}

func (p *pattern) miss(goal logic.Sequent) Miss {
	// Match ever more of the conclusion, to find the first part that fails.
	var before logic.Subst
	for i, part := range p.parts {
		prefix := *p
		prefix.parts = p.parts[:i+1]
		m := prefix.matcher(goal)
		budget := lookBudget
		match, found := m.nextOfFigure(&budget)
		if found == no {
			miss := p.explain(part, before, goal)
			miss.Agreed += sizeOf(p.parts[:i])
			miss.Size = sizeOf(p.parts[:i]) + before.Apply(part.formula).Size() + sizeOf(p.parts[i+1:])
			miss.Brief = cmp.Or(miss.Brief, miss.Reason)
			return miss
		}
		before = match
	}
	m, budget := p.matcher(goal), lookBudget
	if _, found := m.next(&budget); found != no {
		return Miss{}
	}
	reason := p.objection(goal, before)()
	return Miss{Reason: reason, Brief: reason, Agreed: sizeOf(p.parts), Size: sizeOf(p.parts)}
}

func sizeOf(parts []part) (size int) {
	for _, part := range parts {
		if part.formula.Op() != logic.OpVar {
			size += part.formula.Size()
		}
	}
	return size
}

const shown = 60 // characters of a formula in an explanation

// explain says why a part finds no match, and how much of it agreed with the nearest formula.
func (p *pattern) explain(part part, before logic.Subst, goal logic.Sequent) Miss {
	want := before.Apply(part.formula)
	where := "left"
	if part.right {
		where = "right"
	}
	needs := fmt.Sprintf("it needs %s on the %s", want.Clip(shown), where)
	side := part.side(goal)
	if len(side) == 0 {
		return Miss{Reason: needs + ", and that side is empty"}
	}
	var nearest clash
	for _, got := range side {
		if p.waits(part.formula, got) {
			reason := fmt.Sprintf("%s, and waits: a rule with premises does not take apart a metavariable, as in %s", needs, got.Clip(shown))
			return Miss{Reason: reason, Agreed: 1}
		}
		if p.shuns(part.formula, got) && len(side) == 1 {
			return Miss{Reason: fmt.Sprintf("%s, but %s is a negation", needs, got.Clip(shown))}
		}
		if p.shuns(part.formula, got) {
			continue
		}
		c := clash{in: got, subst: before}
		c.find(want, got)
		if nearest.in == nil || c.agreed > nearest.agreed {
			nearest = c
		}
	}
	miss := Miss{Agreed: nearest.agreed}
	switch {
	case nearest.cyclic:
		miss.Reason = fmt.Sprintf("%s; to match %s, %s would have to contain itself", needs, nearest.in.Clip(shown), nearest.want.Clip(shown))
	case nearest.agreed > 0:
		miss.Reason = fmt.Sprintf("%s; the nearest is %s, which has %s where the rule has %s", needs, nearest.in.Clip(shown), nearest.got.Clip(shown), nearest.want.Clip(shown))
		miss.Brief = fmt.Sprintf("%s; the nearest is %s", needs, nearest.in.Clip(shown))
		if len(side) == 1 {
			miss.Brief = fmt.Sprintf("it needs %s: %s is not %s", want.Clip(shown), nearest.got.Clip(shown/2), nearest.want.Clip(shown/2))
		}
	case len(side) == 1:
		miss.Reason = fmt.Sprintf("%s, but %s is %s", needs, nearest.in.Clip(shown), describe(nearest.in, want))
	default:
		miss.Reason = needs + ", and no formula there has that shape"
	}
	return miss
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
