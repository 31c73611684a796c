package draw

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// maxAtoms is the most atoms that one list shows.
const maxAtoms = 200

// Model draws a countermodel of goal and says why it is one: classically as an
// assignment, and intuitionistically as a Kripke model with the subformulas
// that each world forces. Whatever is left out for size is noted.
func Model(l logic.Logic, m logic.Model, goal logic.Sequent, o fit.Room) []string {
	account, err := Explain(l, m, goal)
	if err != nil {
		return paragraph(o, "", "This is not a model: "+spellName(o, err.Error()))
	}
	var blocks [][]string
	if l == logic.Classical {
		blocks = append(blocks, assignment(o, m.Worlds[0], goal))
	} else {
		blocks = append(blocks, paragraph(o, "", Legend(m)), kripke(o, m))
		for w, forcing := range account.Worlds {
			blocks = append(blocks, world(o, w, m.Worlds[w], forcing))
		}
	}
	var reasons, omissions []string
	for _, reason := range account.Reasons {
		reasons = append(reasons, paragraph(o, "• ", reason.String())...)
	}
	for _, omission := range account.Omissions {
		omissions = append(omissions, paragraph(o, "", omission)...)
	}
	var lines []string
	for _, block := range append(blocks, reasons, omissions) {
		if len(block) > 0 {
			lines = append(append(lines, block...), "")
		}
	}
	return append(lines, paragraph(o, "", account.Closing.String())...)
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

func assignment(o fit.Room, w logic.World, goal logic.Sequent) []string {
	truths, falsehoods := Assignment(w, goal)
	if len(truths)+len(falsehoods) == 0 {
		return paragraph(o, "", "The goal has no atoms to assign.")
	}
	return append(list(o, "true:  ", truths), list(o, "false: ", falsehoods)...)
}

func world(o fit.Room, i int, w logic.World, forcing Forcing) []string {
	return slices.Concat(
		paragraph(o, "", whereabouts(i, w)),
		list(o, "  forces:         ", forcing.Forced),
		list(o, "  does not force: ", forcing.Unforced))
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
func list(o fit.Room, label string, fs []*logic.Formula) []string {
	text := List(fs)
	if len(fs) == 0 {
		text = "—"
	}
	room := o.Columns() - fit.Width(label)
	if room < o.Columns()/2 {
		return paragraph(o, label, text)
	}
	return paragraph(o, label, strings.Join(wrapSequent(o.Spell(text), room), "\n"))
}
