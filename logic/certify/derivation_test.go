package certify_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/certify"
)

// apply makes a derivation. The values are for r's variables, in order.
func apply(r *logic.Rule, goal logic.Sequent, values side, premises ...*logic.Derivation) *logic.Derivation {
	d := &logic.Derivation{Goal: goal, Rule: r, Premises: premises}
	for i, v := range r.Vars() {
		d.Instance = append(d.Instance, logic.Binding{Variable: v, Value: values[i]})
	}
	return d
}

func assumption(f *logic.Formula, known ...*logic.Formula) *logic.Derivation {
	return apply(assm, sequent(known, f), side{f})
}

func pair(x, y *logic.Formula) *logic.Derivation {
	return apply(andIntro, sequent(side{x, y}, logic.And(x, y)), side{x, y}, assumption(x, x, y), assumption(y, x, y))
}

func TestDamagedDerivationsAreRejected(t *testing.T) {
	checker := certify.New(logic.Intuitionistic)
	for _, good := range []*logic.Derivation{pair(p, q), pair(p, logic.Meta("X"))} {
		if theorem, err := checker.Derivation(t.Context(), good); err != nil || theorem.Assumptions() != nil {
			t.Fatalf("%s: %v, %v", good.Goal, theorem.Assumptions(), err)
		}
	}
	for _, test := range []struct {
		name, cause string
		damage      func(d *logic.Derivation)
	}{
		{"a dropped premise", "leaves 2 goals, not 1", func(d *logic.Derivation) { d.Premises = d.Premises[:1] }},
		{"a missing premise", "missing", func(d *logic.Derivation) { d.Premises[1] = nil }},
		{"an open premise", "is open", func(d *logic.Derivation) { d.Premises[1].Rule = nil }},
		{"a repeated premise", "leaves a goal with q", func(d *logic.Derivation) { d.Premises[1] = d.Premises[0] }},
		{"a swapped formula", "kernel", func(d *logic.Derivation) { d.Goal = sequent(side{p, q}, logic.And(q, p)) }},
		{"a dropped hypothesis", "kernel", func(d *logic.Derivation) { d.Goal.Left = side{p} }},
		{"a wrong instance", "leaves a goal with p", func(d *logic.Derivation) { d.Instance[1].Value = p }},
		{"a short instance", "leaves a goal with B", func(d *logic.Derivation) { d.Instance = d.Instance[:1] }},
		{"a false goal decided", "is false", func(d *logic.Derivation) { d.Premises[1] = &logic.Derivation{Goal: sequent(side{p}, q), Decided: true} }},
	} {
		d := pair(p, q)
		test.damage(d)
		if _, err := checker.Derivation(t.Context(), d); err == nil || !strings.Contains(err.Error(), test.cause) {
			t.Errorf("%s: got %v, want an error with %q", test.name, err, test.cause)
		}
	}
}

// The rule is sound in both logics, but only classically may it keep p on the right.
func TestAClassicalContextIsRejectedInAnIntuitionisticProof(t *testing.T) {
	impIntro := rule("→I", sequent(nil, logic.Implies(a, b)), sequent(side{a}, b))
	d := apply(impIntro, sequent(nil, p, logic.Implies(p, q)), side{p, q}, apply(assm, sequent(side{p}, p, q), side{p}))
	if _, err := certify.New(logic.Classical).Derivation(t.Context(), d); err != nil {
		t.Error(err)
	}
	if _, err := certify.New(logic.Intuitionistic).Derivation(t.Context(), d); err == nil || !strings.Contains(err.Error(), "classical step") {
		t.Errorf("got %v", err)
	}
}

func TestUnsoundRulesBecomeAssumptions(t *testing.T) {
	twice := logic.Not(logic.Not(p))
	d := apply(leap, sequent(side{twice}, logic.And(p, q)), side{p, q},
		apply(raa, sequent(side{twice}, p), side{p}, &logic.Derivation{Goal: sequent(side{twice, logic.Not(p)}, logic.False()), Decided: true}))
	var group sync.WaitGroup
	for l, want := range map[logic.Logic][]string{logic.Classical: {"leap"}, logic.Intuitionistic: {"RAA", "leap"}} {
		checker := certify.New(l)
		for range 4 {
			group.Go(func() {
				if theorem, err := checker.Derivation(t.Context(), d); err != nil || !slices.Equal(theorem.Assumptions(), want) {
					t.Errorf("%s: got %q, %v", l, theorem.Assumptions(), err)
				}
			})
		}
	}
	group.Wait()
}

// chain proves p ⊢ ((p ∧ p) ∧ …) ∧ p in 2n+1 nodes.
func chain(n int) *logic.Derivation {
	leaf := assumption(p, p)
	d := leaf
	for range n {
		f := d.Goal.Right[0]
		d = &logic.Derivation{
			Goal: sequent(side{p}, logic.And(f, p)), Rule: andIntro,
			Instance: logic.Subst{{Variable: a, Value: f}, {Variable: b, Value: p}}, Premises: []*logic.Derivation{d, leaf},
		}
	}
	return d
}

func TestDeepDerivation(t *testing.T) {
	checker, d := certify.New(logic.Intuitionistic), chain(100_000)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := checker.Derivation(ctx, d); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled check returns %v", err)
	}
	if _, err := checker.Derivation(t.Context(), d); err != nil {
		t.Error(err)
	}
}

func BenchmarkMillionNodes(b *testing.B) {
	d := chain(500_000)
	for b.Loop() {
		if _, err := certify.New(logic.Intuitionistic).Derivation(b.Context(), d); err != nil {
			b.Fatal(err)
		}
	}
}
