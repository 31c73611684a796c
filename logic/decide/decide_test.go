package decide_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"testing"
	"time"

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
		err = result.Theorem.ProvesOutright(l, goal)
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

func Example() {
	p := logic.Atom("p")
	goal := logic.Sequent{Right: []*logic.Formula{logic.Or(p, logic.Not(p))}}
	result, err := decide.Decide(context.Background(), logic.Intuitionistic, goal)
	fmt.Println(result.Valid, result.Model.Worlds, err)
	// Output: false [{[] [1]} {[p] []}] <nil>
}

func TestModelsAreSmall(t *testing.T) {
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	not, or, implies := logic.Not, logic.Or, logic.Implies
	for f, want := range map[*logic.Formula]int{
		implies(implies(p, q), implies(q, p)):                                          1,
		implies(not(not(p)), p):                                                        2,
		implies(implies(implies(p, q), p), p):                                          2,
		logic.Disjunction(p, not(p), q, not(q), r, not(r)):                             2,
		or(not(p), not(not(p))):                                                        3,
		or(implies(p, q), implies(q, p)):                                               3,
		implies(not(logic.And(p, q)), or(not(p), not(q))):                              3,
		or(p, implies(p, or(q, not(q)))):                                               3,
		implies(implies(not(p), or(q, r)), or(implies(not(p), q), implies(not(p), r))): 4,
	} {
		if got := checked(t, logic.Intuitionistic, claim(f)).Model.Worlds; len(got) != want {
			t.Errorf("%s has the model %v, but %d worlds are enough", f, got, want)
		}
	}
}

func TestNoTrueAtomOfAModelIsSpare(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, goal := rapid.SampledFrom(logics).Draw(t, "logic"), goals(4).Draw(t, "goal")
		model := checked(t, l, goal).Model
		for w, world := range model.Worlds {
			for i, atom := range world.Atoms {
				fewer := logic.Model{Worlds: slices.Clone(model.Worlds)}
				fewer.Worlds[w].Atoms = slices.Delete(slices.Clone(world.Atoms), i, i+1)
				if kernel.Refutes(l, fewer, goal) == nil {
					t.Fatalf("%v refutes %s without %s in world %d", model, goal, atom, w)
				}
			}
		}
	})
}

// pigeons says that with one pigeon too many, two share a hole.
func pigeons(holes int) (goal logic.Sequent) {
	in := func(pigeon, hole int) *logic.Formula { return logic.Atom(fmt.Sprint("in", pigeon, "_", hole)) }
	for pigeon := range holes + 1 {
		var places []*logic.Formula
		for hole := range holes {
			places = append(places, in(pigeon, hole))
			for other := range pigeon {
				goal.Right = append(goal.Right, logic.And(in(pigeon, hole), in(other, hole)))
			}
		}
		goal.Left = append(goal.Left, logic.Disjunction(places...))
	}
	return goal
}

// This proof is long enough to be checked in instalments while the search goes on.
func TestALongProof(t *testing.T) {
	goal := pigeons(9)
	result, err := decide.Decide(t.Context(), logic.Intuitionistic, goal)
	if err := errors.Join(err, result.Theorem.ProvesOutright(logic.Intuitionistic, goal)); err != nil {
		t.Error(err)
	}
}

// No run would finish on 20 holes, so returning at all is the test.
func TestCancellation(t *testing.T) {
	goal := pigeons(20)
	for _, l := range logics {
		for _, wait := range []time.Duration{0, 50 * time.Millisecond} {
			for name, call := range map[string]func(context.Context) error{
				"Decide": func(ctx context.Context) error { _, err := decide.Decide(ctx, l, goal); return err },
				"Valid":  func(ctx context.Context) error { _, err := decide.Valid(ctx, l, goal); return err },
			} {
				ctx, cancel := context.WithTimeout(t.Context(), wait)
				if err := call(ctx); !errors.Is(err, context.DeadlineExceeded) {
					t.Errorf("%s %s: got %v", l, name, err)
				}
				cancel()
			}
		}
	}
}

// BenchmarkValid is the cost of one question from a steered search.
func BenchmarkValid(b *testing.B) {
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	goal := claim(logic.Implies(logic.And(p, logic.Or(q, r)), logic.Or(logic.And(p, q), logic.And(p, r))))
	b.ReportAllocs()
	for b.Loop() {
		if valid, err := decide.Valid(b.Context(), logic.Intuitionistic, goal); !valid {
			b.Fatal(err)
		}
	}
}
