package sat

import "github.com/zippy/zippy/logic/internal/proof"

// A mark is what the analysis of one conflict knows of a variable.
type mark uint8

const (
	seen      mark = 1 << iota // met while resolving
	needed                     // not implied by the learned clause
	explained                  // accounted for in the proof
)

// scratch holds buffers that no call leaves anything in.
type scratch struct {
	lits    []proof.Lit
	marked  []int32
	pending []int32
	stamps  []int // by level: the last conflict whose clause had a literal there
	hints   []*proof.Step
}

func (s *Solver) setMark(v int32, m mark) {
	if s.vars[v].mark == 0 {
		s.marked = append(s.marked, v)
	}
	s.vars[v].mark |= m
}

func (s *Solver) clearMarks() {
	for _, v := range s.marked {
		s.vars[v].mark = 0
	}
	s.Work += len(s.marked)
	s.marked = s.marked[:0]
}

// learn derives a clause from a conflict, jumps back and asserts it.
func (s *Solver) learn(conflict ref) {
	s.conflicts++
	if len(s.levels) == 0 {
		s.empty = orEmpty(s.justify(nil, conflict))
		s.clearMarks()
		return
	}
	lits := s.resolve(conflict)
	glue := s.stampLevels(lits)
	kept := lits[:1]
	for _, l := range lits[1:] {
		if !s.implied(l.Node(), 0) {
			kept = append(kept, l)
		}
	}
	step := s.justify(kept, conflict)
	s.clearMarks()
	s.order.age(s.steady())
	s.attach(kept, step, glue)
	if len(s.learned) >= s.capacity {
		s.reduce()
	}
	s.trimLog()
}

// resolve returns the first clause that has one literal of the conflict's
// level, with that literal first.
func (s *Solver) resolve(c ref) []proof.Lit {
	s.lits = append(s.lits[:0], 0)
	lits := s.lits
	level := int32(len(s.levels))
	open := 0
	for at := len(s.trail); ; {
		s.arena[c+usedField] = proof.Lit(s.conflicts)
		for _, l := range s.clause(c) {
			v := &s.vars[l.Node()]
			if v.mark != 0 || v.level == 0 {
				continue
			}
			s.setMark(l.Node(), seen)
			s.order.favour(l.Node())
			if v.level == level {
				open++
			} else {
				lits = append(lits, l)
			}
		}
		for at--; s.vars[s.trail[at].Node()].mark == 0; {
			at--
		}
		open--
		if open == 0 {
			lits[0] = s.trail[at].Not()
			s.lits = lits
			return lits
		}
		c = s.vars[s.trail[at].Node()].reason
	}
}

// stampLevels notes the levels of a clause's literals, and returns their number,
// counting all assumptions as one.
func (s *Solver) stampLevels(lits []proof.Lit) int32 {
	for len(s.stamps) <= len(s.levels) {
		s.stamps = append(s.stamps, 0)
	}
	glue := int32(1)
	for _, l := range lits {
		if level := int(s.vars[l.Node()].level); s.stamps[level] != s.conflicts {
			s.stamps[level] = s.conflicts
			if level > len(s.assumed) {
				glue++
			}
		}
	}
	return glue
}

// impliedDepth bounds the recursion of implied.
const impliedDepth = 200

// implied reports whether the reason for v rests on the learned clause alone.
func (s *Solver) implied(v int32, depth int) bool {
	if s.vars[v].reason == noReason || depth > impliedDepth {
		return false
	}
	for _, l := range s.clause(s.vars[v].reason) {
		u := &s.vars[l.Node()]
		if l.Node() == v || u.level == 0 || u.mark&seen != 0 {
			continue
		}
		if u.mark&needed != 0 || s.stamps[u.level] != s.conflicts || !s.implied(l.Node(), depth+1) {
			s.setMark(l.Node(), needed)
			return false
		}
		s.setMark(l.Node(), seen)
	}
	return true
}

// explain returns the clause of assumptions that make the assumption l false.
func (s *Solver) explain(l proof.Lit) *proof.Step {
	v := s.vars[l.Node()]
	if v.level == 0 && s.logging() {
		return s.units[l.Node()]
	}
	clause := []proof.Lit{l.Not()}
	switch {
	case v.level == 0:
		return &proof.Step{Clause: clause}
	case v.reason == noReason:
		return &proof.Step{Kind: proof.Cut, Clause: append(clause, l)}
	}
	s.setMark(l.Node(), seen)
	return s.blame(clause, v.reason)
}

// blame adds to a clause the denial of each assumption that the marked variables
// rest on. It returns the step in which that clause falsifies last.
func (s *Solver) blame(clause []proof.Lit, last ref) *proof.Step {
	for i := 0; i < len(s.marked); i++ {
		u := s.marked[i]
		if s.vars[u].reason == noReason {
			clause = append(clause, s.assumed[s.vars[u].level-1].Not())
			continue
		}
		s.markFalsified(s.vars[u].reason)
	}
	step := s.justify(clause, last)
	s.clearMarks()
	if step == nil {
		return &proof.Step{Clause: clause}
	}
	return step
}

// markFalsified marks the variables of a clause that are not fixed.
func (s *Solver) markFalsified(c ref) {
	for _, l := range s.clause(c) {
		if s.vars[l.Node()].level > 0 {
			s.setMark(l.Node(), seen)
		}
	}
}
