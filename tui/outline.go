package tui

import (
	"strconv"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
)

// drawOutline gives each node a row, with its number in the margin.
func drawOutline(a area, snap debugger.Snapshot) {
	rows, focusRow := snap.Shape.Outline(snap.Focus, a.h/2, max(a.h, 1), max(a.w/5, 1))
	margin := len(strconv.Itoa(snap.Outcome.Nodes-1)) + 1
	if a.w < 30 {
		margin = 0
	}
	for y, row := range rows {
		a.part(0, y, margin, 1).right(0, strconv.Itoa(row.Node.ID()), themes.Dim)
		x := a.put(margin+1, y, row.Guide, themes.Edge)
		folded := ""
		if snap.Shape.Folded(row.Node) {
			folded = " +" + english.Short(snap.Shape.Last(row.Node).Size()-1)
		}
		l := newLabel(snap, row.Node, y == focusRow)
		l.fit(a.palette, snap.Shape, a.w-x-1-len(folded))
		a.row(y).focuses(row.Node, treePane)
		if end := l.draw(a, x, y); folded != "" {
			a.put(end+1, y, folded[1:], themes.Dim)
		}
	}
}
