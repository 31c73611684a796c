package tui

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// A report is the output of a command, in a pane of its own.
type report struct {
	title string
	// command is "" for a message that was too long for its line.
	command string
	lines   []string
	role    themes.Role
	// A live report is made again after each command, and one that reflows
	// after a change of size.
	live, reflows bool
	top           int
}

func (r *report) refill(result debugger.Result) {
	if r.role = themes.Goal; result.Err != nil {
		result.Output, r.role = source.Detail(result.Err), themes.Dim
	}
	r.lines = strings.Split(result.Output, "\n")
}

// page returns the rows of a pane of this size, and how many columns the help flows into.
func (r *report) page(a area) (rows, columns int) {
	const columnWidth = 76
	if rows, columns = a.h, 1; a.framed() {
		rows -= 2
	}
	if r.command == "help" {
		columns = max(a.w/columnWidth, 1)
	}
	return max(rows, 1), columns
}

// scroll reports whether a key was for scrolling. If everything fits, none is.
func (r *report) scroll(name string, a area) bool {
	rows, columns := r.page(a)
	if name == " " && !r.live {
		name = "pgdown"
	}
	by, ok := vertical(name, rows*columns)
	last := len(r.lines) - rows*columns
	if ok && last > 0 {
		r.top = min(max(min(r.top, last)+by, 0), last)
	}
	return ok && last > 0
}

func (r *report) draw(a area) {
	rows, columns := r.page(a)
	top, note := max(min(r.top, len(r.lines)-rows*columns), 0), "esc closes"
	if len(r.lines) > rows*columns {
		note = fmt.Sprintf("%d-%d of %d · ↑↓ scroll · %s", top+1, top+rows*columns, len(r.lines), note)
		if a.measure(r.title+note)+9 > a.w {
			note = "↑↓ more"
		}
	}
	a = a.box(r.title, note, true).padded()
	for i, line := range r.lines[top:min(top+rows*columns, len(r.lines))] {
		column, y := a.part(i/rows*a.w/columns, 0, a.w/columns, a.h), i%rows
		switch term, _, found := strings.Cut(strings.TrimPrefix(line, "  "), "  "); {
		case r.title != "Help" && a.measure(line) <= column.w:
			column.goal(0, y, line, r.role)
		case r.title != "Help":
			column.clipped(0, y, line, r.role)
		case !strings.HasPrefix(line, " "):
			column.put(0, y, line, themes.Title)
		case found || r.command == "help":
			column.put(column.put(2, y, term, themes.Key), y, line[2+len(term):], themes.Text)
		default:
			column.put(0, y, line, themes.Text)
		}
	}
}
