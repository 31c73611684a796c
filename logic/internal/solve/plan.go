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
	// spare lists other wishes of the world below, which this one may grant too.
	spare []proof.Lit
	// final asks for a world with none above it, where logic is classical.
	final bool
	// eager makes the world grant every wish that it can, at the price of holding
	// more than it must. Without that, worlds multiply with the orders in which
	// wishes can be granted; with nothing else, failures teach too little.
	eager bool
}

// A plan is what is left to later worlds, once a world's choices are made.
type plan struct {
	open   []int32
	wishes []proof.Lit
}

// A world's own choices may meet eagerness conflicts before it stops being eager,
// and patience conflicts before the SAT solver's heuristics take over.
const (
	eagerness = 4
	patience  = 16
)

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
		r.eager = r.eager && attempt < eagerness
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
	if !s.follow(&p) {
		return p, false
	}
	for _, c := range r.open {
		if !s.meet(&p, c, true) || !s.follow(&p) {
			return p, false
		}
	}
	ok := s.grantOwn(&p, r.eager)
	if ok && r.eager && len(r.spare) > 0 {
		for _, wish := range r.spare {
			if _, ok := s.grant(wish, true); !ok || !s.follow(&p) {
				return p, false
			}
		}
		ok = s.grantOwn(&p, true)
	}
	return p, ok && s.sat.Err == nil
}

// grantOwn leaves in p the wishes that need a later world.
func (s *search) grantOwn(p *plan, eager bool) bool {
	kept := 0
	for i := 0; i < len(p.wishes); i++ { // granting one may add others
		granted, ok := s.grant(p.wishes[i], eager)
		if !ok || !s.follow(p) {
			return false
		}
		if !granted {
			p.wishes[kept] = p.wishes[i]
			kept++
		}
	}
	p.wishes = p.wishes[:kept]
	return true
}

// follow meets the demands of the literals in the queue, and sets their wishes aside.
func (s *search) follow(p *plan) bool {
	for len(s.queue) > 0 {
		l := s.queue[len(s.queue)-1]
		s.queue = s.queue[:len(s.queue)-1]
		if s.wish(l) {
			p.wishes = append(p.wishes, l)
			continue
		}
		for c := s.demands[l].from; c < s.demands[l].to; c++ {
			if !s.meet(p, c, l.Positive()) {
				return false
			}
		}
	}
	return true
}

// grant makes this world the witness of a wish if its seeds are true, or if they
// can be made so and eager is set. It is not ok after a conflict.
func (s *search) grant(wish proof.Lit, eager bool) (granted, ok bool) {
	seeds := s.seeds(wish)
	if !s.sat.Spend(len(seeds)) {
		return false, false
	}
	if slices.ContainsFunc(seeds, func(l proof.Lit) bool { return s.sat.Value(l) < 0 || s.sat.Value(l) == 0 && !eager }) {
		return false, true
	}
	for _, l := range seeds {
		if value := s.sat.Value(l); value < 0 || value == 0 && !s.sat.Decide(l) {
			return false, value < 0
		}
	}
	for _, l := range seeds {
		s.need(l)
	}
	return true, true
}

func (s *search) seeds(wish proof.Lit) []proof.Lit { return s.choice(s.demands[wish].from) }

// shortlist is how many literals that are not false are compared for one choice.
// A choice may be met once for each of its literals, so it must not cost them all.
const shortlist = 64

// meet picks a literal of a choice. It reports false after a conflict.
func (s *search) meet(p *plan, c int32, persists bool) bool {
	for span := &s.choices[c]; span.to-span.from > 1 && s.sat.Fixed(s.lits[span.from].Not()); {
		span.from++
	}
	choice := s.choice(c)
	best := choice[0]
	bestRank := 0
	candidates := 0
	for _, l := range choice {
		rank := s.rank(l)
		if rank > bestRank {
			best = l
			bestRank = rank
		}
		candidates += min(rank, 1)
		if candidates == shortlist {
			break
		}
	}
	if !s.sat.Spend(1+candidates) || s.sat.Value(best) == 0 && !s.sat.Decide(best) {
		return false
	}
	s.need(best)
	if persists && !best.Positive() {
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
