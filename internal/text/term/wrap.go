package term

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// Wrap breaks a term into lines of at most width cells. A line ends at the
// outermost comma or space that it holds, or else after an opening bracket, and
// inside a name only if that is longer than a line. What follows is indented
// under the bracket that it stands in. The text's own line breaks are kept.
//
// Brackets need not balance. The time is linear in the text for a given width,
// and a line depends only on the text up to a width past its end, so a caller
// may clip what it will not show.
func Wrap(text string, width int) []string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		w := wrapper{width: max(width, 1)}
		lines = w.appendLines(lines, strings.TrimRight(line, " "))
	}
	return lines
}

const (
	wrapOpeners = "([{⟨⟦⦃"
	wrapClosers = ")]}⟩⟧⦄"
	// wrapStep is the indent under a bracket that cannot be lined up with.
	wrapStep = 2
)

// A wrapper breaks one line of a text.
type wrapper struct {
	width int
	// indents has the indent for the outermost level, and then for each open bracket.
	indents []int
}

func (w *wrapper) appendLines(lines []string, text string) []string {
	rest := strings.TrimLeft(text, " ")
	indent := len(text) - len(rest)
	if wrapFitting(text, w.width) == len(text) {
		return append(lines, text)
	}
	indent = min(indent, w.deepest())
	w.indents = []int{indent}
	for rest != "" {
		indent = max(min(indent, w.width-wrapWordWidth(rest, w.width)), 0)
		end := wrapLineEnd(rest, w.width-indent)
		line := strings.TrimRight(rest[:end], " ")
		lines = append(lines, strings.Repeat(" ", indent)+line)
		w.follow(line, indent)
		indent = w.indents[len(w.indents)-1]
		rest = strings.TrimLeft(rest[end:], " ")
	}
	return lines
}

// deepest is the largest indent, which leaves most of a line for the text.
func (w *wrapper) deepest() int { return w.width / 3 }

// follow opens and closes the brackets of a line that begins at a column.
func (w *wrapper) follow(line string, column int) {
	for line != "" {
		cell, width := wrapCell(line)
		line = line[len(cell):]
		column += width
		last := len(w.indents) - 1
		switch {
		case wrapIsAny(cell, wrapClosers) && last > 0:
			w.indents = w.indents[:last]
		case !wrapIsAny(cell, wrapOpeners):
		case line != "" && column <= w.deepest():
			w.indents = append(w.indents, column)
		default:
			w.indents = append(w.indents, min(w.indents[last]+wrapStep, w.deepest()))
		}
	}
}

// A wrapGap is a kind of place for a line to end. The first is the best.
type wrapGap int

const (
	wrapAfterComma wrapGap = iota
	wrapAfterOperator
	wrapAfterWord
	wrapNoGap
)

// wrapGapAt says what kind of gap there is before a byte of text, other than its first.
func wrapGapAt(text string, at int) wrapGap {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	endsOperand := unicode.IsLetter(before) || unicode.IsDigit(before) || strings.ContainsRune(wrapClosers+"_'", before)
	switch {
	case before == ',' || before == ';':
		return wrapAfterComma
	case text[at] != ' ' || before == ' ':
		return wrapNoGap
	case endsOperand:
		return wrapAfterWord
	}
	return wrapAfterOperator
}

// wrapLineEnd returns where the first line of text ends. It takes at least one character.
func wrapLineEnd(text string, width int) int {
	fitting := wrapFitting(text, width)
	if fitting == len(text) {
		return fitting
	}
	var depth, best, bestDepth, afterOpener int
	bestGap := wrapNoGap
	for at := 0; at < fitting; {
		cell, _ := wrapCell(text[at:])
		at += len(cell)
		switch {
		case wrapIsAny(cell, wrapOpeners):
			depth++
			if at > len(cell) {
				afterOpener = at
			}
		case wrapIsAny(cell, wrapClosers):
			depth--
		}
		gap := wrapGapAt(text, at)
		asGood := best == 0 || depth < bestDepth || depth == bestDepth && gap <= bestGap
		if gap != wrapNoGap && asGood {
			best, bestDepth, bestGap = at, depth, gap
		}
	}
	first, _ := wrapCell(text)
	switch {
	case best > 0:
		return best
	case afterOpener > 0:
		return afterOpener
	}
	return max(fitting, len(first))
}

// wrapWordWidth measures text up to the first place where a line could end, or to most cells.
func wrapWordWidth(text string, most int) int {
	total := 0
	for at := 0; at < len(text) && total < most; {
		cell, width := wrapCell(text[at:])
		opens := at > 0 && wrapIsAny(cell, wrapOpeners)
		at += len(cell)
		total += width
		if opens || at == len(text) || wrapGapAt(text, at) != wrapNoGap {
			break
		}
	}
	return total
}

// wrapFitting returns the length in bytes of the longest start of text that fits.
func wrapFitting(text string, width int) int {
	at := 0
	for at < len(text) {
		cell, cellWidth := wrapCell(text[at:])
		width -= cellWidth
		if width < 0 {
			break
		}
		at += len(cell)
	}
	return at
}

// wrapCell returns the first character of text, as a reader would count them.
func wrapCell(text string) (cell string, width int) {
	standsAlone := len(text) == 1 || text[1] < utf8.RuneSelf
	if text[0] < utf8.RuneSelf && standsAlone {
		return text[:1], 1
	}
	return ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
}

func wrapIsAny(cell, brackets string) bool { return strings.Contains(brackets, cell) }
