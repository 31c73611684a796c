// Package sat is an incremental conflict-driven solver. Its caller keeps a
// stack of assumptions and may make the decisions itself. Every clause that it
// derives can come with its proof.
package sat

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic/internal/proof"
)

// A Status is how a call on the solver ended.
type Status uint8

const (
	// Consistent means that the assumptions hold and no clause is false or unit.
	Consistent Status = iota
	// Failed means that the assumptions contradict the clauses; see [Solver.Core].
	Failed
	// Stopped means that a budget ran out, or that [Solver.Err] is set.
	Stopped
)

// A Solver holds clauses, assumptions and a partial assignment. Assumption i is
// the decision of level i+1, so those that stay cost nothing from call to call.
type Solver struct {
	ctx context.Context
	// Err is why the solver gave up. Once set it stays.
	Err error
	// Work counts propagations and whatever the caller adds with Spend.
	Work     int
	nextPoll int

	store
	values  []int8 // by literal: 1 true, -1 false
	vars    []variable
	trail   []proof.Lit
	levels  []int32 // where each decision level starts on the trail
	head    int     // the first literal of the trail not yet propagated
	assumed []proof.Lit
	order   order

	conflicts int
	core      *proof.Step
	empty     *proof.Step // the empty clause, once derived
	log
	scratch
}

type variable struct {
	level  int32
	reason ref
	phase  proof.Lit // the sign it last had
	mark   mark
}

// New returns a solver over this many variables. If settle is nil it logs no
// proofs. Otherwise, whenever the log has grown long, it passes settle each step
// that it still needs, so that their reasons can be dropped.
func New(ctx context.Context, variables int, settle func(*proof.Step) error) *Solver {
	s := &Solver{
		ctx:    ctx,
		store:  newStore(variables),
		values: make([]int8, 2*variables),
		vars:   make([]variable, variables),
		trail:  make([]proof.Lit, 0, variables),
	}
	if settle != nil {
		s.log = log{settle: settle, units: make([]*proof.Step, variables)}
	}
	return s
}

// Spend counts work, and reports whether the solver may go on.
func (s *Solver) Spend(work int) bool {
	s.Work += work
	if s.Work >= s.nextPoll && s.Err == nil {
		s.Err = s.ctx.Err()
		s.nextPoll = s.Work + 4096
	}
	return s.Err == nil
}

// Value is 1 if l is true, -1 if it is false, and otherwise 0.
func (s *Solver) Value(l proof.Lit) int8 { return s.values[l] }

// Fixed reports whether l is true whatever is assumed.
func (s *Solver) Fixed(l proof.Lit) bool { return s.values[l] > 0 && s.vars[l.Node()].level == 0 }

// Core returns, after Failed, a derived clause that only denies assumptions.
func (s *Solver) Core() *proof.Step { return s.core }

// Assumed returns the height of the stack of assumptions.
func (s *Solver) Assumed() int { return len(s.assumed) }

// Assume pushes assumptions, and undoes any decisions.
func (s *Solver) Assume(lits ...proof.Lit) {
	s.backtrack(len(s.assumed))
	s.assumed = append(s.assumed, lits...)
}

// Retract pops assumptions down to this height, and undoes any decisions.
func (s *Solver) Retract(height int) {
	s.backtrack(height)
	s.assumed = s.assumed[:height]
}

// Add adds a clause for good, undoing as much of the assignment as it must.
// The step is its proof, and may be nil if none are logged.
func (s *Solver) Add(clause []proof.Lit, step *proof.Step) {
	s.lits = append(s.lits[:0], clause...)
	slices.Sort(s.lits)
	lits := slices.Compact(s.lits)
	for i, l := range lits {
		if s.Fixed(l) || i > 0 && lits[i-1] == l.Not() {
			return
		}
	}
	lits, step = s.strip(lits, step)
	if len(lits) == 0 {
		s.empty = orEmpty(step)
		return
	}
	if last := len(lits) - 1; lits[0] == proof.Guard.Not() {
		lits[0], lits[last] = lits[last], lits[0] // unwatched, it is cheap to assume
	}
	s.attach(lits, step, permanent)
}

// attach stores a clause that has no fixed literal, and propagates it if it is unit.
func (s *Solver) attach(lits []proof.Lit, step *proof.Step, glue int32) {
	if len(lits) == 1 {
		s.backtrack(0)
		s.assign(lits[0], noReason)
		if s.logging() {
			s.units[lits[0].Node()] = step
		}
		return
	}
	for watched := range 2 {
		for i := watched + 1; i < len(lits); i++ {
			if s.lateness(lits[i]) > s.lateness(lits[watched]) {
				lits[i], lits[watched] = lits[watched], lits[i]
			}
		}
	}
	c := s.insert(lits, step, glue)
	if s.values[lits[1]] >= 0 {
		return
	}
	level := s.lateness(lits[1])
	if s.lateness(lits[0]) == level {
		s.backtrack(level - 1)
		return
	}
	s.backtrack(level)
	if s.values[lits[0]] == 0 {
		s.assign(lits[0], c)
	}
}

// lateness is the level at which l became false, and beyond every level if it is not.
func (s *Solver) lateness(l proof.Lit) int {
	if s.values[l] >= 0 {
		return len(s.levels) + 1
	}
	return int(s.vars[l.Node()].level)
}

func (s *Solver) assign(l proof.Lit, reason ref) {
	s.values[l], s.values[l.Not()] = 1, -1
	v := &s.vars[l.Node()]
	v.level = int32(len(s.levels))
	v.reason = reason
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	start := int(s.levels[level])
	for _, l := range s.trail[start:] {
		s.values[l], s.values[l.Not()] = 0, 0
		s.vars[l.Node()].phase = l&1 ^ 1
		s.order.insert(l.Node())
	}
	s.trail = s.trail[:start]
	s.levels = s.levels[:level]
	s.head = min(s.head, start)
}
