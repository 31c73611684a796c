package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// Apply takes a step that the user chose, in place of any future. The function
// author says, once the step is known, who is to have the credit for it.
func (s *Session) Apply(ctx context.Context, action tree.Node, author func(tree.Move) timeline.Author) (string, error) {
	const worthKeeping = 3 // undoing a step or two to try another way is no loss
	if warden, ok := s.Subject.(Warden); ok {
		if err := warden.Permit(action); err != nil {
			return "", err
		}
	}
	step, err := timeline.Try(ctx, action)
	if errors.Is(err, search.ErrNoAction) {
		return "", errors.New("this action has nothing left: it has given all its results")
	}
	if err != nil {
		return "", err
	}
	kept, err := rescueFuture(s, worthKeeping)
	if err != nil {
		return "", err
	}
	s.EndJob()
	s.Time.Extend(step, author(step.Move))
	s.Unsaved = true
	lines := []string{stepLine(s)}
	lines = append(lines, tidy(ctx, s, s.Time.Step())...)
	s.arrive()
	return fit.Stack(append(lines, kept)...), nil
}

func apply(ctx context.Context, s *Session, arg string) (string, error) {
	action := s.Focus.At()
	if arg != "" || action.Kind() != search.Action {
		var err error
		action, err = actionFor(s, arg)
		if err != nil {
			return "", err
		}
	}
	return s.Apply(ctx, action, func(tree.Move) timeline.Author { return timeline.ByHand })
}

// actionFor reads "RULE goal N", and finds that action on the focused cluster.
func actionFor(s *Session, arg string) (tree.Node, error) {
	cluster, err := tree.Cluster(s.Focus.At())
	if err != nil {
		return nil, err
	}
	if arg == "" {
		var names []string
		for action := range cluster.Children() {
			names = append(names, view.Name(action))
		}
		return nil, WhichRule(s.Words(), cluster, names)
	}
	rule, rest, err := CutRule(s.Time.Setup(), arg)
	if err != nil {
		return nil, err
	}
	chosen, hasGoal := strings.CutPrefix(rest, "goal ")
	if rest != "" && !hasGoal {
		return nil, s.Subject.Table().Usage("apply")
	}
	goals, err := GoalsToTry(s.Focus.At(), cluster, strings.TrimSpace(chosen))
	if err != nil {
		return nil, err
	}
	var spent tree.Node
	for _, goal := range goals {
		action, ok := tree.ActionNamed(cluster, goal, rule)
		if ok && action.Hold() != search.Exhausted {
			return action, nil
		}
		if ok {
			spent = action
		}
	}
	if spent != nil {
		return spent, nil
	}
	return nil, fmt.Errorf("%s has no action on %s", source.Visible(rule), s.Words().Goals(cluster))
}

// WhichRule is the error for a plain apply on a goal, given the rules that fit it.
func WhichRule(w Words, cluster tree.Node, fitting []string) error {
	var names []string
	for _, name := range fitting {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if names == nil {
		return fmt.Errorf("no rule fits %s", w.Goals(cluster))
	}
	return fmt.Errorf("the focus is a goal, so say which rule, as in \"apply %s\"; these fit: %s", names[0], Several(names))
}

// GoalsToTry returns the goals of a cluster that a rule may be tried on: the one
// whose number was typed, or else all, from that of the focused action on.
func GoalsToTry(focus, cluster tree.Node, typed string) ([]int, error) {
	count := cluster.Goals().Len()
	if typed != "" {
		n, err := Count(typed)
		if err == nil && n > count {
			err = fmt.Errorf("there is no goal %d: the focused cluster has %s", n, english.Count(count, "goal"))
		}
		return []int{n - 1}, err
	}
	first := 0
	if focus.Kind() == search.Action {
		_, first = focus.Target()
	}
	goals := make([]int, count)
	for i := range goals {
		goals[i] = (first + i) % count
	}
	return goals, nil
}
