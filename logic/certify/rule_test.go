package certify_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/certify"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

type side = []*logic.Formula

var (
	logics  = []logic.Logic{logic.Classical, logic.Intuitionistic}
	a, b, c = logic.Var("A"), logic.Var("B"), logic.Var("C")
	p, q    = logic.Atom("p"), logic.Atom("q")
)

func sequent(left side, right ...*logic.Formula) logic.Sequent { return logic.NewSequent(left, right) }

func rule(name string, conclusion logic.Sequent, premises ...logic.Sequent) *logic.Rule {
	return &logic.Rule{Name: name, Premises: premises, Conclusion: conclusion}
}

func less(x, y *logic.Formula) *logic.Formula { return logic.Atom("less", x, y) }

var (
	assm     = rule("Assm", sequent(side{a}, a))
	andIntro = rule("∧I", sequent(nil, logic.And(a, b)), sequent(nil, a), sequent(nil, b))
	orLeft   = rule("∨L", sequent(nil, logic.Or(a, b)), sequent(nil, a))
	leap     = rule("leap", sequent(nil, logic.And(a, b)), sequent(nil, a))
	raa      = rule("RAA", sequent(nil, a), sequent(side{logic.Not(a)}, logic.False()))
	ponens   = rule("MP", sequent(nil, b), sequent(nil, logic.Implies(a, b)), sequent(nil, a))
	trans    = rule("trans", sequent(nil, less(a, c)), sequent(nil, less(a, b)), sequent(nil, less(b, c)))
)

func valid(t rapid.TB, l logic.Logic, goal logic.Sequent) bool {
	result, err := decide.Decide(context.Background(), l, goal)
	if err != nil {
		t.Fatal(err)
	}
	return result.Valid
}

// show checks that a counterexample is one, and writes it out.
func show(t rapid.TB, l logic.Logic, e *certify.Counterexample, err error) string {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if e == nil {
		return ""
	}
	text := fmt.Sprint(e.Goal, " from ", e.Subgoals)
	provable, refuted := e.Subgoals, e.Goal
	if e.Bad >= 0 {
		provable, refuted = []logic.Sequent{e.Goal}, e.Subgoals[e.Bad]
	}
	if err := kernel.Refutes(l, e.Model, refuted); err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	for _, goal := range append(slices.Clip(provable), refuted) {
		if logic.Vars(goal.Formulas()...) != nil || valid(t, l, goal) == goal.Equal(refuted) {
			t.Fatalf("%s: %s is not as claimed", text, goal)
		}
	}
	return text
}

func TestCounterexamplesAreReadable(t *testing.T) {
	for _, test := range []struct {
		logic           logic.Logic
		rule            *logic.Rule
		unsound, unsafe string
	}{
		{logic.Classical, assm, "", ""},
		{logic.Intuitionistic, andIntro, "", ""},
		{logic.Classical, orLeft, "", "p ∨ q ⊢ p ∨ q from [p ∨ q ⊢ p]"},
		{logic.Classical, leap, "p ⊢ p ∧ q from [p ⊢ p]", ""},
		{logic.Classical, raa, "", ""},
		{logic.Intuitionistic, raa, "¬¬p ⊢ p from [¬¬p, ¬p ⊢ ⊥]", ""},
		{logic.Intuitionistic, ponens, "", ""},
		{logic.Classical, rule("∧E", sequent(nil, a), sequent(nil, logic.And(a, b))), "", ""},
		{logic.Classical, trans,
			"less(a, c), less(c, b) ⊢ less(a, b) from [less(a, c), less(c, b) ⊢ less(a, c) less(a, c), less(c, b) ⊢ less(c, b)]",
			"less(a, b) ⊢ less(a, b) from [less(a, b) ⊢ less(a, c) less(a, b) ⊢ less(c, b)]"},
		{logic.Classical, rule("mentions p", sequent(side{a}, p)), "q ⊢ p from []", ""},
	} {
		checker := certify.New(test.logic)
		e, err := checker.Sound(t.Context(), test.rule)
		if got := show(t, test.logic, e, err); got != test.unsound {
			t.Errorf("%s %s: unsound on %q, want %q", test.logic, test.rule.Name, got, test.unsound)
		}
		e, err = checker.Safe(t.Context(), test.rule)
		if got := show(t, test.logic, e, err); got != test.unsafe {
			t.Errorf("%s %s: unsafe on %q, want %q", test.logic, test.rule.Name, got, test.unsafe)
		}
	}
}

