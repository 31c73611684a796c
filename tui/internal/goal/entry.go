package goal

import (
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/term"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/themes"
)

// A row is one line of the pane.
type row struct {
	lead, text     string
	leadRole, role themes.Role
}

// An entry is a term or a sentence, not yet worded, and the sign that goes before it.
type entry struct {
	lead string
	// text is cut off at limit characters.
	text           func(limit int) string
	leadRole, role themes.Role
	// matched puts the text between » and «.
	matched bool
}

func sentence(text string, role themes.Role) entry {
	return entry{text: func(int) string { return text }, role: role}
}

// termText keeps the lines of a goal that lays itself out.
func termText(goal tree.Goal, terms tree.Terms, i int) func(int) string {
	if sides := goal.Sides(); !sides.Turnstile && sides.Conclusions.Len() == 1 {
		return func(limit int) string { return strings.Join(goal.Lines(limit), "\n") }
	}
	return func(limit int) string { return terms.Clip(i, limit) }
}

// rows returns the entry's first rows, up to most.
func (e entry) rows(room fit.Room, most int) []row {
	const leastWidth = 8
	lead := room.Spell(e.lead)
	text := e.text((most + 2) * room.Columns() * fit.RunesPerCell)
	if e.matched {
		if !room.ASCII { // where "|->" would read as one sign
			lead = strings.TrimSuffix(lead, " ")
		}
		lead += room.Spell("»")
		text += "«"
	}
	margin := fit.Width(lead)
	lines := term.Wrap(room.Spell(text), max(room.Width-margin, min(leastWidth, room.Width)))
	rows := make([]row, min(len(lines), most))
	for i := range rows {
		rows[i] = row{lead, lines[i], e.leadRole, e.role}
		lead = fit.Spaces(margin)
	}
	return rows
}
