// Package search is a white-box tree search, after section 4 of Kevin
// Kappelmann's "Zippy: Generic White-Box Proof Search with Zippers".
//
// The tree has four kinds of node in a cycle: goal state, cluster, action,
// application. The search lives on a zipper over that tree, and nothing in it
// is ever changed in place. A [Search] is therefore a snapshot: keep one, and
// you can come back to it, step it differently, or read it from another
// goroutine. The package knows nothing about goals beyond what a [Space] says.
package search

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/zippy/zippy/core/zipper"
)

// A Search is a search tree between two steps. The same goals, space and
// options give the same steps on every machine.
type Search[G any] struct {
	// at is where the last step ended. No status above it is out of date.
	at Zipper[G]
}

// New returns the search at step 0: the goals, their clusters and their actions.
func New[G any](goals []G, space Space[G], options Options[G]) Search[G] {
	r := &run[G]{setup: newSetup(space, options)}
	top := join(site[G]{run: r, goals: len(goals)}.newState(goals), nil, nil)
	return Search[G]{Zipper[G]{zipper.Level[cursor[G], above[G]]{Inner: cursor[G]{row: top, focus: &top.first, run: r, outside: noKey}}}}
}

// Search returns the search that z belongs to, with every edit made through z.
// It carries changes of status upward only as far as they go.
func (z Zipper[G]) Search() Search[G] {
	for (z.level.Inner.changed || z.level.Inner.stale) && z.level.Parent != nil {
		z, _ = z.Up()
	}
	z.level.Inner.changed = false
	return Search[G]{z}
}

// Root returns a zipper on the root goal state, in time proportional to the
// depth of the last step.
func (s Search[G]) Root() Zipper[G] { return s.at.Root() }

// Steps counts the steps taken.
func (s Search[G]) Steps() int { return int(s.at.level.Inner.run.step) }

// Nodes counts the nodes of all four kinds that are in the tree.
func (s Search[G]) Nodes() int { return s.Made() - s.at.level.Inner.run.removed.nodes() }

// Options returns the options in force.
func (s Search[G]) Options() Options[G] { return s.at.level.Inner.run.options }

// A Step is one action having been run.
type Step[G any] struct {
	// Action is the chosen action as it was before the step.
	Action Zipper[G]
	// After is the search after the step.
	After Search[G]
	// returned is the zipper that the action gave back.
	returned Zipper[G]
}

// Application returns the last result that the step attached to its action, and
// left there. It has none if the action removed itself.
func (s Step[G]) Application() (Zipper[G], bool) {
	z := s.returned
	if z.ID() != s.Action.ID() {
		var found bool
		z, found = z.Root().FollowRoute(s.Action.Route())
		if !found {
			return z, false
		}
	}
	last, ok := z.Child(z.Width() - 1)
	if !ok || last.ID() < s.Action.Made() {
		return z, false
	}
	return last, true
}

// ErrNoAction says that there is no action to run: the queue is empty, or the
// focus is not an action with something left.
var ErrNoAction = errors.New("no action is left")

// Apply runs the focused action as the next step, whatever its priority and
// whatever holds it back.
func (z Zipper[G]) Apply(ctx context.Context) (Step[G], error) {
	if z.Kind() != Action || z.node().action().next == nil {
		return Step[G]{}, ErrNoAction
	}
	at := z.growing()
	at.level.Inner.run.step++
	at, err := z.node().action().next(ctx, at.Again(nil))
	if err != nil {
		return Step[G]{}, err
	}
	return Step[G]{z, at.Search(), at}, nil
}

// Step runs the first action of the queue. It fails with [ErrNoAction] when the
// search is over, and with [StepLimit] when it has had all its steps.
func (s Search[G]) Step(ctx context.Context) (Step[G], error) {
	next, ok := s.Next()
	if !ok {
		return Step[G]{}, ErrNoAction
	}
	if most := s.at.level.Inner.run.options.MaxSteps; most > 0 && s.Steps() >= most {
		return Step[G]{}, StepLimit
	}
	return next.Apply(ctx)
}

// An Observer is shown each step. An error from it ends the run.
type Observer[G any] func(Step[G]) error

// Run steps until no action is queued, and returns the last search reached. Its
// error is the [Limit] that ended or cut the search, the cause of ctx ending,
// or an error from an action or an observer.
func (s Search[G]) Run(ctx context.Context, observers ...Observer[G]) (Search[G], error) {
	ctx, cancel := WithLimits(ctx, s.Options().Timeout, s.Options().MaxMemory)
	defer cancel()
	for ctx.Err() == nil {
		step, err := s.Step(ctx)
		if errors.Is(err, ErrNoAction) {
			if limit, cut := s.Root().Limit(); cut {
				return s, limit
			}
			return s, nil
		}
		if err != nil {
			return s, err
		}
		s = step.After
		for _, observe := range observers {
			if err := observe(step); err != nil {
				return s, err
			}
		}
	}
	return s, context.Cause(ctx)
}

// Remaining yields the goals that are left when every promising application is
// taken: what to show a user whose search found no proof.
func (s Search[G]) Remaining() iter.Seq[G] {
	return func(yield func(G) bool) {
		for pending := []Zipper[G]{s.Root()}; len(pending) > 0; {
			z := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if z.Status() == Proved {
				continue
			}
			if z.Kind() != Cluster {
				for i := z.Width() - 1; i >= 0; i-- {
					child, _ := z.Child(i)
					pending = append(pending, child)
				}
			} else if taken, ok := z.MostPromising(); ok {
				pending = append(pending, taken)
			} else if slices.ContainsFunc(z.Goals(), func(goal G) bool { return !yield(goal) }) {
				return
			}
		}
	}
}

// Taken returns the application that the focused cluster's derivation goes on
// with: the first that is proved, or else a promising one that binds nothing, or
// else the newest that has not failed, or the newest of all if the cluster has.
func (z Zipper[G]) Taken() (taken Zipper[G], found bool) {
	for action := range z.Children() {
		for result := range action.Children() {
			z.expect("Taken", Cluster) // with nothing to choose from, any kind finds none
			if result.Status() == Proved {
				return result, true
			}
			usable := result.Status() != Failed || z.Status() == Failed
			newest := !found || result.ID() > taken.ID()
			if usable && newest {
				taken = result
				found = true
			}
		}
	}
	if safe, ok := z.MostPromising(); ok && !safe.Binds() {
		return safe, true
	}
	return taken, found
}

// MostPromising returns a promising application under the focused cluster: the
// first that binds nothing, or else the first.
func (z Zipper[G]) MostPromising() (best Zipper[G], found bool) {
	for action := range z.Children() {
		for result := range action.Children() {
			z.expect("MostPromising", Cluster) // with nothing to choose from, any kind finds none
			if !result.Promising() {
				continue
			}
			bindsLess := found && best.Binds() && !result.Binds()
			if !found || bindsLess {
				best = result
				found = true
			}
		}
	}
	return best, found
}
