package view

import (
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/term"
	"github.com/zippy/zippy/internal/tree"
)

// A label reads no more of a goal than this, beyond comparing hashes.
const (
	mostRead  = 1000 // characters of a term
	mostTerms = 8    // on a side
)

// A phrase is one goal, ready to be written at any width.
type phrase struct {
	goal tree.Goal
	// parent is nil at the root.
	parent   tree.Goal
	siblings []tree.Goal
	terse    bool
	// line is the goal told against its parent, and bare its conclusion alone, if
	// that is all that is new. They are made when they are first needed.
	line, bare *term.Line
}

// longestWhole is the widest that terse goals are written with what they inherit.
const longestWhole = 60

// wholeIn returns a goal's text if that is to be written in a room.
func wholeIn(text string, room fit.Room, terse bool) (string, bool) {
	spelt := room.Spell(text)
	tooLong := terse && !fit.Fits(text, longestWhole)
	return spelt, !tooLong && !fit.Clipped(text) && fit.Fits(spelt, room.Width)
}

// worthReading is how many characters of a text could matter in a room.
func worthReading(room fit.Room) int { return fit.RunesPerCell*max(room.Width, 0) + 2 }

// tight is the width below which "Γ ⊢" costs more than it tells.
func tight(room fit.Room) int { return fit.Width(room.Spell("Γ ⊢ ……")) + 14 }

// fit writes the goal whole if it can, and otherwise spends the room on what differs.
func (p *phrase) fit(room fit.Room) string {
	if whole, ok := wholeIn(p.goal.Clip(worthReading(room)), room, p.terse && p.parent != nil); ok {
		return whole
	}
	if p.parent == nil {
		return alone(p.goal.Sides(), room).Fit(room)
	}
	return p.brief(room)
}

// brief leaves out what is inherited even if there is room for it, so that goals
// which share a line are written in one way.
func (p *phrase) brief(room fit.Room) string {
	if p.parent == nil {
		return p.fit(room)
	}
	if p.line == nil {
		p.contrast()
	}
	text := p.line.Fit(room)
	ellipsis := room.Spell("…")
	if p.bare == nil || !strings.Contains(text, ellipsis) {
		return text
	}
	if bare := p.bare.Fit(room); room.Width < tight(room) || !strings.Contains(bare, ellipsis) {
		return bare
	}
	return text
}

// A draft gathers the parts of a line.
type draft struct {
	parts []term.Part
	// pending is the fixed text since the last part.
	pending string
}

func (d *draft) add(text string, rank int, unlike ...string) {
	d.parts = append(d.parts, term.Part{Before: d.pending, Text: text, Unlike: unlike, Rank: rank})
	d.pending = ""
}

// list adds the first few of some terms, after the letter that stands for the others, if any.
func (d *draft) list(letter string, terms tree.Terms, indexes []int, rank int, unlike []string) {
	d.pending += letter
	for n, i := range indexes[:min(len(indexes), mostTerms)] {
		if n > 0 || letter != "" {
			d.pending += ", "
		}
		d.add(terms.Clip(i, mostRead), rank, unlike...)
	}
	if len(indexes) > mostTerms {
		d.pending += ", …"
	}
}

func (d *draft) turnstile(sides tree.Sides) {
	if !sides.Turnstile {
		return
	}
	if sides.Hypotheses.Len() > 0 {
		d.pending += " "
	}
	d.pending += "⊢"
	if sides.Conclusions.Len() > 0 {
		d.pending += " "
	}
}

func (d *draft) line() *term.Line { return term.NewLine(d.parts, d.pending) }

// The conclusion has the first claim to the room.
const (
	conclusionRank = iota
	hypothesisRank
)

// alone words a goal that has no parent. Γ stands for the hypotheses that do not fit.
func alone(sides tree.Sides, room fit.Room) *term.Line {
	const legible = 12
	width := func(terms tree.Terms, i int) int {
		return fit.Width(room.Spell(terms.Clip(i, worthReading(room)))) + len(", ")
	}
	conclusions := indexes(0, min(sides.Conclusions.Len(), mostTerms+1))
	free := room.Width - fit.Width(room.Spell("Γ ⊢ ")) + len(", ")
	for _, i := range conclusions {
		free -= width(sides.Conclusions, i)
	}
	count := sides.Hypotheses.Len()
	first := count
	for first > 0 && count-first < mostTerms && free >= width(sides.Hypotheses, first-1) {
		first--
		free -= width(sides.Hypotheses, first)
	}
	if first > 0 && count-first < mostTerms && free >= legible && (first == count || first == 1) {
		first--
	}
	if isSlight(sides.Hypotheses) {
		first = 0
	}
	var d draft
	d.list(letterIf(first > 0, "Γ"), sides.Hypotheses, indexes(first, count), hypothesisRank, nil)
	d.turnstile(sides)
	d.list("", sides.Conclusions, conclusions, conclusionRank, nil)
	return d.line()
}

