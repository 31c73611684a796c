package treepane

import (
	"strconv"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// drawOutline gives each node a row, with its number in the margin. The
// focus's ancestors that are out of sight are summed up in the top row.
func drawOutline(a canvas.Area, snap *debugger.Snapshot) {
	rows, focusRow := snap.Shape.Outline(snap.Focus, a.H/2, max(a.H, 1), max(a.W/5, 1))
	const leastForTrail = 4
	if rows[0].Node.ID() != 0 && a.H >= leastForTrail {
		var top canvas.Area
		top, a = a.Cut(1)
		if len(rows) > a.H {
			rows = rows[1:]
			focusRow--
		}
		drawTrail(top.Padded(), "↑ ", tree.Parent(snap.Shape.FirstOnPath(rows)))
	}
	margin := len(strconv.Itoa(snap.Root.Made()-1)) + 1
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

// drawTrail writes the rules that lead to a node, after a sign. A click goes to the node.
func drawTrail(a canvas.Area, sign string, to tree.Node) {
	x := a.Put(0, 0, sign, themes.Dim)
	a.Put(x, 0, view.Trail(to, a.Room().Of(a.W-x)), themes.Action)
	pane.SelectOnClick(a, to)
}
