// Package list is a dialog that offers numbered lines to choose from.
package list

import (
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Items are what a list offers. Only those in sight are asked for their lines.
type Items interface {
	Len() int
	// Line may be several, with "\n" between.
	Line(i int) string
	// Err says why an item cannot be chosen, if it cannot.
	Err(i int) error
}

// A Dialog is a list of at least one item. Any key that it has no use for closes it.
type Dialog struct {
	Title, Note string
	Items       Items
	Selected    int
	// Choose returns the answer for an item, which may be nil.
	Choose func(i int) tea.Msg
}

// BesideTree is false, since lines are long.
func (*Dialog) BesideTree() bool { return false }

// Hints names the dialog's keys.
func (*Dialog) Hints() []pane.Hint {
	return []pane.Hint{
		{Key: "↑↓", Does: "choose"},
		{Key: "enter", Does: "open"},
		{Key: "q", Does: "quit", Command: "quit"},
		{Key: "esc", Does: "close"},
	}
}

// Key moves the selection, or chooses it.
func (d *Dialog) Key(pressed tea.KeyMsg) tea.Msg {
	const page = 10
	if rows, ok := pane.Vertical(pressed.String(), page); ok {
		d.Selected = min(max(d.Selected+rows, 0), d.Items.Len()-1)
		return nil
	}
	if pressed.Type == tea.KeyEnter {
		return d.take(d.Selected)
	}
	return pane.Close{Then: pressed}
}

func (d *Dialog) take(i int) tea.Msg {
	d.Selected = i
	if err := d.Items.Err(i); err != nil {
		return pane.Failure{Err: err}
	}
	return pane.Close{Then: d.Choose(i)}
}

// Draw keeps the selection near the middle.
func (d *Dialog) Draw(a canvas.Area) {
	a = a.Box(d.Title, d.Note, true)
	worded := map[int][]string{}
	linesOf := func(i int) []string {
		if worded[i] == nil {
			worded[i] = strings.Split(d.Items.Line(i), "\n")
		}
		return worded[i]
	}
	y := 0
	for i := d.firstInSight(a.H, linesOf); i < d.Items.Len() && y < a.H; i++ {
		lines := linesOf(i)
		d.drawItem(a.Part(0, y, a.W, len(lines)), i, lines)
		y += len(lines)
	}
}

// firstInSight gives the items before the selection half of the spare rows, and
// any that those after it leave.
func (d *Dialog) firstInSight(height int, linesOf func(int) []string) int {
	spare := height - len(linesOf(d.Selected))
	below := 0
	for i := d.Selected + 1; i < d.Items.Len() && below < spare/2; i++ {
		below += len(linesOf(i))
	}
	spare -= min(below, spare/2)
	first := d.Selected
	for first > 0 && spare > 0 {
		spare -= len(linesOf(first - 1))
		if spare < 0 {
			break
		}
		first--
	}
	return first
}

func (d *Dialog) drawItem(a canvas.Area, i int, lines []string) {
	role := themes.Goal
	if i == d.Selected {
		role = themes.Focus
		a.Put(0, 0, "»", role)
	} else if d.Items.Err(i) != nil {
		role = themes.Error
	}
	digits := len(strconv.Itoa(d.Items.Len()))
	x := a.Put(1, 0, fmt.Sprintf("%*d ", digits, i+1), themes.Dim)
	for y, line := range lines {
		a.Clipped(x, y, line, role)
	}
	a.OnClick(func(int, int) tea.Msg { return d.take(i) })
}
