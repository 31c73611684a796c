package screentest

import (
	"fmt"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// Session opens a search whose goals are numbers to bring down to 0, by the
// rules "lower", at 80%, and "halve", at 50%.
func Session(t testing.TB, goals ...int) *debugger.Session {
	t.Helper()
	return SessionWith(t, []*search.Rule[int]{
		rule("lower", 80, func(n int) int { return n - 1 }),
		rule("halve", 50, func(n int) int { return n / 2 }),
	}, goals...)
}

// SessionWith is [Session] with other rules.
func SessionWith(t testing.TB, rules []*search.Rule[int], goals ...int) *debugger.Session {
	t.Helper()
	work, err := debugger.NewWork(&countdown{goals: goals, rules: rules, table: debugger.NewTable()})
	if err != nil {
		t.Fatal(err)
	}
	return debugger.New(work)
}

// After returns the snapshot of a [Session] after some commands.
func After(t testing.TB, commands string, goals ...int) *debugger.Snapshot {
	t.Helper()
	s := Session(t, goals...)
	for _, line := range debugger.Split(commands) {
		if err := s.Do(t.Context(), line).Err; err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
	return new(s.Snapshot())
}

func rule(name string, percent float64, next func(int) int) *search.Rule[int] {
	tactic := func(at search.Zipper[int]) *search.Alternatives[int] {
		n, _ := at.Target()
		if next(n) == 0 {
			return search.Results(search.Result[int]{})
		}
		return search.Results(search.Result[int]{Goals: []int{next(n)}})
	}
	return &search.Rule[int]{Name: name, Cost: search.Percent(percent), Action: search.TacticAction(tactic)}
}

// A countdown is the least that a subject can be, and is its own setup.
type countdown struct {
	goals []int
	rules []*search.Rule[int]
	table *debugger.Table
}

var numbers = tree.Language[int]{Goal: func(n int) tree.Goal { return tree.Text{Written: fmt.Sprint("count ", n)} }}

func (c *countdown) Setup() subject.Setup               { return c }
func (c *countdown) Table() *debugger.Table             { return c.table }
func (*countdown) Options() settings.Options            { return settings.Defaults() }
func (*countdown) Resolve(typed string) (string, error) { return typed, nil }

func (*countdown) Heading(subject.Setup) debugger.Heading { return debugger.Heading{Name: "countdown"} }

func (c *countdown) Start() (tree.Search, error) {
	space := search.Space[int]{Rules: func(int) []*search.Rule[int] { return c.rules }}
	return numbers.Search(search.New(c.goals, space, search.Options[int]{})), nil
}

func (c *countdown) Rules() (rules []subject.Rule) {
	for _, r := range c.rules {
		rules = append(rules, subject.Rule{Name: r.Name, Tactic: true})
	}
	return rules
}
