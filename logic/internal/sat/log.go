package sat

import (
	"slices"

	"github.com/zippy/zippy/logic/internal/proof"
)

// logLimit is how many words the log may grow by before it is settled.
const logLimit = 2 << 20

// stepWords is about what a step takes, without its premises.
const stepWords = 16

// A log has the proofs of a solver's fixed literals; those of its clauses are
// in the store. A step that neither leads to is garbage.
type log struct {
	settle func(*proof.Step) error
	units  []*proof.Step // by variable
	words  int
}

func (l *log) logging() bool { return l.settle != nil }

// orEmpty stands in for the empty clause's proof when none is logged.
func orEmpty(step *proof.Step) *proof.Step {
	if step == nil {
		return &proof.Step{}
	}
	return step
}

func (s *Solver) step(c ref) *proof.Step { return s.steps[s.arena[c+stepField]] }

func (s *Solver) cut(clause []proof.Lit) *proof.Step {
	s.words += stepWords + len(s.hints) + len(clause)/2
	step := &proof.Step{Kind: proof.Cut, Clause: slices.Clone(clause), From: slices.Clone(s.hints)}
	clear(s.hints)
	s.hints = s.hints[:0]
	return step
}

// strip takes the literals that are false for good out of a clause.
func (s *Solver) strip(lits []proof.Lit, step *proof.Step) ([]proof.Lit, *proof.Step) {
	kept := lits[:0]
	for _, l := range lits {
		if !s.Fixed(l.Not()) {
			kept = append(kept, l)
		} else if s.logging() {
			s.hints = append(s.hints, s.units[l.Node()])
		}
	}
	if len(s.hints) == 0 {
		return kept, step
	}
	s.hints = append(s.hints, step)
	return kept, s.cut(kept)
}

// logUnits proves the literals that propagation has fixed.
func (s *Solver) logUnits(fixed []proof.Lit) {
	for i, l := range fixed {
		reason := s.vars[l.Node()].reason
		if reason == noReason || s.units[l.Node()] != nil {
			continue
		}
		for _, m := range s.clause(reason) {
			if m != l {
				s.hints = append(s.hints, s.units[m.Node()])
			}
		}
		s.hints = append(s.hints, s.step(reason))
		s.units[l.Node()] = s.cut(fixed[i : i+1])
	}
}

// justify proves a clause whose denial falsifies last by unit propagation along
// the trail. It leaves marks, and returns nil if no proofs are logged.
func (s *Solver) justify(clause []proof.Lit, last ref) *proof.Step {
	if !s.logging() {
		return nil
	}
	for _, l := range clause {
		s.setMark(l.Node(), explained)
	}
	// A variable is pushed to be explained, and its complement to be written
	// once its own reason has been.
	stack := s.unexplained(s.pending[:0], last)
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case v < 0:
			s.hints = append(s.hints, s.step(s.vars[^v].reason))
		case s.vars[v].mark&explained != 0:
		case s.vars[v].level == 0:
			s.setMark(v, explained)
			s.hints = append(s.hints, s.units[v])
		default:
			s.setMark(v, explained)
			stack = s.unexplained(append(stack, ^v), s.vars[v].reason)
		}
	}
	s.pending = stack
	s.hints = append(s.hints, s.step(last))
	return s.cut(clause)
}

func (s *Solver) unexplained(stack []int32, c ref) []int32 {
	for _, l := range s.clause(c) {
		if s.vars[l.Node()].mark&explained == 0 {
			stack = append(stack, l.Node())
		}
	}
	return stack
}

// trimLog settles every step in use, if the log has grown long.
func (s *Solver) trimLog() {
	if s.words < logLimit {
		return
	}
	s.words = 0
	for _, step := range slices.Concat(s.units, s.steps) {
		if step != nil && s.Err == nil {
			s.Err = s.settle(step)
		}
	}
}
