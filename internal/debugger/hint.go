package debugger

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
)

// hinted is the move that a plain apply makes while the focus stays where the
// hint put it. The action in focus may have other results before this one.
type hinted struct {
	move           prover.Move
	cluster, focus int
}

func (s *Session) hint(ctx context.Context, _ string) (string, error) {
	if s.time.root().Status() == search.Proved {
		return "", fmt.Errorf("the goal is proved already. %s", s.pointer("proof"))
	}
	start := s.at()
	for z, ok := start, true; ok; z, ok = z.Up() {
		if z.Status() == search.Proved {
			start, _ = z.Up() // work below a proved node is of no use
		}
	}
	cluster, _ := Cluster(start)
	var warning string
	bad, hopeless, err := s.guide.FirstHopeless(ctx, cluster)
	if err != nil {
		return "", err
	}
	if hopeless {
		model, err := s.countermodel(ctx, bad)
		if err != nil {
			return "", err
		}
		if bad.ID() == 0 {
			return joinLines(s.paragraphs("There is no proof: the problem itself is false."), model), nil
		}
		cluster = clusterAbove(bad)
		application, _ := bad.Up()
		warning = joinLines(s.paragraphs(fmt.Sprintf("%s cannot be proved. Step %d, %s, made it hopeless: undo it with \"goto %d\", or leave it and go another way.",
			s.goals(bad.Goals()), bad.Step(), view.Name(application), bad.Step()-1)), model+"\n")
	}
	cluster, move, err := s.guided(ctx, cluster)
	if err != nil {
		return "", err
	}
	p, at := s.prover(), cluster
	if own, ok := p.Own(cluster, move); ok {
		at = own
	}
	_, _ = s.jumpTo(at)
	s.hinted = &hinted{move, cluster.ID(), at.ID()}
	name := strings.Fields(ApplyLine(cluster, p.Entries[move.Entry].Name, move))[1]
	return joinLines(warning, fmt.Sprintf("%s on %s leads on to a proof. %s.", source.Visible(name), s.goal(cluster.Goals()[move.Goal]), s.pointer("apply"))), nil
}

func (s *Session) followsHint() bool { return s.hinted != nil && s.hinted.focus == s.at().ID() }

// HasAction reports whether a plain apply has something to run.
func (s *Session) HasAction() bool { return s.followsHint() || s.at().Kind() == search.Action }

// clusterAbove returns the cluster that a goal state came from.
func clusterAbove(state prover.Zipper) prover.Zipper {
	for range 3 {
		state, _ = state.Up()
	}
	return state
}

// guided returns a move that has not been made and leads on to a proof. It goes
// down through those that have, and up from a goal that the rules cannot reach.
func (s *Session) guided(ctx context.Context, cluster prover.Zipper) (prover.Zipper, prover.Move, error) {
	p, descended := s.prover(), false
	for {
		move, err := s.guide.Hint(ctx, p, cluster)
		if state, _ := cluster.Up(); errors.Is(err, prover.ErrUnreachable) && state.ID() != 0 && !descended {
			cluster = clusterAbove(state)
			continue
		}
		if err != nil {
			return cluster, move, err
		}
		application, made := p.Made(cluster, move)
		if !made {
			return cluster, move, nil
		}
		cluster, _ = Cluster(application)
		descended = true
	}
}
