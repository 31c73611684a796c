// Package flame draws the map: the search tree as a flame graph that hangs from
// its root, with a table of the rules that the work went to.
package flame

import (
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// The heights from which each part of the map has room.
const (
	leastForTrail  = 4
	leastForLegend = 7
	leastForTable  = 13
)

// Draw draws the map of the tree below the snapshot's MapTop.
func Draw(a canvas.Area, snap *debugger.Snapshot) {
	a = a.Padded()
	if a.W == 0 || a.H == 0 {
		return
	}
	top := snap.Root
	if snap.MapTop != 0 {
		top = ancestor(snap, func(z tree.Node) bool { return z.ID() <= snap.MapTop })
	}
	height := a.H
	var legend, table, trail canvas.Area
	if height >= leastForLegend {
		a, legend = a.Cut(a.H - 1)
	}
	if height >= leastForTable {
		const mostRules = 6
		a, table = a.Cut(a.H - 1 - min(height/4, mostRules))
	}
	if top.ID() != 0 && height >= leastForTrail {
		trail, a = a.Cut(1)
		drawTrail(trail, fmt.Sprintf("zoom %s ↑ ", percent(top.Size(), snap.Root.Size())), top)
	}
	graphs := drawGraphs(a, snap, top)
	if table.H > 0 {
		drawTable(table, graphs[0])
	}
	if legend.H > 0 {
		drawLegend(legend, graphs)
	}
}

// drawGraphs draws the tree below top. If the focus lies too deep for that, the
// lower half goes to a second graph, of the focus's surroundings.
func drawGraphs(a canvas.Area, snap *debugger.Snapshot, top tree.Node) []graph {
	whole := newGraph(snap, top, a.W, a.H)
	if whole.focus >= 0 || a.H < leastForTrail {
		whole.draw(a)
		return []graph{whole}
	}
	upper, lower := a.Cut(a.H / 2)
	trail, lower := lower.Cut(1)
	const levelsBelowFocus = 1
	depth := view.Depth(snap.Focus) - max(lower.H-1-levelsBelowFocus, 0)
	nearTop := ancestor(snap, func(z tree.Node) bool { return z.Kind() == search.Action && view.Depth(z) <= depth })
	near := newGraph(snap, nearTop, lower.W, lower.H)
	near.total = whole.total
	whole.draw(upper)
	drawTrail(trail, fmt.Sprintf("⋮ depth %d: ", view.Depth(nearTop)), nearTop)
	near.draw(lower)
	return []graph{whole, near}
}

// ancestor returns the nearest of the focus and its ancestors that is wanted, or the root.
func ancestor(snap *debugger.Snapshot, wanted func(tree.Node) bool) tree.Node {
	for z := range tree.Lineage(snap.Focus) {
		if wanted(z) {
			return snap.Shape.Shown(z)
		}
	}
	return snap.Root
}

// drawTrail writes the rules above a graph's top. A click goes up from there.
func drawTrail(a canvas.Area, lead string, top tree.Node) {
	x := a.Put(0, 0, lead, themes.Dim)
	above := tree.Parent(top)
	a.Put(x, 0, view.Trail(above, a.Room().Of(a.W-x)), themes.Action)
	pane.SelectOnClick(a, above)
}

// percent rounds down, and never to nothing.
func percent(part, whole int) string {
	share := 100 * int64(part) / int64(max(whole, 1))
	if share == 0 {
		return "<1%"
	}
	return fmt.Sprintf("%d%%", share)
}
