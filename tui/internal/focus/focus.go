// Package focus is the pane that says what the focus is, where it is and how it
// got there, and shows its rule as a figure or its goals at length.
package focus

import (
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Pane shows the focused node.
type Pane struct{ pane.Keyless }

// Draw gives the goals or the figure whatever room the heading leaves.
func (Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	a = a.Box("Focus", fmt.Sprint("node ", snap.Focus.ID()), active).Padded()
	_, body := a.Cut(drawHeading(a, snap))
	if body.H > 4 {
		_, body = body.Cut(1)
	}
	if body.H > 0 {
		drawBody(body, snap)
	}
}

// drawHeading returns the rows that it takes.
func drawHeading(a canvas.Area, snap *debugger.Snapshot) int {
	z := snap.Focus
	title := z.Kind().String()
	if z.Kind() == search.Action {
		title += " " + view.Name(z)
	}
	statusStart := a.Right(0, statusText(z), pane.StatusRole(z.Status()))
	a.Part(0, 0, statusStart-1, 1).Clipped(0, 0, title, themes.Title)
	y := 1
	if a.H >= 7 {
		a.Clipped(0, y, originText(z, a.W), themes.Text)
		y++
	}
	x := a.Put(0, y, "at ", themes.Dim)
	a.Clipped(x, y, view.PositionText(z, a.W-2), themes.Text)
	cellsPerMove := 2
	if a.ASCII {
		cellsPerMove = 3
	}
	x = a.Put(0, y+1, "moves ", themes.Dim)
	a.Clipped(x, y+1, view.MovesText(snap.Moves, max((a.W-6)/cellsPerMove, 2)), themes.Text)
	return y + 2
}

func statusText(z tree.Node) string {
	untried := z.Kind() == search.Action && z.Status() == search.Open && z.Width() == 0
	switch {
	case untried && z.Queued():
		return "queued"
	case view.Mark(z) == view.Unqueued:
		return "not queued"
	}
	return z.Status().String()
}

// originText gives the step that made z, or that last applied it, and its depth.
func originText(z tree.Node, width int) string {
	verb := "made at "
	step := z.Step()
	if z.Kind() == search.Action && z.Width() > 0 {
		last, _ := z.Child(z.Width() - 1)
		verb = "applied at "
		step = last.Step()
	}
	short := fmt.Sprintf("step %d, depth %d", step, view.Depth(z))
	if len(verb+short) > width {
		return short
	}
	return verb + short
}

func drawBody(a canvas.Area, snap *debugger.Snapshot) {
	z := snap.Focus
	var lines, notes []string
	if z.Kind() == search.Action || z.Kind() == search.Application {
		lines = ruleLines(a, snap)
	} else {
		lines = goalLines(a, z.Goals())
		notes = repeatLines(a, snap)
	}
	room := max(a.H-len(notes), 1)
	switch {
	case len(lines) <= room:
	case room > 1:
		lines = lines[:room-1]
		notes = append([]string{"… press i to read it all"}, notes...)
	default:
		lines = []string{view.Goals(z.Goals(), a.Room())}
	}
	y := a.Lines(0, lines, themes.Goal)
	a.Lines(y, notes, themes.Warning)
}

// ruleLines is the rule's figure if it has one that fits, or else the goal that it works on.
func ruleLines(a canvas.Area, snap *debugger.Snapshot) []string {
	figure := snap.Figure(snap.Focus, a.Room())
	if len(figure) > 0 && len(figure) <= a.H {
		return figure
	}
	goal, _ := snap.Focus.Target()
	return []string{"on " + view.Goal(goal, a.Part(3, 0, a.W-3, 1).Room())}
}

// goalLines words just enough of the goals to overflow a, if they would.
func goalLines(a canvas.Area, goals tree.Goals) (lines []string) {
	for i := 0; i < goals.Len() && len(lines) <= a.H; i++ {
		for _, line := range goals.At(i).Lines(a.W*a.H + 1) {
			lines = append(lines, a.Room().Wrap(line)...)
		}
	}
	return lines
}

func repeatLines(a canvas.Area, snap *debugger.Snapshot) []string {
	last := snap.Shape.Last(snap.Focus)
	if last.Kind() != search.Cluster {
		return nil
	}
	repeat, ok := snap.Repeat(last)
	if !ok {
		return nil
	}
	return a.Room().Wrap(repeat.Sentence())
}
