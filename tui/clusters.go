package tui

import (
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
)

// drawClusters lists the clusters of the goal state at the focus, with the
// metavariables that hold each together.
func drawClusters(a area, snap debugger.Snapshot, active bool) {
	state := debugger.State(snap.Focus)
	a = a.box("Clusters", fmt.Sprint("of node ", state.ID()), active).padded()
	if state.Width() == 0 {
		a.wrapped(0, "No goal is left here.", themes.Dim)
	}
	rows := 1
	if 2*state.Width() <= a.h {
		rows = 2
	}
	first := 0
	if snap.Focus.Kind() == search.Cluster {
		first = max(snap.Focus.Index()-a.h/rows+1, 0)
	}
	for i := first; i < state.Width() && (i-first)*rows < a.h; i++ {
		cluster, _ := state.Child(i)
		y, role := (i-first)*rows, statusRole(cluster.Status())
		if cluster.ID() == snap.Focus.ID() {
			role = themes.Focus
		}
		x := a.put(0, y, fmt.Sprint(i+1, " "), themes.Dim)
		if mark := view.Mark(cluster); mark != "" {
			x = a.put(x, y, mark+" ", role)
		}
		sharing, line := debugger.Sharing(cluster), a.part(x, y, a.w-x, 1)
		if rows == 2 {
			a.clipped(2, y+1, sharing, themes.Dim)
		} else if short := snap.Shape.Label(cluster, line.room()); a.measure(short+" "+sharing) <= line.w || len(cluster.Goals()) > 1 {
			line = line.part(0, 0, line.right(0, sharing, themes.Dim)-1, 1)
		}
		line.goal(0, 0, snap.Shape.Label(cluster, line.room()), role)
		a.part(0, y, a.w, rows).focuses(cluster, clustersPane)
	}
}

// clustersKey moves the focus among those clusters, and reports whether the key was for that.
func (m *model) clustersKey(name string) bool {
	rows, ok := vertical(name, 5)
	state, at := debugger.State(m.snap.Focus), 0
	if m.snap.Focus.Kind() == search.Cluster {
		at = min(max(m.snap.Focus.Index()+rows, 0), state.Width()-1)
	}
	if cluster, exists := state.Child(at); ok && exists {
		m.send(fmt.Sprint("focus ", cluster.ID()))
	}
	return ok
}
