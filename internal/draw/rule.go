package draw

import (
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// premiseGap is the space between two premises that stand side by side.
const premiseGap = 3

// inferenceLines is about as many lines as one sequent of an inference gets.
const inferenceLines = 8

// Rule draws r as an inference figure.
func Rule(r *logic.Rule, o fit.Room) []string {
	return Inference(r.Name, r.Premises, r.Conclusion, o)
}

// Inference draws one step, with its name beside the bar, or on a line of its
// own before the figure if it is long. Premises that do not fit side by side
// are stacked. A sequent that would take many lines is abridged with "…".
func Inference(name string, premises []logic.Sequent, conclusion logic.Sequent, o fit.Room) []string {
	var heading []string
	label := " " + spellName(o, name)
	if fit.Width(label) > o.Columns()/2+1 {
		heading = fit.Wrap(label[1:]+":", o.Columns())
		label = ""
	}
	room := o.Columns() - fit.Width(label)
	long := fit.Room{Width: max(inferenceLines*room, 200), ASCII: o.ASCII}

	texts := make([]string, len(premises))
	for i, p := range premises {
		texts[i] = Sequent(p, long)
	}
	var above []string
	if beside := strings.Join(texts, fit.Spaces(premiseGap)); fit.Width(beside) > room {
		above = stack(texts, room)
	} else if len(texts) > 0 {
		above = []string{beside}
	}
	below := wrapSequent(Sequent(conclusion, long), room)

	var c canvas
	bar := max(widest(above), widest(below))
	y := c.centre(bar/2, 0, below...)
	c.put(0, y, strings.Repeat(o.Spell("─"), bar)+label)
	c.centre(bar/2, y+1, above...)
	return append(heading, c.lines()...)
}

// stack sets sequents one above another, with blank lines between them if any
// takes more than one line.
func stack(texts []string, width int) []string {
	if widest(texts) <= width {
		return texts
	}
	var lines []string
	for _, text := range texts {
		lines = append(append(lines, ""), wrapSequent(text, width)...)
	}
	return lines[1:]
}
