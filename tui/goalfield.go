package tui

import (
	"errors"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/prompt"
)

// A goalField is a goal that is being typed, and is read again at each key.
type goalField struct {
	flags []problem.Setting
	input textinput.Model
	// reading is how the goal is read, or else fault says why it cannot be.
	reading string
	fault   *source.Error
	// note is the first on the reading, if it may not be the one that is meant.
	note string
}

func newGoalField(flags []problem.Setting) *goalField {
	return &goalField{flags: flags, input: prompt.NewInput()}
}

func (g *goalField) text() string { return strings.TrimSpace(g.input.Value()) }

func (g *goalField) edit(pressed tea.KeyMsg) {
	g.input, _ = g.input.Update(pressed)
	g.reading = ""
	g.fault = nil
	g.note = ""
	file, err := problem.Load(problem.Inline(g.input.Value()), g.flags)
	if err == nil && len(file.Goals) > 0 {
		g.reading = workbench.GoalLine(file.Goals[0])
		err = file.Goals[0].Err
		if noted := notes.Of(file).OnReading(file.Goals[0]); len(noted) > 0 {
			_, g.note, _ = strings.Cut(noted[0].String(), ": ") // the place is in plain sight
		}
	}
	if err != nil && !errors.As(err, &g.fault) {
		g.fault = &source.Error{Cause: err.Error()}
	}
}

// rows is how many the field needs, with its border, in an area of this width.
func (g *goalField) rows(width int) int {
	const plain, margins = 4, 4
	if g.note == "" {
		return plain
	}
	return plain + len(fit.Room{Width: width - margins}.Wrap("note: "+g.note))
}

// draw shows the text with its cursor, and under it the reading or the fault.
func (g *goalField) draw(a canvas.Area) {
	text := []rune(g.input.Value() + " ")
	at := g.input.Position()
	from := 0
	for a.Measure(string(text[from:at]))+4 > a.W && from < at {
		from++
	}
	x := a.Put(0, 0, "› ", themes.Key)
	x = a.Put(x, 0, string(text[from:at]), themes.Text)
	x = a.Put(x, 0, string(text[at]), themes.Focus)
	a.Put(x, 0, string(text[at+1:]), themes.Text)
	switch {
	case g.text() == "":
		a.Clipped(2, 1, "such as  p & q -> q & p  or  p -> q, ~q |- ~p", themes.Dim)
	case g.fault == nil:
		x = a.Put(2, 1, "reads as ", themes.Dim)
		a.Clipped(x, 1, g.reading, themes.Proved)
		if g.note != "" {
			_, below := a.Cut(2)
			below.Wrapped(0, "note: "+g.note, themes.Warning)
		}
	default:
		faultAt := min(max(g.fault.Column-1, from), len(text))
		drawFault(a.Row(1), 2+a.Measure(string(text[from:faultAt])), g.fault.Cause)
	}
}

// drawFault points at a column, with the cause on whichever side has room for it.
func drawFault(a canvas.Area, column int, cause string) {
	start := column - 1 - a.Measure(cause)
	fitsAfter := column+2+a.Measure(cause) <= a.W
	if !fitsAfter && start >= 0 {
		a.Put(start, 0, cause+" ^", themes.Warning)
		return
	}
	a.Clipped(min(column, a.W-1), 0, "^ "+cause, themes.Warning)
}
