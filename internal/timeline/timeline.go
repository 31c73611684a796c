// Package timeline is time travel for any search: a small record of each step,
// checkpoints, and replay from those.
package timeline

import (
	"context"
	"slices"
	"sort"
	"time"

	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A Timeline is a search with its past and, after a step back, its future. The
// state at step n has n steps taken and every change made at step n in force.
type Timeline struct {
	// Log is for reading only.
	Log Log
	// First is the setup before any change.
	First    subject.Setup
	Expanded *Expansions

	checkpoints checkpoints
	now         tree.Search
	// root is that of rooted. Finding a root copies the path to it.
	rooted tree.Search
	root   tree.Node
	// events is shared with snapshots, so it is only ever appended to or replaced.
	events  []Event
	version int
}

// An Event is a step at which the user, not the search, did something.
type Event struct {
	Step    int
	Setting bool
}

// A Moment identifies one tree among all that a timeline has held.
type Moment struct {
	// Version counts the times that a future was dropped or a setting changed.
	Version, Step int
}

// slowStep is how long a step may take and still be replayed.
const slowStep = 50 * time.Millisecond

// New returns a timeline at step 0.
func New(setup subject.Setup) (*Timeline, error) {
	start, err := setup.Start()
	if err != nil {
		return nil, err
	}
	t := &Timeline{First: setup, Expanded: &Expansions{first: map[uint64]Expansion{}}, checkpoints: newCheckpoints(), now: start}
	t.checkpoints.pin(start)
	return t, nil
}

// Now returns the search at the present step.
func (t *Timeline) Now() tree.Search { return t.now }

// Step is the present step.
func (t *Timeline) Step() int { return t.now.Steps() }

// End is the last step that has been taken.
func (t *Timeline) End() int { return len(t.Log.Records) }

// Moment identifies the present tree.
func (t *Timeline) Moment() Moment { return Moment{t.version, t.Step()} }

// Events lists the steps taken by hand and those with changes.
func (t *Timeline) Events() []Event { return t.events }

// ByUser counts the steps, past and future, that were taken by hand or by hint.
func (t *Timeline) ByUser() int { return len(t.events) - len(t.Log.Changes) }

// Root returns the root of the present tree.
func (t *Timeline) Root() tree.Node {
	if t.rooted != t.now {
		t.rooted = t.now
		t.root = t.now.Root()
	}
	return t.root
}

// Setup returns the settings in force now.
func (t *Timeline) Setup() subject.Setup {
	changes := t.Log.ChangesUpTo(t.Step())
	if len(changes) == 0 {
		return t.First
	}
	return changes[len(changes)-1].setup
}

// Take moves on by the step that [Timeline.Peek] gave.
func (t *Timeline) Take(step Attempt) {
	if t.Step() == t.End() {
		t.Extend(step, BySearch)
		return
	}
	t.now = step.After
	if point := t.checkpoints.farBefore(t.Step()); point.step == t.Step() {
		t.now = point.search // which has that step's changes, if it had any
	}
	t.checkpoints.visit(t.now, false)
}

// Extend takes a new step, in place of any future.
func (t *Timeline) Extend(step Attempt, by Author) {
	t.Forget()
	t.Log.Add(step, by)
	t.now = step.After
	record := &t.Log.Records[t.End()-1]
	t.Expanded.add(record.Goal, Expansion{int32(t.Step()), record.cluster})
	if by != BySearch {
		t.events = append(t.events, Event{Step: t.Step()})
	}
	t.checkpoints.visit(t.now, step.took > slowStep)
}

// Forget drops the future.
func (t *Timeline) Forget() {
	step := t.Step()
	if step == t.End() {
		return
	}
	t.Expanded.forget(step, t.Log.Records[step:])
	t.Log.truncate(step)
	past := sort.Search(len(t.events), func(i int) bool { return t.events[i].Step > step })
	t.events = slices.Clip(t.events[:past])
	t.checkpoints.dropFrom(step + 1)
	t.version++
}

// Seek goes to a step that has been taken. If ctx ends first it stays where it was.
func (t *Timeline) Seek(ctx context.Context, target int) error {
	was := t.now
	point := t.checkpoints.before(target)
	if target < t.Step() || point.step > t.Step() {
		t.now = point.search
	}
	from := t.Step()
	replaying := progress.Share(ctx, "replaying", target-from)
	for t.Step() < target {
		step, err := t.Peek(ctx)
		if err == nil {
			err = context.Cause(ctx)
		}
		if err != nil {
			t.now = was
			return err
		}
		t.Take(step)
		replaying.Reach(t.Step() - from)
	}
	return nil
}

// RootAtEnd returns the tree of the last step taken, and stays where it is.
func (t *Timeline) RootAtEnd(ctx context.Context) (tree.Node, error) {
	was := t.now
	defer func() { t.now = was }()
	err := t.Seek(ctx, t.End())
	return t.Root(), err
}

// Node finds a node by its number, unless it has been removed.
func (t *Timeline) Node(id int) (tree.Node, bool) {
	root := t.Root()
	if id < 0 || id >= t.now.Made() {
		return root, false
	}
	// Nearly every node stands below the action of the step that made it. Only one
	// that was added elsewhere, as by a change of setting, is looked for everywhere.
	starts := []tree.Node{root}
	maker := 1 + sort.Search(t.Step(), func(i int) bool { return int(t.Log.Records[i].nodes) > id })
	if maker <= t.Step() {
		starts = []tree.Node{t.Log.Scene(root, maker), root}
	}
	older := func(n tree.Node) bool { return n.ID() < id }
	for _, start := range starts {
		for n := range start.Walk(older) {
			if n.ID() == id {
				return n, true
			}
		}
	}
	return root, false
}
