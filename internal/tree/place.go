package tree

import (
	"slices"

	"github.com/zippy/zippy/core/search"
)

// HasLost reports whether anything has been removed from the tree that n is in.
func HasLost(n Node) bool {
	for range n.Removals() {
		return true
	}
	return false
}

// A Place is a node in a form that outlives one tree.
type Place struct {
	Path []int
	ID   int
	// route stands in for the path wherever a removal may have shifted an index.
	// The path is preferred, since it also serves a search that is begun again.
	route   []int
	shifted bool
}

// PlaceOf returns the place of a node.
func PlaceOf(n Node) Place { return Place{n.Path(), n.ID(), n.Route(), HasLost(n)} }

// In finds the place in a tree. If it is not there, it gives the nearest node on the way.
func (p Place) In(root Node) (Node, bool) {
	if p.shifted || HasLost(root) {
		return root.FollowRoute(p.route)
	}
	n, ok := root.Follow(p.Path)
	return n, ok && n.ID() == p.ID
}

// RemovedFrom returns the removal that took the place out of a tree, if one did.
func (p Place) RemovedFrom(root Node) (first search.Removal, removed bool) {
	if _, present := p.In(root); present {
		return first, false
	}
	for removal := range root.Removals() {
		if _, onRoute := slices.BinarySearch(p.route, removal.ID); onRoute {
			first = removal
			removed = true
		}
	}
	return first, removed && p.ID < root.Made()
}
