package fitch

import (
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// A Row is one row of text. Its three columns are padded, and follow each other.
type Row struct {
	// Line is the index of the line that the row belongs to.
	Line int
	// Margin has the line's number and its scope bars.
	Margin, Formula, Justification string
	// Numbered marks the row that has the number.
	Numbered bool
}

// String joins the columns.
func (r Row) String() string { return strings.TrimRight(r.Margin+r.Formula+r.Justification, " ") }

// A Layout says how a proof is set as text.
type Layout struct {
	Room fit.Room
	// Wrap breaks a formula that is too long for the room. Without it, its row runs over.
	Wrap bool
	// Text writes a formula.
	Text func(*logic.Formula) string
}

const (
	gutter = 2
	// leastFormula is the width that a formula is wrapped to however little room there is.
	leastFormula = 8
	// leastReason leaves room for a mark beside a gap.
	leastReason = 3
)

// Rows sets the proof as text. A gap has a row of dots above it, and a rule
// stands under the premises and each assumption.
func (p Proof) Rows(l Layout) []Row {
	digits := len(strconv.Itoa(len(p)))
	mostBars := max(l.Room.Columns()/5, 3)
	lines := make([]Row, len(p))
	widest, widestReason := 0, 0
	for i, line := range p {
		lines[i] = Row{i, l.Room.Spell(bars(line.Depth, mostBars)), l.Room.Spell(l.Text(line.Formula)), l.Room.Spell(source.Visible(line.Justification())), true}
		widest = max(widest, fit.Width(lines[i].Margin)+fit.Width(lines[i].Formula))
		widestReason = max(widestReason, fit.Width(lines[i].Justification))
	}
	widestReason = min(widestReason, l.Room.Columns()/2)
	column := min(widest, l.Room.Columns()-digits-1-gutter-widestReason)

	var rows []Row
	for i, line := range lines {
		blank := fit.Spaces(digits+1) + line.Margin
		width := max(column-fit.Width(line.Margin), 0)
		if p[i].Opens && i > 0 && p[i-1].Depth >= p[i].Depth { // two subproofs must not share a bar
			rows = append(rows, Row{Line: i, Margin: strings.TrimSuffix(blank, l.Room.Spell(bar))})
		}
		if p[i].Kind == Gap {
			rows = append(rows, Row{Line: i, Margin: blank, Formula: fit.Pad(l.Room.Spell("⋮"), width+gutter)})
		}
		pieces := []string{line.Formula}
		if l.Wrap {
			// Rather than wrap, a formula pushes a short justification out of its column.
			spare := l.Room.Columns() - fit.Width(blank) - gutter - max(fit.Width(line.Justification), leastReason)
			pieces = hanging(line.Formula, max(width, spare, leastFormula))
		}
		number := strconv.Itoa(i + 1)
		line.Margin = fit.Spaces(digits-len(number)) + number + " " + line.Margin
		for _, piece := range pieces {
			line.Formula = fit.Pad(piece, width) + fit.Spaces(gutter)
			rows = append(rows, line)
			line = Row{Line: i, Margin: blank}
		}
		if p.Underlined(i) {
			rule := "├─" + strings.Repeat("─", min(fit.Width(pieces[0]), width)+1)
			rows = append(rows, Row{Line: i, Margin: strings.TrimSuffix(blank, l.Room.Spell(bar)) + l.Room.Spell(rule)})
		}
	}
	return rows
}

const bar = "│ "

// bars draws the scopes of a line. Past the most, a count stands for the outer
// ones, so that a deep proof does not take quadratic room.
func bars(depth, most int) string {
	if depth < most {
		return strings.Repeat(bar, depth+1)
	}
	shown := most - 2
	return fit.Pad("["+strconv.Itoa(depth+1-shown)+"]", 3) + " " + strings.Repeat(bar, shown)
}

// hanging wraps text, and indents all but its first row.
func hanging(text string, width int) []string {
	end := fit.LineEnd(text, width)
	if end == len(text) {
		return []string{text}
	}
	return append([]string{text[:end]}, fit.Wrap("  "+strings.TrimLeft(text[end:], " "), width)...)
}

// Lines is the proof as plain text.
func (p Proof) Lines(l Layout) []string {
	var lines []string
	for _, row := range p.Rows(l) {
		lines = append(lines, row.String())
	}
	return lines
}
