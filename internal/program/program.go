// Package program makes a Go program's own search a subject of the debugger.
package program

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A Program is the goals, space and options of a search, with a text for each goal.
type Program[G any] struct {
	Name    string
	Goals   []G
	Space   search.Space[G]
	Options search.Options[G]
	Text    func(G) string
}

// Open starts a session at step 0.
func (p Program[G]) Open() (*debugger.Session, error) {
	if p.Space.Rules == nil {
		return nil, errors.New("the subject's Space has no Rules function")
	}
	work, err := debugger.NewWork(&described{cmp.Or(p.Name, "search"), newSetup(p), newTable()})
	if err != nil {
		return nil, err
	}
	return debugger.New(work), nil
}

// newTable gives the debugger's own commands, with a legend that shows no sequents.
func newTable() *debugger.Table {
	table := debugger.NewTable()
	table.Owner = "this search"
	table.NoFlags = true
	plain := strings.NewReplacer("A ⊢ B", "goal", "∧I", "rule")
	for i := range table.Legend {
		table.Legend[i].Term = plain.Replace(table.Legend[i].Term)
	}
	return table
}

// described is a program as a [debugger.Subject].
type described struct {
	name  string
	first subject.Setup
	table *debugger.Table
}

func (d *described) Setup() subject.Setup   { return d.first }
func (d *described) Table() *debugger.Table { return d.table }

func (d *described) Heading(now subject.Setup) debugger.Heading {
	o := now.Options()
	notes := []string{o.Strategy}
	if o.Strategy == settings.Own {
		notes[0] = "own strategy"
	}
	if o.Exhaustive {
		notes = append(notes, "exhaustive")
	}
	return debugger.Heading{Name: d.name, Notes: notes, Greeting: fmt.Sprintf("%s, searched by %s.", d.name, notes[0])}
}

// text writes a goal. A panic in Text is shown in the goal's place.
func (p Program[G]) text(goal G) (text string) {
	if p.Text == nil {
		return fmt.Sprint(goal)
	}
	if err := tree.Guard(func() { text = p.Text(goal) }); err != nil {
		return "Text " + err.Error()
	}
	return text
}

func (p Program[G]) language() *tree.Language[G] {
	read := func(goal G) tree.Goal {
		text := tree.Text{Written: p.text(goal)}
		if p.Space.Metas != nil {
			_ = tree.Guard(func() { text.Metas = p.Space.Metas(goal) }) // a step that meets the panic reports it
		}
		return text
	}
	return &tree.Language[G]{Goal: read, LooseLoops: p.Space.Same != nil}
}

// options words the program's own. Memory is limited even if it set no limit,
// so that a run that never ends leaves the explorer usable.
func (p Program[G]) options() settings.Options {
	given, o := p.Options, settings.Defaults()
	if given.Strategy != nil {
		o.Strategy = settings.Own
	}
	if given.LocalPriority {
		o.Priority = "local"
	}
	if given.FirstGoal {
		o.Goals = "first"
	}
	o.NoClusters = given.NoClusters
	o.PruneLoops = given.PruneLoops && p.Space.Same != nil // without Same, it prunes nothing in the program's own run
	o.Exhaustive = given.Exhaustive
	o.MaxSteps = given.MaxSteps
	o.MaxDepth = given.MaxDepth
	o.MaxMemory = cmp.Or(given.MaxMemory, o.MaxMemory)
	o.Timeout = cmp.Or(given.Timeout, o.Timeout)
	o.TimeoutSet = given.Timeout > 0
	return o
}
