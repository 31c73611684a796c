package debugger

import (
	"context"
	"slices"
	"sort"
	"time"

	"github.com/zippy/zippy/internal/prover"
)

// A timeline is a search with its past and, after a step back, its future. The
// state at step n has n steps taken and every change made at step n in force.
type timeline struct {
	log
	checkpoints
	first *prover.Prover // before any change
	now   prover.Search
	// top is the root of rooted. Finding a root copies the path to it.
	rooted prover.Search
	top    prover.Zipper
	// events lists the steps taken by hand and those with changes. Snapshots
	// share it, so it is only ever appended to or replaced.
	events   []Event
	expanded *expansions
	// version counts the times that a future was dropped or a setting changed.
	version int
}

// An Event is a step at which the user, not the search, did something.
type Event struct {
	Step    int
	Setting bool
}

// slowStep is how long a step may take and still be replayed.
const slowStep = 50 * time.Millisecond

func newTimeline(p *prover.Prover) *timeline {
	t := &timeline{checkpoints: newCheckpoints(), first: p, now: p.Start(), expanded: &expansions{first: map[uint64]expansion{}}}
	t.pin(t.now)
	return t
}

func (t *timeline) step() int { return t.now.Steps() }
func (t *timeline) end() int  { return len(t.records) }

func (t *timeline) root() prover.Zipper {
	if t.rooted != t.now {
		t.rooted, t.top = t.now, t.now.Root()
	}
	return t.top
}

// prover returns the settings in force now.
func (t *timeline) prover() *prover.Prover {
	if i := t.changesUpTo(t.step()); i > 0 {
		return t.changes[i-1].prover
	}
	return t.first
}

func (t *timeline) changesUpTo(step int) int {
	return sort.Search(len(t.changes), func(i int) bool { return t.changes[i].Step > step })
}

// upcoming returns the action of the next step: the one taken before, if there
// is a future, and otherwise the first in the queue.
func (t *timeline) upcoming() (prover.Zipper, bool) {
	if t.step() == t.end() || !t.records[t.step()].chosen {
		return t.now.Next()
	}
	r := t.records[t.step()]
	action, err := t.locate(t.root(), t.prover(), int(r.from), int(r.place), t.names[r.rule])
	return action, err == nil
}

// peek works out the next step without taking it.
func (t *timeline) peek(ctx context.Context) (prover.Step, error) {
	if t.step() == t.end() {
		return t.now.Step(ctx)
	}
	action, _ := t.upcoming()
	return action.Apply(ctx)
}

// take moves on by the step that peek gave.
func (t *timeline) take(step prover.Step, took time.Duration) {
	if t.step() == t.end() {
		t.extend(step, bySearch, took)
		return
	}
	t.now = step.After
	if p := t.farBefore(t.step()); p.step == t.step() {
		t.now = p.search // which has that step's changes, if it had any
	}
	t.visit(t.now, false)
}

// extend takes a new step, in place of any future.
func (t *timeline) extend(step prover.Step, by author, took time.Duration) {
	t.forget()
	cluster := t.add(step, by, took)
	t.now = step.After
	t.expanded.add(t.records[t.end()-1].goal, expansion{int32(t.step()), int32(cluster.ID())})
	if by != bySearch {
		t.events = append(t.events, Event{Step: t.step()})
	}
	t.visit(t.now, took > slowStep)
}

// forget drops the future.
func (t *timeline) forget() {
	n := t.step()
	if n == t.end() {
		return
	}
	t.expanded.forget(n, t.records[n:])
	t.records, t.changes = t.records[:n], t.changes[:t.changesUpTo(n)]
	t.events = slices.Clip(t.events[:sort.Search(len(t.events), func(i int) bool { return t.events[i].Step > n })])
	t.dropFrom(n + 1)
	t.version++
}

// change makes a setting from this step on, in place of any future.
func (t *timeline) change(c change) (err error) {
	if c.prover, err = c.applyTo(t.prover()); err != nil {
		return err
	}
	t.forget()
	c.Step = t.step()
	switch {
	case c.Step == 0:
		t.now = c.prover.Start()
	case c.Option != "max-memory" && c.Option != "timeout": // the tree knows nothing of these
		t.now = c.prover.Adopt(t.now)
	}
	t.changes, t.events = append(t.changes, c), append(t.events, Event{c.Step, true})
	t.dropFrom(c.Step)
	t.pin(t.now)
	t.version++
	return nil
}

// seek goes to a step that has been taken. If ctx ends first it stays where it was.
func (t *timeline) seek(ctx context.Context, target int) error {
	was := t.now
	if p := t.before(target); target < t.step() || p.step > t.step() {
		t.now = p.search
	}
	for t.step() < target {
		step, err := t.peek(ctx)
		if err == nil {
			err = context.Cause(ctx)
		}
		if err != nil {
			t.now = was
			return err
		}
		t.take(step, 0)
	}
	return nil
}

// node finds a node by its number.
func (t *timeline) node(id int) (prover.Zipper, bool) {
	root := t.root()
	if id < 0 || id >= t.now.Nodes() {
		return root, false
	}
	// Nearly every node stands below the action of the step that made it. Only
	// an action added by a change of setting has to be looked for everywhere.
	starts := []prover.Zipper{root}
	if n := 1 + sort.Search(t.step(), func(i int) bool { return int(t.records[i].nodes) > id }); n <= t.step() {
		starts = []prover.Zipper{t.taken(root, n).action, root}
	}
	for _, start := range starts {
		for z := range start.Walk(func(z prover.Zipper) bool { return z.ID() < id }) {
			if z.ID() == id {
				return z, true
			}
		}
	}
	return root, false
}
