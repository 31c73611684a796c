package program

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/tree"
)

// A setup is a program under the options and priorities that the user has chosen.
type setup[G any] struct {
	program  Program[G]
	language *tree.Language[G]
	seen     *roster
	options  settings.Options
	// priorities overrides the program's own, by the rule's name.
	priorities map[string]settings.Priority
}

func newSetup[G any](p Program[G]) *setup[G] {
	return &setup[G]{program: p, language: p.language(), seen: &roster{}, options: p.options()}
}

func (s *setup[G]) Options() settings.Options { return s.options }

func (s *setup[G]) Start() (tree.Search, error) {
	return s.build("step 0", func(space search.Space[G], options search.Options[G]) (search.Search[G], error) {
		return search.New(s.program.Goals, space, options), nil
	})
}

func (s *setup[G]) Adopt(ctx context.Context, old tree.Search) (tree.Search, error) {
	return s.build(fmt.Sprint("step ", old.Steps()), func(space search.Space[G], options search.Options[G]) (search.Search[G], error) {
		return tree.Reconfigure(ctx, old, space, options)
	})
}

// build makes a search under this setup, which runs the program's code.
func (s *setup[G]) build(when string, construct func(search.Space[G], search.Options[G]) (search.Search[G], error)) (tree.Search, error) {
	space := s.program.Space
	space.Rules = s.rulesFor
	if space.Same == nil {
		space.Same = func(a, b G) bool { return s.program.text(a) == s.program.text(b) }
	}
	var built search.Search[G]
	var stopped error
	err := tree.Guard(func() { built, stopped = construct(space, settings.ForSearch(s.options, s.program.Options.Strategy)) })
	if err != nil {
		return nil, fmt.Errorf("%s: the space or the strategy %w", when, err)
	}
	return s.language.Search(built), stopped
}

// rulesFor gives the program's rules for a goal, under the user's priorities.
func (s *setup[G]) rulesFor(goal G) []*search.Rule[G] {
	var rules []*search.Rule[G]
	for _, rule := range s.program.Space.Rules(goal) {
		s.seen.add(rule.Name, rule.Cost, rule.Safe)
		priority, changed := s.priorities[rule.Name]
		if priority.Off {
			continue
		}
		if changed {
			copied := *rule
			copied.Cost = search.Percent(priority.Percent)
			copied.Safe = priority.Safe
			rule = &copied
		}
		rules = append(rules, rule)
	}
	return rules
}

func (s *setup[G]) Rules() []subject.Rule {
	rules := s.seen.list()
	for i, rule := range rules {
		if priority, changed := s.priorities[rule.Name]; changed {
			rules[i].Priority = priority
		}
	}
	// A rule that was named in quotes may have a priority before it is offered.
	for _, name := range slices.Sorted(maps.Keys(s.priorities)) {
		listed := slices.ContainsFunc(rules, func(r subject.Rule) bool { return r.Name == name })
		if !listed {
			rules = append(rules, subject.Rule{Name: name, Priority: s.priorities[name]})
		}
	}
	return rules
}

// A space names its rules only goal by goal. So for a name that has not come up
// yet, a search of its own looks this far ahead.
const lookAheadSteps, lookAheadTime = 10_000, time.Second

// Resolve takes a name in double quotes on trust.
func (s *setup[G]) Resolve(typed string) (string, error) {
	if name, err := strconv.Unquote(typed); err == nil && typed[0] == '"' && name != "" {
		return name, nil
	}
	steps, exhausted := s.lookAheadFor(typed)
	names := subject.Names(s)
	if name, ok := suggest.Rule(typed, names); ok {
		return name, nil
	}
	if exhausted {
		return "", fmt.Errorf("there is no rule %s in this search%s", source.Quote(typed), suggest.Hint(typed, names))
	}
	return "", fmt.Errorf("there is no rule %s in the first %s%s; put a later one in double quotes",
		source.Quote(typed), english.Count(steps, "step"), suggest.Hint(typed, names))
}

// lookAheadFor steps a search until a rule has been offered, or no action is left.
func (s *setup[G]) lookAheadFor(rule string) (steps int, exhausted bool) {
	ctx, cancel := context.WithTimeout(context.Background(), lookAheadTime)
	defer cancel()
	ahead, err := s.Start()
	for err == nil && ctx.Err() == nil && steps < lookAheadSteps && !s.seen.has(rule) {
		var step tree.Step
		step, err = ahead.Step(ctx)
		if err == nil {
			ahead = step.After
			steps++
		}
	}
	return steps, errors.Is(err, search.ErrNoAction)
}

func (s *setup[G]) form(options *settings.Options) settings.Form {
	if s.program.Options.Strategy == nil {
		return options.Form()
	}
	return options.Form(settings.Own)
}

func (s *setup[G]) Form() settings.Form { return s.form(new(s.options)) }

func (s *setup[G]) With(c settings.Change) (subject.Setup, error) {
	changed := *s
	if c.Rule == "" {
		return &changed, s.form(&changed.options).Set(c.Option, c.Value)
	}
	priority, err := settings.ParsePriority(c.Value)
	if err != nil {
		return nil, err
	}
	changed.priorities = map[string]settings.Priority{}
	maps.Copy(changed.priorities, s.priorities)
	changed.priorities[c.Rule] = priority
	return &changed, nil
}

func (s *setup[G]) Mismatch(rule string, cluster tree.Node, goal int) string {
	var offered []*search.Rule[G]
	if err := tree.Guard(func() { offered = s.program.Space.Rules(tree.Zipper[G](cluster).Goals()[goal]) }); err != nil {
		return "Space.Rules " + err.Error()
	}
	if slices.ContainsFunc(offered, func(r *search.Rule[G]) bool { return r.Name == rule }) {
		return ""
	}
	return "Space.Rules does not offer it for this goal"
}
