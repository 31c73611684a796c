// Package report shows the output of a command in a pane that scrolls.
package report

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Report is some lines, and how far they have been scrolled.
type Report struct {
	title string
	// command is "" for a message that was too long for its line.
	command string
	lines   []string
	role    themes.Role
	live    bool
	top     int
}

const helpTitle = "Help"

// New returns the report of a command.
func New(title string, result debugger.Result) *Report {
	r := &Report{title: title, command: result.Command, live: result.Effect == debugger.LiveReport}
	r.Refill(result)
	return r
}

// OfMessage returns a report that holds a message too long for its line.
func OfMessage(title string, lines []string, role themes.Role) *Report {
	return &Report{title: title, lines: lines, role: role}
}

// Command returns the line that makes the report, or "" if it is a message.
func (r *Report) Command() string { return r.command }

// Live reports whether the report is to be made again after each command.
func (r *Report) Live() bool { return r.live }

// Reflows reports whether the report is to be made again after a change of size.
func (r *Report) Reflows() bool { return r.live || r.title == helpTitle && r.command != "" }

// Height returns the rows that would show it all, in a frame.
func (r *Report) Height() int { return len(r.lines) + 2 }

// Refill takes a newer result of the same command, and keeps the place.
func (r *Report) Refill(result debugger.Result) {
	text := result.Output
	r.role = themes.Goal
	if result.Err != nil {
		text = source.Detail(result.Err)
		r.role = themes.Dim
	}
	r.lines = strings.Split(text, "\n")
}

// page returns the rows of a pane of this size, and how many columns the help flows into.
func (r *Report) page(a canvas.Area) (rows, columns int) {
	const columnWidth = 76
	rows = a.H
	if a.Framed() {
		rows -= 2
	}
	columns = 1
	if r.command == "help" {
		columns = max(a.W/columnWidth, 1)
	}
	return max(rows, 1), columns
}

// Scroll reports whether a key was for scrolling. If everything fits in a, none is.
func (r *Report) Scroll(name string, a canvas.Area) bool {
	rows, columns := r.page(a)
	if name == " " && !r.live {
		name = "pgdown"
	}
	by, ok := pane.Vertical(name, rows*columns)
	lastTop := len(r.lines) - rows*columns
	if !ok || lastTop <= 0 {
		return false
	}
	r.top = min(max(min(r.top, lastTop)+by, 0), lastTop)
	return true
}

// Draw draws the lines in sight, and no others.
func (r *Report) Draw(a canvas.Area) {
	rows, columns := r.page(a)
	shown := min(rows*columns, len(r.lines))
	top := min(r.top, len(r.lines)-shown)
	note := "esc closes"
	if shown < len(r.lines) {
		note = fmt.Sprintf("%d-%d of %d · ↑↓ scroll · %s", top+1, top+shown, len(r.lines), note)
		if a.Measure(r.title+note)+9 > a.W {
			note = "↑↓ more"
		}
	}
	a = a.Box(r.title, note, true).Padded()
	for i, line := range r.lines[top : top+shown] {
		row := a.Part(i/rows*a.W/columns, i%rows, a.W/columns, 1)
		switch {
		case r.title == helpTitle:
			r.drawHelpLine(row, line)
		case a.Measure(line) <= row.W:
			row.Goal(0, 0, line, r.role)
		default:
			row.Clipped(0, 0, line, r.role)
		}
	}
}

// drawHelpLine picks out headings, and the key or command that begins a row.
func (r *Report) drawHelpLine(row canvas.Area, line string) {
	indented := strings.TrimPrefix(line, "  ")
	term, _, explained := strings.Cut(indented, "  ")
	switch {
	case !strings.HasPrefix(line, " "):
		row.Put(0, 0, line, themes.Title)
	case explained || r.command == "help":
		x := row.Put(2, 0, term, themes.Key)
		row.Put(x, 0, indented[len(term):], themes.Text)
	default:
		row.Put(0, 0, line, themes.Text)
	}
}
