// Package treetest is a toy subject for tests. Its goals are numbers to bring
// down to 0.
package treetest

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// Numbers writes the goal 3 as "count 3".
var Numbers = tree.Language[int]{Goal: func(n int) tree.Goal { return tree.Text{Written: fmt.Sprint("count ", n)} }}

// A Rule is a rule on numbers.
type Rule = search.Rule[int]

// The rules.
var (
	Lower = Gives("lower", 80, func(n int) []int { return []int{n - 1} })
	Split = Gives("split", 70, func(n int) []int { return []int{n / 2, n - n/2} })
	// Raise never ends, and Stay loops.
	Raise = Gives("raise", 50, func(n int) []int { return []int{n + 1} })
	Stay  = Gives("stay", 40, func(n int) []int { return []int{n} })
	// Fail gives no result.
	Fail = Does("fail", 60, func(at search.Zipper[int]) (search.Zipper[int], error) { return at, nil })
	// Twice attaches two results in one step.
	Twice = Does("twice", 75, func(at search.Zipper[int]) (search.Zipper[int], error) {
		n, _ := at.Target()
		return at.Attach(result(n + 2)).Attach(result(n + 3)), nil
	})
	// Aside attaches a result to the action on its left, and leaves the focus there.
	Aside = Does("aside", 65, func(at search.Zipper[int]) (search.Zipper[int], error) {
		n, _ := at.Target()
		neighbour, _ := at.Left()
		return neighbour.Attach(result(n + 5)), nil
	})
	// Cut lowers its goal, and removes its siblings.
	Cut = Does("cut", 72, func(at search.Zipper[int]) (search.Zipper[int], error) {
		n, _ := at.Target()
		at, _ = at.RemoveSiblings()
		return at.Attach(result(n - 1)), nil
	})
	// Quit removes itself.
	Quit = Does("quit", 85, func(at search.Zipper[int]) (search.Zipper[int], error) {
		at, _ = at.Remove()
		return at, nil
	})
	// Shift replaces an odd goal by two even ones.
	Shift = Does("shift", 78, func(at search.Zipper[int]) (search.Zipper[int], error) {
		if n, _ := at.Target(); n%2 == 1 {
			at, _ = at.Up()
			at, _ = at.ReplaceGoals([]int{n + 1, 2})
		}
		return at, nil
	})
)

func result(goals ...int) search.Result[int] {
	return search.Result[int]{Goals: slices.DeleteFunc(goals, func(n int) bool { return n == 0 })}
}

// Gives makes a rule with one result, in which a 0 is no goal.
func Gives(name string, percent float64, subgoals func(int) []int) Rule {
	return Does(name, percent, func(at search.Zipper[int]) (search.Zipper[int], error) {
		n, _ := at.Target()
		return at.Attach(result(subgoals(n)...)), nil
	})
}

// Does makes a rule that runs once on each goal.
func Does(name string, percent float64, run func(search.Zipper[int]) (search.Zipper[int], error)) Rule {
	action := func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) { return run(at) }
	return Rule{Name: name, Cost: search.Percent(percent), Action: action}
}

// A Setup is a [subject.Setup] that is [subject.Tunable].
type Setup struct {
	goals   []int
	rules   []Rule
	options settings.Options
}

// New returns the setup that offers every rule on every goal.
func New(goals []int, rules ...Rule) *Setup { return &Setup{goals, rules, settings.Defaults()} }

// Options returns the options in force.
func (s *Setup) Options() settings.Options { return s.options }

// Form lists the options.
func (s *Setup) Form() settings.Form { return new(s.options).Form() }

// Rules lists the rules by name.
func (s *Setup) Rules() (rules []subject.Rule) {
	for _, rule := range s.rules {
		rules = append(rules, subject.Rule{Name: rule.Name, Tactic: true})
	}
	return rules
}

// Resolve takes a rule's name in either case.
func (s *Setup) Resolve(typed string) (string, error) {
	name := strings.ToLower(typed)
	if !slices.Contains(subject.Names(s), name) {
		return "", fmt.Errorf("there is no rule %q", typed)
	}
	return name, nil
}

// With changes an option, or the percentage of a rule.
func (s *Setup) With(c settings.Change) (subject.Setup, error) {
	changed := &Setup{s.goals, slices.Clone(s.rules), s.options}
	if c.Rule == "" {
		return changed, changed.options.Form().Set(c.Option, c.Value)
	}
	name, err := s.Resolve(c.Rule)
	if err != nil {
		return nil, err
	}
	priority, err := settings.ParsePriority(c.Value)
	changed.rules[slices.Index(subject.Names(s), name)].Cost = search.Percent(priority.Percent)
	return changed, err
}

// Start returns the search at step 0.
func (s *Setup) Start() (tree.Search, error) {
	return Numbers.Search(search.New(s.goals, s.space(), settings.ForSearch[int](s.options, nil))), nil
}

// Adopt makes a search go on under s.
func (s *Setup) Adopt(ctx context.Context, old tree.Search) (tree.Search, error) {
	adopted, err := tree.Reconfigure(ctx, old, s.space(), settings.ForSearch[int](s.options, nil))
	return Numbers.Search(adopted), err
}

func (s *Setup) space() search.Space[int] {
	var rules []*Rule
	for i := range s.rules {
		rules = append(rules, &s.rules[i])
	}
	return search.Space[int]{Rules: func(int) []*Rule { return rules }, Same: func(a, b int) bool { return a == b }}
}

// After returns the search once it has taken some steps.
func (s *Setup) After(t testing.TB, steps int) tree.Search {
	t.Helper()
	now, _ := s.Start()
	for range steps {
		step, err := now.Step(t.Context())
		if err != nil {
			t.Fatalf("step %d: %v", now.Steps()+1, err)
		}
		now = step.After
	}
	return now
}