// isSlight reports whether some terms take so little room that a letter for them would only puzzle.
func isSlight(terms tree.Terms) bool {
	const mostSlight, widest = 2, 4
	if terms.Len() > mostSlight {
		return false
	}
	for i := range terms.Len() {
		if fit.Width(terms.Clip(i, widest+1)) > widest {
			return false
		}
	}
	return true
}

func indexes(from, to int) (list []int) {
	for i := from; i < to; i++ {
		list = append(list, i)
	}
	return list
}

func letterIf(needed bool, letter string) string {
	if needed {
		return letter
	}
	return ""
}

// contrast words a goal by what the step changed. What it removed or moved is
// told only if it added nothing.
func (p *phrase) contrast() {
	sides, parent := p.goal.Sides(), p.parent.Sides()
	left := side{sides.Hypotheses, parent.Hypotheses, inherit(sides.Hypotheses, parent.Hypotheses), "Γ", hypothesisRank, nil}
	right := side{sides.Conclusions, parent.Conclusions, inherit(sides.Conclusions, parent.Conclusions), "Δ", conclusionRank, nil}
	for _, sibling := range p.siblings {
		theirs := sibling.Sides()
		left.siblings = append(left.siblings, theirs.Hypotheses)
		right.siblings = append(right.siblings, theirs.Conclusions)
	}
	addsNothing := left.added == nil && right.added == nil
	var d draft
	left.write(&d, addsNothing)
	d.turnstile(sides)
	if right.terms.Len() == 1 {
		d.list("", right.terms, []int{0}, right.rank, right.unlike())
	} else {
		right.write(&d, addsNothing)
	}
	p.line = d.line()
	onlyConclusionIsNew := left.added == nil && right.added != nil && right.terms.Len() == 1
	if onlyConclusionIsNew && left.terms.Len() > 0 {
		conclusion := d.parts[len(d.parts)-1]
		conclusion.Before = ""
		p.bare = term.NewLine([]term.Part{conclusion}, "")
	}
}

// A side is the hypotheses or the conclusions of a goal, beside those of its kin.
type side struct {
	terms, parent tree.Terms
	inheritance
	letter   string
	rank     int
	siblings []tree.Terms
}

func (s side) write(d *draft, tellLosses bool) {
	letter := letterIf(len(s.added) < s.terms.Len(), s.letter)
	switch {
	case isSlight(s.terms) && !tellLosses:
		d.list("", s.terms, indexes(0, s.terms.Len()), s.rank, nil)
	case s.added != nil:
		d.list(letter, s.terms, s.added, s.rank, s.unlike())
	case tellLosses && letter != "" && s.removed != nil:
		d.pending += letter + " − "
		d.list("", s.parent, s.removed, s.rank, nil)
	case tellLosses && s.moved != nil:
		d.pending += letter + " ⇄ "
		d.list("", s.terms, s.moved[:1], s.rank, nil)
	default:
		d.pending += letter
	}
}

// unlike returns the terms that a new one is likely to be taken for: the one
// that it replaces, or else the parent's last, and those in its place in the siblings.
func (s side) unlike() []string {
	texts := []string{""}
	switch {
	case s.removed != nil:
		texts[0] = s.parent.Clip(s.removed[0], mostRead)
	case s.parent.Len() > 0:
		texts[0] = s.parent.Clip(s.parent.Len()-1, mostRead)
	}
	for _, sibling := range s.siblings {
		if s.added != nil && s.added[0] < sibling.Len() {
			texts = append(texts, sibling.Clip(s.added[0], mostRead))
		}
	}
	return texts
}

// isAbridged reports whether a written goal may leave something out.
func isAbridged(text string, room fit.Room) bool {
	for _, sign := range []string{"…", "Γ", "Δ", " +"} {
		if strings.Contains(text, room.Spell(sign)) {
			return true
		}
	}
	return false
}
