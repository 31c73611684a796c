package treepane

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A pageScroll is how far the user has scrolled the Fitch view. It lapses when the step or the focus changes.
type pageScroll struct {
	step, focus int
	rows        int
}

func (s pageScroll) at(snap *debugger.Snapshot) int {
	if s.step != snap.Step || s.focus != snap.Focus.ID() {
		return 0
	}
	return s.rows
}

// pageGutter holds the marks of the current gap and of new lines.
const pageGutter = 2

func pageRows(inside canvas.Area, snap *debugger.Snapshot) []subject.Row {
	return snap.Page().Rows(inside.Room().Of(inside.W - pageGutter - 1))
}

// PageHeight counts the rows that the whole Fitch form takes in a pane as wide as a.
func PageHeight(a canvas.Area, snap *debugger.Snapshot) int { return len(pageRows(a.Inside(), snap)) }

// pageWindow returns all the rows, and the first in sight. That is home unless the user has scrolled.
func pageWindow(a canvas.Area, snap *debugger.Snapshot, scrolled int) (rows []subject.Row, first, home int) {
	rows = pageRows(a, snap)
	wanted := slices.IndexFunc(rows, func(r subject.Row) bool { return r.Current && r.Numbered })
	if wanted < 0 {
		wanted = slices.IndexFunc(rows, func(r subject.Row) bool { return r.Gap != nil })
	}
	if wanted < 0 {
		wanted = len(rows) - 1
	}
	within := func(row int) int { return max(min(row, len(rows)-a.H), 0) }
	// The lines that a gap can use are above it, so it stands low.
	home = within(wanted - a.H*3/4)
	return rows, within(home + scrolled), home
}

// drawPage draws the proof in Fitch form.
func drawPage(a canvas.Area, snap *debugger.Snapshot, scrolled int) {
	rows, first, _ := pageWindow(a, snap, scrolled)
	for y, row := range rows[first:min(first+a.H, len(rows))] {
		drawRow(a.Row(y), snap, row)
	}
	if first > 0 {
		a.Right(0, "↑", themes.Key)
	}
	if first+a.H < len(rows) {
		a.Right(a.H-1, "↓", themes.Key)
	}
}

func drawRow(a canvas.Area, snap *debugger.Snapshot, row subject.Row) {
	switch {
	case row.Numbered && row.Current:
		a.Put(0, 0, "»", themes.Focus)
	case row.Numbered && row.Added:
		a.Put(0, 0, "+", themes.Changed)
	}
	x := a.Put(pageGutter, 0, row.Margin, themes.Edge)
	a.Goal(x, 0, strings.TrimRight(row.Formula, " "), rowRole(row))
	x += a.Measure(row.Formula)
	if row.Gap == nil {
		role := themes.Action
		if row.OutOfScope {
			role = themes.Dim
		}
		a.Clipped(x, 0, row.Justification, role)
		return
	}
	pane.SelectOnClick(a, row.Gap)
	if !row.Numbered {
		return
	}
	a.Nodes = append(a.Nodes, row.Gap)
	if signs := snap.Signs(row.Gap); signs != nil {
		x = a.Put(x, 0, strings.Join(signs, " ")+" ", themes.Warning)
	}
	if row.Gap.Status() == search.Failed {
		a.Put(x, 0, "✗", themes.Failed)
	} else if a.Measure(toShow) <= a.W-x {
		a.Put(x, 0, toShow, themes.Dim)
	}
}

const toShow = "to show"

func rowRole(row subject.Row) themes.Role {
	switch {
	case row.Current && (row.Numbered || !isDots(row)):
		return themes.Focus
	case row.OutOfScope && row.Gap == nil:
		return themes.Dim
	case row.Added:
		return themes.Changed
	}
	return themes.Goal
}

func isDots(row subject.Row) bool { return strings.Trim(row.Formula, "⋮: ") == "" }

func pageNote(snap *debugger.Snapshot) string {
	if gaps := len(snap.Page().Gaps); gaps > 0 {
		return english.Count(gaps, "gap")
	}
	return ""
}

// Key scrolls the Fitch view. While there are gaps the arrows are left to go between them.
func (p *Pane) Key(name string, a canvas.Area, snap *debugger.Snapshot) (tea.Msg, bool) {
	if snap.View != debugger.Fitch {
		return nil, false
	}
	page := snap.Page()
	onNothingToApply := page.Current < 0 && snap.Focus.Kind() != search.Action
	if name == "enter" && onNothingToApply && len(page.Gaps) > 0 {
		return pane.Script{string(pane.Focus(page.Gaps[0].ID())), "apply"}, true
	}
	inside, _ := bodyAndFoot(a.Inside(), snap)
	by, vertical := pane.Vertical(name, max(inside.H-1, 1))
	arrow := slices.Contains([]string{"up", "down", "j", "k"}, name)
	if !vertical || arrow && len(page.Gaps) > 0 {
		return nil, false
	}
	_, first, home := pageWindow(inside, snap, p.scroll.at(snap)+by)
	p.scroll = pageScroll{snap.Step, snap.Focus.ID(), first - home}
	return nil, true
}
