package search

import (
	"iter"
	"slices"
)

// Remove takes the focused action or application out of the tree, with all that
// is below it, and moves to its parent. It takes time in proportion to the
// number of siblings.
//
// What is left is judged as if the subtree had never been there: a proof that
// rested on it is undone, and a safe rule that loses its result releases the
// actions that it dropped. [Search.Reconfigure] brings no removed action back.
//
// Only alternatives can be removed. On a goal state or a cluster Remove does
// nothing and reports false, since their goals would pass for proved.
func (z Zipper[G]) Remove() (Zipper[G], bool) {
	if !z.isAlternative() {
		return z, false
	}
	parent, _ := z.Up()
	return parent.without(func(i int) bool { return i == z.Index() }), true
}

// RemoveSiblings removes every sibling of the focused action or application, as
// [Zipper.Remove] would, in one pass. The focus stays.
func (z Zipper[G]) RemoveSiblings() (Zipper[G], bool) {
	if !z.isAlternative() || z.Siblings() == 1 {
		return z, z.isAlternative()
	}
	parent, _ := z.Up()
	return parent.without(func(i int) bool { return i != z.Index() }).Down()
}

func (z Zipper[G]) isAlternative() bool { return z.Kind() == Action || z.Kind() == Application }

// without removes some children of the focused cluster or action.
func (z Zipper[G]) without(goes func(index int) bool) Zipper[G] {
	z = z.growing()
	var kept, gone []node[G]
	for child := range z.Children() {
		if goes(child.Index()) {
			gone = append(gone, *child.node())
			z.level.Inner.run.noteRemoval(child)
		} else {
			kept = append(kept, *child.node())
		}
	}
	if z.Kind() == Action {
		return z.withOnlyResults(kept)
	}
	n := *z.node()
	n.children = z.site().rankedRow(kept, z.Goals())
	return z.with(n).banning(gone)
}

// withOnlyResults leaves the focused action some of its results, and ranks its
// row again, since it may have stopped dropping the others.
func (z Zipper[G]) withOnlyResults(results []node[G]) Zipper[G] {
	a := *z.node().action()
	a.flags |= pruned
	a.flags &^= commits
	for _, result := range results {
		if !result.content.(*application[G]).binds {
			a.flags |= commits
		}
	}
	z = z.withResults(a, rowOf(results))
	return z.withActions(z.level.Inner.row.nodes())
}

// A ban keeps a removed action from being offered again.
type ban struct {
	cluster, goal int32
	rule          string
}

// banning notes that the focused cluster has lost some actions.
func (z Zipper[G]) banning(actions []node[G]) Zipper[G] {
	above, _ := z.Up()
	n := *above.node()
	content := *n.content.(*state[G])
	revised := content.revised.copied()
	for _, removed := range actions {
		a := removed.action()
		revised.bans = append(revised.bans, ban{int32(z.ID()), a.goal, a.rule.Name})
	}
	content.revised = revised
	n.content = &content
	z, _ = above.with(n).Child(z.Index())
	return z
}

// Pruned reports whether a child of the focus has been removed.
func (z Zipper[G]) Pruned() bool {
	switch z.Kind() {
	case State:
		return z.revision().replaced()
	case Cluster:
		revised := z.parent().revision()
		return revised != nil && slices.ContainsFunc(revised.bans, func(b ban) bool { return int(b.cluster) == z.ID() })
	case Action:
		return z.node().action().flags&pruned != 0
	}
	return false
}

// A Removal is the record of a subtree that has left the tree.
type Removal struct {
	// ID and Kind are those of the subtree's top. A cluster goes only by
	// [Zipper.ReplaceGoals].
	ID   int
	Kind Kind
	// Rule names the rule of an action or an application.
	Rule string
	// Parent is the ID of the node that it hung from.
	Parent int
	// Nodes is the subtree's size.
	Nodes int
	// Step is the step that removed it or, between steps, the last one taken.
	Step int
}

// removals is a list, newest first. It keeps none of the removed nodes alive.
type removals struct {
	Removal
	earlier *removals
	total   int // the nodes of this removal and all earlier ones
}

func (r *removals) nodes() int {
	if r == nil {
		return 0
	}
	return r.total
}

func (r *run[G]) noteRemoval(top Zipper[G]) {
	removal := Removal{ID: top.ID(), Kind: top.Kind(), Parent: top.parent().ID(), Nodes: top.Size(), Step: int(r.step)}
	if top.isAlternative() {
		removal.Rule = top.Rule().Name
	}
	r.removed = &removals{removal, r.removed, r.removed.nodes() + removal.Nodes}
}

// Removals yields what has been removed from the whole tree, newest first.
func (z Zipper[G]) Removals() iter.Seq[Removal] {
	return func(yield func(Removal) bool) {
		for r := z.level.Inner.run.removed; r != nil && yield(r.Removal); {
			r = r.earlier
		}
	}
}

// Made counts the nodes that the whole tree has ever had. It is the ID of the
// next one, since no ID is used twice.
func (z Zipper[G]) Made() int { return int(z.level.Inner.run.nextID) }

// Made is [Search.Nodes] with the removed nodes counted too.
func (s Search[G]) Made() int { return s.at.Made() }
