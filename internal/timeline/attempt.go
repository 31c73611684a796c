package timeline

import (
	"context"
	"fmt"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/tree"
)

// An Attempt is a step that has been worked out, but is not on the timeline yet.
type Attempt struct {
	tree.Step
	took      time.Duration
	outOfTurn bool
}

// Try runs an action, wherever it stands in the queue.
func Try(ctx context.Context, action tree.Node) (Attempt, error) {
	attempt, err := timed(ctx, action.Apply)
	attempt.outOfTurn = true
	return attempt, err
}

func timed(ctx context.Context, run func(context.Context) (tree.Step, error)) (Attempt, error) {
	began := time.Now()
	step, err := run(ctx)
	return Attempt{Step: step, took: time.Since(began)}, err
}

// Upcoming returns the action of the next step: the one taken before, if there
// is a future, and otherwise the first in the queue.
func (t *Timeline) Upcoming() (tree.Node, bool) {
	next := t.Step() + 1
	if next > t.End() || !t.Log.Records[next-1].outOfTurn {
		return t.now.Next()
	}
	r := t.Log.Records[next-1]
	route := t.Log.actionRoute(next)
	state, _ := t.Root().FollowRoute(route[:len(route)-2])
	action, err := actionOn(t.Setup(), state, int(r.Place), t.Log.Rules[r.Rule].Name)
	return action, err == nil
}

// Peek works out the next step without taking it.
func (t *Timeline) Peek(ctx context.Context) (Attempt, error) {
	if t.Step() == t.End() {
		return timed(ctx, t.now.Step)
	}
	action, ok := t.Upcoming()
	if !ok {
		return Attempt{}, search.ErrNoAction
	}
	return timed(ctx, action.Apply)
}

// Repeat works out a step of another timeline: a rule on the goal at a place of
// the state that step from made.
func (t *Timeline) Repeat(ctx context.Context, from, place int, rule string) (Attempt, error) {
	if first, ok := t.now.Next(); ok {
		cluster := tree.Parent(first)
		_, target := first.Target()
		if tree.Parent(cluster).Step() == from && cluster.Place(target) == place && first.Rule().Name == rule {
			return timed(ctx, first.Apply)
		}
	}
	action, err := t.locate(from, place, rule)
	if err != nil {
		return Attempt{}, err
	}
	return Try(ctx, action)
}

func (t *Timeline) locate(from, place int, rule string) (tree.Node, error) {
	taken := from >= 0 && from <= t.Step()
	if !taken || from > 0 && !t.Log.Records[from-1].Applied() {
		return nil, fmt.Errorf("step %d made no goal", from)
	}
	state, found := t.Log.State(t.Root(), from)
	if !found {
		return nil, fmt.Errorf("the goals of step %d have been removed", from)
	}
	return actionOn(t.Setup(), state, place, rule)
}

// Retrace brings a new timeline as near to another's step as it can get. It
// repeats each change, and each step by hand whose goal is still there.
func (t *Timeline) Retrace(ctx context.Context, old *Timeline) { t.retrace(ctx, old, true) }

// RetraceByHand is [Timeline.Retrace] that stops where the search would have to choose.
func (t *Timeline) RetraceByHand(ctx context.Context, old *Timeline) { t.retrace(ctx, old, false) }

func (t *Timeline) retrace(ctx context.Context, old *Timeline, maySearch bool) {
	changes := old.Log.Changes
	replaying := progress.Share(ctx, "replaying", old.Step())
	thinner := t.Thinner(old.Setup().Options().MaxMemory)
	defer thinner.Stop()
	for {
		replaying.Reach(t.Step())
		thinner.Check()
		for len(changes) > 0 && changes[0].Step == t.Step() {
			_ = t.Change(ctx, changes[0].Change) // it may name a rule that has gone
			changes = changes[1:]
		}
		if t.Step() == old.Step() || ctx.Err() != nil {
			return
		}
		attempt, by, err := t.imitate(ctx, &old.Log, t.Step()+1)
		if err != nil || by == BySearch && !maySearch {
			return
		}
		t.Extend(attempt, by)
	}
}

// imitate repeats step n if it was by hand and it can, and otherwise lets the search choose.
func (t *Timeline) imitate(ctx context.Context, old *Log, n int) (Attempt, Author, error) {
	if r := old.Records[n-1]; r.By != BySearch {
		action, err := t.counterpart(old, n)
		if err == nil && goalKey(action) == r.Goal {
			attempt, err := Try(ctx, action)
			return attempt, r.By, err
		}
	}
	first, ok := t.now.Next()
	if !ok {
		return Attempt{}, BySearch, search.ErrNoAction
	}
	attempt, err := timed(ctx, first.Apply)
	return attempt, BySearch, err
}

// counterpart finds the action that stands where step n of another log did.
func (t *Timeline) counterpart(old *Log, n int) (tree.Node, error) {
	r := old.Records[n-1]
	rule := old.Rules[r.Rule].Name
	if way, detoured := old.detours[n]; detoured {
		if state, ok := t.Root().Follow(way.path); ok && state.Kind() == search.State {
			return actionOn(t.Setup(), state, int(r.Place), rule)
		}
	}
	return t.locate(int(r.From), int(r.Place), rule)
}

func goalKey(action tree.Node) uint64 {
	goal, _ := action.Target()
	return goal.Key()
}
