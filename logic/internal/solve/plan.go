package solve

import (
	"slices"

	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/sat"
)

// A request is what a world is asked to satisfy, beyond the literals held.
type request struct {
	seeds []proof.Lit
	// open lists the choices of held literals that the world below met with a
	// false literal. Falsehood does not persist, so they must be met again.
	open []int32
	// final asks for a world with none above it, where logic is classical.
	final bool
}

// A plan is what is left to later worlds, once a world's choices are made.
type plan struct {
	open   []int32
	wishes []proof.Lit
}

// patience is how many conflicts a world's own choices may meet before the SAT
// solver's heuristics take over.
const patience = 16

// satisfy makes the choices for a world whose seeds have been assumed, and holds
// the true literals among them. It only looks at what the request demands, so
// an easy world does not cost the size of the goal. The budget is Search's.
func (s *search) satisfy(r request, budget int) (plan, sat.Status) {
	mark := len(s.held)
	for attempt := 0; ; attempt++ {
		status := s.sat.Propagate()
		if status == sat.Consistent && attempt >= patience {
			status = s.sat.Search(budget)
		}
		if status != sat.Consistent {
			return plan{}, status
		}
		if p, ok := s.choose(r); ok {
			return p, sat.Consistent
		}
		s.release(mark)
	}
}

// choose is one attempt of satisfy. It gives up at the first conflict.
func (s *search) choose(r request) (plan, bool) {
	var p plan
	s.attempt++
	s.queue = s.queue[:0]
	for _, l := range r.seeds {
		s.need(l)
	}
	open := r.open
	for (len(s.queue) > 0 || len(open) > 0) && s.sat.Spend(1) {
		if len(s.queue) == 0 {
			if !s.meet(&p, open[0], true) {
				return p, false
			}
			open = open[1:]
			continue
		}
		l := s.queue[len(s.queue)-1]
		s.queue = s.queue[:len(s.queue)-1]
		if s.wish(l) {
			s.grant(&p, l)
			continue
		}
		for c := s.demands[l].from; c < s.demands[l].to; c++ {
			if !s.meet(&p, c, l.Positive()) {
				return p, false
			}
		}
	}
	return p, s.sat.Err == nil
}

// grant makes this world the witness of a wish if it can be, and otherwise
// leaves the wish to a later one.
func (s *search) grant(p *plan, wish proof.Lit) {
	seeds := s.seeds(wish)
	if slices.ContainsFunc(seeds, func(l proof.Lit) bool { return s.sat.Value(l) <= 0 }) {
		p.wishes = append(p.wishes, wish)
		return
	}
	for _, l := range seeds {
		s.need(l)
	}
}

func (s *search) seeds(wish proof.Lit) []proof.Lit { return s.choice(s.demands[wish].from) }

// meet picks a literal of a choice. It reports false after a conflict.
func (s *search) meet(p *plan, c int32, persists bool) bool {
	choice := s.choice(c)
	best, bestRank := choice[0], -1
	for _, l := range choice {
		if rank := s.rank(l); rank > bestRank {
			best, bestRank = l, rank
		}
	}
	if !s.sat.Spend(len(choice)) || s.sat.Value(best) == 0 && !s.sat.Decide(best) {
		return false
	}
	if s.need(best); persists && !best.Positive() {
		p.open = append(p.open, c)
	}
	return true
}

// rank is higher for a literal that adds less to what the world must satisfy.
func (s *search) rank(l proof.Lit) int {
	value := s.sat.Value(l)
	if value < 0 {
		return 0
	}
	rank := 1 + 4*int(value)
	if s.needed(l) {
		rank += 8
	}
	if l.Positive() {
		rank += 2
	} else if !s.wish(l) {
		rank++
	}
	return rank
}

func (s *search) needed(l proof.Lit) bool {
	if l.Positive() {
		return s.holds.has(l.Node())
	}
	return s.denied[l.Node()] == s.attempt
}

// need records that the world depends on l, which is true in the SAT solver.
func (s *search) need(l proof.Lit) {
	if s.needed(l) {
		return
	}
	if l.Positive() {
		s.holds.add(l.Node())
		s.held = append(s.held, l)
	} else {
		s.denied[l.Node()] = s.attempt
	}
	s.queue = append(s.queue, l)
}

// release forgets the literals held after the first mark.
func (s *search) release(mark int) {
	for _, l := range s.held[mark:] {
		s.holds.remove(l.Node())
	}
	s.held = s.held[:mark]
}
