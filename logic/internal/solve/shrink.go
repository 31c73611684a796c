package solve

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/zippy/zippy/logic"
)

// shrinkWork is how many subformulas shrinking may evaluate: a few milliseconds,
// and enough to finish on any goal that fits on a page.
const shrinkWork = 1 << 19

// A miniature is a model of at most 64 worlds, so that a set of worlds is one
// word and a formula is evaluated in all of them at once. Below means strictly
// below, and a set may still list worlds that are no longer alive.
type miniature struct {
	*graph
	alive  uint64
	below  [64]uint64 // by world
	forced []uint64   // by node; only an atom's is kept up to date
	work   int
}

// shrink takes worlds, branches and true atoms out of a countermodel for as long
// as it stays one. A model too large to draw is left as it is.
func shrink(g *graph, m sketch) sketch {
	if len(m) > 64 {
		return m
	}
	t := &miniature{graph: g, alive: 1<<len(m) - 1, forced: make([]uint64, len(g.nodes)), work: shrinkWork}
	for w, p := range m {
		for _, n := range p.next {
			t.below[n] |= t.below[w] | 1<<w
		}
		for atom := range p.atoms.all() {
			t.forced[atom] |= 1 << w
		}
	}
	for again := true; again; {
		again = t.dropWorlds() || t.mergeWorlds() || t.dropAtoms()
	}
	return t.sketch()
}

// each yields the worlds of a set, lowest number first.
func each(set uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := set; rest != 0 && yield(bits.TrailingZeros64(rest)); {
			rest &= rest - 1
		}
	}
}

// above returns a world and all that lie above it.
func (t *miniature) above(w int) uint64 {
	set := uint64(1) << w
	for v := range each(t.alive) {
		set |= t.below[v] >> w & 1 << v
	}
	return set
}

// refuted reports whether some world is a countermodel, and if so keeps nothing
// but the smallest such. It says no once the work is used up.
func (t *miniature) refuted() bool {
	t.work -= len(t.nodes)
	if t.work < 0 {
		return false
	}
	t.forced[top] = t.alive
	for i, n := range t.nodes {
		a, b := t.forced[n.operands[0]], t.forced[n.operands[1]]
		switch n.op {
		case logic.OpAnd:
			t.forced[i] = a & b
		case logic.OpOr:
			t.forced[i] = a | b
		case logic.OpImplies:
			t.forced[i] = t.alive
			for against := a &^ b & t.alive; against != 0; against &= t.forced[i] {
				w := bits.Len64(against) - 1
				t.forced[i] &^= t.below[w] | 1<<w
			}
		default:
		}
	}
	roots := t.forced[t.hypothesis] &^ t.forced[t.conclusion] & t.alive
	smallest := t.alive
	for w := range each(roots) {
		if cone := t.above(w); bits.OnesCount64(cone) < bits.OnesCount64(smallest) {
			smallest = cone
		}
	}
	t.alive = smallest
	return roots != 0
}

// dropWorlds tries to do without each world, first with all that lie above it.
func (t *miniature) dropWorlds() bool {
	start := t.alive
	for w := range each(start) {
		for _, dropped := range slices.Compact([]uint64{t.above(w), 1 << w}) {
			if before := t.alive; before>>w&1 == 1 && before&^dropped != 0 {
				t.alive &^= dropped
				if !t.refuted() {
					t.alive = before
				}
			}
		}
	}
	return t.alive != start
}

// mergeWorlds looks for two unrelated worlds that one can stand for. It has the
// atoms of both, and the place of both in the order.
func (t *miniature) mergeWorlds() bool {
	for v := range each(t.alive) {
		for w := range each(t.alive & (1<<v - 1) &^ t.below[v] &^ t.above(v)) {
			if t.work < 0 {
				return false
			}
			before := *t
			t.forced = slices.Clone(t.forced)
			up, down := t.above(v)|t.above(w), t.below[v]|t.below[w]
			for u := range each(up) {
				t.below[u] |= (down | 1<<w) &^ (1 << u)
			}
			for atom := range t.atoms.all() {
				if t.forced[atom]&(1<<v|1<<w) != 0 {
					t.forced[atom] |= up
				}
			}
			t.alive &^= 1 << v
			if t.refuted() {
				return true
			}
			before.work = t.work
			*t = before
		}
	}
	return false
}

// dropAtoms tries to make each atom false everywhere, and else up to each world.
func (t *miniature) dropAtoms() (changed bool) {
	try := func(atom int32, worlds uint64) {
		if before := t.forced[atom]; before&worlds&t.alive != 0 {
			t.forced[atom] &^= worlds
			if t.refuted() {
				changed = true
			} else {
				t.forced[atom] = before
			}
		}
	}
	for atom := range t.atoms.all() {
		try(atom, t.alive)
		if bits.OnesCount64(t.forced[atom]&t.alive) > 1 {
			for w := range each(t.alive) {
				try(atom, t.below[w]|1<<w)
			}
		}
	}
	return changed
}

// sketch numbers the worlds by how many lie below them.
func (t *miniature) sketch() sketch {
	worlds := slices.Collect(each(t.alive))
	slices.SortStableFunc(worlds, func(v, w int) int {
		return bits.OnesCount64(t.below[v]&t.alive) - bits.OnesCount64(t.below[w]&t.alive)
	})
	m := make(sketch, len(worlds))
	for i, w := range worlds {
		m[i].atoms = t.newSet()
		for atom := range t.atoms.all() {
			if t.forced[atom]>>w&1 == 1 {
				m[i].atoms.add(atom)
			}
		}
		for j, v := range worlds {
			if t.below[v]>>w&1 == 1 {
				m[i].next = append(m[i].next, j)
			}
		}
	}
	return m
}
