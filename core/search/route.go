package search

import (
	"slices"
	"sort"
)

// Route returns the ID of each node on the way from the root to the focus, the
// root left out. Unlike a [Zipper.Path], it stays good when siblings are removed.
func (z Zipper[G]) Route() []int {
	var route []int
	for ; z.level.Parent != nil; z = z.parent() {
		route = append(route, z.ID())
	}
	slices.Reverse(route)
	return route
}

// FollowRoute moves down along a route as far as it exists, and reports whether
// that was all the way. For a removed node it stops at the nearest ancestor.
func (z Zipper[G]) FollowRoute(route []int) (Zipper[G], bool) {
	for _, id := range route {
		children := z.node().children
		idOf := func(i int) int { return int(children.at(i).content.head().id) }
		// Children are only added at the end, so their IDs rise.
		i, found := sort.Find(children.len(), func(i int) int { return id - idOf(i) })
		if !found {
			return z, false
		}
		z, _ = z.Child(i)
	}
	return z, true
}
