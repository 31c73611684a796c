package goal

import (
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/pane"
)

// footRows say how the focus stands, and how it was reached. The first gives way first.
func footRows(snap *debugger.Snapshot, room fit.Room) []row {
	const movesLead = "moves "
	z := snap.Focus
	status := statusText(z) + ", "
	rest := room.Of(room.Width - len(status))
	cellsPerMove := 2
	if room.ASCII {
		cellsPerMove = 3
	}
	moves := view.MovesText(snap.Moves, max((room.Width-len(movesLead))/cellsPerMove, 2))
	return []row{
		{status, rest.Clip(originText(z, rest.Width)), pane.StatusRole(z.Status()), themes.Dim},
		{movesLead, moves, themes.Dim, themes.Text},
	}
}

func statusText(z tree.Node) string {
	untried := z.Kind() == search.Action && z.Status() == search.Open && z.Width() == 0
	switch {
	case untried && z.Queued():
		return "queued"
	case view.Mark(z) == view.Unqueued:
		return "not queued"
	}
	return z.Status().String()
}

// originText gives the step that made z, or that last applied it, and its depth.
func originText(z tree.Node, width int) string {
	verb := "made at "
	step := z.Step()
	if z.Kind() == search.Action && z.Width() > 0 {
		last, _ := z.Child(z.Width() - 1)
		verb = "applied at "
		step = last.Step()
	}
	short := fmt.Sprintf("step %d, depth %d", step, view.Depth(z))
	if len(verb+short) > width {
		return short
	}
	return verb + short
}
