package bench

import (
	"slices"
	"testing"

	"github.com/zippy/zippy/logic"
)

type (
	formula = *logic.Formula
	side    = []formula
)

// A generated family gives a goal of each size, with the same verdicts throughout.
type generated struct {
	name                      string
	classical, intuitionistic bool
	goal                      func(n int) logic.Sequent
}

func (g generated) valid(l logic.Logic) bool {
	return g.intuitionistic || g.classical && l == logic.Classical
}

func claim(f formula, left ...formula) logic.Sequent { return logic.NewSequent(left, side{f}) }

func p(i int) formula { return atom("p", i) }

func q(i int) formula { return atom("q", i) }

func list(n int, item func(i int) formula) side {
	fs := make(side, n)
	for i := range fs {
		fs[i] = item(i)
	}
	return fs
}

func reversed(fs side) side {
	slices.Reverse(fs)
	return fs
}

// nest wraps core n times.
func nest(n int, core formula, wrap func(inner formula, i int) formula) formula {
	for i := range n {
		core = wrap(core, i+1)
	}
	return core
}

func negations(n int, f formula) formula {
	return nest(n, f, func(f formula, _ int) formula { return logic.Not(f) })
}

func middle(i int) formula { return logic.Or(p(i), logic.Not(p(i))) }

func step(i int) formula { return logic.Implies(p(i), p(i+1)) }

// shapes are easy goals that are long or deep. Each size must be even.
var shapes = []generated{
	{"conjunction", true, true, func(n int) logic.Sequent { return claim(logic.Conjunction(reversed(list(n, p))...), list(n, p)...) }},
	{"disjunction", true, true, func(n int) logic.Sequent {
		return claim(logic.Disjunction(reversed(list(n, p))...), logic.Disjunction(list(n, p)...))
	}},
	{"atoms", false, false, func(n int) logic.Sequent { return logic.NewSequent(list(n, p), list(n, q)) }},
	{"chain", true, true, func(n int) logic.Sequent { return claim(logic.Implies(p(0), p(n)), reversed(list(n, step))...) }},
	{"broken-chain", false, false, func(n int) logic.Sequent { return claim(logic.Implies(p(1), p(0)), list(n, step)...) }},
	{"curried", true, true, func(n int) logic.Sequent {
		return claim(nest(n, p(1), func(f formula, i int) formula { return logic.Implies(p(i), f) }))
	}},
	{"negations", true, true, func(n int) logic.Sequent { return claim(negations(n, p(0)), p(0)) }},
	{"double-negation", true, false, func(n int) logic.Sequent { return claim(p(0), negations(n, p(0))) }},
	{"left-nested", true, true, func(n int) logic.Sequent {
		return claim(nest(n-1, p(0), func(f formula, _ int) formula { return logic.Implies(f, p(0)) }))
	}},
	{"left-nested-atoms", false, false, func(n int) logic.Sequent {
		return claim(nest(n, p(0), func(f formula, i int) formula { return logic.Implies(f, p(i)) }))
	}},
	{"equivalences", true, true, func(n int) logic.Sequent {
		return claim(nest(n-1, p(0), func(f formula, _ int) formula { return logic.Iff(p(0), f) }))
	}},
	{"equivalences-atoms", false, false, func(n int) logic.Sequent {
		return claim(nest(n, p(0), func(f formula, i int) formula { return logic.Iff(p(i), f) }))
	}},
	{"alternating", false, false, func(n int) logic.Sequent {
		return claim(nest(n/2, p(0), func(f formula, i int) formula { return logic.And(p(i), logic.Or(q(i), f)) }), list(n/2, func(i int) formula { return p(i + 1) })...)
	}},
	{"identities", true, true, func(n int) logic.Sequent {
		return claim(logic.Conjunction(list(n, func(i int) formula { return logic.Implies(logic.And(p(i), q(i)), logic.Or(q(i), p(0))) })...))
	}},
	{"middles", true, false, func(n int) logic.Sequent { return claim(logic.Conjunction(list(n, middle)...)) }},
	{"some-middle", true, false, func(n int) logic.Sequent { return claim(logic.Disjunction(list(n, middle)...)) }},
	{"stable-middles", true, true, func(n int) logic.Sequent {
		return claim(logic.Conjunction(list(n, func(i int) formula { return negations(2, middle(i)) })...))
	}},
	{"cases", true, true, func(n int) logic.Sequent {
		return claim(p(n), append(list(n, func(i int) formula {
			return logic.And(logic.Implies(p(i), logic.Or(p(i+1), q(i))), logic.Implies(q(i), p(i+1)))
		}), p(0))...)
	}},
	{"nested-lemmas", true, true, func(n int) logic.Sequent {
		return claim(p(n), append(list(n, func(i int) formula { return logic.Implies(logic.Implies(q(i), logic.And(q(i), p(i))), p(i+1)) }), p(0))...)
	}},
	{"nested-goals", true, true, func(n int) logic.Sequent {
		return claim(nest(n/2, p(1), func(f formula, i int) formula { return logic.Implies(p(i), logic.And(p(i), f)) }))
	}},
}

func (g generated) check(t *testing.T, n int) {
	t.Helper()
	goal := g.goal(n)
	for _, l := range logics {
		if valid, err := verdict(t.Context(), l, goal); err != nil || valid != g.valid(l) {
			t.Errorf("%s %d, %s: valid is %v, error %v", g.name, n, l, valid, err)
		}
	}
}

func TestShapes(t *testing.T) {
	for _, g := range shapes {
		g.check(t, 1000)
		if slices.Contains([]string{"curried", "double-negation", "left-nested"}, g.name) {
			g.check(t, 100_000)
		}
	}
}

func measure(b *testing.B, l logic.Logic, goal logic.Sequent) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := verdict(b.Context(), l, goal); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkGrowth decides each shape at two sizes, one ten times the other.
func BenchmarkGrowth(b *testing.B) {
	for _, l := range logics {
		for _, g := range shapes {
			b.Run(l.String()+"/"+g.name+"/10000", func(b *testing.B) { measure(b, l, g.goal(10_000)) })
			b.Run(l.String()+"/"+g.name+"/100000", func(b *testing.B) { measure(b, l, g.goal(100_000)) })
		}
	}
}
