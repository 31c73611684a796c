package clusters

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Want asks for two rows a cluster, if the pane is active or some goals share a cluster.
func (Pane) Want(_ canvas.Area, snap *debugger.Snapshot, active bool) pane.Want {
	state := tree.State(snap.Focus)
	want := pane.Want{Title: "Clusters " + english.Short(state.Width())}
	shared := state.Goals().Len() > state.Width()
	if shared || active {
		want.Rows = 2 * state.Width()
	}
	switch {
	case shared:
	case state.Width() == 1:
		want.Note = "one goal"
	case state.Width() > 1:
		want.Note = "none shared"
	}
	return want
}
