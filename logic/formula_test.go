package logic_test

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"weak"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
)

var (
	p, q, r = logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	x, y, z = logic.Meta("X"), logic.Meta("Y"), logic.Meta("Z")
	a, b    = logic.Var("A"), logic.Var("B")
)

func side(fs ...*logic.Formula) []*logic.Formula { return fs }

// doubled is 2ⁿ copies of f when written out, in n nodes.
func doubled(f *logic.Formula, n int) *logic.Formula {
	for range n {
		f = logic.And(f, f)
	}
	return f
}

func TestParts(t *testing.T) {
	edge := logic.Atom("edge", p, logic.Atom("next", x))
	if edge.Op() != logic.OpAtom || edge.Name() != "edge" || edge.Left() != nil || edge.Right() != nil || !edge.Atomic() ||
		fmt.Sprint(edge.Args()) != "[p next(?X)]" || edge.Size() != 4 || !edge.HasMeta() || edge.HasVar() {
		t.Errorf("the parts of %v are wrong", edge)
	}
	if f, ok := logic.Implies(a, logic.False()).Negated(); !ok || f != a {
		t.Error("A → ⊥ is not ¬A")
	}
	if f := logic.Or(p, a); f.Left() != p || f.Right() != a || f.Args() != nil || f.Atomic() || !f.HasVar() {
		t.Errorf("the parts of %v are wrong", f)
	}
	if got := fmt.Sprint(logic.Conjunction(), logic.Disjunction(), logic.Conjunction(p), logic.Disjunction(p, q, r)); got != "⊤ ⊥ p p ∨ q ∨ r" {
		t.Error(got)
	}
}

func TestEqualFormulasAreOnePointer(t *testing.T) {
	formula := logictest.FormulaOver(2, p, x, logic.Meta("p"), logic.Atom("p", p), logic.Atom("p", p, p), logic.False())
	rapid.Check(t, func(t *rapid.T) {
		f, g := formula.Draw(t, "f"), formula.Draw(t, "g")
		if same := f.String() == g.String(); same != (f == g) || same != (f.Hash() == g.Hash()) {
			t.Fatalf("%v and %v", f, g)
		}
	})
}

func TestGoroutinesShareFormulas(t *testing.T) {
	var made [4][]*logic.Formula
	var group sync.WaitGroup
	for i := range made {
		group.Go(func() {
			for n := range 5000 {
				made[i] = append(made[i], logic.Not(logic.Atom(strconv.Itoa(n))))
			}
		})
	}
	group.Wait()
	for _, fs := range made[1:] {
		if !slices.Equal(fs, made[0]) {
			t.Fatal("two goroutines made different formulas from the same parts")
		}
	}
}

func TestUnusedFormulasAreCollected(t *testing.T) {
	kept := logic.Not(logic.Atom("kept"))
	dropped := weak.Make(logic.Not(logic.Atom("dropped")))
	hash := logic.Not(logic.Atom("dropped")).Hash()
	runtime.GC()
	if dropped.Value() != nil {
		t.Error("the table keeps a formula alive")
	}
	if logic.Not(logic.Atom("kept")) != kept || logic.Not(logic.Atom("dropped")).Hash() != hash {
		t.Error("a collection changed a formula")
	}
}

func TestTraversals(t *testing.T) {
	f := logic.Implies(logic.And(q, logic.Atom("f", y, b)), logic.Or(x, logic.And(q, a)))
	got := fmt.Sprint(slices.Collect(logic.Subformulas(logic.Not(q), q)), logic.Atoms(f), logic.Metas(f, z, x), logic.Vars(f), logic.Metas(p))
	if got != "[q ⊥ ¬q] [q f(?Y, B) ?X A] [?Y ?X ?Z] [B A] []" {
		t.Error(got)
	}
}

func TestSharingCostsNothing(t *testing.T) {
	f := doubled(x, 200)
	if f.Size() != math.MaxInt32 || len(slices.Collect(logic.Subformulas(f))) != 201 || len([]rune(f.Clip(50))) != 50 {
		t.Errorf("size %d, clipped to %s", f.Size(), f.Clip(50))
	}
	s, ok := logic.Subst(nil).Unify(f, doubled(logic.Not(y), 200))
	if !ok || s.Apply(f) != doubled(logic.Not(y), 200) {
		t.Errorf("the unifier is %v", s)
	}
}

func TestDepthOverflowsNothing(t *testing.T) {
	const depth = 100_000
	open, closed := x, p
	for range depth {
		open, closed = logic.And(open, q), logic.And(closed, q)
	}
	s, ok := logic.Subst(nil).Unify(open, closed)
	if !ok || s.Apply(open) != closed || strings.Count(open.String(), "(") != depth-1 || len(logic.Metas(open)) != 1 {
		t.Errorf("the unifier is %v", s)
	}
}

func TestString(t *testing.T) {
	for want, f := range map[string]*logic.Formula{
		"p ∧ q ∧ r":         logic.And(p, logic.And(q, r)),
		"(p ∧ q) ∧ r":       logic.And(logic.And(p, q), r),
		"(p ∧ q) ∨ (q ↔ r)": logic.Or(logic.And(p, q), logic.Iff(q, r)),
		"¬¬p → ¬(p → q)":    logic.Implies(logic.Not(logic.Not(p)), logic.Not(logic.Implies(p, q))),
		"'a b'(?X, p ∨ ⊤)":  logic.Atom("a b", x, logic.Or(p, logic.True())),
	} {
		if f.String() != want {
			t.Errorf("got %v; want %s", f, want)
		}
	}
}

func TestClipIsAPrefix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, limit := logictest.Sequent(3).Draw(t, "sequent"), rapid.IntRange(1, 40).Draw(t, "limit")
		for _, c := range [][2]string{{s.String(), s.Clip(limit)}, {s.Right[0].String(), s.Right[0].Clip(limit)}} {
			want := c[0]
			if whole := []rune(want); len(whole) > limit {
				want = string(whole[:limit-1]) + "…"
			}
			if c[1] != want {
				t.Fatalf("got %s; want %s", c[1], want)
			}
		}
	})
}