// A random rule is applied to a random goal, and what Sound, Safe and Derivation
// say of it is compared with the verdicts on that goal and its subgoals.
func TestRandomRules(t *testing.T) {
	sequents := func(right int, leaves ...*logic.Formula) *rapid.Generator[logic.Sequent] {
		formula := logictest.FormulaOver(1, leaves...)
		return rapid.Custom(func(t *rapid.T) logic.Sequent {
			return logic.NewSequent(rapid.SliceOfN(formula, 0, 3).Draw(t, "left"), rapid.SliceOfN(formula, 0, right).Draw(t, "right"))
		})
	}
	rapid.Check(t, func(t *rapid.T) {
		l := rapid.SampledFrom(logics).Draw(t, "logic")
		r := rule("random", sequents(2-int(l), a, b).Draw(t, "conclusion"), rapid.SliceOfN(sequents(3, a, b, logic.False()), 0, 2).Draw(t, "premises")...)
		checker := certify.New(l)
		e, err := checker.Sound(t.Context(), r)
		sound := show(t, l, e, err) == ""
		e, err = checker.Safe(t.Context(), r)
		safe := show(t, l, e, err) == ""

		instance := logic.Subst{{Variable: a, Value: logictest.Formula(1).Draw(t, "A")}, {Variable: b, Value: logictest.Formula(1).Draw(t, "B")}}
		goal, rest := instance.ApplySequent(r.Conclusion), sequents(1, p, q).Draw(t, "context")
		if l == logic.Intuitionistic && len(goal.Right) > 0 {
			rest.Right = nil
		}
		d := &logic.Derivation{Goal: logic.NewSequent(slices.Concat(rest.Left, goal.Left), slices.Concat(rest.Right, goal.Right)), Rule: r, Instance: instance}
		provable := true
		for _, subgoal := range r.Subgoals(l, d.Goal, instance) {
			provable = provable && valid(t, l, subgoal)
			d.Premises = append(d.Premises, &logic.Derivation{Goal: subgoal, Decided: true})
		}
		if fresh := len(r.Vars()) > len(logic.Vars(r.Conclusion.Formulas()...)); safe && !fresh && !provable && valid(t, l, d.Goal) {
			t.Fatalf("%v is called safe, but spoils %s", r, d.Goal)
		}
		theorem, err := checker.Derivation(t.Context(), d)
		if (err == nil) != provable || provable && (theorem.Assumptions() == nil) != sound {
			t.Fatalf("%v on %s: provable %v, sound %v, but got %v, %v", r, d.Goal, provable, sound, theorem.Assumptions(), err)
		}
		if provable && sound && !valid(t, l, d.Goal) {
			t.Fatalf("%v is called sound, but proves %s", r, d.Goal)
		}
	})
}

func TestBuiltInRulesAreSoundAndTheSafeOnesSafe(t *testing.T) {
	for _, name := range library.Rules.Names() {
		for _, flags := range [][]problem.Setting{nil, {{Name: "logic", Value: "classical"}}} {
			file, err := problem.Load(problem.Inline("p"), append(flags, problem.Setting{Name: "rules", Value: name}))
			if err != nil {
				t.Fatal(err)
			}
			l := file.Options.Logic
			checker := certify.New(l)
			for _, entry := range file.Entries {
				if entry.Rule == nil {
					continue
				}
				e, err := checker.Sound(t.Context(), entry.Rule)
				if e == nil && err == nil && entry.Priority.Safe {
					e, err = checker.Safe(t.Context(), entry.Rule)
				}
				if text := show(t, l, e, err); text != "" {
					t.Errorf("%s, %s: %s fails on %s", name, l, entry.Name, text)
				}
			}
		}
	}
}
