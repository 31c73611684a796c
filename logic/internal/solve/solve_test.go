package solve

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/kernel"
)

var logics = []logic.Logic{logic.Classical, logic.Intuitionistic}

// A theory is the set of a goal's subformulas that one world forces.
type theory uint64

// A reference decides a goal of up to 64 subformulas by listing all its theories.
type reference map[*logic.Formula]theory

func (r reference) has(w theory, f *logic.Formula) bool { return w&r[f] != 0 }

// locally gives the truth table's value for a formula that is no atom.
func (r reference) locally(w theory, f *logic.Formula) bool {
	a, b := r.has(w, f.Left()), r.has(w, f.Right())
	switch f.Op() {
	case logic.OpAnd:
		return a && b
	case logic.OpOr:
		return a || b
	case logic.OpImplies:
		return !a || b
	case logic.OpIff:
		return a == b
	default:
		return f.Op() == logic.OpTrue
	}
}

func looksAhead(f *logic.Formula) bool { return f.Op() == logic.OpImplies || f.Op() == logic.OpIff }

// bruteForce lists the theories that are consistent in themselves. It then drops
// any that denies an implication which no larger one refutes. Those that stay,
// ordered by inclusion, are a model that has every world of every other.
func bruteForce(l logic.Logic, goal logic.Sequent) (valid bool) {
	r := reference{}
	worlds := []theory{0}
	for f := range logic.Subformulas(goal.Formulas()...) {
		r[f] = 1 << len(r)
		var longer []theory
		for _, w := range worlds {
			isAtom := f.Op() == logic.OpAtom
			if isAtom || r.locally(w, f) {
				longer = append(longer, w|r[f])
			}
			mayFailLater := l == logic.Intuitionistic && looksAhead(f) && !r.has(w, f.Right())
			if isAtom || mayFailLater || !r.locally(w, f) {
				longer = append(longer, w)
			}
		}
		worlds = longer
	}
	lacksWitness := func(w theory) bool {
		for f := range r {
			refutes := func(v theory) bool { return w&^v == 0 && !r.locally(v, f) }
			if looksAhead(f) && !r.has(w, f) && !slices.ContainsFunc(worlds, refutes) {
				return true
			}
		}
		return false
	}
	for before := 0; before != len(worlds); {
		before = len(worlds)
		worlds = slices.DeleteFunc(slices.Clone(worlds), lacksWitness)
	}
	return !slices.ContainsFunc(worlds, func(w theory) bool {
		forced := func(f *logic.Formula) bool { return r.has(w, f) }
		unforced := func(f *logic.Formula) bool { return !forced(f) }
		return !slices.ContainsFunc(goal.Left, unforced) && !slices.ContainsFunc(goal.Right, forced)
	})
}

// sampleGoals returns the same small goals every time. Two in three are built
// on a classical law, so that the logics often differ.
func sampleGoals(count int) (goals []logic.Sequent) {
	formulas := logictest.Formula(3)
	for i := range count {
		a, b, c := formulas.Example(3*i), formulas.Example(3*i+1), formulas.Example(3*i+2)
		right := [][]*logic.Formula{
			{a},
			{logic.Implies(a, b), logic.Implies(b, a)},
			{logic.Implies(logic.Implies(logic.Implies(a, b), a), a)},
		}[i%3]
		left := []*logic.Formula{c}[:i%2]
		goals = append(goals, logic.NewSequent(left, right))
	}
	return goals
}

// solved decides a goal with a log and without, and has the kernel judge the evidence.
func solved(t *testing.T, l logic.Logic, goal logic.Sequent) Outcome {
	t.Helper()
	ctx := t.Context()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatalf("%s %s: %v", l, goal.Clip(300), err)
		}
	}
	frame, err := proof.NewFrame(ctx, l, goal)
	check(err)
	unlogged, err := Solve(ctx, frame, nil)
	check(err)
	outcome, err := Solve(ctx, frame, func(step *proof.Step) error { return frame.Check(ctx, step) })
	check(err)
	if (unlogged.Last == nil) != (outcome.Last == nil) {
		check(errors.New("logging changes the verdict"))
	}
	if outcome.Last != nil {
		theorem, err := frame.Theorem(ctx, outcome.Last)
		check(err)
		check(theorem.ProvesOutright(l, goal))
		return outcome
	}
	model, err := outcome.Model(ctx)
	check(err)
	check(kernel.Refutes(l, model, goal))
	return outcome
}

