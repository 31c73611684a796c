package sat

import (
	"cmp"
	"slices"

	"github.com/zippy/zippy/logic/internal/proof"
)

// A ref is where a clause starts in the arena.
type ref int32

const noReason ref = -1

// A clause is these fields followed by its literals. The first two are watched.
const (
	sizeField   = iota
	cursorField // where the last search for a new watch ended
	glueField   // how many decision levels it spanned when it was learned
	usedField   // the last conflict that it took part in
	stepField   // its index in steps
	headerSize
)

// Glue that marks a clause as never to be deleted, or as about to be.
const (
	permanent = 0
	deleted   = -1
)

// A watch has the complement of its ref if the clause is binary. The blocker is
// then the other literal, and the arena need not be read.
type watch struct {
	blocker proof.Lit
	clause  ref
}

// A store keeps clauses in one array that holds no pointers.
type store struct {
	arena    []proof.Lit
	steps    []*proof.Step
	watches  [][]watch // by literal
	spare    []watch   // room for watch lists that are still empty
	occurs   []bool    // by variable
	learned  []ref
	capacity int // how many learned clauses set off a reduction
}

func newStore(variables int) store {
	return store{
		arena:    make([]proof.Lit, 0, 8*variables),
		watches:  make([][]watch, 2*variables),
		occurs:   make([]bool, variables),
		capacity: 1000 + variables/8,
	}
}

func (s *store) clause(c ref) []proof.Lit {
	return s.arena[c+headerSize : c+headerSize+ref(s.arena[c+sizeField])]
}

func (s *Solver) insert(lits []proof.Lit, step *proof.Step, glue int32) ref {
	c := ref(len(s.arena))
	if need := headerSize + len(lits); cap(s.arena)-len(s.arena) < need {
		s.arena = slices.Grow(s.arena, len(s.arena)+need) // append would grow it by only a quarter
	}
	s.arena = append(s.arena, proof.Lit(len(lits)), 2, proof.Lit(glue), proof.Lit(s.conflicts), proof.Lit(len(s.steps)))
	s.arena = append(s.arena, lits...)
	if s.logging() {
		s.steps = append(s.steps, step)
	}
	if glue != permanent {
		s.learned = append(s.learned, c)
	} else {
		for _, l := range lits {
			s.occurs[l.Node()] = true
			s.order.admit(l.Node())
		}
	}
	s.watch(c)
	return c
}

func (s *store) watch(c ref) {
	lits := s.clause(c)
	if len(lits) == 2 {
		c = ^c
	}
	for i, l := range lits[:2] {
		if s.watches[l] == nil {
			if len(s.spare) == 0 {
				s.spare = make([]watch, 2*min(len(s.watches), 1024))
			}
			s.watches[l] = s.spare[:0:2]
			s.spare = s.spare[2:]
		}
		s.watches[l] = append(s.watches[l], watch{lits[1-i], c})
	}
}

// reduce deletes the half of the learned clauses that has gone unused longest.
func (s *Solver) reduce() {
	slices.SortStableFunc(s.learned, func(a, b ref) int {
		return cmp.Compare(s.arena[a+usedField], s.arena[b+usedField])
	})
	for _, c := range s.learned[:len(s.learned)/2] {
		if s.arena[c+glueField] > 2 && !s.locked(c) {
			s.arena[c+glueField] = deleted
		}
	}
	s.compact()
	s.capacity = max(s.capacity+100, len(s.learned)*3/2)
}

// locked reports whether c is the reason for a literal on the trail.
func (s *Solver) locked(c ref) bool {
	return slices.ContainsFunc(s.clause(c)[:2], func(l proof.Lit) bool {
		return s.values[l] > 0 && s.vars[l.Node()].reason == c
	})
}

// compact closes the gaps that deleted clauses leave.
func (s *Solver) compact() {
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	s.learned = s.learned[:0]
	to := ref(0)
	steps := 0
	for from, size := ref(0), ref(0); int(from) < len(s.arena); from += size {
		size = headerSize + ref(s.arena[from+sizeField])
		if s.arena[from+glueField] == deleted {
			continue
		}
		copy(s.arena[to:], s.arena[from:from+size])
		for _, l := range s.clause(to)[:2] {
			if v := &s.vars[l.Node()]; s.values[l] > 0 && v.reason == from {
				v.reason = to
			}
		}
		if s.logging() {
			s.steps[steps] = s.step(to)
			s.arena[to+stepField] = proof.Lit(steps)
			steps++
		}
		if s.arena[to+glueField] != permanent {
			s.learned = append(s.learned, to)
		}
		s.watch(to)
		to += size
	}
	clear(s.steps[steps:])
	s.arena = s.arena[:to]
	s.steps = s.steps[:steps]
}
