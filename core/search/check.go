package search

import (
	"errors"
	"fmt"
	"slices"
)

// Check tests every invariant of the tree, in time proportional to its size.
// Call it after each step when testing an action or a strategy of your own.
func (s Search[G]) Check() error {
	root := s.Root()
	seen := make([]bool, s.Made())
	queued := 0
	for z := range root.Walk(nil) {
		if z.ID() >= len(seen) || seen[z.ID()] {
			return fmt.Errorf("node %d: its number is used twice or out of range", z.ID())
		}
		seen[z.ID()] = true
		if z.Queued() {
			queued++
		}
		if err := errors.Join(z.checkNode(), z.checkKind()); err != nil {
			return fmt.Errorf("%v %d: %w", z.Kind(), z.ID(), err)
		}
	}
	if root.Size() != s.Nodes() || root.Pending() != queued {
		return fmt.Errorf("the root counts %d nodes and %d queued actions, not %d and %d", root.Size(), root.Pending(), s.Nodes(), queued)
	}
	return nil
}

// checkNode tests what holds for every kind.
func (z Zipper[G]) checkNode() error {
	n := z.node()
	if judged := n.judged(z.level.Inner.run.options.Exhaustive); judged.status != n.status || judged.closed != n.closed {
		return fmt.Errorf("it is %v, but its children make it %v", n.status, judged.status)
	}
	sum := summary{best: noKey}
	var statuses statusSet
	elder := 0
	for child := range z.Children() {
		if child.ID() < elder {
			return errors.New("its children are out of order")
		}
		elder = child.ID()
		if child.Kind() != (n.kind+1)%4 {
			return fmt.Errorf("its child is a %v", child.Kind())
		}
		if child.ID() <= z.ID() || child.Step() < z.Step() {
			return errors.New("its child is older than it")
		}
		sum = sum.plus(child.node().summary())
		statuses |= 1 << child.Status()
	}
	if sum != n.children.summary() || statuses != n.children.statuses() {
		return errors.New("its cached summary is out of date")
	}
	return nil
}

func (z Zipper[G]) checkKind() error {
	switch z.Kind() {
	case State:
		return z.checkClusters()
	case Action:
		a := z.node().action()
		want := z.site().ranked(*a, z.node().children, z.Goals(), z.besideSafe())
		if a.hold != want.action().hold || z.node().ownKey() != want.ownKey() {
			return errors.New("its hold or its key is out of date")
		}
		committed := false
		for result := range z.Children() {
			committed = committed || !result.Binds()
		}
		if committed != (a.flags&commits != 0) {
			return errors.New("it is wrong about whether a result of it binds nothing")
		}
	case Application:
		if z.Width() != 1 {
			return fmt.Errorf("it has %d goal states", z.Width())
		}
	case Cluster:
		if len(z.Goals()) == 0 {
			return errors.New("it has no goal")
		}
	}
	return nil
}

// checkClusters tests that the clusters divide the state's goals between them,
// and that no metavariable is in two.
func (z Zipper[G]) checkClusters() error {
	metas := z.level.Inner.run.space.Metas
	placed := make([]bool, len(z.Goals()))
	owner := map[string]int{}
	for c := range z.Children() {
		for i, goal := range c.Goals() {
			if placed[c.Place(i)] {
				return errors.New("a goal is in two clusters")
			}
			placed[c.Place(i)] = true
			if metas == nil {
				continue
			}
			for _, name := range metas(goal) {
				if other, seen := owner[name]; seen && other != c.ID() {
					return fmt.Errorf("two clusters share %s", name)
				}
				owner[name] = c.ID()
			}
		}
	}
	if slices.Contains(placed, false) {
		return errors.New("a goal is in no cluster")
	}
	return nil
}
