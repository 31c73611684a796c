// Package prover turns a problem and its options into a configured search, and
// a search into a verdict that the kernel has checked.
package prover

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/certify"
	"github.com/zippy/zippy/logic/tactic"
)

type (
	// Search is a search over sequents.
	Search = search.Search[logic.Sequent]
	// Zipper is a focus in one.
	Zipper = search.Zipper[logic.Sequent]
	// Step is a step of one.
	Step = search.Step[logic.Sequent]
)

// A Prover is one goal state with the rules and options to search it by. It is
// immutable: changing a setting gives a new one.
type Prover struct {
	Name    string
	Goals   []logic.Sequent
	Options problem.Options
	// Entries are the problem's rules and tactics, then "decide", and "auto" if
	// the decision procedure steers. The Set has them in the same order.
	Entries []problem.Entry
	Set     *tactic.Set
	// Unassisted says that the debugger is to give no answer away. Nothing here heeds it.
	Unassisted bool

	chose   chosen
	steered bool
	// classicalOnly names the rules that the logic leaves out.
	classicalOnly []string
	metas         []*logic.Formula
	checker       *certify.Checker
	// written is the goal as it was read, and book has the notes on its file.
	written problem.Goal
	book    *notes.Book
}

// chosen says which options are the user's own choice. The limit is one on steps or depth.
type chosen struct{ logic, limit bool }

func (c *chosen) add(option string) {
	limit := search.Limit(strings.TrimPrefix(option, "--"))
	c.limit = c.limit || limit == search.StepLimit || limit == search.DepthLimit
}

// The names of the built-in tactics.
const (
	Auto   = "auto"
	Decide = "decide"
)

// A Factory makes the provers for the goals of one file, sharing what they can.
type Factory struct {
	file  *problem.File
	plain *Prover
	// auto is nil unless the decision procedure is to give the verdicts.
	auto *Prover
}

// NewFactory prepares a file's rules. If the file names none, preferAuto
// chooses auto over lk or g4ip.
func NewFactory(file *problem.File, preferAuto bool) *Factory {
	f := &Factory{file: file}
	base := Prover{Options: file.Options, Entries: slices.Clone(file.Entries), checker: certify.New(file.Options.Logic)}
	base.classicalOnly = file.ClassicalOnly
	base.book = notes.Of(file)
	base.Unassisted = file.Unassisted
	base.chose.logic = file.LogicStated
	for _, option := range file.Given {
		base.chose.add(option)
	}
	if _, taken := base.Entry(Decide); !taken {
		base.Entries = append(base.Entries, problem.Entry{
			Name: Decide, Priority: settings.Priority{Percent: 100, Off: true}, Tactic: &problem.Tactic{Op: problem.Call, Name: Decide}, BuiltIn: true,
		})
	}
	f.plain = base.compiled()
	if (file.Options.Rules == Auto || file.DefaultRules && preferAuto) && !file.Options.Exhaustive {
		base.steered, base.Options.Rules = true, Auto
		base.Entries = append(slices.Clip(base.Entries), problem.Entry{Name: Auto, Priority: settings.Priority{Percent: 100, Safe: true}, BuiltIn: true})
		f.auto = base.compiled()
	}
	return f
}

// For returns the prover for one of the file's goals. The decision procedure
// cannot fill in metavariables, so auto leaves a goal with any to its calculus.
func (f *Factory) For(goal problem.Goal) *Prover {
	p := *f.plain
	hasMeta := slices.ContainsFunc(goal.Sequents, logic.Sequent.HasMeta)
	if f.auto != nil && !hasMeta {
		p = *f.auto
	}
	p.Name, p.Goals = NameOf(f.file, goal), goal.Sequents
	p.written = goal
	if !hasMeta {
		return &p
	}
	p.metas = Metas(p.Goals)
	return p.compiled()
}

// Metas returns the metavariables of goals in order of first appearance.
func Metas(goals []logic.Sequent) []*logic.Formula {
	var formulas []*logic.Formula
	for _, goal := range goals {
		if goal.HasMeta() {
			formulas = append(formulas, goal.Formulas()...)
		}
	}
	return logic.Metas(formulas...)
}

// NameOf returns what a goal is called: its own name, or else its file's, with
// the line if there are several goals.
func NameOf(file *problem.File, goal problem.Goal) string {
	switch {
	case goal.Name != "":
		return goal.Name
	case len(file.Goals) > 1:
		return fmt.Sprintf("%s:%d", file.Name, goal.Line)
	}
	return file.Name
}

// compiled returns p with the Set that its entries and options call for.
func (p Prover) compiled() *Prover {
	named := map[string]*tactic.Tactic{}
	entries := make([]tactic.Entry, len(p.Entries))
	for i, e := range p.Entries {
		entries[i] = tactic.Entry{Name: e.Name, Cost: search.Percent(e.Priority.Percent), Safe: e.Priority.Safe && !e.Priority.Off, Off: e.Priority.Off}
		switch {
		case e.Rule != nil:
			entries[i].Tactic = tactic.Rule(e.Rule)
		case e.Tactic == nil:
			entries[i].Tactic = tactic.Steer(slices.Clone(entries[:i]))
			for j := range i {
				entries[j].Off = true
			}
		case e.Name == Decide && e.BuiltIn:
			entries[i].Tactic = tactic.Decide()
		default:
			entries[i].Tactic = compile(e.Tactic, named)
		}
		named[e.Name] = entries[i].Tactic
	}
	p.Set = tactic.NewSet(entries, tactic.Config{Logic: p.Options.Logic, MaxDepth: p.Options.MaxDepth, MaxSteps: p.Options.MaxSteps, Taken: p.metas})
	return &p
}

