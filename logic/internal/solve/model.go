package solve

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
)

// A sketch is a model in the form that shrinking works on. World 0 is the root.
type sketch []place

type place struct {
	atoms bitset
	next  []int // larger indices
}

// Model returns a small countermodel of a goal that is not valid.
func (o Outcome) Model(ctx context.Context) (logic.Model, error) {
	m := shrink(o.graph, o.sketch())
	if err := m.dropShortcuts(ctx); err != nil {
		return logic.Model{}, err
	}
	worlds := make([]logic.World, len(m))
	for w, p := range m {
		if err := ctx.Err(); err != nil {
			return logic.Model{}, err
		}
		worlds[w].Next = p.next
		for atom := range p.atoms.all() {
			worlds[w].Atoms = append(worlds[w].Atoms, o.frame.Formulas[atom])
		}
	}
	return logic.Model{Worlds: worlds}, nil
}

// sketch numbers the worlds from the root on, each before those above it.
func (o Outcome) sketch() sketch {
	below := map[*world]int{}
	for todo := []*world{o.root}; len(todo) > 0; todo = todo[1:] {
		for _, n := range todo[0].next {
			below[n]++
			if below[n] == 1 {
				todo = append(todo, n)
			}
		}
	}
	worlds := []*world{o.root}
	index := map[*world]int{}
	for i := 0; i < len(worlds); i++ {
		for _, n := range worlds[i].next {
			below[n]--
			if below[n] == 0 {
				index[n] = len(worlds)
				worlds = append(worlds, n)
			}
		}
	}
	m := make(sketch, len(worlds))
	for i, w := range worlds {
		m[i].atoms = slices.Clone(w.forced).meet(o.graph.atoms)
		for _, n := range w.next {
			m[i].next = append(m[i].next, index[n])
		}
		slices.Sort(m[i].next)
	}
	return m
}

// dropShortcuts leaves each world its direct successors only. It looks at 64
// targets a pass, so that its memory is linear.
func (m sketch) dropShortcuts(ctx context.Context) error {
	reach := make([]uint64, len(m)) // the targets strictly above each world
	for first := 0; first < len(m); first += 64 {
		if err := ctx.Err(); err != nil {
			return err
		}
		bit := func(w int) uint64 {
			if w < first || w >= first+64 {
				return 0
			}
			return 1 << (w - first)
		}
		for w := min(first+64, len(m)) - 1; w >= 0; w-- {
			var direct, indirect uint64
			for _, n := range m[w].next {
				direct |= bit(n)
				indirect |= reach[n]
			}
			reach[w] = direct | indirect
			if direct&indirect != 0 {
				m[w].next = slices.DeleteFunc(m[w].next, func(n int) bool { return bit(n)&indirect != 0 })
			}
		}
	}
	return nil
}