func TestVerdictsAgreeWithBruteForce(t *testing.T) {
	byValidLogics := [3]int{}
	for _, goal := range sampleGoals(600) {
		validIn := 0
		for _, l := range logics {
			want := bruteForce(l, goal)
			if got := solved(t, l, goal).Last != nil; got != want {
				t.Fatalf("%s %s: valid is %v, want %v", l, goal, got, want)
			}
			if want {
				validIn++
			}
		}
		byValidLogics[validIn]++
	}
	if slices.Min(byValidLogics[:]) < 50 {
		t.Errorf("the goals valid in no, one and both logics number %v, so one kind is hardly tested", byValidLogics)
	}
}

func TestGoalsLargeEnoughToProbeKeepTheirVerdicts(t *testing.T) {
	var padding []*logic.Formula
	for i := range probeFrom / 2 {
		padding = append(padding, logic.Or(logic.Atom(fmt.Sprint("a", i)), logic.Atom(fmt.Sprint("b", i))))
	}
	for _, goal := range sampleGoals(60) {
		padded := logic.NewSequent(slices.Concat(goal.Left, padding), goal.Right)
		for _, l := range logics {
			if got := solved(t, l, padded).Last != nil; got != bruteForce(l, goal) {
				t.Fatalf("%s %s: with padding, valid is %v", l, goal, got)
			}
		}
	}
}

func (o Outcome) modelOf(m sketch) (model logic.Model) {
	for _, p := range m {
		world := logic.World{Next: p.next}
		for atom := range p.atoms.all() {
			world.Atoms = append(world.Atoms, o.frame.Formulas[atom])
		}
		model.Worlds = append(model.Worlds, world)
	}
	return model
}

// doubled puts a copy of the root under m, which forces just what the root does.
func doubled(m sketch) sketch {
	larger := sketch{{atoms: m[0].atoms, next: []int{1}}}
	for _, p := range m {
		shifted := place{atoms: p.atoms}
		for _, n := range p.next {
			shifted.next = append(shifted.next, n+1)
		}
		larger = append(larger, shifted)
	}
	return larger
}

func TestShrinkingKeepsACountermodelAndDropsSpareWorlds(t *testing.T) {
	const l = logic.Intuitionistic
	for _, goal := range sampleGoals(600) {
		outcome := solved(t, l, goal)
		if outcome.Last != nil {
			continue
		}
		found := outcome.sketch()
		padded := doubled(doubled(found))
		for name, m := range map[string]sketch{"found": found, "padded": padded} {
			small := shrink(outcome.graph, m)
			err := errors.Join(kernel.Refutes(l, outcome.modelOf(m), goal), kernel.Refutes(l, outcome.modelOf(small), goal))
			if err != nil || len(small) > len(found) {
				t.Fatalf("%s: the %s model goes from %d worlds to %d: %v", goal, name, len(m), len(small), err)
			}
		}
	}
}

func TestAModelTooLargeToShrinkStillRefutes(t *testing.T) {
	// No world can refute two of these, since each needs the others' atoms false.
	var atoms, right []*logic.Formula
	for i := range 70 {
		atoms = append(atoms, logic.Atom(fmt.Sprint("a", i)))
	}
	for i, atom := range atoms {
		others := slices.Delete(slices.Clone(atoms), i, i+1)
		right = append(right, logic.Implies(atom, logic.Disjunction(others...)))
	}
	if worlds := len(solved(t, logic.Intuitionistic, logic.NewSequent(nil, right)).sketch()); worlds <= len(atoms) {
		t.Errorf("the model has %d worlds", worlds)
	}
}

func TestACancelledSolveGivesNoVerdict(t *testing.T) {
	for _, l := range logics {
		ctx, cancel := context.WithCancel(t.Context())
		frame, err := proof.NewFrame(ctx, l, sampleGoals(2)[1])
		if err != nil {
			t.Fatal(err)
		}
		cancel()
		if outcome, err := Solve(ctx, frame, nil); !errors.Is(err, context.Canceled) || outcome.Last != nil {
			t.Errorf("%s: got %v, %v", l, outcome.Last, err)
		}
	}
}
