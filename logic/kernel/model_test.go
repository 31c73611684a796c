package kernel_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

func world(atoms side, next ...int) logic.World { return logic.World{Atoms: atoms, Next: next} }

func model(worlds ...logic.World) logic.Model { return logic.Model{Worlds: worlds} }

// smallModels returns the models over p and q of one world, and then those and
// the ones of three.
func smallModels() (assignments, kripke []logic.Model) {
	sets := []side{nil, {p}, {q}, {p, q}}
	for a := range sets {
		assignments = append(assignments, model(world(sets[a])))
		for bc := range 16 {
			if b, c := bc/4, bc%4; a&^(b&c) == 0 {
				kripke = append(kripke,
					model(world(sets[a], 1, 2), world(sets[b]), world(sets[c])),
					model(world(sets[a], 1), world(sets[b], 2), world(sets[b|c])))
			}
		}
	}
	return assignments, append(kripke, assignments...)
}

// forces is Kripke's definition, word for word.
func forces(m logic.Model, w int, f *logic.Formula) bool {
	switch a, b := f.Left(), f.Right(); f.Op() {
	case logic.OpAnd:
		return forces(m, w, a) && forces(m, w, b)
	case logic.OpOr:
		return forces(m, w, a) || forces(m, w, b)
	case logic.OpIff:
		return forces(m, w, logic.Implies(a, b)) && forces(m, w, logic.Implies(b, a))
	case logic.OpImplies:
		return (!forces(m, w, a) || forces(m, w, b)) && !slices.ContainsFunc(m.Worlds[w].Next, func(n int) bool { return !forces(m, n, f) })
	default:
		return f == logic.True() || slices.Contains(m.Worlds[w].Atoms, f)
	}
}

func TestForcesFollowsTheDefinition(t *testing.T) {
	_, models := smallModels()
	rapid.Check(t, func(t *rapid.T) {
		f := logictest.Formula(4).Draw(t, "formula")
		for _, m := range models {
			got, err := kernel.Forces(m, f)
			if err != nil {
				t.Fatal(err)
			}
			for w := range m.Worlds {
				if got(w, f) != forces(m, w, f) {
					t.Fatalf("%s at world %d of %v: got %v", f, w, m, got(w, f))
				}
			}
		}
	})
}

func TestDamagedModelsAreRejected(t *testing.T) {
	goal, good := sequent(side{q}, middle), model(world(side{q}, 1), world(side{p, q}))
	if err := kernel.Refutes(logic.Intuitionistic, good, goal); err != nil {
		t.Fatal(err)
	}
	rejects(t, "two classical worlds", kernel.Refutes(logic.Classical, good, goal), "one world")
	for _, test := range []struct {
		damage string
		model  logic.Model
		cause  string
	}{
		{"an atom that does not persist", model(world(side{q}, 1), world(side{p})), "does not persist"},
		{"a dropped world", model(world(side{q})), "forces the conclusion"},
		{"a dropped edge", model(world(side{q}), world(side{p, q})), "forces the conclusion"},
		{"a swapped atom", model(world(side{r}, 1), world(side{p, r})), "does not force the hypothesis q"},
		{"no world", model(), "no world"},
		{"a missing world", model(world(side{q}, 1)), "cannot be above"},
		{"a cycle", model(world(side{q}, 1), world(side{p, q}, 0)), "cannot be above"},
		{"⊥ as an atom", model(world(side{q}, 1), world(side{q, logic.False()})), "not an atom"},
		{"nil as an atom", model(world(side{nil})), "not an atom"},
	} {
		rejects(t, test.damage, kernel.Refutes(logic.Intuitionistic, test.model, goal), test.cause)
	}
}
