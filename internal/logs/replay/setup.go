package replay

import (
	"fmt"
	"math"
	"sync"

	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/tree"
)

// A setup is one search of a log. Nothing about it can be tuned.
type setup struct {
	logged  *transcript.Search
	options settings.Options
	rules   func() []subject.Rule
}

// Setup returns a finished transcript as a subject, under the usual limit on memory.
func Setup(s *transcript.Search) subject.Setup { return SetupWithin(s, settings.Defaults().MaxMemory) }

// SetupWithin is [Setup] under another limit, or none if it is 0.
func SetupWithin(s *transcript.Search, maxMemory int64) subject.Setup {
	options := settings.Defaults()
	options.Strategy = settings.Recorded
	options.Exhaustive = true
	options.MaxSteps = len(s.Steps)
	options.MaxDepth = 0
	options.MaxMemory = maxMemory
	return &setup{s, options, sync.OnceValue(func() []subject.Rule { return rulesOf(s) })}
}

func (s *setup) Start() (tree.Search, error) { return Start(s.logged), nil }
func (s *setup) Options() settings.Options   { return s.options }
func (s *setup) Rules() []subject.Rule       { return s.rules() }

// rulesOf lists the rules in order of first use.
func rulesOf(s *transcript.Search) []subject.Rule {
	var rules []subject.Rule
	seen := map[string]bool{}
	for _, t := range s.Steps {
		if seen[t.Rule] {
			continue
		}
		seen[t.Rule] = true
		percent := 100.0
		if t.Probability > 0 {
			percent = math.Round(1e6*t.Probability) / 1e4
		}
		rules = append(rules, subject.Rule{Name: t.Rule, Priority: settings.Priority{Percent: percent}})
	}
	return rules
}

func (s *setup) Resolve(typed string) (string, error) {
	names := subject.Names(s)
	if name, ok := suggest.Rule(typed, names); ok {
		return name, nil
	}
	return "", fmt.Errorf("the log shows no rule %s in this search%s", source.Quote(typed), suggest.Hint(typed, names))
}
