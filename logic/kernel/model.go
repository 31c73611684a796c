package kernel

import (
	"errors"
	"fmt"

	"github.com/zippy/zippy/logic"
)

// Refutes returns nil only if m is a well-formed model of l whose root forces
// all of goal's left side and none of its right.
func Refutes(l logic.Logic, m logic.Model, goal logic.Sequent) error {
	if l == logic.Classical && len(m.Worlds) > 1 {
		return fmt.Errorf("kernel: a classical model has one world, not %d", len(m.Worlds))
	}
	forces, err := Forces(m, goal.Formulas()...)
	if err != nil {
		return err
	}
	for _, f := range goal.Left {
		if !forces(0, f) {
			return fmt.Errorf("kernel: the model does not force the hypothesis %s", f.Clip(clipped))
		}
	}
	for _, f := range goal.Right {
		if forces(0, f) {
			return fmt.Errorf("kernel: the model forces the conclusion %s", f.Clip(clipped))
		}
	}
	return nil
}

// Forces evaluates fs and their subformulas at every world of m, and fails if m
// is not well formed. The function it returns is false of any other formula or
// world.
func Forces(m logic.Model, fs ...*logic.Formula) (func(world int, f *logic.Formula) bool, error) {
	if err := wellFormed(m); err != nil {
		return nil, err
	}
	type node struct {
		op   logic.Op
		a, b int32
	}
	var nodes []node
	index := map[*logic.Formula]int32{}
	for f := range logic.Subformulas(fs...) {
		index[f] = int32(len(nodes))
		nodes = append(nodes, node{f.Op(), index[f.Left()], index[f.Right()]})
	}
	forced := make([]bitset, len(m.Worlds))
	above := make(bitset, len(nodes)/64+1) // what all later worlds force
	for w := len(m.Worlds) - 1; w >= 0; w-- {
		for i := range above {
			above[i] = ^uint64(0)
			for _, next := range m.Worlds[w].Next {
				above[i] &= forced[next][i]
			}
		}
		here := make(bitset, len(above))
		for _, atom := range m.Worlds[w].Atoms {
			if i, ok := index[atom]; ok {
				here.add(i)
			}
		}
		for i := range int32(len(nodes)) {
			n := nodes[i]
			a, b := here.has(n.a), here.has(n.b)
			holds := false // an atom that holds is in here already
			switch n.op {
			case logic.OpTrue:
				holds = true
			case logic.OpAnd:
				holds = a && b
			case logic.OpOr:
				holds = a || b
			case logic.OpImplies:
				holds = (!a || b) && above.has(i)
			case logic.OpIff:
				holds = a == b && above.has(i)
			}
			if holds {
				here.add(i)
			}
		}
		forced[w] = here
	}
	return func(world int, f *logic.Formula) bool {
		i, ok := index[f]
		return ok && world >= 0 && world < len(forced) && forced[world].has(i)
	}, nil
}

// wellFormed checks that m has a root, that its worlds are ordered, and that
// what is true stays true.
func wellFormed(m logic.Model) error {
	if len(m.Worlds) == 0 {
		return errors.New("kernel: the model has no world")
	}
	atoms := make([]set, len(m.Worlds))
	for w := len(m.Worlds) - 1; w >= 0; w-- {
		world := m.Worlds[w]
		for _, f := range world.Atoms {
			if f == nil || !f.Atomic() {
				return fmt.Errorf("kernel: world %d lists something that is not an atom", w)
			}
		}
		atoms[w] = newSet(world.Atoms, 0)
		for _, next := range world.Next {
			if next <= w || next >= len(m.Worlds) {
				return fmt.Errorf("kernel: world %d cannot be above world %d", next, w)
			}
			if !atoms[next].hasAll(world.Atoms) {
				return fmt.Errorf("kernel: an atom of world %d does not persist to world %d", w, next)
			}
		}
	}
	return nil
}

type bitset []uint64

func (s bitset) add(i int32) { s[i>>6] |= 1 << (i & 63) }

func (s bitset) has(i int32) bool { return s[i>>6]>>(i&63)&1 == 1 }
