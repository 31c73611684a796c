package screen

import (
	"cmp"

	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/status"
)

// View draws only what is on the screen, so a frame costs the same in any tree.
func (m *model) View() string {
	if !m.display.ready() {
		return ""
	}
	rows := m.canvasHeight()
	if rows == m.display.height {
		return m.draw().String()
	}
	last := ansi.Truncate(m.lastLine(), m.display.width, "")
	if rows == 0 {
		return last
	}
	return m.draw().String() + "\n" + last
}

// canvasHeight leaves out the last line. With three rows or fewer, that is needed only to type in.
func (m *model) canvasHeight() int {
	if m.display.height <= 3 && !m.prompt.IsOpen() {
		return m.display.height
	}
	return max(m.display.height-1, 0)
}

// plan returns where everything is, without drawing it.
func (m *model) plan() layout {
	whole := canvas.Plan(m.display.palette, m.display.width, m.canvasHeight())
	return m.stage.layout(whole, &m.display, &m.snap)
}

func (m *model) draw() *canvas.Canvas {
	whole := canvas.New(m.display.palette, m.display.width, m.canvasHeight())
	l := m.stage.layout(whole, &m.display, &m.snap)
	switch {
	case m.session == nil:
		status.DrawBanner(l.status, m.working())
	case m.worker.Stalled():
		status.Draw(l.status, &m.snap, m.working(), m.watcher.Note())
	default:
		status.Draw(l.status, &m.snap, m.snap.Activity, m.watcher.Note())
	}
	m.stage.draw(l, m.display.textRoom(), &m.snap)
	return whole.Canvas
}

// working says how far a command has got, once it has taken long enough to be noticed.
func (m *model) working() string {
	if !m.worker.Stalled() {
		return ""
	}
	return cmp.Or(m.worker.Progress().String(), "working") + " (esc stops)"
}

func (m *model) lastLine() string {
	d := &m.display
	if m.prompt.IsOpen() {
		return m.prompt.View(d.palette, d.width)
	}
	return status.Footer(m.stage.hints(&m.snap, d), m.snap.Table, d.palette, d.width)
}
