// Package draw makes plain-text pictures of sequents, rules, derivations and
// countermodels. A picture has no colour, and no line of it is wider than the
// width asked for, counted in terminal cells.
package draw

import (
	"iter"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/internal/source"
)

// minWidth is the narrowest picture that can be drawn.
const minWidth = 10

// Options say what a picture has to fit.
type Options struct {
	// Width is in terminal cells. Anything under 10 counts as 10.
	Width int
	// ASCII asks for a picture of ASCII characters alone.
	ASCII bool
}

func (o Options) width() int { return max(o.Width, minWidth) }

// Spell returns s as it will be shown. It comes before any measuring, since
// the ASCII spelling of a symbol may be wider than the symbol.
func (o Options) Spell(s string) string {
	if o.ASCII {
		return ASCII(s)
	}
	return s
}

// name is Spell for text that may hold control characters.
func (o Options) name(s string) string { return o.Spell(source.Visible(s)) }

// paragraph wraps label and text, indenting later lines to where text began
// if that leaves them enough room.
func (o Options) paragraph(label, text string) []string {
	label, text = o.Spell(label), o.Spell(text)
	hang := Width(label)
	if hang > o.width()/2 {
		return append(Wrap(strings.TrimRight(label, " "), o.width()), Wrap("    "+text, o.width())...)
	}
	lines := Wrap(text, o.width()-hang)
	for i := range lines {
		lines[i] = label + lines[i]
		label = spaces(hang)
	}
	return lines
}

// Pad adds spaces to one line of text, until it takes width cells.
func Pad(s string, width int) string { return s + spaces(max(width-Width(s), 0)) }

// Width is the number of terminal cells that one line of text takes.
func Width(s string) int {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return ansi.StringWidth(s)
		}
	}
	return len(s)
}

// cells yields each character of s, as a reader would count them, with its width.
func cells(s string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for rest := s; rest != ""; {
			cluster, width := rest[:1], 1
			if rest[0] < ' ' || rest[0] > '~' || len(rest) > 1 && rest[1] > '~' {
				cluster, width = ansi.FirstGraphemeCluster(rest, ansi.GraphemeWidth)
			}
			if !yield(cluster, width) {
				return
			}
			rest = rest[len(cluster):]
		}
	}
}

// prefix returns the length in bytes of the longest start of s that fits.
func prefix(s string, width int) int {
	n := 0
	for cluster, w := range cells(s) {
		if width -= w; width < 0 {
			break
		}
		n += len(cluster)
	}
	return n
}

// Clip cuts unstyled text to width cells, ending it with "…" if anything was
// lost. It takes time in proportion to width.
func Clip(s string, width int) string { return clip(s, width, "…") }

// Clip is the function Clip for text that is to be spelt as o says.
func (o Options) Clip(s string) string { return clip(o.Spell(s), o.Width, o.Spell("…")) }

func clip(s string, width int, ellipsis string) string {
	if prefix(s, width) == len(s) {
		return s
	}
	if room := width - Width(ellipsis); room >= 0 {
		return s[:prefix(s, room)] + ellipsis
	}
	return ellipsis[:prefix(ellipsis, width)]
}

// Wrap breaks unstyled text into lines of at most width cells: at its own line
// breaks, at spaces, and inside a word only if that is longer than a line. A
// line's indentation, up to half the width, is repeated where it runs on.
func Wrap(s string, width int) []string {
	width = max(width, 1)
	var lines []string
	for line := range strings.SplitSeq(s, "\n") {
		line = strings.TrimRight(line, " ")
		if prefix(line, width) == len(line) {
			lines = append(lines, line)
			continue
		}
		rest := strings.TrimLeft(line, " ")
		indent := spaces(min(len(line)-len(rest), (width-1)/2))
		for rest != "" {
			end := lineEnd(rest, width-len(indent))
			lines = append(lines, indent+strings.TrimRight(rest[:end], " "))
			rest = strings.TrimLeft(rest[end:], " ")
		}
	}
	return lines
}

// Wrap is the function Wrap for text that is to be spelt as o says.
func (o Options) Wrap(s string) []string { return Wrap(o.Spell(s), o.width()) }

// lineEnd returns where the first line of s ends. It takes at least one character.
func lineEnd(s string, width int) int {
	end := prefix(s, width)
	if end == 0 {
		for cluster := range cells(s) {
			return len(cluster)
		}
	}
	if end < len(s) {
		if space := strings.LastIndexByte(s[:end+1], ' '); space > 0 {
			return space
		}
	}
	return end
}

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

func widest(lines []string) int {
	width := 0
	for _, line := range lines {
		width = max(width, Width(line))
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
	r.text = append(append(r.text, spaces(x-r.width)...), s...)
	r.width = max(x, r.width) + Width(s)
}

// centre puts lines about the column axis, the last of them in row y, and
// returns the row above the first.
func (c *canvas) centre(axis, y int, lines ...string) int {
	for i, line := range lines {
		c.put(axis-Width(line)/2, y+len(lines)-1-i, line)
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
