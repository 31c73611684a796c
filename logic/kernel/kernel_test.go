package kernel_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

type side = []*logic.Formula

var (
	p, q, r = logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	middle  = logic.Or(p, logic.Not(p))
)

func sequent(left side, right ...*logic.Formula) logic.Sequent { return logic.NewSequent(left, right) }

// excludedMiddle proves ⊢ p ∨ ¬p by way of the classical ⊢ p, ¬p.
func excludedMiddle() kernel.Theorem {
	either := kernel.Discharge(kernel.Cut(sequent(side{p}, p)), logic.Not(p), 1)
	return kernel.Cut(sequent(nil, middle), kernel.Intro(middle, 0), kernel.Intro(middle, 1), either)
}

func Example() {
	pq, qp := logic.And(p, q), logic.And(q, p)
	swap := kernel.Cut(logic.Sequent{Left: side{pq}, Right: side{qp}}, kernel.Elim(pq, 0), kernel.Elim(pq, 1), kernel.Intro(qp, 0))
	theorem := kernel.Discharge(swap, logic.Implies(pq, qp), 1)
	fmt.Println(theorem.Sequent(), theorem.Err())
	// Output: ⊢ (p ∧ q) → (q ∧ p) <nil>
}

func rejects(t *testing.T, what string, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("%s: got %v, want an error with %q", what, err, cause)
	}
}

func TestDamagedProofsAreRejected(t *testing.T) {
	pq, qp := logic.And(p, q), logic.And(q, p)
	goal := sequent(side{pq}, qp)
	first, second, both := kernel.Elim(pq, 0), kernel.Elim(pq, 1), kernel.Intro(qp, 0)
	good := kernel.Cut(goal, first, second, both)
	if err := good.Proves(logic.Intuitionistic, goal); err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		damage  string
		theorem kernel.Theorem
		cause   string
	}{
		{"a dropped premise", kernel.Cut(goal, first, both), "do not reach"},
		{"no premise", kernel.Cut(goal), "do not reach"},
		{"premises out of order", kernel.Cut(goal, both, first, second), "is no cut"},
		{"a swapped formula", kernel.Cut(goal, first, kernel.Elim(logic.And(p, r), 1), both), "is no cut"},
		{"another goal", kernel.Cut(sequent(side{pq}, p), first), "not of"},
		{"an extra hypothesis", kernel.Cut(sequent(side{pq, r}, qp), good), "not of"},
		{"the zero theorem", kernel.Theorem{}, "no theorem"},
		{"a spare bad lemma", kernel.Cut(goal, good, kernel.Theorem{}), "no theorem"},
		{"an atom introduced", kernel.Cut(goal, kernel.Intro(p, 0)), "no axiom introduces p"},
		{"⊤ eliminated", kernel.Discharge(kernel.Elim(logic.True(), 0), qp, 0), "no axiom eliminates"},
		{"a conjunction discharged", kernel.Discharge(good, qp, 1), "antecedents"},
		{"an atom replaced", kernel.Substitute(good, logic.Subst{{Variable: p, Value: q}}), "cannot substitute"},
		{"a variable with no value", kernel.Substitute(good, logic.Subst{{Variable: logic.Var("A")}}), "cannot substitute"},
		{"Glivenko with a conclusion", kernel.Substitute(kernel.Glivenko(good), nil), "not a contradiction"},
	} {
		rejects(t, test.damage, test.theorem.Proves(logic.Classical, goal), test.cause)
	}
}

func TestAClassicalStepTaintsItsProof(t *testing.T) {
	goal := sequent(nil, middle)
	for _, theorem := range []kernel.Theorem{excludedMiddle(), kernel.Substitute(excludedMiddle(), nil), kernel.Discharge(excludedMiddle(), middle, 0)} {
		if err := theorem.Proves(logic.Classical, goal); err != nil {
			t.Error(err)
		}
		rejects(t, "p ∨ ¬p", theorem.Proves(logic.Intuitionistic, goal), "classical step")
	}
	denied := sequent(side{logic.Not(middle)})
	absurd := kernel.Cut(denied, excludedMiddle(), kernel.Elim(denied.Left[0], 0), kernel.Elim(logic.False(), 0))
	if err := kernel.Glivenko(absurd).Proves(logic.Intuitionistic, denied); err != nil {
		t.Error(err)
	}
}

