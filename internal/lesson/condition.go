package lesson

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/internal/workbench"
)

// A moment is what a condition looks at: the search, and what the learner has
// done since the task began.
type moment struct {
	workbench.Snapshot
	ran    map[string]bool
	answer string
	// searched counts the steps that the search chose during the task.
	searched int
}

type condition func(*moment) bool

// parseCondition reads tests joined by "and", and those by "or".
func parseCondition(text string) (condition, error) {
	var alternatives [][]condition
	for alternative := range strings.SplitSeq(strings.Join(strings.Fields(text), " "), " or ") {
		var all []condition
		for part := range strings.SplitSeq(alternative, " and ") {
			c, err := parseTest(part)
			if err != nil {
				return nil, err
			}
			all = append(all, c)
		}
		alternatives = append(alternatives, all)
	}
	return func(m *moment) bool {
		return slices.ContainsFunc(alternatives, func(all []condition) bool {
			return !slices.ContainsFunc(all, func(c condition) bool { return !c(m) })
		})
	}, nil
}

func parseTest(text string) (condition, error) {
	word, arg, _ := strings.Cut(text, " ")
	if word == "not" {
		c, err := parseTest(arg)
		return func(m *moment) bool { return !c(m) }, err
	}
	switch verdict := prover.Verdict(text); verdict {
	case prover.Proved, prover.Refuted, prover.Stuck, prover.Limited, prover.Searching:
		return func(m *moment) bool { return m.Outcome.Verdict == verdict }, nil
	case "searched":
		return func(m *moment) bool { return m.searched > 0 }, nil
	}
	parse, known := tests[word]
	if !known {
		words := append(slices.Sorted(maps.Keys(tests)), "not", "proved", "refuted", "stuck", "limit", "searching", "searched")
		return nil, fmt.Errorf("there is no test %s%s", source.Quote(text), suggest.Hint(word, words))
	}
	if arg == "" {
		return nil, fmt.Errorf("the test %q needs something after it", word)
	}
	return parse(arg)
}

// tests are those that take an argument.
var tests = map[string]func(arg string) (condition, error){
	"step": func(arg string) (condition, error) {
		digits, orMore := strings.CutSuffix(arg, "+")
		n, err := whole(digits)
		return func(m *moment) bool { return m.Step == n || orMore && m.Step > n }, err
	},
	"applied": func(arg string) (condition, error) {
		return func(m *moment) bool {
			name := m.rule(arg)
			for z := range m.Root.Walk(nil) {
				if z.Kind() == search.Application && z.Name() == name {
					return true
				}
			}
			return false
		}, nil
	},
	"focus": focusTest,
	"position": func(arg string) (condition, error) {
		want := strings.ReplaceAll(arg, " ", "")
		return func(m *moment) bool { return view.PositionText(m.Focus, 2*len(want)+8) == want }, nil
	},
	"option": func(arg string) (condition, error) {
		name, value, _ := strings.Cut(arg, " ")
		want := problem.Defaults()
		err := want.Set(name, value)
		return func(m *moment) bool { return m.Prover.Options.Get(name) == want.Get(name) }, err
	},
	"priority": func(arg string) (condition, error) {
		rule, value, _ := strings.Cut(arg, " ")
		want, err := settings.ParsePriority(value)
		return func(m *moment) bool {
			i, ok := m.Prover.Entry(m.rule(rule))
			return ok && m.Prover.Entries[i].Priority.String() == want.String()
		}, err
	},
	"ran": func(arg string) (condition, error) {
		name := workbench.Table().Name(arg)
		if name == "" {
			return nil, workbench.Table().Check(arg)
		}
		return func(m *moment) bool { return m.ran[name] }, nil
	},
	"answer": func(arg string) (condition, error) {
		return func(m *moment) bool {
			return m.answer != "" && (bare(m.answer) == bare(arg) || m.rule(arg) != "" && m.rule(m.answer) == m.rule(arg))
		}, nil
	},
}

func focusTest(arg string) (condition, error) {
	word, rest, _ := strings.Cut(arg, " ")
	switch word {
	case "state", "cluster", "action", "application":
		return func(m *moment) bool { return m.Focus.Kind().String() == word }, nil
	case "node":
		id, err := whole(rest)
		return func(m *moment) bool { return m.Focus.ID() == id }, err
	case "rule":
		return func(m *moment) bool {
			return m.Focus.Kind() == search.Action && m.Focus.Name() == m.rule(rest)
		}, nil
	case "goal":
		matches, err := workbench.GoalMatcher(rest)
		if placed := (*source.Error)(nil); errors.As(err, &placed) {
			err = errors.New(placed.Cause)
		}
		return func(m *moment) bool {
			return m.Focus.Kind() != search.Action && slices.ContainsFunc(workbench.Typed(m.Focus).Goals(), matches)
		}, err
	}
	return nil, errors.New(`"focus" is followed by a kind of node, "node N", "rule NAME" or "goal PATTERN"`)
}

// rule returns the name of the rule that was typed, or "".
func (m *moment) rule(typed string) string {
	name, _ := suggest.Rule(typed, m.Prover.Names())
	return name
}

func whole(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil {
		return 0, fmt.Errorf("%s is not a whole number", source.Quote(text))
	}
	return n, nil
}

// bare drops what does not change the meaning of an answer.
func bare(answer string) string {
	return strings.Trim(strings.ToLower(strings.ReplaceAll(answer, " ", "")), `%."'`)
}
