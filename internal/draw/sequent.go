package draw

import (
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// Formulas is one side of a sequent, as a list of terms to be fitted.
type Formulas []*logic.Formula

// Len counts the formulas.
func (fs Formulas) Len() int { return len(fs) }

// Clip writes formula i, cut off at limit characters.
func (fs Formulas) Clip(i, limit int) string { return fs[i].Clip(limit) }

// Hash is the same for equal formulas.
func (fs Formulas) Hash(i int) uint64 { return fs[i].Hash() }

// Sequent writes s on one line that fits; see [fit.Room.Sequent].
func Sequent(s logic.Sequent, o fit.Room) string {
	return o.Sequent(Formulas(s.Left), Formulas(s.Right))
}

// wrapSequent breaks a sequent's text into lines. It prefers to break before
// the turnstile or after a comma, and then outside as many brackets as it can.
func wrapSequent(text string, width int) []string {
	var lines []string
	for {
		end := fit.LineEnd(text, width)
		if end == len(text) {
			return append(lines, text)
		}
		end = bestBreak(text, end)
		lines = append(lines, strings.TrimRight(text[:end], " "))
		text = strings.TrimLeft(text[end:], " ")
		if text == "" {
			return lines
		}
	}
}

// bestBreak picks a space in the second half of text[:end+1], or else end.
func bestBreak(text string, end int) int {
	best := end
	bestCost := 0
	depth := 0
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
			best = i
			bestCost = cost
			found = true
		}
	}
	return best
}
