// Package draw makes plain-text pictures of sequents, rules, derivations and
// countermodels. A picture has no colour, and no line of it is wider than the
// width asked for, counted in terminal cells.
package draw

import (
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// spellName spells text that may hold control characters.
func spellName(o fit.Room, s string) string { return o.Spell(source.Visible(s)) }

// paragraph wraps label and text, indenting later lines to where text began
// if that leaves them enough room.
func paragraph(o fit.Room, label, text string) []string {
	label = o.Spell(label)
	text = o.Spell(text)
	hang := fit.Width(label)
	if hang > o.Columns()/2 {
		return append(fit.Wrap(strings.TrimRight(label, " "), o.Columns()), fit.Wrap("    "+text, o.Columns())...)
	}
	lines := fit.Wrap(text, o.Columns()-hang)
	for i := range lines {
		lines[i] = label + lines[i]
		label = fit.Spaces(hang)
	}
	return lines
}

func widest(lines []string) int {
	width := 0
	for _, line := range lines {
		width = max(width, fit.Width(line))
	}
	return width
}

// A canvas collects rows from the bottom up, each from left to right.
type canvas struct {
	rows []row
}

type row struct {
	text  []byte
	width int
}

func (c *canvas) put(x, y int, s string) {
	for len(c.rows) <= y {
		c.rows = append(c.rows, row{})
	}
	r := &c.rows[y]
	r.text = append(append(r.text, fit.Spaces(x-r.width)...), s...)
	r.width = max(x, r.width) + fit.Width(s)
}

// centre puts lines about the column axis, the last of them in row y, and
// returns the row above the first.
func (c *canvas) centre(axis, y int, lines ...string) int {
	for i, line := range lines {
		c.put(axis-fit.Width(line)/2, y+len(lines)-1-i, line)
	}
	return y + len(lines)
}

// lines returns the rows from the top down.
func (c *canvas) lines() []string {
	lines := make([]string, len(c.rows))
	for y, r := range c.rows {
		lines[len(lines)-1-y] = strings.TrimRight(string(r.text), " ")
	}
	return lines
}
