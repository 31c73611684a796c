package tui

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
)

// drawFocus says what the focus is, where it is and how it got there, and shows
// its rule as a figure or its goals at length.
func drawFocus(a area, snap debugger.Snapshot, active bool) {
	z := snap.Focus
	a = a.box("Focus", fmt.Sprint("node ", z.ID()), active).padded()
	what, when := z.Kind().String(), fmt.Sprint("made at step ", z.Step())
	if z.Kind() == search.Action {
		what += " " + view.Name(z)
		if last, ok := z.Child(z.Width() - 1); ok {
			when = fmt.Sprint("applied at step ", last.Step())
		}
	}
	status := z.Status().String()
	if z.Kind() == search.Action && z.Status() == search.Open && z.Width() == 0 && z.Queued() {
		status = "queued"
	} else if view.Mark(z) == view.Unqueued {
		status = "not queued"
	}
	a.part(0, 0, a.right(0, status, statusRole(z.Status()))-1, 1).clipped(0, 0, what, themes.Title)
	y := 1
	if a.h >= 7 {
		line := fmt.Sprintf("%s, depth %d", when, view.Depth(z))
		if len(line) > a.w {
			_, line, _ = strings.Cut(line, " at ")
		}
		a.clipped(0, y, line, themes.Text)
		y++
	}
	a.clipped(a.put(0, y, "at ", themes.Dim), y, debugger.PositionText(z, a.w-2), themes.Text)
	moves := 2
	if a.ascii {
		moves = 3
	}
	a.clipped(a.put(0, y+1, "moves ", themes.Dim), y+1, debugger.MovesText(snap.Moves, max((a.w-6)/moves, 2)), themes.Text)
	_, rest := a.cut(y + 2)
	if rest.h > 4 {
		_, rest = rest.cut(1)
	}
	if rest.h > 0 {
		drawFocusBody(rest, snap)
	}
}

func drawFocusBody(a area, snap debugger.Snapshot) {
	z := snap.Focus
	var lines, notes []string
	if z.Kind() == search.Action || z.Kind() == search.Application {
		entry, _ := snap.Prover.Entry(prover.RuleName(z))
		lines = debugger.Figure(snap.Prover.Entries[entry], a.room())
		if len(lines) > a.h {
			goal, _ := z.Target()
			lines = []string{"on " + draw.Sequent(goal, a.part(3, 0, a.w-3, 1).room())}
		}
	} else {
		for _, goal := range z.Goals()[:min(len(z.Goals()), a.h+1)] {
			lines = append(lines, a.room().Wrap(goal.Clip(a.w*a.h+1))...)
		}
		if last := snap.Shape.Last(z); last.Kind() == search.Cluster {
			if r, ok := snap.Repeat(last); ok {
				notes = a.room().Wrap(r.Sentence())
			}
		}
	}
	if room := max(a.h-len(notes), 1); len(lines) > room && room > 1 {
		lines, notes = lines[:room-1], append([]string{"… press i to read it all"}, notes...)
	} else if len(lines) > room {
		lines = []string{view.Goals(z.Goals(), a.room())}
	}
	a.lines(a.lines(0, lines, themes.Goal), notes, themes.Warning)
}