func TestAssumptionsAreCarried(t *testing.T) {
	assume := func(name string, s logic.Sequent) kernel.Theorem {
		return kernel.Assume(&logic.Rule{Name: name, Conclusion: s})
	}
	a := logic.Var("A")
	anything := kernel.Substitute(assume("zeal", sequent(nil, a)), logic.Subst{{Variable: a, Value: p}})
	absurd := kernel.Glivenko(kernel.Cut(sequent(nil), anything, anything, assume("doubt", sequent(side{p}))))
	if got := kernel.Discharge(absurd, logic.Not(q), 1).Assumptions(); !slices.Equal(got, []string{"doubt", "zeal"}) {
		t.Errorf("the assumptions are %q", got)
	}
}

func TestOnlyATheoremWithoutAssumptionsProvesOutright(t *testing.T) {
	goal := sequent(nil, p)
	granted := kernel.Cut(goal, kernel.Assume(&logic.Rule{Name: "wish", Conclusion: goal}))
	if err := granted.Proves(logic.Classical, goal); err != nil {
		t.Error(err)
	}
	rejects(t, "an assumed goal", granted.ProvesOutright(logic.Classical, goal), "assumes wish")

	valid := sequent(nil, middle)
	if err := excludedMiddle().ProvesOutright(logic.Classical, valid); err != nil {
		t.Error(err)
	}
	rejects(t, "another logic", excludedMiddle().ProvesOutright(logic.Intuitionistic, valid), "classical step")
	rejects(t, "another goal", excludedMiddle().ProvesOutright(logic.Classical, goal), "not of")
	rejects(t, "the zero theorem", kernel.Theorem{}.ProvesOutright(logic.Classical, goal), "no theorem")
}

func TestATheoremSharesNothing(t *testing.T) {
	goal := sequent(side{p}, p)
	theorem := kernel.Cut(goal)
	goal.Right[0], theorem.Sequent().Right[0] = q, q
	rejects(t, "a changed goal", theorem.Proves(logic.Classical, goal), "not of")
}

// Inferences are made at random. Whatever survives must hold in every model of a
// few small frames, or in every assignment if it is classical.
func TestRandomInferencesAreSound(t *testing.T) {
	assignments, kripke := smallModels()
	rapid.Check(t, func(t *rapid.T) {
		parts := slices.Collect(logic.Subformulas(logic.False(), logictest.FormulaOver(3, p, q, logic.False()).Draw(t, "formula")))
		formula := rapid.SampledFrom(parts)
		sides := rapid.SliceOfN(formula, 0, 2)
		theorems := []kernel.Theorem{kernel.Elim(logic.False(), 0)}
		for range 40 {
			f, n, known := formula.Draw(t, "f"), rapid.IntRange(0, 2).Draw(t, "n"), rapid.SampledFrom(theorems)
			one := known.Draw(t, "theorem")
			for _, next := range []kernel.Theorem{
				kernel.Intro(f, n), kernel.Elim(f, n), kernel.Glivenko(one), kernel.Discharge(one, f, n),
				kernel.Cut(sequent(sides.Draw(t, "left"), sides.Draw(t, "right")...), known.Draw(t, "cut"), one),
			} {
				s := next.Sequent()
				if next.Err() != nil || slices.ContainsFunc(theorems, func(old kernel.Theorem) bool { return old.Sequent().Equal(s) }) {
					continue
				}
				theorems = append(theorems, next)
				models := assignments
				if next.Proves(logic.Intuitionistic, s) == nil {
					models = kripke
				}
				for _, m := range models {
					if !slices.ContainsFunc(s.Left, func(f *logic.Formula) bool { return !forces(m, 0, f) }) && !forces(m, 0, logic.Disjunction(s.Right...)) {
						t.Fatalf("the kernel proved %s, which fails in %v", s, m)
					}
				}
			}
		}
	})
}
