package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

func apply(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	p, hint := proverOf(s.Work), hintAt(s.Work)
	action, err := actionToApply(ctx, s, arg)
	if open, ok := errors.AsType[whichOfFamily](err); ok && s.Screen {
		return s.Offer(debugger.ListOf("Which rule?", open.rows)), nil
	}
	if err != nil {
		return "", err
	}
	output, err := s.Apply(ctx, action, func(m tree.Move) timeline.Author {
		if hint == nil || m.Application == nil || tree.Parent(m.Action).ID() != hint.cluster {
			return timeline.ByHand
		}
		if move, _ := p.ByHand().MoveOf(ctx, Typed(m.Application)); move != hint.move {
			return timeline.ByHand
		}
		return timeline.ByHint
	})
	return withPage(s, output), err
}

func actionToApply(ctx context.Context, s *debugger.Session, arg string) (tree.Node, error) {
	p, focus := proverOf(s.Work), s.Focus.At()
	cluster, err := tree.Cluster(focus)
	if err != nil {
		return nil, err
	}
	if err := benchOf(s.Work).admit(s.Work, arg); err != nil {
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
		choices, _ := p.ByHand().Choices(ctx, Typed(cluster))
		var names []string
		for _, c := range choices {
			if benchOf(s.Work).permit(c.Name) == nil {
				names = append(names, source.Visible(c.Name))
			}
		}
		err = debugger.WhichRule(s.Words(), cluster, names)
	}
	if err != nil {
		return nil, err
	}
	return sequents.Node(p.ByHand().Offer(Typed(cluster), move)), nil
}

// HasAction reports whether a plain apply has something to run.
func (s *Session) HasAction() bool {
	return followsHint(s.Work) || s.Focus.At().Kind() == search.Action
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
	return line + WithClause(m)
}

// WithClause returns the end of the command for a move: its formula, if it has one.
func WithClause(m prover.Move) string {
	if m.With == nil {
		return ""
	}
	return " with " + quoted(m.With.String())
}

// applyWords completes a rule's name, then "with", and then a formula of the focused goal.
func applyWords(s debugger.Snapshot, before []string) []string {
	const mostFormulas, largest = 200, 200
	with := slices.Index(before, "with")
	cluster, err := tree.Cluster(s.Focus)
	switch {
	case len(before) == 0 || err != nil:
		return debugger.RuleNames(s, before)
	case with < 0:
		return []string{"with"}
	}
	var whole []*logic.Formula
	for _, sequent := range Typed(cluster).Goals() {
		whole = append(whole, sequent.Formulas()...)
	}
	whole = whole[:min(len(whole), mostFormulas)]
	whole = slices.DeleteFunc(whole, func(f *logic.Formula) bool { return f.Size() > largest })
	typed := strings.Join(append(slices.Clone(before[with+1:]), ""), " ")
	var endings []string
	for _, f := range logic.NewSequent(slices.AppendSeq(whole, logic.Subformulas(whole...)), nil).Left {
		if ending, ok := strings.CutPrefix(f.String(), typed); ok {
			endings = append(endings, ending)
		}
	}
	return endings
}
