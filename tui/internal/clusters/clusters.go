// Package clusters is the pane that lists the clusters of the goal state at the
// focus, with the metavariables that hold each together.
package clusters

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Pane needs no state: it scrolls with the focus.
type Pane struct{}

// Draw gives a cluster two rows if all of them then fit, and otherwise one.
func (Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	state := tree.State(snap.Focus)
	a = a.Box("Clusters", fmt.Sprint("of node ", state.ID()), active).Padded()
	if state.Width() == 0 {
		a.Wrapped(0, "No goal is left here.", themes.Dim)
	}
	rows := 1
	if 2*state.Width() <= a.H {
		rows = 2
	}
	first := 0
	if snap.Focus.Kind() == search.Cluster {
		first = max(snap.Focus.Index()-a.H/rows+1, 0)
	}
	for i := first; i < state.Width() && (i-first)*rows < a.H; i++ {
		cluster, _ := state.Child(i)
		drawCluster(a.Part(0, (i-first)*rows, a.W, rows), snap, cluster)
	}
}

func drawCluster(a canvas.Area, snap *debugger.Snapshot, cluster tree.Node) {
	role := pane.StatusRole(cluster.Status())
	if cluster.ID() == snap.Focus.ID() {
		role = themes.Focus
	}
	x := a.Put(0, 0, fmt.Sprint(cluster.Index()+1, " "), themes.Dim)
	if mark := view.Mark(cluster); mark != "" {
		x = a.Put(x, 0, mark+" ", role)
	}
	sharing := view.Sharing(cluster)
	line := a.Part(x, 0, a.W-x, 1)
	bothFit := func() bool { return a.Measure(snap.Shape.Label(cluster, line.Room())+" "+sharing) <= line.W }
	switch {
	case a.H == 2:
		a.Clipped(2, 1, sharing, themes.Dim)
	case cluster.Goals().Len() > 1 || bothFit():
		start := line.Right(0, sharing, themes.Dim)
		line = line.Part(0, 0, start-1, 1)
	}
	line.Goal(0, 0, snap.Shape.Label(cluster, line.Room()), role)
	pane.SelectOnClick(a, cluster)
}

// Key moves the focus among the clusters.
func (Pane) Key(name string, _ canvas.Area, snap *debugger.Snapshot) (tea.Msg, bool) {
	const page = 5
	rows, ok := pane.Vertical(name, page)
	if !ok {
		return nil, false
	}
	state := tree.State(snap.Focus)
	to := 0
	if snap.Focus.Kind() == search.Cluster {
		to = min(max(snap.Focus.Index()+rows, 0), state.Width()-1)
	}
	cluster, exists := state.Child(to)
	if !exists {
		return nil, true
	}
	return pane.Focus(cluster.ID()), true
}

// Hints names the pane's keys.
func (Pane) Hints() []pane.Hint { return pane.ActionListHints() }
