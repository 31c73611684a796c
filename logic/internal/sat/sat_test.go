package sat

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zippy/zippy/logic/internal/proof"
)

type clause = []proof.Lit

// A trial is a solver, with a record of what it was given.
type trial struct {
	*Solver
	t         *testing.T
	variables int // numbered from 1, after the guard
	clauses   []clause
	assumed   []proof.Lit
	// sound holds the given steps, and those that have been replayed.
	sound map[*proof.Step]bool
}

func newTrial(ctx context.Context, t *testing.T, variables int, logging bool) *trial {
	r := &trial{t: t, variables: variables, sound: map[*proof.Step]bool{}}
	var settle func(*proof.Step) error
	if logging {
		settle = r.replay
	}
	r.Solver = New(ctx, variables+1, settle)
	return r
}

func (r *trial) add(clauses ...clause) {
	for _, c := range clauses {
		r.clauses = append(r.clauses, c)
		var step *proof.Step
		if r.logging() {
			step = &proof.Step{Kind: proof.Given, Clause: c}
			r.sound[step] = true
		}
		r.Add(c, step)
	}
}

func (r *trial) assume(lits ...proof.Lit) {
	r.assumed = append(r.assumed, lits...)
	r.Assume(lits...)
}

func (r *trial) retract(height int) {
	r.assumed = r.assumed[:height]
	r.Retract(height)
}

// replay checks that a step follows from the given ones by the cuts that it lists.
func (r *trial) replay(last *proof.Step) error {
	return proof.Walk(last, func(s *proof.Step) bool { return r.sound[s] }, func(s *proof.Step) error {
		if s.Kind != proof.Cut || !follows(s) {
			return fmt.Errorf("the step to %v does not replay", s.Clause)
		}
		r.sound[s] = true
		return nil
	})
}

func follows(s *proof.Step) bool {
	denied := slices.Clone(s.Clause)
	isDenied := func(l proof.Lit) bool { return slices.Contains(denied, l) }
	if slices.ContainsFunc(denied, func(l proof.Lit) bool { return isDenied(l.Not()) }) {
		return true
	}
	for _, from := range s.From {
		left := slices.Compact(slices.DeleteFunc(slices.Clone(from.Clause), isDenied))
		if len(left) != 1 {
			return len(left) == 0
		}
		denied = append(denied, left[0].Not())
	}
	return false
}

// satisfiable tries every assignment.
func (r *trial) satisfiable(assumed []proof.Lit) bool {
	for row := range 1 << r.variables {
		holds := func(l proof.Lit) bool { return (row>>(l.Node()-1)&1 == 1) == l.Positive() }
		if satisfies(holds, r.clauses, assumed) {
			return true
		}
	}
	return false
}

func satisfies(holds func(proof.Lit) bool, clauses []clause, assumed []proof.Lit) bool {
	for _, l := range assumed {
		if !holds(l) {
			return false
		}
	}
	return !slices.ContainsFunc(clauses, func(c clause) bool { return !slices.ContainsFunc(c, holds) })
}

// solve searches, and checks the model or the core against brute force.
func (r *trial) solve() Status {
	r.t.Helper()
	status := r.Search(-1)
	switch status {
	case Consistent:
		// A variable that is left open may take either value.
		for _, open := range []bool{false, true} {
			holds := func(l proof.Lit) bool { return r.Value(l) > 0 || r.Value(l) == 0 && l.Positive() == open }
			if !satisfies(holds, r.clauses, r.assumed) {
				r.t.Fatalf("the assignment is no model of %v under %v", r.clauses, r.assumed)
			}
		}
	case Failed:
		r.checkCore(r.Core(), r.assumed)
	default:
		r.t.Fatalf("the search stopped: %v", r.Err)
	}
	return status
}

func (r *trial) checkCore(core *proof.Step, assumed []proof.Lit) {
	r.t.Helper()
	var blamed []proof.Lit
	for _, l := range core.Clause {
		if !slices.Contains(assumed, l.Not()) {
			r.t.Fatalf("the core %v denies more than %v", core.Clause, assumed)
		}
		blamed = append(blamed, l.Not())
	}
	if r.satisfiable(blamed) {
		r.t.Fatalf("%v can hold beside %v", blamed, r.clauses)
	}
	if !r.logging() {
		return
	}
	if err := r.replay(core); err != nil {
		r.t.Fatalf("%v under %v: %v", r.clauses, assumed, err)
	}
}

// literals may repeat a literal, or give it with its opposite.
func (r *trial) literals(random *rand.Rand, n int) []proof.Lit {
	lits := make([]proof.Lit, n)
	for i := range lits {
		lits[i] = proof.True(1) + proof.Lit(random.IntN(2*r.variables))
	}
	return lits
}

func (r *trial) addRandom(random *rand.Rand, clauses int) {
	widths := []int{1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 5}
	for range clauses {
		r.add(r.literals(random, widths[random.IntN(len(widths))]))
	}
}

