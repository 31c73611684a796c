package sat

import (
	"math/bits"

	"github.com/zippy/zippy/logic/internal/proof"
)

// Propagate draws the consequences of the assumptions and decisions, learning
// from each conflict and jumping back, until none is left.
func (s *Solver) Propagate() Status {
	for s.empty == nil {
		if !s.Spend(1) {
			return Stopped
		}
		if conflict := s.propagate(); conflict != noReason {
			if len(s.levels) == 0 || len(s.levels) > len(s.assumed) {
				s.learn(conflict)
				continue
			}
			// The assumptions alone conflict. Learning until one of them is
			// false could take a round for each link of a long chain.
			s.markFalsified(conflict)
			s.core = s.blame(nil, conflict)
			s.learn(conflict)
			return Failed
		}
		if len(s.levels) >= len(s.assumed) {
			return Consistent
		}
		l := s.assumed[len(s.levels)]
		if s.values[l] < 0 {
			s.core = s.explain(l)
			return Failed
		}
		s.decide(l)
	}
	s.core = s.empty
	return Failed
}

// Decide makes an unassigned literal true, in a consistent state. If that leads
// to a conflict it learns from it, undoes some of the assignment and returns
// false; Propagate must then be called.
func (s *Solver) Decide(l proof.Lit) bool {
	s.decide(l)
	conflict := s.propagate()
	if conflict != noReason {
		s.learn(conflict)
	}
	return conflict == noReason
}

func (s *Solver) decide(l proof.Lit) {
	s.levels = append(s.levels, int32(len(s.trail)))
	if s.values[l] == 0 {
		s.assign(l, noReason)
	}
}

// restartUnit is the number of conflicts that the Luby sequence multiplies.
const restartUnit = 100

// Search assigns every variable that occurs in a clause, except the guard. It
// stops after the given number of conflicts, unless that is negative.
func (s *Solver) Search(budget int) Status {
	if !s.order.ready() {
		s.order.start(s.occurs)
	}
	start := s.conflicts
	restarts := uint(1)
	restartAt := start + restartUnit
	for {
		if status := s.Propagate(); status != Consistent {
			return status
		}
		if budget >= 0 && s.conflicts-start > budget {
			return Stopped
		}
		if s.conflicts >= restartAt && !s.steady() {
			restarts++
			restartAt = s.conflicts + restartUnit*luby(restarts)
			s.backtrack(len(s.assumed))
		}
		v, ok := s.order.pop()
		for ok && s.values[proof.True(v)] != 0 {
			v, ok = s.order.pop()
		}
		if !ok {
			return Consistent
		}
		s.decide(proof.False(v) ^ s.vars[v].phase)
	}
}

// firstSpell is the number of conflicts before the solver first turns steady.
const firstSpell = 4000

// steady reports which of two tempers the solver is in. A steady one keeps its
// course and forgets slowly, which suits counting arguments; a restless one suits
// chains of lemmas. The spells grow geometrically, so either kind of goal gets a
// fixed share of the time.
func (s *Solver) steady() bool { return bits.Len(uint(s.conflicts/firstSpell))%3 != 0 }

// luby returns term i, from 1, of the sequence 1 1 2 1 1 2 4 ….
func luby(i uint) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(i)-1) - 1
	}
	return int(i+1) / 2
}

// propagate runs unit propagation, and returns a false clause if it meets one.
func (s *Solver) propagate() ref {
	conflict := noReason
	start := s.head
	for s.head < len(s.trail) && conflict == noReason {
		s.head++
		conflict = s.falsify(s.trail[s.head-1].Not())
	}
	s.Work += s.head - start
	if len(s.levels) == 0 && s.logging() {
		s.logUnits(s.trail[start:])
	}
	return conflict
}

// falsify visits the clauses that watch a literal which has become false.
func (s *Solver) falsify(lost proof.Lit) ref {
	values := s.values
	watches := s.watches[lost]
	conflict := noReason
	kept := 0
next:
	for i, w := range watches {
		if values[w.blocker] > 0 {
			watches[kept] = w
			kept++
			continue
		}
		c := w.clause
		other := w.blocker
		if c < 0 {
			c = ^c
		} else {
			lits := s.clause(c)
			other = lits[0] ^ lits[1] ^ lost
			w.blocker = other
			if values[other] <= 0 {
				// The scan goes on from where it last stopped, or a wide clause
				// would cost its width for every literal that it loses.
				at := int(s.arena[c+cursorField])
				for range len(lits) - 2 {
					if l := lits[at]; values[l] >= 0 {
						lits[0], lits[1], lits[at] = other, l, lost
						s.arena[c+cursorField] = proof.Lit(at)
						s.watches[l] = append(s.watches[l], w)
						continue next
					}
					at++
					if at == len(lits) {
						at = 2
					}
				}
			}
		}
		watches[kept] = w
		kept++
		if values[other] == 0 {
			s.assign(other, c)
		} else if values[other] < 0 {
			conflict = c
			kept += copy(watches[kept:], watches[i+1:])
			break
		}
	}
	s.watches[lost] = watches[:kept]
	return conflict
}
