package debugger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
)

// removedBy says what the present step n removed, to follow what else it did, or is "".
// A terse text does not count the nodes.
func removedBy(n int, root, action tree.Node, terse bool) string {
	const mostNamed = 2
	var names, replaced []string
	nodes := 0
	for removal := range root.Removals() {
		if removal.Step < n {
			break
		}
		nodes += removal.Nodes
		switch {
		case removal.Kind == search.Cluster:
			replaced = append(replaced, removalName(removal))
		case removal.ID == action.ID():
			names = append(names, "itself")
		default:
			names = append(names, removalName(removal))
		}
	}
	several := func(newestFirst []string) string {
		slices.Reverse(newestFirst)
		if len(newestFirst) > mostNamed {
			return fmt.Sprintf("%s and %s more", newestFirst[0], english.Number(len(newestFirst)-1))
		}
		return strings.Join(newestFirst, " and ")
	}
	text := ""
	if names != nil {
		text += "; removed " + several(names)
	}
	if replaced != nil {
		text += "; replaced " + several(replaced)
	}
	if !terse && nodes > len(names)+len(replaced) {
		text += fmt.Sprintf(", %s in all", english.Count(nodes, "node"))
	}
	return text
}

func removalName(r search.Removal) string {
	switch r.Kind {
	case search.Cluster:
		return fmt.Sprintf("the goals of node %d", r.ID)
	case search.Application:
		return fmt.Sprintf("a result of %s (node %d)", source.Visible(r.Rule), r.ID)
	}
	return fmt.Sprintf("%s (node %d)", source.Visible(r.Rule), r.ID)
}

// lostBy lists the children that have been removed from the nodes between n and last, which is n or below it.
func lostBy(n, last tree.Node) string {
	var parents []int
	for z := range tree.Lineage(last) {
		if z.Pruned() {
			parents = append(parents, z.ID())
		}
		if z.ID() == n.ID() {
			break
		}
	}
	if parents == nil {
		return ""
	}
	var lost []string
	for removal := range n.Removals() {
		if slices.Contains(parents, removal.Parent) {
			lost = append(lost, fmt.Sprintf("%s at step %s", removalName(removal), english.Number(removal.Step)))
		}
	}
	slices.Reverse(lost)
	return Several(lost)
}

// removedAction returns the removal of a rule's action from a cluster.
func removedAction(cluster tree.Node, rule string) (search.Removal, bool) {
	for removal := range cluster.Removals() {
		if removal.Parent == cluster.ID() && removal.Rule == rule {
			return removal, true
		}
	}
	return search.Removal{}, false
}

// fallback says that a place has been removed and which node stands in for it, or is "".
func fallback(place tree.Place, root tree.Node) string {
	removal, removed := place.RemovedFrom(root)
	if !removed {
		return ""
	}
	ancestor, _ := place.In(root)
	return fmt.Sprintf("node %d was removed at step %s; its nearest ancestor, node %d, stands in for it",
		place.ID, english.Number(removal.Step), ancestor.ID())
}

// standing returns the marks with each on a removed node moved to its nearest ancestor.
func (m Marks) standing(root tree.Node) Marks {
	if !tree.HasLost(root) {
		return m
	}
	for name, place := range m {
		if _, removed := place.RemovedFrom(root); removed {
			ancestor, _ := place.In(root)
			m = m.With(name, ancestor)
		}
	}
	return m
}
