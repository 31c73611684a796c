package bench

import (
	"math/rand/v2"
	"testing"

	"github.com/zippy/zippy/logic"
)

// A hard family comes with the size that it is tested at.
type hard struct {
	generated
	size int
}

func pairs(n int, item func(i, j int) formula) (fs side) {
	for i := range n {
		for j := range i {
			fs = append(fs, item(i, j))
		}
	}
	return fs
}

// families are hard goals of other kinds than the ILTP library has.
var families = []hard{
	{generated{"bounded-depth", true, false, func(n int) logic.Sequent {
		return claim(nest(n, middle(0), func(f formula, i int) formula { return logic.Or(p(i), logic.Implies(p(i), f)) }))
	}}, 200},
	{generated{"bounded-width", true, false, func(n int) logic.Sequent {
		return claim(logic.Disjunction(list(n, func(i int) formula {
			return logic.Implies(p(i), logic.Disjunction(list(n-1, func(j int) formula { return p((i + j + 1) % n) })...))
		})...))
	}}, 50},
	{generated{"finitely-valued", true, false, func(n int) logic.Sequent {
		return claim(logic.Disjunction(pairs(n, func(i, j int) formula { return logic.Iff(p(i), p(j)) })...))
	}}, 30},
	{generated{"cycle", true, false, func(n int) logic.Sequent {
		return claim(logic.Disjunction(list(n, func(i int) formula { return logic.Implies(p(i), p((i+1)%n)) })...))
	}}, 200},
	{generated{"rieger-nishimura", true, false, func(n int) logic.Sequent {
		even, odd := logic.Not(p(0)), p(0)
		for range n {
			even, odd = logic.Implies(even, odd), logic.Or(even, odd)
		}
		return claim(odd)
	}}, 100},
	{generated{"peirces", true, false, func(n int) logic.Sequent {
		return claim(logic.Disjunction(list(n, p)...), list(n, func(i int) formula { return logic.Implies(logic.Implies(p(i), q(i)), p(i)) })...)
	}}, 200},
	{generated{"ordering", true, true, ordering}, 12},
	{generated{"parity", true, false, func(n int) logic.Sequent {
		order := rand.New(rand.NewPCG(1, 1)).Perm(n)
		return claim(logic.Iff(
			nest(n-1, p(0), func(f formula, i int) formula { return logic.Iff(f, p(i)) }),
			nest(n-1, p(order[0]), func(f formula, i int) formula { return logic.Iff(f, p(order[i])) })))
	}}, 20},
	{generated{"true-game", true, true, func(n int) logic.Sequent { return game(n, true) }}, 7},
	{generated{"false-game", true, false, func(n int) logic.Sequent { return game(n, false) }}, 7},
}

// ordering says that a finite strict order has a least element.
func ordering(n int) logic.Sequent {
	less := func(i, j int) formula { return logic.Atom("less", p(i), p(j)) }
	var left side
	for i := range n {
		left = append(left, logic.Not(less(i, i)), logic.Disjunction(list(n, func(j int) formula { return less(j, i) })...))
		left = append(left, list(n*n, func(jk int) formula {
			return logic.Implies(logic.And(less(i, jk/n), less(jk/n, jk%n)), less(i, jk%n))
		})...)
	}
	return claim(q(0), left...)
}

// game is Statman's encoding of ∀p ∃q … (each q equals the p before it), or of
// the false statement whose last q must be chosen before its p.
func game(n int, winnable bool) logic.Sequent {
	is := func(a, b formula) formula { return logic.Or(logic.And(a, b), logic.And(logic.Not(a), logic.Not(b))) }
	goal := logic.Conjunction(list(n, func(i int) formula { return is(p(i), q(i)) })...)
	var left side
	quantify := func(x formula, all bool) {
		name := atom("y", len(left))
		left = append(left, logic.Implies(goal, name))
		if goal = logic.Or(logic.Implies(x, name), logic.Implies(logic.Not(x), name)); all {
			goal = logic.Implies(logic.Or(x, logic.Not(x)), name)
		}
	}
	for i := range n {
		if i == 0 && !winnable {
			quantify(p(i), true)
			quantify(q(i), false)
		} else {
			quantify(q(i), false)
			quantify(p(i), true)
		}
	}
	return claim(goal, left...)
}

// nested draws hypotheses (a → b) → c and clauses over n atoms, in proportions
// at which some goals hold and some do not.
func nested(n int, seed uint64) logic.Sequent {
	random := rand.New(rand.NewPCG(seed, 2))
	x := func() formula { return p(random.IntN(n)) }
	left := list(n, func(int) formula { return logic.Implies(logic.Implies(x(), x()), x()) })
	left = append(left, list(n, func(int) formula { return logic.Implies(logic.And(x(), x()), logic.Or(x(), x())) })...)
	left = append(left, list(n, func(int) formula { return logic.Implies(x(), logic.Or(x(), x())) })...)
	left = append(left, list(n, func(int) formula { return logic.Implies(logic.And(x(), x()), x()) })...)
	return claim(logic.Or(p(0), logic.Not(p(0))), left...)
}

// clauses draws three-literal clauses over n atoms, at the hardest density.
func clauses(n int, seed uint64) logic.Sequent {
	random := rand.New(rand.NewPCG(seed, 3))
	literal := func(int) formula { return negations(random.IntN(2), p(random.IntN(n))) }
	return claim(q(0), list(n*43/10, func(int) formula { return logic.Disjunction(list(3, literal)...) })...)
}

func TestFamilies(t *testing.T) {
	for _, g := range families {
		g.check(t, g.size)
		for _, l := range logics {
			if valid, err := verdict(t.Context(), l, disguise(g.goal(g.size), 1)); err != nil || valid != g.valid(l) {
				t.Errorf("%s in disguise, %s: valid is %v, error %v", g.name, l, valid, err)
			}
		}
	}
}

// Nothing else knows these verdicts, so the test is that the kernel accepts each,
// and that a disguise does not change it.
func TestRandomGoals(t *testing.T) {
	for name, draw := range map[string]func(int, uint64) logic.Sequent{"nested": nested, "clauses": clauses} {
		seen := map[bool]bool{}
		for seed := range uint64(40) {
			goal := draw(20+3*int(seed), seed)
			valid, err := verdict(t.Context(), logic.Intuitionistic, goal)
			again, errAgain := verdict(t.Context(), logic.Intuitionistic, disguise(goal, seed))
			if seen[valid] = true; err != nil || errAgain != nil || valid != again {
				t.Errorf("%s %d: %v, %v, but in disguise %v, %v", name, seed, valid, err, again, errAgain)
			}
		}
		if len(seen) < 2 {
			t.Errorf("every %s goal has the same verdict", name)
		}
	}
}

func BenchmarkFamilies(b *testing.B) {
	for _, g := range families {
		b.Run(g.name, func(b *testing.B) { measure(b, logic.Intuitionistic, disguise(g.goal(g.size), 1)) })
	}
}
