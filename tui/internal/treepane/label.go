package treepane

import (
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/find"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A label is a node as the diagram and the outline write it.
type label struct {
	node                tree.Node
	labeller            *view.Labeller
	prefix, text, signs string
	role                themes.Role
	focused             bool
	// wanted is the text that was looked for, if the node is a match.
	wanted *find.Text
	// width leaves out the focus's marks, which stand in the gaps between labels.
	width int
}

func newLabel(snap *debugger.Snapshot, z tree.Node, focused bool) label {
	l := label{node: z, prefix: snap.Prefix(z), role: nodeRole(snap, z), focused: focused}
	if snap.Matched(z) {
		l.wanted = &snap.Found.Text
	}
	if signs := snap.Signs(z); signs != nil {
		l.signs = " " + strings.Join(signs, " ")
	}
	return l
}

// fit words the label to take about width cells.
func (l *label) fit(p *canvas.Palette, shape view.Shape, width int) {
	around := p.Measure(l.prefix + l.signs)
	if l.labeller == nil {
		l.labeller = shape.Labeller(l.node)
	}
	l.text = l.labeller.Fit(fit.Room{Width: width - around, ASCII: p.ASCII})
	l.width = around + fit.Width(l.text)
}

func nodeRole(snap *debugger.Snapshot, z tree.Node) themes.Role {
	switch {
	case z.ID() == snap.Next:
		return themes.Next
	case view.Mark(z) == view.Unqueued:
		return themes.Dim
	case z.Status() == search.Proved && snap.Root.Status() == search.Proved:
		return themes.Proof
	case z.Status() != search.Open:
		return pane.StatusRole(z.Status())
	case snap.Shape.Changed(z):
		return themes.Changed
	case z.Kind() == search.Action:
		return themes.Action
	}
	return themes.Goal
}

// draw writes the label from column x, and returns the column after it.
func (l label) draw(a canvas.Area, x, y int) int {
	role := l.role
	signRole := themes.Warning
	if l.focused {
		role = themes.Focus
		signRole = themes.Focus
		a.Put(x-1, y, "»", role)
		a.Put(x+l.width, y, "«", role)
	}
	next := a.Put(x, y, l.prefix, role)
	next = a.Goal(next, y, l.text, role)
	a.Put(next, y, l.signs, signRole)
	if l.wanted != nil {
		underline(a, x+a.Measure(l.prefix), y, l.text, l.wanted)
	}
	a.Nodes = append(a.Nodes, l.node)
	pane.SelectOnClick(a.Part(x, y, l.width, 1), l.node)
	return x + l.width
}
