package workbench

import (
	"context"
	"errors"
	"fmt"
	"regexp"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

var applySyntax = regexp.MustCompile(`^([^\s#]+)(?:#(\d+))?(?:\s+(?:on\s+)?goal\s+(\d+))?$`)

func apply(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	p, hint := proverOf(s.Work), hintAt(s.Work)
	action, err := actionToApply(ctx, s, arg)
	if err != nil {
		return "", err
	}
	return s.Apply(ctx, action, func(m tree.Move) timeline.Author {
		if hint == nil || m.Application == nil || tree.Parent(m.Action).ID() != hint.cluster {
			return timeline.ByHand
		}
		if move, _ := p.MoveOf(ctx, Typed(m.Application)); move != hint.move {
			return timeline.ByHand
		}
		return timeline.ByHint
	})
}

func actionToApply(ctx context.Context, s *debugger.Session, arg string) (tree.Node, error) {
	p, focus := proverOf(s.Work), s.Focus.At()
	cluster, err := tree.Cluster(focus)
	if err != nil {
		return nil, err
	}
	var move prover.Move
	switch {
	case arg != "":
		move, err = parseMove(ctx, s, cluster, arg)
	case followsHint(s.Work):
		move = hintAt(s.Work).move
	case focus.Kind() == search.Action:
		return focus, nil
	default:
		choices, _ := p.Choices(ctx, Typed(cluster))
		var names []string
		for _, c := range choices {
			names = append(names, source.Visible(c.Name))
		}
		err = debugger.WhichRule(s.Words(), cluster, names)
	}
	if err != nil {
		return nil, err
	}
	return sequents.Node(p.Offer(Typed(cluster), move)), nil
}

// HasAction reports whether a plain apply has something to run.
func (s *Session) HasAction() bool {
	return followsHint(s.Work) || s.Focus.At().Kind() == search.Action
}

// parseMove reads "RULE#K goal N". What is left out is the first that fits and
// has not been tried.
func parseMove(ctx context.Context, s *debugger.Session, cluster tree.Node, arg string) (prover.Move, error) {
	p, parts := proverOf(s.Work), applySyntax.FindStringSubmatch(arg)
	if parts == nil {
		return prover.Move{}, table.Usage("apply")
	}
	rule, result, goalNumber := parts[1], parts[2], parts[3]
	entry, err := p.Resolve(rule)
	if err != nil {
		return prover.Move{}, err
	}
	only := 0
	if result != "" {
		only, err = debugger.Count(result)
	}
	if err != nil {
		return prover.Move{}, err
	}
	goals, err := debugger.GoalsToTry(s.Focus.At(), cluster, goalNumber)
	if err != nil {
		return prover.Move{}, err
	}
	var refusal error
	for _, goal := range goals {
		move, err := untried(ctx, p, Typed(cluster), prover.Move{Goal: goal, Entry: entry}, only)
		if err == nil {
			return move, nil
		}
		if refusal == nil && !errors.Is(err, errMisfit) {
			refusal = err
		}
	}
	if refusal == nil {
		sequent := Typed(cluster).Goals()[goals[0]]
		refusal = fmt.Errorf("%s does not fit %s: %s", source.Visible(p.Entries[entry].Name), s.Words().Goal(goal{sequent}), p.Mismatch(entry, sequent))
	}
	return prover.Move{}, refusal
}

var errMisfit = errors.New("the rule does not fit")

// untried returns the first result of a move's rule and goal that has not been
// made. Unless only is 0, it considers just that result, counted from 1.
func untried(ctx context.Context, p *prover.Prover, cluster prover.Zipper, m prover.Move, only int) (prover.Move, error) {
	name := source.Visible(p.Entries[m.Entry].Name)
	var refusal error
	for range p.Set.Results(ctx, m.Entry, cluster.Goals()[m.Goal], 0) {
		if only == 0 || m.Result == only-1 {
			made, ok := p.Made(cluster, m)
			if !ok {
				return m, nil
			}
			refusal = fmt.Errorf("%s has been applied here already, at step %d; its result is node %d", name, made.Step(), made.ID())
		}
		m.Result++
		if m.Result == only {
			break
		}
	}
	switch {
	case refusal != nil:
		return m, refusal
	case m.Result > 0:
		return m, fmt.Errorf("%s fits in only %s here", name, english.Count(m.Result, "way"))
	}
	return m, errMisfit
}

// ApplyLine returns the command that makes a choice on the focused cluster.
func ApplyLine(cluster prover.Zipper, name string, m prover.Move) string {
	line := "apply " + name
	if m.Result > 0 {
		line += fmt.Sprint("#", m.Result+1)
	}
	if len(cluster.Goals()) > 1 {
		line += fmt.Sprint(" goal ", m.Goal+1)
	}
	return line
}
