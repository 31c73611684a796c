package goal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/themes"
)

// A page is all that there is to say of the focus, in sections.
type page struct {
	room     fit.Room
	sections []section
}

// A kind says what a section holds. Those of an earlier kind get their room first.
type kind int

const (
	conclusions kind = iota
	warnings
	changes
	ruleUse
	hypotheses
	figure
	spacing
)

// A section is a list of entries, each made only when it is asked for.
type section struct {
	kind  kind
	count int
	at    func(i int) entry
	// matched indexes the entries that are kept when others are left out.
	matched []int
}

func listed(k kind, entries ...entry) section {
	return section{kind: k, count: len(entries), at: func(i int) entry { return entries[i] }}
}

// mostGoals bounds the sections of a page, which each frame makes anew.
const mostGoals = 200

func newPage(snap *debugger.Snapshot, room fit.Room) *page {
	p := &page{room: room}
	if account := snap.Account(); account != nil {
		p.addGoal(account.Goal, account.Match)
		p.addStep(snap, account)
		p.addNote(snap)
		return p
	}
	goals := snap.Focus.Goals()
	if goals.Len() == 0 {
		p.add(listed(conclusions, sentence("No goal is left.", themes.Dim)))
	}
	for i, goal := range tree.First(goals, mostGoals) {
		if goals.Len() > 1 && goal.Sides().Turnstile {
			p.add(listed(spacing, sentence(fmt.Sprintf("goal %d of %s", i+1, english.Number(goals.Len())), themes.Dim)))
		}
		p.addGoal(goal, subject.Match{})
	}
	if rest := goals.Len() - mostGoals; rest > 0 {
		p.add(listed(warnings, sentence("and "+english.Count(rest, "goal")+", which i lists", themes.Dim)))
	}
	p.addRepeat(snap)
	p.addNote(snap)
	return p
}

func (p *page) add(s section) {
	if s.count > 0 {
		p.sections = append(p.sections, s)
	}
}

func (p *page) addGoal(goal tree.Goal, match subject.Match) {
	sides := goal.Sides()
	const longestPlain = 24
	context := "Γ"
	switch {
	case !fit.Clipped(goal.Clip(longestPlain)):
		context = " " // labels write so short a goal whole
	case p.room.ASCII:
		context = "G" // its name would take too much of each row
	}
	p.add(p.side(hypotheses, context, goal, sides.Hypotheses, match.Hypotheses))
	switch {
	case !sides.Turnstile:
		p.add(p.side(conclusions, "", goal, sides.Conclusions, match.Conclusions))
	case sides.Conclusions.Len() == 0:
		p.add(listed(conclusions, sentence("⊢", themes.Title)))
	default:
		p.add(p.side(conclusions, "⊢", goal, sides.Conclusions, match.Conclusions))
	}
}

// side gives each term a line, with a sign before the first.
func (p *page) side(k kind, sign string, goal tree.Goal, terms tree.Terms, matched []int) section {
	lead := ""
	if sign != "" {
		lead = fit.Pad(p.room.Spell(sign), fit.Width(p.room.Spell("⊢"))) + " "
	}
	at := func(i int) entry {
		e := entry{lead: lead, text: termText(goal, terms, i), leadRole: themes.Title, role: themes.Goal}
		if i > 0 {
			e.lead = fit.Spaces(fit.Width(lead))
		}
		if _, used := slices.BinarySearch(matched, i); used {
			e.matched = true
			e.role = themes.Changed
		}
		return e
	}
	return section{k, terms.Len(), at, matched}
}

func (p *page) addStep(snap *debugger.Snapshot, account *debugger.Account) {
	p.add(listed(spacing, sentence("", themes.Text)))
	p.add(listed(ruleUse, p.ruleEntries(snap.Focus, account)...))
	p.add(listed(changes, valueEntries("binds ", account.Match.Bound)...))
	p.add(changeSection(account))
	lines := snap.Figure(snap.Focus, p.room)
	tooWide := func(line string) bool { return !fit.Fits(line, p.room.Width) }
	if len(lines) > 0 && !slices.ContainsFunc(lines, tooWide) {
		p.add(listed(spacing, sentence("", themes.Text)))
		p.add(listed(figure, sentence(strings.Join(lines, "\n"), themes.Dim)))
	}
}

func (p *page) addRepeat(snap *debugger.Snapshot) {
	last := snap.Shape.Last(snap.Focus)
	if last.Kind() != search.Cluster {
		return
	}
	if repeat, ok := snap.Repeat(last); ok {
		p.add(listed(warnings, sentence(repeat.Sentence(), themes.Warning)))
	}
}

func (p *page) addNote(snap *debugger.Snapshot) {
	if note := snap.Note(); note != "" {
		p.add(listed(ruleUse, sentence(note, themes.Dim)))
	}
}
