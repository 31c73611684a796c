// Package drawtest holds what the tests of pictures and exports share:
// derivations, models and awkward names to draw, and golden files.
package drawtest

import (
	"path/filepath"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
)

// Golden is [logictest.Golden] for a file in testdata.
func Golden(t *testing.T, name, got string) {
	t.Helper()
	logictest.Golden(t, filepath.Join("testdata", name), got)
}

// Names returns names that are syntax somewhere, or hard to measure or to set.
func Names() []string {
	return []string{
		"p", "rain", "x₁", "q′′", "a'", "snake_case", "αβΓ", "naïve_été", "дождь", "雨が降る", "גשם", "🌧", "👩‍👩‍👧", "q\u0323\u0307",
		"and", "node", "", " ", `\end{document}`, "$#%&_{}~^", `"quoted\"`, "<b>&amp;]]>", `\N\l`, "[1]", "*", "it's", "A ∧ B ⊢",
		"\x1b[31m", "\x00\x7f\u009b", "a\nb\tc", "\u202eevil", "\xff\ufffe", "!`--?`",
	}
}

// Goal is the sequent left ⊢ right.
func Goal(right *logic.Formula, left ...*logic.Formula) logic.Sequent {
	return logic.NewSequent(left, []*logic.Formula{right})
}

// Step applies a rule that has only a name: pictures check nothing.
func Step(name string, goal logic.Sequent, premises ...*logic.Derivation) *logic.Derivation {
	return &logic.Derivation{Goal: goal, Rule: &logic.Rule{Name: name}, Premises: premises}
}

// Chain is a derivation with n steps of one premise each under an open goal.
func Chain(n int) *logic.Derivation {
	d := &logic.Derivation{Goal: Goal(logic.Atom("top"))}
	for range n {
		d = Step("next", Goal(logic.Atom("p")), d)
	}
	return d
}

// Doubled is a formula of n connectives that has 2ⁿ atoms when written out.
func Doubled(n int) *logic.Formula {
	f := logic.Atom("p")
	for range n {
		f = logic.Iff(f, f)
	}
	return f
}

// Derive applies Gentzen's classical rules for as long as one fits.
func Derive(goal logic.Sequent) *logic.Derivation {
	a, b := logic.Var("A"), logic.Var("B")
	type side = []*logic.Formula
	on := func(left, right side) logic.Sequent { return logic.Sequent{Left: left, Right: right} }
	rule := func(name string, conclusion logic.Sequent, premises ...logic.Sequent) *logic.Rule {
		return &logic.Rule{Name: name, Conclusion: conclusion, Premises: premises}
	}
	return derive(goal, []*logic.Rule{
		rule("Assm", on(side{a}, side{a})),
		rule("¬L", on(side{logic.Not(a)}, nil), on(nil, side{a})),
		rule("¬R", on(nil, side{logic.Not(a)}), on(side{a}, nil)),
		rule("∧L", on(side{logic.And(a, b)}, nil), on(side{a, b}, nil)),
		rule("∨R", on(nil, side{logic.Or(a, b)}), on(nil, side{a, b})),
		rule("→R", on(nil, side{logic.Implies(a, b)}), on(side{a}, side{b})),
		rule("∧R", on(nil, side{logic.And(a, b)}), on(nil, side{a}), on(nil, side{b})),
		rule("∨L", on(side{logic.Or(a, b)}, nil), on(side{a}, nil), on(side{b}, nil)),
		rule("→L", on(side{logic.Implies(a, b)}, nil), on(nil, side{a}), on(side{b}, nil)),
		rule("↔R", on(nil, side{logic.Iff(a, b)}), on(side{a}, side{b}), on(side{b}, side{a})),
		rule("↔L", on(side{logic.Iff(a, b)}, nil), on(side{a, b}, nil), on(nil, side{a, b})),
	})
}

func derive(goal logic.Sequent, rules []*logic.Rule) *logic.Derivation {
	d := &logic.Derivation{Goal: goal}
	for _, r := range rules {
		for _, f := range goal.Formulas() {
			instance, ok := logic.Subst{}.Unify(r.Conclusion.Formulas()[0], f)
			missingOnLeft := r.Conclusion.Left != nil && !slices.Contains(goal.Left, f)
			missingOnRight := r.Conclusion.Right != nil && !slices.Contains(goal.Right, f)
			if !ok || missingOnLeft || missingOnRight {
				continue
			}
			d.Rule = r
			d.Instance = instance
			for _, sub := range r.Subgoals(logic.Classical, goal, instance) {
				d.Premises = append(d.Premises, derive(sub, rules))
			}
			return d
		}
	}
	return d
}

