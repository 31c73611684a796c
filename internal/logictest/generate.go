// Package logictest holds what the tests of several packages share: random
// formulas, truth tables and the benchmark corpus.
package logictest

import (
	"pgregory.net/rapid"

	"github.com/zippy/zippy/logic"
)

// Formula draws formulas over the atoms p, q and r, nested up to depth.
func Formula(depth int) *rapid.Generator[*logic.Formula] {
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	return FormulaOver(depth, p, q, r, p, q, r, p, q, logic.True(), logic.False())
}

// FormulaOver draws formulas built from these leaves, nested up to depth.
func FormulaOver(depth int, leaves ...*logic.Formula) *rapid.Generator[*logic.Formula] {
	connectives := []func(a, b *logic.Formula) *logic.Formula{logic.Implies, logic.And, logic.Or, logic.Implies, logic.Iff}
	var draw func(t *rapid.T, depth int) *logic.Formula
	draw = func(t *rapid.T, depth int) *logic.Formula {
		shape := 0
		if depth > 0 {
			shape = rapid.IntRange(0, len(connectives)+1).Draw(t, "shape")
		}
		switch {
		case shape == 0:
			return rapid.SampledFrom(leaves).Draw(t, "leaf")
		case shape > len(connectives):
			return logic.Not(draw(t, depth-1))
		}
		return connectives[shape-1](draw(t, depth-1), draw(t, depth-1))
	}
	return rapid.Custom(func(t *rapid.T) *logic.Formula { return draw(t, depth) })
}

// Sequent draws sequents with up to two hypotheses and one conclusion.
func Sequent(depth int) *rapid.Generator[logic.Sequent] {
	return rapid.Custom(func(t *rapid.T) logic.Sequent {
		left := rapid.SliceOfN(Formula(depth), 0, 2).Draw(t, "left")
		return logic.NewSequent(left, []*logic.Formula{Formula(depth).Draw(t, "right")})
	})
}

// Tautology reports whether every row of f's truth table is true.
func Tautology(f *logic.Formula) bool {
	atoms := logic.Atoms(f)
	for row := range 1 << len(atoms) {
		value := map[*logic.Formula]bool{logic.True(): true}
		for i, atom := range atoms {
			value[atom] = row>>i&1 == 1
		}
		for g := range logic.Subformulas(f) {
			a, b := value[g.Left()], value[g.Right()]
			switch g.Op() {
			case logic.OpAnd:
				value[g] = a && b
			case logic.OpOr:
				value[g] = a || b
			case logic.OpImplies:
				value[g] = !a || b
			case logic.OpIff:
				value[g] = a == b
			default:
			}
		}
		if !value[f] {
			return false
		}
	}
	return true
}
