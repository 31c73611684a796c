package decide_test

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

var logics = []logic.Logic{logic.Classical, logic.Intuitionistic}

// checked decides goal, and checks the certificate again and Valid against it.
func checked(t rapid.TB, l logic.Logic, goal logic.Sequent) decide.Result {
	t.Helper()
	result, err := decide.Decide(context.Background(), l, goal)
	if err == nil && result.Valid {
		err = result.Theorem.Proves(l, goal)
	} else if err == nil {
		err = kernel.Refutes(l, result.Model, goal)
	}
	if err != nil {
		t.Fatalf("%s %s: %v", l, goal.Clip(300), err)
	}
	if valid, err := decide.Valid(context.Background(), l, goal); valid != result.Valid || err != nil {
		t.Fatalf("%s %s: Decide says %v, but Valid says %v, %v", l, goal.Clip(300), result.Valid, valid, err)
	}
	return result
}

func claim(f *logic.Formula) logic.Sequent { return logic.Sequent{Right: []*logic.Formula{f}} }

func goals(depth int) *rapid.Generator[logic.Sequent] {
	side := rapid.SliceOfN(logictest.Formula(depth), 0, 3)
	return rapid.Custom(func(t *rapid.T) logic.Sequent {
		return logic.NewSequent(side.Draw(t, "left"), side.Draw(t, "right"))
	})
}

func TestAgreesWithTruthTablesAndGlivenko(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal := goals(5).Draw(t, "goal")
		want := logictest.Tautology(goal.Formula())
		if got := checked(t, logic.Classical, goal).Valid; got != want {
			t.Fatalf("%s: valid is %v, but the truth table says %v", goal, got, want)
		}
		if checked(t, logic.Intuitionistic, goal).Valid && !want {
			t.Fatalf("%s holds only intuitionistically", goal)
		}
		// The second form hides the negation from the shortcut for goals that end in ⊥.
		twice := logic.Not(logic.Not(goal.Formula()))
		for _, f := range []*logic.Formula{twice, logic.Or(twice, logic.Atom("other"))} {
			if got := checked(t, logic.Intuitionistic, claim(f)).Valid; got != want {
				t.Fatalf("%s: valid is %v, against Glivenko's theorem", f, got)
			}
		}
	})
}

func TestEmptySides(t *testing.T) {
	for _, l := range logics {
		if checked(t, l, logic.Sequent{}).Valid || !checked(t, l, logic.Sequent{Left: []*logic.Formula{logic.False()}}).Valid {
			t.Errorf("%s: an empty left side is not ⊤, or an empty right side is not ⊥", l)
		}
	}
}

func TestIsDeterministic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal := claim(tautologies().Draw(t, "formula"))
		first, second := checked(t, logic.Intuitionistic, goal), checked(t, logic.Intuitionistic, goal)
		if !reflect.DeepEqual(first.Model, second.Model) {
			t.Fatalf("%s has the models %v and %v", goal, first.Model, second.Model)
		}
	})
}

// tautologies draws classical tautologies, which no single world refutes.
func tautologies() *rapid.Generator[*logic.Formula] {
	return rapid.Custom(func(t *rapid.T) *logic.Formula {
		f, g := logictest.Formula(5).Draw(t, "f"), logictest.Formula(5).Draw(t, "g")
		for _, h := range []*logic.Formula{f, logic.Implies(f, g), logic.Implies(g, f), logic.Or(f, g)} {
			if logictest.Tautology(h) {
				return h
			}
		}
		return logic.Or(logic.Implies(f, g), logic.Implies(g, f))
	})
}

func TestModelsListDirectSuccessorsAndTheGoalsAtoms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := tautologies().Draw(t, "formula")
		worlds := checked(t, logic.Intuitionistic, claim(f)).Model.Worlds
		var reaches func(from, to int) bool
		reaches = func(from, to int) bool {
			return slices.ContainsFunc(worlds[from].Next, func(n int) bool { return n == to || reaches(n, to) })
		}
		for w, world := range worlds {
			if w > 0 && !reaches(0, w) {
				t.Fatalf("world %d of %v is not above the root", w, worlds)
			}
			for _, n := range world.Next {
				if slices.ContainsFunc(world.Next, func(via int) bool { return reaches(via, n) }) {
					t.Fatalf("%d is not directly above %d in %v", n, w, worlds)
				}
			}
			for _, atom := range world.Atoms {
				if !slices.Contains(logic.Atoms(f), atom) {
					t.Fatalf("%s is not in %s", atom, f)
				}
			}
		}
	})
}
