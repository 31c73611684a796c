// Package fit makes text fit a terminal: it measures, clips and wraps by cells,
// and spells symbols in ASCII.
package fit

import (
	"iter"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// minWidth is the narrowest that text is wrapped to.
const minWidth = 10

// A Room is what a text or a picture has to fit.
type Room struct {
	// Width is in terminal cells. Anything under 10 counts as 10.
	Width int
	// ASCII asks for a picture of ASCII characters alone.
	ASCII bool
	// ByLocale says that ASCII is only what the terminal needs, and not the user's wish.
	ByLocale bool
}

// ForData returns the room for a file or for JSON, on which the locale has no bearing.
func (r Room) ForData() Room { return Room{Width: r.Width, ASCII: r.ASCII && !r.ByLocale} }

// Columns returns the width to wrap to.
func (r Room) Columns() int { return max(r.Width, minWidth) }

// Of returns a room of another width, with the same spelling.
func (r Room) Of(width int) Room { return Room{Width: width, ASCII: r.ASCII} }

// Spell returns s as it will be shown. It comes before any measuring, since
// the ASCII spelling of a symbol may be wider than the symbol.
func (r Room) Spell(s string) string {
	if r.ASCII {
		return ASCII(s)
	}
	return s
}

// Pad adds spaces to one line of text, until it takes width cells.
func Pad(s string, width int) string { return s + Spaces(width-Width(s)) }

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
			cluster := rest[:1]
			width := 1
			printableASCII := rest[0] >= ' ' && rest[0] <= '~'
			mayCombine := len(rest) > 1 && rest[1] > '~'
			if !printableASCII || mayCombine {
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
		width -= w
		if width < 0 {
			break
		}
		n += len(cluster)
	}
	return n
}

// Clip cuts unstyled text to width cells, ending it with "…" if anything was
// lost. It takes time in proportion to width.
func Clip(s string, width int) string { return clip(s, width, "…") }

// Clip is the function Clip for text that is to be spelt as r says.
func (r Room) Clip(s string) string { return clip(r.Spell(s), r.Width, r.Spell("…")) }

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
		indent := Spaces(min(len(line)-len(rest), (width-1)/2))
		for rest != "" {
			end := LineEnd(rest, width-len(indent))
			lines = append(lines, indent+strings.TrimRight(rest[:end], " "))
			rest = strings.TrimLeft(rest[end:], " ")
		}
	}
	return lines
}

// Wrap is the function Wrap for text that is to be spelt as r says.
func (r Room) Wrap(s string) []string { return Wrap(r.Spell(s), r.Columns()) }

// LineEnd returns where the first line of s ends. It takes at least one character.
func LineEnd(s string, width int) int {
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

// Spaces returns n spaces, or none if n is negative.
func Spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// Fits reports whether s takes at most width cells, in time proportional to width.
func Fits(s string, width int) bool { return prefix(s, width) == len(s) }
