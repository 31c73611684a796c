package debugger

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// A List is an answer whose rows can be chosen. A screen shows it as a dialog,
// and the repl as numbered text.
type List struct {
	Title string
	// Len is at least 1, and Selected is the row to begin on.
	Len, Selected int
	// Row is asked only for the rows in sight. It may be called from any
	// goroutine and at any later time, so it must not touch the session.
	Row func(i int) Row
}

// A Row is one choice of a [List].
type Row struct {
	// Text may have several lines.
	Text string
	// Command is run when the row is chosen. It may be several, with ";" between, or none.
	Command string
}

// ListOf returns a list of rows that are all at hand.
func ListOf(title string, rows []Row) List {
	return List{Title: title, Len: len(rows), Row: func(i int) Row { return rows[i] }}
}

// Offer makes a list the answer of the command or job at work, as [Result.List].
// It returns the output to go with that.
func (s *Session) Offer(list List) string {
	s.offered = &list
	if s.Screen {
		return ""
	}
	return list.text()
}

// text numbers the rows. Of a long list it has those from the selection on.
func (l List) text() string {
	const most = 50
	first := max(min(l.Selected, l.Len-most), 0)
	end := min(first+most, l.Len)
	digits := len(fmt.Sprint(end))
	lines := []string{l.Title}
	for i := first; i < end; i++ {
		row := l.Row(i)
		text := strings.ReplaceAll(row.Text, "\n", "\n"+fit.Spaces(digits+4))
		if row.Command != "" {
			text += "  [" + row.Command + "]"
		}
		lines = append(lines, fmt.Sprintf("  %*d  %s", digits, i+1, text))
	}
	if rest := l.Len - (end - first); rest > 0 {
		lines = append(lines, "  and "+english.Number(rest)+" more")
	}
	return fit.Stack(lines...)
}
