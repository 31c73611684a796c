package tui

import (
	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/themes"
)

// A pane is one of the four parts of the explorer that tab goes through.
type pane int

const (
	treePane pane = iota
	queuePane
	clustersPane
	focusPane
	panes
)

func (p pane) turn(forward bool) pane {
	if forward {
		return (p + 1) % panes
	}
	return (p + panes - 1) % panes
}

// A layout divides the screen above its last line. What is not shown has no size.
type layout struct {
	screen, status, card, dialog, report, message area
	panes                                         [panes]area
}

func (m *model) layout() (l layout) {
	// With three rows or fewer, the last line is needed only to type in.
	rows := m.height - 1
	if m.height <= 3 && !m.prompt.open {
		rows++
	}
	l.screen = newCanvas(m.palette, m.width, max(rows, 0))
	var body area
	l.status, body = l.screen.cut(1)
	reserved := 1
	if m.height >= 30 {
		reserved = 2
	} else if m.height < 8 {
		reserved = 0
	}
	body, l.message = body.cut(body.h - min(max(len(m.messageLines()), reserved), max(body.h/3, 1)))
	if card := m.snap.Lesson; card != nil && body.w >= 124 {
		l.card, body = body.split(40)
	} else if card != nil {
		l.card, body = body.cut(min(cardHeight(card, body), body.h/2))
	}
	switch {
	case m.dialog != nil:
		if _, choosing := m.dialog.(*chooser); !choosing || body.w < 110 {
			l.dialog = body
			return l
		}
		l.panes[treePane], l.dialog = body.split(body.w / 2)
		return l
	case m.report != nil:
		const leastTree = 8
		if left := body.h - len(m.report.lines) - 2; left >= leastTree {
			body, l.report = body.cut(min(left, body.h-4))
		} else {
			l.report = body
			return l
		}
	}
	l.panes = m.divide(body)
	return l
}

// divide puts the tree beside the other panes, or shows the active one alone.
func (m *model) divide(body area) (areas [panes]area) {
	if body.w < 70 || body.h < 9 {
		areas[m.active] = body
		return areas
	}
	var side area
	areas[treePane], side = body.split(body.w - min(max(body.w/3, 30), 54))
	switch {
	case side.h >= 18:
		side, areas[focusPane] = side.cut(side.h - min(max(side.h*2/5, 9), 16))
		areas[queuePane], areas[clustersPane] = side.cut(side.h - max(side.h/3, 4))
	case m.active == clustersPane:
		areas[clustersPane], areas[focusPane] = side.cut(side.h / 2)
	default:
		areas[queuePane], areas[focusPane] = side.cut(max(side.h/2, side.h-6))
	}
	return areas
}

// View draws only what is on the screen, so a frame costs the same in any tree.
func (m *model) View() string {
	if m.width == 0 {
		return ""
	}
	c := m.draw()
	if c.height == m.height {
		return c.String()
	}
	last := ansi.Truncate(m.lastLine(), m.width, "")
	if c.height == 0 {
		return last
	}
	return c.String() + "\n" + last
}

func (m *model) draw() *canvas {
	l := m.layout()
	m.drawStatus(l.status)
	l.message.padded().lines(0, m.messageLines(), m.message.role)
	if l.card.h > 0 {
		drawCard(l.card, m.snap.Lesson)
	}
	if l.dialog.h > 0 {
		m.dialog.draw(l.dialog)
	}
	if l.report.h > 0 {
		m.report.draw(l.report)
	}
	for p, a := range l.panes {
		if a.h == 0 {
			continue
		}
		a.onClick(func(m *model, _, _ int) { m.active = pane(p) })
		switch active := m.active == pane(p) && m.dialog == nil; pane(p) {
		case treePane:
			m.drawTree(a, active)
		case queuePane:
			drawQueue(a, m.snap, m.queueTop, active)
		case clustersPane:
			drawClusters(a, m.snap, active)
		default:
			drawFocus(a, m.snap, active)
		}
	}
	return l.screen.canvas
}

func (m *model) drawTree(a area, active bool) {
	snap := m.snap
	title := map[debugger.View]string{debugger.Diagram: "Tree", debugger.Outline: "Outline", debugger.Map: "Map"}[snap.View]
	inside := a.box(title, treeNote(snap), active)
	if inside.h < a.h {
		drawTimeline(a.part(2, a.h-1, a.w-4, 1), snap)
	}
	if snap.DeadEnds && inside.h > 4 {
		var last area
		inside, last = inside.cut(inside.h - 1)
		last.padded().clipped(0, 0, m.deadEnds.line(), themes.Warning)
	}
	switch snap.View {
	case debugger.Outline:
		drawOutline(inside, snap)
	case debugger.Map:
		drawMap(inside, snap)
	default:
		drawDiagram(inside, snap)
	}
}
