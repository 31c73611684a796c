// Package workbench makes a problem file a subject of the debugger, and brings
// the logic's own commands: rules by hand, hints, proofs, countermodels,
// recordings and exports.
package workbench

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
)

// A bench is one goal of a problem file, as a [debugger.Subject].
type bench struct {
	source Source
	file   *problem.File
	first  *prover.Prover
	guide  *prover.Guide
	hinted *hinted
	// notes are those on the input that need no verdict.
	notes []string
	// sheet is shared by the goals of the file.
	sheet *sheet
	// claim is the countermodel that the user gave, or nil.
	claim        *logic.Model
	claimUnsaved bool
	// ranDecide says that the user has run the decision procedure, though that may have been undone.
	ranDecide bool
	journalEntry
}

// benchOf returns the subject of work on a problem.
func benchOf(w *debugger.Work) *bench { return w.Subject.(*bench) }

// proverOf returns the settings now in force in work on a problem.
func proverOf(w *debugger.Work) *prover.Prover { return w.Time.Setup().(setup).prover }

// newWork opens the source's goal at step 0.
func newWork(src Source, file *problem.File) (*debugger.Work, error) {
	p, err := src.prover(file)
	if err != nil {
		return nil, err
	}
	b := &bench{sheet: newSheet(), source: src, file: file, first: p, notes: notes.Texts(p.ReadingNotes()), guide: prover.NewGuide(prover.NewOracle(p))}
	work, err := debugger.NewWork(b)
	b.sheet.works[src.Goal] = work
	return work, err
}

func (b *bench) Setup() subject.Setup { return setup{b.first} }

func (b *bench) Table() *debugger.Table {
	if b.file.Unassisted {
		return unassistedTable()
	}
	return table
}

func (b *bench) Overlay() debugger.Overlay {
	if b.file.Unassisted {
		return nil
	}
	return deadEnds{b.guide.Oracle}
}

func (b *bench) Heading(now subject.Setup) debugger.Heading {
	p := now.(setup).prover
	o := p.Options
	settings := []string{o.Rules, o.Strategy}
	if o.Logic == logic.Intuitionistic {
		settings = append(settings, o.Logic.String())
	}
	if o.Exhaustive {
		settings = append(settings, "exhaustive")
	}
	if b.file.Unassisted {
		settings = append(settings, "no assistance")
	}
	if len(b.notes) > 0 {
		settings = slices.Insert(settings, 0, english.Count(len(b.notes), "note"))
	}
	heading := debugger.Heading{Name: p.Name, Notes: settings, Warning: b.warning(), InputNotes: b.notes, Greeting: fmt.Sprintf("%s, with %s in %v logic.", p.Name, o.Rules, o.Logic)}
	if j := b.sheet.journal; j != nil && j.notice != "" {
		heading.Warning = fit.Stack(j.notice, heading.Warning)
		heading.Greeting += " " + j.notice
	}
	return heading
}

func (b *bench) Paths() []string {
	if b.source.Path == "" {
		return nil
	}
	return b.file.Paths
}

// GoalLine describes one goal statement of the file, for a list of them.
func GoalLine(goal problem.Goal) string {
	const mostGoals, longest = 8, 400
	var texts []string
	for _, sequent := range goal.Sequents[:min(len(goal.Sequents), mostGoals)] {
		texts = append(texts, sequent.Clip(longest))
	}
	text := strings.Join(texts, " ; ")
	if goal.Err != nil {
		text = "error: " + goal.Err.Error()
	}
	if goal.Name != "" {
		text = source.Visible(goal.Name) + ": " + text
	}
	return text
}

// FindGoal returns the index of the goal with a name, or with a number from 1.
func FindGoal(goals []problem.Goal, arg string) (int, error) {
	names := make([]string, len(goals))
	for i, goal := range goals {
		names[i] = goal.Name
	}
	if i := slices.Index(names, arg); i >= 0 {
		return i, nil
	}
	if n, err := debugger.Count(arg); err == nil && n <= len(goals) {
		return n - 1, nil
	}
	return 0, fmt.Errorf("there is no goal %s: the file has %s%s", source.Quote(arg), english.Count(len(goals), "goal"), suggest.Hint(arg, names))
}