// compile translates a tactic. Names are looked up when they are called, so
// tactics may refer to themselves and to later ones.
func compile(t *problem.Tactic, named map[string]*tactic.Tactic) *tactic.Tactic {
	arg := func(i int) *tactic.Tactic { return compile(t.Args[i], named) }
	switch t.Op {
	case problem.Then:
		return tactic.Then(arg(0), arg(1))
	case problem.OrElse:
		return tactic.OrElse(arg(0), arg(1))
	case problem.Alt:
		return tactic.Alt(arg(0), arg(1))
	case problem.Try:
		return tactic.Try(arg(0))
	case problem.Repeat:
		return tactic.Repeat(arg(0))
	default:
		return tactic.Later(func() *tactic.Tactic { return named[t.Name] })
	}
}

func (p *Prover) searchOptions() search.Options[logic.Sequent] {
	return settings.ForSearch(p.Options.Options, search.AStar(tactic.Estimate))
}

// Start returns the search at step 0. Time and memory are the caller's to limit.
func (p *Prover) Start() Search { return search.New(p.Goals, p.Set.Space(), p.searchOptions()) }

// Adopt makes a search go on under p's settings.
func (p *Prover) Adopt(ctx context.Context, s Search) (Search, error) {
	ranking := progress.Share(ctx, "ranking", s.Nodes())
	return s.ReconfigureContext(ctx, p.Set.Space(), p.searchOptions(), ranking.Reach)
}

// Steered reports whether the decision procedure chooses the steps.
func (p *Prover) Steered() bool { return p.steered }

// Entry returns the index of the rule or tactic with exactly this name.
func (p *Prover) Entry(name string) (int, bool) {
	i := slices.IndexFunc(p.Entries, func(e problem.Entry) bool { return e.Name == name })
	return i, i >= 0
}

// Names lists the rules and tactics.
func (p *Prover) Names() []string {
	names := make([]string, len(p.Entries))
	for i, e := range p.Entries {
		names[i] = e.Name
	}
	return names
}

// WithOption returns p with one search option changed. The logic and the rules
// cannot be changed in this way.
func (p *Prover) WithOption(name, value string) (*Prover, error) {
	q, err := p.WithDefault(name, value)
	if err == nil {
		q.chose.add(name)
	}
	return q, err
}

// WithDefault is [Prover.WithOption] for a value that the user did not choose.
func (p *Prover) WithDefault(name, value string) (*Prover, error) {
	q := *p
	if err := q.Options.Set(name, value); err != nil {
		return nil, err
	}
	if q.Options.Logic != p.Options.Logic || q.Options.Rules != p.Options.Rules {
		return nil, fmt.Errorf("%s cannot change in the middle of a search", name)
	}
	if q.Options.MaxDepth == p.Options.MaxDepth && q.Options.MaxSteps == p.Options.MaxSteps {
		return &q, nil // the set knows no other option
	}
	return q.compiled(), nil
}

// WithPriority returns p with the priority of one rule changed.
func (p *Prover) WithPriority(rule, value string) (*Prover, error) {
	i, err := p.Resolve(rule)
	if err != nil {
		return nil, err
	}
	priority, err := settings.ParsePriority(value)
	if err != nil {
		return nil, err
	}
	if priority.Off {
		priority.Percent = p.Entries[i].Priority.Percent
	}
	q := *p
	q.Entries = slices.Clone(p.Entries)
	q.Entries[i].Priority = priority
	changed := q.compiled()
	changed.Set.Inherit(p.Set)
	return changed, nil
}

// EntryName returns the name of the rule or tactic behind an action or application.
func EntryName(z Zipper) string {
	name, _, _ := SplitName(z.Rule().Name)
	return name
}

// SplitName reads "∧L#2", the name for one result of a rule. It counts the result from 0,
// and passes over a supplied formula, as in "→E#1 with p".
func SplitName(full string) (name string, result int, ok bool) {
	name, number, numbered := strings.Cut(full, "#")
	if !numbered {
		return full, 0, false
	}
	number, _, _ = strings.Cut(number, suppliedMark)
	if n, err := strconv.Atoi(number); err == nil && n > 0 {
		return name, n - 1, true
	}
	return full, 0, false
}

// RuleName is EntryName, except that a steered step goes by the rule it chose.
func RuleName(z Zipper) string {
	name := EntryName(z)
	if name != Auto {
		return name
	}
	if z.Kind() == search.Action {
		z, _ = z.Down()
	}
	if z.Kind() == search.Application {
		if inferences := tactic.Inferences(z); len(inferences) == 1 {
			return inferences[0].Name()
		}
	}
	return name
}

// textLimit bounds a goal in output. Sharing lets a search build goals that are
// exponentially long when written out.
const textLimit = 1 << 16

// Texts writes out goals that a search made.
func Texts(goals []logic.Sequent) []string {
	texts := make([]string, len(goals))
	for i, goal := range goals {
		texts[i] = goal.Clip(textLimit)
	}
	return texts
}

// GoalText writes the problem's goal state out in full.
func (p *Prover) GoalText() string {
	texts := make([]string, len(p.Goals))
	for i, goal := range p.Goals {
		texts[i] = goal.String()
	}
	return strings.Join(texts, " ; ")
}
