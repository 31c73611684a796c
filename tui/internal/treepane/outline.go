package treepane

import (
	"strconv"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// drawOutline gives each node a row, with its number in the margin.
func drawOutline(a canvas.Area, snap *debugger.Snapshot) {
	rows, focusRow := snap.Shape.Outline(snap.Focus, a.H/2, max(a.H, 1), max(a.W/5, 1))
	margin := len(strconv.Itoa(snap.Outcome.Nodes-1)) + 1
	if a.W < 30 {
		margin = 0
	}
	for y, row := range rows {
		a.Part(0, y, margin, 1).Right(0, strconv.Itoa(row.Node.ID()), themes.Dim)
		x := a.Put(margin+1, y, row.Guide, themes.Edge)
		folded := ""
		if snap.Shape.Folded(row.Node) {
			folded = " +" + english.Short(snap.Shape.Last(row.Node).Size()-1)
		}
		l := newLabel(snap, row.Node, y == focusRow)
		l.fit(a.Palette, snap.Shape, a.W-x-1-len(folded))
		pane.SelectOnClick(a.Row(y), row.Node)
		end := l.draw(a, x, y)
		if folded != "" {
			a.Put(end+1, y, folded[1:], themes.Dim)
		}
	}
}
