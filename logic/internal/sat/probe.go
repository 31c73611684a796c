package sat

import "github.com/zippy/zippy/logic/internal/proof"

// crowd is how many watches make a literal too dear for a probe to follow.
const crowd = 256

// Probe looks for a cheap reason why lits cannot all hold beside the assumptions,
// and returns it as [Solver.Core] would, or nil. It assigns them all before it
// propagates any, so a conflict close to them is found without touching the rest
// of the goal. It undoes any decisions.
func (s *Solver) Probe(lits ...proof.Lit) *proof.Step {
	height := len(s.assumed)
	s.backtrack(height)
	defer s.Retract(height)
	if status := s.Propagate(); status == Failed {
		return s.core
	} else if status == Stopped {
		return nil
	}
	for _, l := range lits {
		s.assumed = append(s.assumed, l)
		if s.values[l] < 0 {
			return s.explain(l)
		}
		s.decide(l)
	}
	for ; s.head < len(s.trail); s.head++ {
		lost := s.trail[s.head].Not()
		s.Work++
		if len(s.watches[lost]) > crowd {
			continue
		}
		if conflict := s.falsify(lost); conflict != noReason {
			s.markFalsified(conflict)
			return s.blame(nil, conflict)
		}
	}
	return nil
}
