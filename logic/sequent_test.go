package logic_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/logic"
)

func TestSidesAreSetsThatKeepTheirOrder(t *testing.T) {
	atom := rapid.Map(rapid.IntRange(0, 40), func(n int) *logic.Formula { return logic.Atom(strconv.Itoa(n)) })
	rapid.Check(t, func(t *rapid.T) {
		least := rapid.SampledFrom([]int{0, 30}).Draw(t, "least")
		given := rapid.SliceOfN(atom, least, 60).Draw(t, "formulas")
		var want []*logic.Formula
		for _, f := range given {
			if !slices.Contains(want, f) {
				want = append(want, f)
			}
		}
		before := slices.Clone(given)
		s := logic.NewSequent(given, side(p))
		if !slices.Equal(s.Left, want) || !slices.Equal(given, before) {
			t.Fatalf("%v became %v", before, s)
		}
		shuffled := logic.NewSequent(rapid.Permutation(given).Draw(t, "order"), side(p))
		if !s.Equal(shuffled) || s.Hash() != shuffled.Hash() {
			t.Fatalf("%v differs from %v", s, shuffled)
		}
		if s.Equal(logic.NewSequent(append(want, q), side(p))) || s.Equal(logic.Sequent{Left: s.Right, Right: s.Left}) {
			t.Fatalf("%v equals another sequent", s)
		}
	})
}

func TestSequentAsFormula(t *testing.T) {
	for want, s := range map[string]logic.Sequent{
		"⊢ | ⊥ | 0 false":                    {},
		"p ⊢ | ¬p | 1 false":                 {Left: side(p)},
		"⊢ p, ?X | p ∨ ?X | 2 true":          {Right: side(p, x)},
		"p, q ⊢ ¬r | (p ∧ q) → ¬r | 5 false": {Left: side(p, q), Right: side(logic.Not(r))},
	} {
		if got := fmt.Sprintf("%v | %v | %d %v", s, s.Formula(), s.Size(), s.HasMeta()); got != want {
			t.Errorf("got %s; want %s", got, want)
		}
	}
}

func TestSubgoals(t *testing.T) {
	implication := logic.Implies(a, b)
	left := &logic.Rule{Premises: []logic.Sequent{{Right: side(a)}, {Left: side(b)}}, Conclusion: logic.Sequent{Left: side(implication)}}
	right := &logic.Rule{Premises: []logic.Sequent{{Left: side(a)}}, Conclusion: logic.Sequent{Right: side(logic.Not(a))}}
	keeping := &logic.Rule{Premises: []logic.Sequent{{Left: side(implication, b)}}, Conclusion: left.Conclusion}
	pq := logic.Implies(p, q)
	for _, c := range []struct {
		rule                      *logic.Rule
		goal                      logic.Sequent
		classical, intuitionistic string
	}{
		{left, logic.Sequent{Left: side(x, pq, y), Right: side(r)}, "[?X, ?Y ⊢ r, p ?X, q, ?Y ⊢ r]", "[?X, ?Y ⊢ p ?X, q, ?Y ⊢ r]"},
		{left, logic.Sequent{Left: side(pq, q), Right: side(p)}, "[q ⊢ p q ⊢ p]", "[q ⊢ p q ⊢ p]"},
		{right, logic.Sequent{Left: side(q), Right: side(logic.Not(p))}, "[q, p ⊢]", "[q, p ⊢ ⊥]"},
		{keeping, logic.Sequent{Left: side(pq, r), Right: side(p)}, "[p → q, q, r ⊢ p]", "[p → q, q, r ⊢ p]"},
	} {
		instance := logic.Subst{{Variable: a, Value: p}, {Variable: b, Value: q}}
		before := c.goal.String()
		for l, want := range map[logic.Logic]string{logic.Classical: c.classical, logic.Intuitionistic: c.intuitionistic} {
			if got := fmt.Sprint(c.rule.Subgoals(l, c.goal, instance)); got != want || c.goal.String() != before {
				t.Errorf("%v, %v: got %s; want %s", before, l, got, want)
			}
		}
	}
}

func TestARulesVariablesBeginWithItsConclusion(t *testing.T) {
	mp := &logic.Rule{Premises: []logic.Sequent{{Right: side(logic.Implies(a, b))}}, Conclusion: logic.Sequent{Right: side(b)}}
	if got := mp.Vars(); !slices.Equal(got, side(b, a)) {
		t.Errorf("got %v", got)
	}
	if !(&logic.Derivation{}).Open() || (&logic.Derivation{Rule: mp}).Open() || (&logic.Derivation{Decided: true}).Open() {
		t.Error("a derivation is open exactly when nothing was applied")
	}
}
