package tactic

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// An Origin says where in the search tree a node of a derivation is.
type Origin struct {
	// Node is the cluster that holds an open goal, or the application that applied the rule.
	Node Zipper
	// Goal is an open goal's index in its cluster.
	Goal int
}

// Through reads the work on a whole tree as [Best] does, but takes the
// applications that lead to the focus. A focused action stands for its proved or
// newest result, and leaves its goal open if it has none. It gives up, and
// returns false, past most clusters.
func Through(focus Zipper, most int) (Proof, map[*logic.Derivation]Origin, bool) {
	toFocus := map[int]Zipper{} // by the cluster's ID
	leftOpen := -1
	if focus.Kind() == search.Action {
		cluster, _ := focus.Up()
		leftOpen = cluster.ID()
		for result := range focus.Children() {
			toFocus[cluster.ID()] = result
			if result.Status() == search.Proved {
				break
			}
		}
	}
	if focus.Depth() > most {
		return Proof{}, nil, false
	}
	for z, more := focus, true; more; z, more = z.Up() {
		if z.Kind() == search.Application {
			action, _ := z.Up()
			cluster, _ := action.Up()
			toFocus[cluster.ID()] = z
		}
	}
	origins := map[*logic.Derivation]Origin{}
	proof := deriveNoting(focus.Root(), origins, func(cluster Zipper) (Zipper, bool) {
		most--
		application, onPath := toFocus[cluster.ID()]
		if onPath || cluster.ID() == leftOpen || most < 0 {
			return application, onPath
		}
		return Taken(cluster)
	})
	return proof, origins, most >= 0
}
