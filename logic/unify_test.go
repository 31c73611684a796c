package logic_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
)

var variables = side(x, y, z, a, b)

func withHoles(depth int) *rapid.Generator[*logic.Formula] {
	return logictest.FormulaOver(depth, x, y, z, a, b, p, logic.Atom("f", x, a), logic.Atom("f", p, y), logic.Atom("f", z))
}

func drawSubst(t *rapid.T) logic.Subst {
	var s logic.Subst
	for _, v := range variables {
		if rapid.Bool().Draw(t, "bound") {
			s = append(s, logic.Binding{Variable: v, Value: withHoles(2).Draw(t, "value")})
		}
	}
	return s
}

// rebuild copies f, with what replace gives in the place of any part that it takes.
func rebuild(f *logic.Formula, replace func(*logic.Formula) (*logic.Formula, bool)) *logic.Formula {
	if g, ok := replace(f); ok {
		return g
	}
	connectives := map[logic.Op]func(a, b *logic.Formula) *logic.Formula{
		logic.OpAnd: logic.And, logic.OpOr: logic.Or, logic.OpImplies: logic.Implies, logic.OpIff: logic.Iff,
	}
	if f.Op().Binary() {
		return connectives[f.Op()](rebuild(f.Left(), replace), rebuild(f.Right(), replace))
	}
	args := f.Args()
	if args == nil {
		return f
	}
	for i := range args {
		args[i] = rebuild(args[i], replace)
	}
	return logic.Atom(f.Name(), args...)
}

func TestSubstitutionLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, u, f, g := drawSubst(t), drawSubst(t), withHoles(5).Draw(t, "f"), withHoles(1).Draw(t, "g")
		if got, want := s.Apply(f), rebuild(f, s.Lookup); got != want {
			t.Fatalf("got %v; want %v", got, want)
		}
		if got, want := s.Then(u).Apply(f), u.Apply(s.Apply(f)); got != want {
			t.Fatalf("composed: got %v; want %v", got, want)
		}
		got := s.ApplySequent(logic.NewSequent(side(g, x, y), side(f)))
		if want := logic.NewSequent(side(s.Apply(g), s.Apply(x), s.Apply(y)), side(s.Apply(f))); got.String() != want.String() {
			t.Fatalf("got %v; want %v", got, want)
		}
	})
}

func TestAUnifierUnifies(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var s logic.Subst
		var pairs [][2]*logic.Formula
		for range 6 {
			f, g := withHoles(2).Draw(t, "f"), withHoles(1).Draw(t, "g")
			before := fmt.Sprint(s)
			extended, ok := s.Unify(f, g)
			if _, reversed := s.Unify(g, f); ok != reversed || fmt.Sprint(s) != before {
				t.Fatalf("%v and %v under %s: %v one way, %v the other, leaving %v", f, g, before, ok, reversed, s)
			}
			if ok {
				s, pairs = extended, append(pairs, [2]*logic.Formula{f, g})
			}
		}
		for _, pair := range pairs {
			if f := s.Apply(pair[0]); f != s.Apply(pair[1]) || s.Apply(f) != f {
				t.Fatalf("%v does not settle %v", s, pair)
			}
		}
	})
}

// Two generalisations of one formula have a known unifier, which must be an instance of the one found.
func TestTheUnifierIsMostGeneral(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ground := logictest.FormulaOver(5, p, q, logic.Atom("f", p, q)).Draw(t, "ground")
		var known logic.Subst
		generalise := func(f *logic.Formula) (*logic.Formula, bool) {
			if rapid.IntRange(0, 3).Draw(t, "hole") != 3 {
				return nil, false
			}
			v := rapid.SampledFrom(variables).Draw(t, "variable")
			value, bound := known.Lookup(v)
			if !bound {
				known = append(known, logic.Binding{Variable: v, Value: f})
			}
			return v, !bound || value == f
		}
		f, g := rebuild(ground, generalise), rebuild(ground, generalise)
		s, ok := logic.Subst(nil).Unify(f, g)
		if !ok || s.Apply(f) != s.Apply(g) {
			t.Fatalf("%v and %v: got %v, %v", f, g, s, ok)
		}
		for _, v := range variables {
			if known.Apply(s.Apply(v)) != known.Apply(v) {
				t.Fatalf("%v is no instance of %v", known, s)
			}
		}
	})
}

func TestUnify(t *testing.T) {
	for _, c := range []struct {
		f, g *logic.Formula
		want string
	}{
		{x, x, "[] true"},
		{x, y, "[{?X ?Y}] true"},
		{x, a, "[{A ?X}] true"},
		{logic.Not(a), logic.Implies(p, x), "[{A p} {?X ⊥}] true"},
		{x, logic.Atom("f", x), "[] false"},
		{logic.And(x, y), logic.And(logic.Not(y), logic.Not(x)), "[] false"},
		{logic.Atom("f", x), logic.Atom("f", p, q), "[] false"},
		{logic.Atom("f", x), logic.Atom("g", x), "[] false"},
	} {
		if got := fmt.Sprint(logic.Subst(nil).Unify(c.f, c.g)); got != c.want {
			t.Errorf("%v and %v: got %s; want %s", c.f, c.g, got, c.want)
		}
	}
}
