package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/tree"
)

// PatternHelp ends the help of each command that takes a pattern.
const PatternHelp = "A pattern matches a goal whose text contains it."

// goalPattern reads a pattern in the subject's own language, if it has one.
func goalPattern(setup subject.Setup, text string) (func(tree.Goal) bool, error) {
	if matcher, ok := setup.(subject.Matcher); ok {
		return matcher.Pattern(text)
	}
	return func(goal tree.Goal) bool { return strings.Contains(goal.Clip(MostShown), text) }, nil
}

// A query picks out clusters by their goals, and actions by their rule.
type query struct {
	rule    string
	matches func(tree.Goal) bool // nil if the text is only a rule's name
}

func newQuery(setup subject.Setup, text string) (query, error) {
	rule, isRule := suggest.Rule(text, subject.Names(setup))
	matches, err := goalPattern(setup, text)
	switch {
	case err == nil && isRule:
		return query{rule, matches}, nil
	case isRule:
		return query{rule: rule}, nil
	}
	return query{matches: matches}, err
}

func (q query) picks(n tree.Node) bool {
	if n.Kind() == search.Action {
		return q.rule != "" && n.Name() == q.rule
	}
	if n.Kind() != search.Cluster || q.matches == nil {
		return false
	}
	for _, goal := range tree.All(n.Goals()) {
		if q.matches(goal) {
			return true
		}
	}
	return false
}

func find(ctx context.Context, s *Session, arg string) (string, error) {
	return findInOrder(ctx, s, arg, tree.Preorder(tree.Anywhere))
}

func findPrevious(ctx context.Context, s *Session, arg string) (string, error) {
	return findInOrder(ctx, s, arg, tree.Backwards())
}

func findInOrder(ctx context.Context, s *Session, arg string, order tree.Order) (string, error) {
	text := cmp.Or(arg, s.query)
	if text == "" {
		return "", errors.New("there is nothing to find again: give a pattern first")
	}
	q, err := newQuery(s.Time.Setup(), text)
	if err != nil {
		return "", err
	}
	n, ok := scan(ctx, s, order, q.picks)
	if !ok {
		return "", fmt.Errorf("nothing among %s matches %s", english.Count(s.Time.Now().Nodes(), "node"), source.Quote(text))
	}
	s.query = text
	return jumpTo(s, n), nil
}