// eachTrial runs a test on small solvers, half of which log proofs. The test
// reports whether the solver failed, and neither answer may be rare.
func eachTrial(t *testing.T, test func(r *trial, random *rand.Rand) (failed bool)) {
	const trials = 1000
	failures := 0
	for seed := range uint64(trials) {
		random := rand.New(rand.NewPCG(seed, 0))
		if test(newTrial(t.Context(), t, 3+random.IntN(8), seed%2 == 0), random) {
			failures++
		}
	}
	if failures < trials/10 || failures > trials*9/10 {
		t.Errorf("the solver failed in %d trials of %d, so one answer is hardly tested", failures, trials)
	}
}

func TestSearchAgreesWithBruteForce(t *testing.T) {
	eachTrial(t, func(r *trial, random *rand.Rand) bool {
		r.addRandom(random, 4*r.variables)
		return r.solve() == Failed
	})
}

func TestAssumptionsLeaveNoTrace(t *testing.T) {
	eachTrial(t, func(r *trial, random *rand.Rand) bool {
		r.addRandom(random, 2*r.variables)
		r.assume(r.literals(random, 1+random.IntN(4))...)
		status := r.solve()
		r.retract(0)
		r.solve()
		return status == Failed
	})
}

func TestClausesAndAssumptionsMayComeBetweenSearches(t *testing.T) {
	eachTrial(t, func(r *trial, random *rand.Rand) bool {
		for range 20 {
			switch random.IntN(4) {
			case 0:
				r.assume(r.literals(random, 1+random.IntN(2))...)
			case 1:
				r.retract(random.IntN(r.Assumed() + 1))
			default:
				r.addRandom(random, 1+random.IntN(3))
			}
			r.solve()
		}
		return r.solve() == Failed
	})
}

func TestAProbeGivesATrueReasonOrNone(t *testing.T) {
	eachTrial(t, func(r *trial, random *rand.Rand) bool {
		r.addRandom(random, 2*r.variables)
		r.assume(r.literals(random, random.IntN(2))...)
		probed := r.literals(random, 1+random.IntN(3))
		core := r.Probe(probed...)
		if core != nil {
			r.checkCore(core, slices.Concat(r.assumed, probed))
		}
		if r.Assumed() != len(r.assumed) {
			t.Fatalf("%d assumptions are left of %d", r.Assumed(), len(r.assumed))
		}
		r.solve()
		return core != nil
	})
}

func TestACoreLeavesOutWhatIsIrrelevant(t *testing.T) {
	a, b, c, d := proof.True(1), proof.True(2), proof.True(3), proof.True(4)
	r := newTrial(t.Context(), t, 4, true)
	r.add(clause{a.Not(), b}, clause{b.Not(), c.Not()})
	r.assume(a, d, c)
	r.solve()
	if got := slices.Sorted(slices.Values(r.Core().Clause)); !slices.Equal(got, clause{a.Not(), c.Not()}) {
		t.Errorf("the core is %v", got)
	}
}

// pigeons puts one pigeon too many into the holes, which takes many conflicts to refute.
func pigeons(ctx context.Context, t *testing.T, holes int32) *trial {
	r := newTrial(ctx, t, int(holes*(holes+1)), true)
	sits := func(pigeon, hole int32) proof.Lit { return proof.True(1 + pigeon*holes + hole) }
	for pigeon := range holes + 1 {
		var somewhere clause
		for hole := range holes {
			somewhere = append(somewhere, sits(pigeon, hole))
			for other := range pigeon {
				r.add(clause{sits(pigeon, hole).Not(), sits(other, hole).Not()})
			}
		}
		r.add(somewhere)
	}
	return r
}

func TestALongSearchResumesAndItsLogReplays(t *testing.T) {
	r := pigeons(t.Context(), t, 7)
	capacity := r.capacity
	if status := r.Search(10); status != Stopped || r.Err != nil {
		t.Fatalf("after 10 conflicts: status %d, %v", status, r.Err)
	}
	given := len(r.sound)
	r.words = logLimit
	if status := r.Search(-1); status != Failed || len(r.Core().Clause) > 0 {
		t.Fatalf("status %d, %v", status, r.Err)
	}
	if len(r.sound) == given || r.capacity == capacity {
		t.Error("the log was never settled, or no clause was deleted")
	}
	if err := r.replay(r.Core()); err != nil {
		t.Error(err)
	}
}

func TestAnErrorInSettlingStopsTheSearch(t *testing.T) {
	rejected := errors.New("rejected")
	r := pigeons(t.Context(), t, 5)
	r.settle = func(*proof.Step) error { return rejected }
	r.words = logLimit
	if status := r.Search(-1); status != Stopped || !errors.Is(r.Err, rejected) {
		t.Errorf("status %d, %v", status, r.Err)
	}
}

func TestCancellingStopsASearchSoonAndForGood(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r := pigeons(ctx, t, 12)
	r.Search(100)
	cancel()
	work := r.Work
	if status := r.Search(10_000); status != Stopped || !errors.Is(r.Err, context.Canceled) {
		t.Fatalf("status %d, %v", status, r.Err)
	}
	if r.Work-work > 10_000 {
		t.Errorf("it did %d more units of work", r.Work-work)
	}
	if r.Propagate() != Stopped || r.Spend(1) {
		t.Error("it goes on")
	}
}
