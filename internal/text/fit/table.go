package fit

import (
	"slices"
	"strings"
)

// A Pair is a term and what is said of it.
type Pair struct{ Term, Text string }

// Pairs lays out terms beside their texts. A long term gets a line of its own.
func (r Room) Pairs(pairs []Pair) string {
	column := 0
	for _, pair := range pairs {
		if width := Width(r.Spell(pair.Term)); width <= r.Width/3 {
			column = max(column, width)
		}
	}
	var lines []string
	for _, pair := range pairs {
		term := r.Spell(pair.Term)
		if Width(term) > column {
			lines = append(lines, r.Wrap("  "+term)...)
			term = ""
		}
		for _, line := range r.Of(r.Width - column - 4).Wrap(pair.Text) {
			lines = append(lines, strings.TrimRight("  "+Pad(term, column+2)+line, " "))
			term = ""
		}
	}
	return strings.Join(lines, "\n")
}

// Table lines up rows of cells. Columns from firstNumber on are aligned to the right.
func (r Room) Table(rows [][]string, firstNumber int) string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(r.Spell(cell)))
		}
	}
	var lines []string
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cell = r.Spell(cell)
			cells[i] = Pad(cell, widths[i])
			if i >= firstNumber {
				cells[i] = Spaces(widths[i]-Width(cell)) + cell
			}
		}
		lines = append(lines, strings.TrimRight(strings.Join(cells, "  "), " "))
	}
	return strings.Join(lines, "\n")
}

// Paragraph wraps a text, and keeps it one string.
func (r Room) Paragraph(text string) string { return strings.Join(r.Wrap(text), "\n") }

// Indented returns the room for what is to be passed to [Indent].
func (r Room) Indented() Room { return r.Of(r.Width - 2) }

// Indent joins lines, with two spaces before each.
func Indent(lines []string) string { return "  " + strings.Join(lines, "\n  ") }

// Stack puts each text that is not empty on lines of its own.
func Stack(texts ...string) string {
	empty := func(text string) bool { return text == "" }
	return strings.Join(slices.DeleteFunc(slices.Clone(texts), empty), "\n")
}