// Sequent draws sequents over the awkward names.
func Sequent() *rapid.Generator[logic.Sequent] {
	var atoms []*logic.Formula
	for _, name := range Names() {
		atoms = append(atoms, logic.Atom(name))
	}
	side := rapid.SliceOfN(logictest.FormulaOver(2, atoms...), 0, 3)
	return rapid.Custom(func(t *rapid.T) logic.Sequent {
		return logic.NewSequent(side.Draw(t, "left"), side.Draw(t, "right"))
	})
}

// Derivation draws trees of any shape, with awkward names, open and decided
// goals, and up to nine premises to a step.
func Derivation() *rapid.Generator[*logic.Derivation] {
	goals := rapid.OneOf(logictest.Sequent(1), Sequent())
	names := rapid.SampledFrom(Names())
	return rapid.Custom(func(t *rapid.T) *logic.Derivation {
		root := &logic.Derivation{Goal: goals.Draw(t, "goal")}
		open := []*logic.Derivation{root}
		for steps := rapid.IntRange(0, 12).Draw(t, "steps"); steps > 0 && len(open) > 0; steps-- {
			i := rapid.IntRange(0, len(open)-1).Draw(t, "leaf")
			d := open[i]
			open = slices.Delete(open, i, i+1)
			premises := rapid.SampledFrom([]int{1, 2, 1, 2, 0, -1, 3, 5, 6, 9}).Draw(t, "premises")
			d.Decided = premises < 0
			if !d.Decided {
				d.Rule = &logic.Rule{Name: names.Draw(t, "rule")}
			}
			for range premises {
				d.Premises = append(d.Premises, &logic.Derivation{Goal: goals.Draw(t, "goal")})
			}
			open = append(open, d.Premises...)
		}
		return root
	})
}

// Model draws Kripke models of up to seven worlds over these atoms.
func Model(atoms []*logic.Formula) *rapid.Generator[logic.Model] {
	return rapid.Custom(func(t *rapid.T) logic.Model {
		worlds := make([]logic.World, rapid.IntRange(1, 7).Draw(t, "worlds"))
		for i := range worlds {
			var inherited []*logic.Formula
			if i > 0 {
				for _, below := range rapid.SliceOfNDistinct(rapid.IntRange(0, i-1), 1, 3, rapid.ID).Draw(t, "below") {
					worlds[below].Next = append(worlds[below].Next, i)
					inherited = append(inherited, worlds[below].Atoms...)
				}
			}
			for _, atom := range atoms {
				if slices.Contains(inherited, atom) || rapid.IntRange(0, 3).Draw(t, "forced") == 3 {
					worlds[i].Atoms = append(worlds[i].Atoms, atom)
				}
			}
		}
		return logic.Model{Worlds: worlds}
	})
}

// Fork is the three-world countermodel of ⊢ (p → q) ∨ (q → p).
func Fork() (logic.Model, logic.Sequent) {
	p, q := logic.Atom("p"), logic.Atom("q")
	worlds := []logic.World{{Next: []int{1, 2}}, {Atoms: []*logic.Formula{p}}, {Atoms: []*logic.Formula{q}}}
	return logic.Model{Worlds: worlds}, Goal(logic.Or(logic.Implies(p, q), logic.Implies(q, p)))
}

// Diamond is a countermodel of ¬¬p ⊢ p ∨ ¬q in which two paths meet.
func Diamond() (logic.Model, logic.Sequent) {
	p, q := logic.Atom("p"), logic.Atom("q")
	m, _ := Fork()
	m.Worlds = append(m.Worlds, logic.World{Atoms: []*logic.Formula{p, q}})
	m.Worlds[1].Next, m.Worlds[2].Next = []int{3}, []int{3}
	return m, Goal(logic.Or(p, logic.Not(q)), logic.Not(logic.Not(p)))
}

// Distribution is the goal ⊢ (p ∧ (q ∨ r)) ↔ ((p ∧ q) ∨ (p ∧ r)).
func Distribution() logic.Sequent {
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	return Goal(logic.Iff(logic.And(p, logic.Or(q, r)), logic.Or(logic.And(p, q), logic.And(p, r))))
}
