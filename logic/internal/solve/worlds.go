package solve

import (
	"slices"

	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/sat"
)

// A world is the root of a finished Kripke model. What it forces is a fact that
// nothing learned later can change.
type world struct {
	forced bitset
	next   []*world
}

// A search builds a countermodel from the root up. Where a world cannot be
// built, the SAT solver's reason becomes a lemma, and the world below is chosen
// afresh. Where the root cannot be built, the lemmas prove the goal.
type search struct {
	encoding
	// held lists the formulas that the worlds under construction depend on being
	// true, lowest world first, and holds is the same as a set.
	held  []proof.Lit
	holds bitset
	// denied has the current attempt for the formulas that it needs false.
	denied  []int
	attempt int
	queue   []proof.Lit

	finished []*world
	// found is a finished world that refutes the goal. It ends the search.
	found *world
}

// remembered is how many finished worlds are kept to be used again.
const remembered = 2048

// build returns a world that meets r and forces the held literals, which must
// be assumed. If there is none it returns the reason, and if the search is over
// it returns neither.
func (s *search) build(r request, budget int) (*world, *proof.Step) {
	height := s.sat.Assumed()
	mark := len(s.held)
	defer func() {
		s.sat.Retract(height)
		s.release(mark)
	}()
	for s.found == nil {
		if r.final && !s.classical {
			s.sat.Assume(proof.Guard)
		}
		s.sat.Assume(r.seeds...)
		p, status := s.satisfy(r, budget)
		if status == sat.Failed {
			return nil, s.sat.Core()
		} else if status == sat.Stopped {
			break
		}
		s.sat.Retract(height)
		if len(p.wishes) > 0 {
			s.assumeHeld(mark)
		}
		if next, ok := s.witnesses(p); ok {
			return s.finish(next), nil
		}
		s.sat.Retract(height)
		s.release(mark)
		r.eager = false
	}
	return nil, nil
}

// assumeHeld assumes the parts before the whole, which makes for lemmas that
// apply more often.
func (s *search) assumeHeld(mark int) {
	for _, l := range slices.Backward(s.held[mark:]) {
		if !s.sat.Fixed(l) {
			s.sat.Assume(l)
		}
	}
}

// witnesses finds a world for each of p's wishes, or learns why one has none.
func (s *search) witnesses(p plan) ([]*world, bool) {
	if len(p.wishes) > 1 {
		// Probes may cost about as much as building one witness would.
		possible := true
		limit := s.sat.Work + 4*len(s.nodes)
		for _, wish := range p.wishes {
			if s.sat.Work < limit {
				possible = s.probe(wish) && possible
			}
		}
		if !possible {
			return nil, false
		}
	}
	var next []*world
	for i := 0; i < len(p.wishes); i++ {
		wish := p.wishes[i]
		w := s.recall(wish)
		if w == nil {
			r := request{seeds: s.seeds(wish), open: p.open, spare: p.wishes[i+1:], final: s.final(wish), eager: true}
			var core *proof.Step
			w, core = s.build(r, -1)
			if core != nil {
				s.learn(wish, core)
			}
		}
		if w == nil || s.found != nil {
			return nil, false
		}
		next = append(next, w)
		rest := slices.DeleteFunc(p.wishes[i+1:], func(l proof.Lit) bool { return !w.forced.has(l.Node()) })
		p.wishes = p.wishes[:i+1+len(rest)]
	}
	return next, true
}

// probe reports whether a wish survives unit propagation, and learns why if not.
func (s *search) probe(wish proof.Lit) bool {
	seeds := s.seeds(wish)
	if s.final(wish) {
		seeds = append(slices.Clip(seeds), proof.Guard)
	}
	core := s.sat.Probe(seeds...)
	if core != nil {
		s.learn(wish, core)
	}
	return core == nil
}

// final reports whether a wish ends in ⊥. If it has a witness at all, it then has
// one with no world above it.
func (s *search) final(wish proof.Lit) bool {
	seeds := s.seeds(wish)
	return seeds[len(seeds)-1] == proof.False(bottom)
}

// recall returns a finished world that can be the witness of a wish, or nil.
func (s *search) recall(wish proof.Lit) *world {
	for _, w := range slices.Backward(s.finished) {
		s.sat.Spend(1)
		if !w.forced.has(wish.Node()) && s.holds.within(w.forced) {
			return w
		}
	}
	return nil
}

// finish returns the world of the held atoms that lies below these.
func (s *search) finish(next []*world) *world {
	var above bitset
	for _, n := range next {
		above = above.meet(n.forced)
	}
	w := &world{slices.Clone(s.holds).meet(s.atoms), next}
	s.evaluate(w.forced, above)
	s.sat.Spend(len(s.nodes))
	if s.refutes(w.forced) {
		s.found = w
	}
	if len(s.finished) == 2*remembered {
		s.finished = slices.Delete(s.finished, 0, remembered)
	}
	s.finished = append(s.finished, w)
	return w
}

// learn turns the reason Γ, A ⊢ B why a wish has no witness into Γ ⊢ A → B.
func (s *search) learn(wish proof.Lit, core *proof.Step) {
	if slices.Contains(core.Clause, proof.Guard.Not()) {
		rest := slices.DeleteFunc(slices.Clone(core.Clause), func(l proof.Lit) bool { return l == proof.Guard.Not() })
		core = &proof.Step{Kind: proof.Glivenko, Clause: rest, From: []*proof.Step{core}}
	}
	seeds := s.seeds(wish)
	sorted := slices.Sorted(slices.Values(seeds))
	clause := slices.DeleteFunc(slices.Clone(core.Clause), func(l proof.Lit) bool {
		_, seed := slices.BinarySearch(sorted, l.Not())
		return seed
	})
	if len(clause) < len(core.Clause) {
		core = &proof.Step{Kind: proof.Discharge, Node: wish.Node(), N: int32(len(seeds) - 1), Clause: append(clause, wish.Not()), From: []*proof.Step{core}}
	}
	s.sat.Add(core.Clause, core)
}
