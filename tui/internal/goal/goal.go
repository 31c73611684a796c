// Package goal is the pane that shows the focused goals whole and, on an action
// or an application, what the rule matched and what it changed.
package goal

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Pane shows what matters most of the focus, until it is scrolled. It then
// goes through everything in order. Either way it words only the rows on screen.
type Pane struct {
	// top is nil unless the pane has been scrolled, which was while the focus was as in of.
	top *place
	of  moment
}

type moment struct{ node, step int }

func momentOf(snap *debugger.Snapshot) moment { return moment{snap.Focus.ID(), snap.Step} }

// Want asks for the rows that leave nothing out, as far as a has them.
func (*Pane) Want(a canvas.Area, snap *debugger.Snapshot, _ bool) pane.Want {
	room := inside(a).Room()
	want := pane.Want{Rows: a.H, Title: "Goal"}
	if s := newPage(snap, room).summary(a.H, ""); s.whole() {
		want.Rows = len(s.rows) + len(footRows(snap, room))
	}
	return want
}

// inside is where the text of a pane goes.
func inside(a canvas.Area) canvas.Area { return a.Inside().Padded() }

// Draw names the key that shows more, whenever it leaves something out.
func (p *Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	if !active || p.of != momentOf(snap) {
		p.top = nil
	}
	body := inside(a)
	foot := footRows(snap, body.Room())
	height := bodyHeight(body, snap)
	key := "I"
	if alone := active && !a.Stacked(); alone {
		key = "j"
	}
	pg := newPage(snap, body.Room())
	note := nodeNote(snap, a)
	var rows []row
	if p.top != nil {
		rows = pg.scrolled(*p.top, height)
	} else {
		s := pg.summary(height, key)
		rows = s.rows
		if s.cut && !s.namesKey {
			note = "press " + key + " for more"
		}
	}
	a.Box("Goal", note, active)
	foot = foot[max(len(foot)-(body.H-len(rows)), 0):]
	drawRows(body, 0, rows)
	drawRows(body, body.H-len(foot), foot)
}

// bodyHeight keeps a row for the moves in a lesson, which may ask about them.
func bodyHeight(body canvas.Area, snap *debugger.Snapshot) int {
	if snap.Lesson != nil && body.H > 2 {
		return body.H - 1
	}
	return body.H
}

func nodeNote(snap *debugger.Snapshot, a canvas.Area) string {
	const frameAndTitle = 13
	note := fmt.Sprint("node ", snap.Focus.ID())
	if longer := fmt.Sprint(snap.Focus.Kind(), " · ", note); fit.Fits(longer, a.W-frameAndTitle) {
		return longer
	}
	return note
}

func drawRows(a canvas.Area, y int, rows []row) {
	for i, r := range rows {
		x := a.Put(0, y+i, r.lead, r.leadRole)
		a.Goal(x, y+i, r.text, r.role)
	}
}

// Key scrolls, if anything is left out.
func (p *Pane) Key(name string, a canvas.Area, snap *debugger.Snapshot) (tea.Msg, bool) {
	if covered := a.H == 0; covered {
		return nil, false
	}
	body := inside(a)
	height := bodyHeight(body, snap)
	by, ok := pane.Vertical(name, max(height/2, 1))
	if !ok {
		return nil, false
	}
	if p.of != momentOf(snap) {
		p.top = nil
		p.of = momentOf(snap)
	}
	pg := newPage(snap, body.Room())
	switch {
	case p.top == nil && (by < 0 || pg.summary(height, "").whole()):
	case name == "home", by < 0 && *p.top == place{}:
		p.top = nil
	case name == "end":
		p.top = new(pg.lastTop(height))
	case p.top == nil:
		p.top = &place{}
	default:
		p.top = new(pg.scroll(*p.top, by, height))
	}
	return nil, true
}

// Hints names the pane's keys.
func (*Pane) Hints() []pane.Hint {
	return []pane.Hint{{Key: "↑↓", Does: "scroll"}, {Key: "y", Does: "copy", Command: "copy"}, {Key: "tab", Does: "next pane"}}
}
