package draw

import (
	"strings"

	"github.com/zippy/zippy/logic"
)

// runesPerCell bounds the printing that one cell is worth. Accents take no
// cells of their own, so it is more than one.
const runesPerCell = 3

// Sequent writes s on one line of at most width cells. If s is too long, it
// keeps the turnstile, the start of the right side and the end of the left,
// as in "…, B, C ⊢ D ∧ …". It takes time in proportion to width.
func Sequent(s logic.Sequent, width int) string { return Options{Width: width}.Sequent(s) }

// Sequent is the function Sequent for text that is to be spelt as o says.
func (o Options) Sequent(s logic.Sequent) string {
	width, ellipsis := max(o.Width, 0), o.Spell("…")
	whole := s.Clip(runesPerCell*width + 2)
	if text := o.Spell(whole); !Clipped(whole) && prefix(text, width) == len(text) {
		return text
	}
	turnstile := "⊢"
	if len(s.Left) > 0 {
		turnstile = " " + turnstile
	}
	if len(s.Right) > 0 {
		turnstile += " "
	}
	turnstile = o.Spell(turnstile)
	room := width - Width(turnstile)
	if room < Width(ellipsis)*(min(len(s.Left), 1)+min(len(s.Right), 1)) {
		return clip(strings.TrimSpace(turnstile), width, ellipsis)
	}
	// The left side is sure of a third of the room, if it can use it.
	reserved := Width(o.lastOf(s.Left, max(room/3, Width(ellipsis))))
	right := o.firstOf(s.Right, room-reserved)
	return o.lastOf(s.Left, room-Width(right)) + turnstile + right
}

// Clipped reports whether text, from the Clip method of a formula or a
// sequent, was cut. Nothing that is written in full ends in an ellipsis.
func Clipped(text string) bool { return strings.HasSuffix(text, "…") }

// firstOf writes as much of the start of a list as fits.
func (o Options) firstOf(fs []*logic.Formula, width int) string {
	text := logic.Sequent{Right: fs}.Clip(runesPerCell*width + 4)
	text = strings.TrimPrefix(strings.TrimPrefix(text, "⊢"), " ")
	return clip(o.Spell(text), width, o.Spell("…"))
}

// lastOf writes as many of the last formulas of a list as fit, or else the
// start of the very last.
func (o Options) lastOf(fs []*logic.Formula, width int) string {
	more := o.Spell("…, ")
	first, used := len(fs), -len(", ")
	for ; first > 0; first-- {
		// An invisible name counts as a cell, so that the loop ends with the room.
		next := used + len(", ") + max(Width(o.firstOf(fs[first-1:first], width+1)), 1)
		if next > width || Clipped(fs[first-1].Clip(runesPerCell*width+2)) {
			break
		}
		used = next
	}
	if first == 0 {
		return o.firstOf(fs, width)
	}
	for ; first < len(fs); first++ {
		if text := o.firstOf(fs[first:], width); Width(more)+Width(text) <= width {
			return more + text
		}
	}
	switch room := width - Width(more); {
	case len(fs) == 1:
		return o.firstOf(fs, width)
	case room > Width(more):
		return more + o.firstOf(fs[len(fs)-1:], room)
	}
	return o.Spell("…")
}

// wrapSequent breaks a sequent's text into lines. It prefers to break before
// the turnstile or after a comma, and then outside as many brackets as it can.
func wrapSequent(text string, width int) []string {
	var lines []string
	for {
		end := lineEnd(text, width)
		if end == len(text) {
			return append(lines, text)
		}
		end = bestBreak(text, end)
		lines = append(lines, strings.TrimRight(text[:end], " "))
		if text = strings.TrimLeft(text[end:], " "); text == "" {
			return lines
		}
	}
}

// bestBreak picks a space in the second half of text[:end+1], or else end.
func bestBreak(text string, end int) int {
	best, bestCost, depth := end, 0, 0
	found := false
	for i := 1; i <= end; i++ {
		switch text[i-1] {
		case '(':
			depth++
		case ')':
			depth--
		}
		if text[i] != ' ' || i < end/2 {
			continue
		}
		cost := 4*depth + 2
		switch rest := text[i+1:]; {
		case strings.HasPrefix(rest, "⊢"), strings.HasPrefix(rest, "|- "):
			cost -= 2
		case text[i-1] == ',':
			cost--
		}
		if !found || cost <= bestCost {
			best, bestCost, found = i, cost, true
		}
	}
	return best
}
