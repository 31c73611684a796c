package tui

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
)

// A label is a node as the diagram and the outline write it.
type label struct {
	node                prover.Zipper
	prefix, text, signs string
	role                themes.Role
	focused             bool
	// width leaves out the focus's marks, which stand in the gaps between labels.
	width int
}

func newLabel(snap debugger.Snapshot, z prover.Zipper, focused bool) label {
	l := label{node: z, prefix: snap.Prefix(z), role: nodeRole(snap, z), focused: focused}
	if signs := snap.Signs(z); signs != nil {
		l.signs = " " + strings.Join(signs, " ")
	}
	return l
}

// fit words the label to take about width cells.
func (l *label) fit(p *palette, shape view.Shape, width int) {
	around := p.measure(l.prefix + l.signs)
	l.text = shape.Label(l.node, fit.Room{Width: width - around, ASCII: p.ascii})
	l.width = around + fit.Width(l.text)
}

func nodeRole(snap debugger.Snapshot, z prover.Zipper) themes.Role {
	switch {
	case z.ID() == snap.Next:
		return themes.Next
	case view.Mark(z) == view.Unqueued:
		return themes.Dim
	case z.Status() == search.Proved && snap.Root.Status() == search.Proved:
		return themes.Proof
	case z.Status() != search.Open:
		return statusRole(z.Status())
	case snap.Shape.Changed(z):
		return themes.Changed
	case z.Kind() == search.Action:
		return themes.Action
	}
	return themes.Goal
}

func statusRole(s search.Status) themes.Role {
	return [...]themes.Role{search.Open: themes.Goal, search.Proved: themes.Proved, search.Failed: themes.Failed, search.Cut: themes.Cut}[s]
}

// draw writes the label from column x, and returns the column after it.
func (l label) draw(a area, x, y int) int {
	role, signs := l.role, themes.Warning
	if l.focused {
		role, signs = themes.Focus, themes.Focus
		a.put(x-1, y, "»", role)
		a.put(x+l.width, y, "«", role)
	}
	a.put(a.goal(a.put(x, y, l.prefix, role), y, l.text, role), y, l.signs, signs)
	a.nodes = append(a.nodes, l.node)
	a.part(x, y, l.width, 1).focuses(l.node, treePane)
	return x + l.width
}

// focuses makes a click on a move the focus to z.
func (a area) focuses(z prover.Zipper, p pane) {
	id := z.ID()
	a.onClick(func(m *model, _, _ int) {
		if m.dialog == nil {
			m.active = p
			m.send(fmt.Sprint("focus ", id))
		}
	})
}
