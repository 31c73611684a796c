package search

import (
	"fmt"
	"slices"
	"strings"
)

// Kind returns the kind of the focused node. A method that speaks of the
// focused cluster, action or application panics on any other kind.
func (z Zipper[G]) Kind() Kind { return z.node().kind }

// expect panics unless the focus is of a kind that the method is for.
func (z Zipper[G]) expect(method string, kinds ...Kind) {
	if !slices.Contains(kinds, z.Kind()) {
		panic(wrongKind(method, kinds, z.Kind()))
	}
}

func wrongKind(method string, expected []Kind, found Kind) error {
	names := [...]string{State: "a goal state", Cluster: "a cluster", Action: "an action", Application: "an application"}
	var wanted []string
	for _, kind := range expected {
		wanted = append(wanted, names[kind])
	}
	return fmt.Errorf("search: %s expects %s, but the focus is %s", method, strings.Join(wanted, " or "), names[found])
}

// Status returns the status of the focused node.
func (z Zipper[G]) Status() Status { return z.node().status }

// ID numbers the nodes in the order they were made, from 0 at the root. A
// removed node leaves a gap.
func (z Zipper[G]) ID() int { return int(z.node().content.head().id) }

// Step returns the step that made the focused node; 0 for the first nodes.
func (z Zipper[G]) Step() int { return int(z.node().content.head().step) }

// Depth counts the applications from the root to the focus, itself included.
func (z Zipper[G]) Depth() int { return int(z.level.Inner.depth) }

// Index returns the focus's place among its siblings, from 0.
func (z Zipper[G]) Index() int { return int(z.level.Inner.index) }

// Siblings counts the focus and its siblings.
func (z Zipper[G]) Siblings() int { return z.level.Inner.row.len() }

// Width counts the children of the focus.
func (z Zipper[G]) Width() int { return z.node().children.len() }

// Size counts the focus and the nodes below it, in constant time.
func (z Zipper[G]) Size() int { return 1 + int(z.node().children.summary().nodes) }

// Goals returns the goals of a state or a cluster. For an action they are
// those of its cluster, and for an application those that it left. The caller
// must not change them.
func (z Zipper[G]) Goals() []G {
	switch c := z.node().content.(type) {
	case *state[G]:
		return c.goals
	case *cluster[G]:
		return c.goals
	case *action[G]:
		return z.parent().Goals()
	}
	return z.node().children.first.content.(*state[G]).goals
}

// Place returns the index, in the goal state above, of one goal of the focused
// cluster.
func (z Zipper[G]) Place(goal int) int {
	z.expect("Place", Cluster)
	return z.node().content.(*cluster[G]).place(goal)
}

// atAction returns the focused action or the one that made the focused
// application.
func (z Zipper[G]) atAction() Zipper[G] {
	if z.Kind() == Application {
		return z.parent()
	}
	return z
}

// Rule returns the rule of the focused action or application.
func (z Zipper[G]) Rule() *Rule[G] {
	z.expect("Rule", Action, Application)
	return z.atAction().node().action().rule
}

// Target returns the goal that the focused action or application is aimed at,
// and its index in the action's cluster.
func (z Zipper[G]) Target() (goal G, index int) {
	z.expect("Target", Action, Application)
	a := z.atAction()
	index = int(a.node().action().goal)
	return a.Goals()[index], index
}

// Hold says why the focused action is disabled.
func (z Zipper[G]) Hold() Hold {
	z.expect("Hold", Action)
	return z.node().action().hold
}

// Queued reports whether the focus is an action that a step could choose:
// enabled, and under no settled node unless the search is exhaustive.
func (z Zipper[G]) Queued() bool {
	return z.node().enabled && !z.node().closed && !z.level.Inner.closed
}

// Pending counts the queued actions at and below the focus, in constant time.
func (z Zipper[G]) Pending() int {
	if z.level.Inner.closed {
		return 0
	}
	return int(z.node().summary().queued)
}

// Candidate returns what the strategy is told about the focused action.
func (z Zipper[G]) Candidate() Candidate[G] {
	z.expect("Candidate", Action)
	c := z.level.Inner
	return c.run.candidate(z.node().action(), z.Goals(), z.Width(), c.depth, c.cost)
}

// Promising reports whether the focused application is worth showing even if
// the search fails.
func (z Zipper[G]) Promising() bool {
	z.expect("Promising", Application)
	return z.node().content.(*application[G]).promising
}

// Binds reports whether the focused application bound a metavariable.
func (z Zipper[G]) Binds() bool {
	z.expect("Binds", Application)
	return z.node().content.(*application[G]).binds
}
