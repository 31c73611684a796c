package draw

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// maxAtoms is the most atoms that one list shows.
const maxAtoms = 200

// Model draws a countermodel of goal and says why it is one: classically as an
// assignment, and intuitionistically as a Kripke model with the subformulas
// that each world forces. Whatever is left out for size is noted.
func Model(l logic.Logic, m logic.Model, goal logic.Sequent, o Options) []string {
	account, err := Explain(l, m, goal)
	if err != nil {
		return o.paragraph("", "This is not a model: "+o.name(err.Error()))
	}
	var blocks [][]string
	if l == logic.Classical {
		blocks = append(blocks, o.assignment(m.Worlds[0], goal))
	} else {
		blocks = append(blocks, o.paragraph("", Legend(m)), o.kripke(m))
		for w, forcing := range account.Worlds {
			blocks = append(blocks, o.world(w, m.Worlds[w], forcing))
		}
	}
	var reasons, omissions []string
	for _, reason := range account.Reasons {
		reasons = append(reasons, o.paragraph("• ", reason.String())...)
	}
	for _, omission := range account.Omissions {
		omissions = append(omissions, o.paragraph("", omission)...)
	}
	var lines []string
	for _, block := range append(blocks, reasons, omissions) {
		if len(block) > 0 {
			lines = append(append(lines, block...), "")
		}
	}
	return append(lines, o.paragraph("", account.Closing.String())...)
}

// Legend tells a newcomer how to read a picture of m.
func Legend(m logic.Model) string {
	if len(m.Worlds) == 1 {
		return "A Kripke model with one world, which forces the atoms shown and no others."
	}
	return fmt.Sprintf("A Kripke model with %d worlds, each shown with the atoms that it forces. "+
		"Knowledge grows upward: what a world forces, every world above it forces too.", len(m.Worlds))
}

// Assignment splits the atoms of goal by their value in w.
func Assignment(w logic.World, goal logic.Sequent) (truths, falsehoods []*logic.Formula) {
	value := make(map[*logic.Formula]bool, len(w.Atoms))
	for _, atom := range w.Atoms {
		value[atom] = true
	}
	for _, atom := range logic.Atoms(goal.Formulas()...) {
		if value[atom] {
			truths = append(truths, atom)
		} else {
			falsehoods = append(falsehoods, atom)
		}
	}
	return truths, falsehoods
}

func (o Options) assignment(w logic.World, goal logic.Sequent) []string {
	truths, falsehoods := Assignment(w, goal)
	if len(truths)+len(falsehoods) == 0 {
		return o.paragraph("", "The goal has no atoms to assign.")
	}
	return append(o.list("true:  ", truths), o.list("false: ", falsehoods)...)
}

func (o Options) world(i int, w logic.World, forcing Forcing) []string {
	return slices.Concat(
		o.paragraph("", whereabouts(i, w)),
		o.list("  forces:         ", forcing.Forced),
		o.list("  does not force: ", forcing.Unforced))
}

// whereabouts names world i and those directly above it.
func whereabouts(i int, w logic.World) string {
	text := WorldName(i)
	if i == 0 {
		text += ", the root"
	}
	separator := ", below "
	for _, next := range w.Next {
		text += separator + WorldName(next)
		separator = ", "
	}
	return text
}

// Brief writes f as an account of a model quotes it: abridged if it is very long.
func Brief(f *logic.Formula) string { return f.Clip(maxFormula) }

// List writes formulas with commas between them, abridging what is very long.
func List(fs []*logic.Formula) string {
	texts := make([]string, min(len(fs), maxAtoms))
	for i := range texts {
		texts[i] = Brief(fs[i])
	}
	if len(fs) > maxAtoms {
		texts = append(texts, fmt.Sprintf("and %d more", len(fs)-maxAtoms))
	}
	return strings.Join(texts, ", ")
}

// list wraps between formulas where it can.
func (o Options) list(label string, fs []*logic.Formula) []string {
	text := List(fs)
	if len(fs) == 0 {
		text = "—"
	}
	room := o.width() - Width(label)
	if room < o.width()/2 {
		return o.paragraph(label, text)
	}
	return o.paragraph(label, strings.Join(wrapSequent(o.Spell(text), room), "\n"))
}
