package debugger

import (
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
)

var errAtStart = errors.New("this is the start: there is no step to go back over")

// travel goes to a step, and runs the search if that has not got so far.
func travel(ctx context.Context, s *Session, target int) (string, error) {
	if target > s.Time.End() {
		return "", startRun(s, target, false)
	}
	s.EndJob()
	if err := s.Time.Seek(ctx, target); err != nil {
		return "", err
	}
	s.Breaks.heldAtStart = false
	s.arrive()
	return stepLine(s), nil
}

// GoTo goes to a step that the search is known to have, and returns only once it
// is there. If ctx ends first, it stops on the way.
func (s *Session) GoTo(ctx context.Context, target int) error {
	s.EndJob()
	defer s.arrive()
	t := s.Time
	if err := t.Seek(ctx, min(target, t.End())); err != nil {
		return err
	}
	for t.Step() < target && ctx.Err() == nil {
		step, err := t.Peek(ctx)
		if err != nil {
			return err
		}
		t.Take(step)
	}
	return context.Cause(ctx)
}

func back(ctx context.Context, s *Session, arg string) (string, error) {
	n, err := Count(arg)
	if err != nil {
		return "", err
	}
	if s.Time.Step() == 0 {
		return "", errAtStart
	}
	return travel(ctx, s, stepsBack(s, n))
}

func gotoStep(ctx context.Context, s *Session, arg string) (string, error) {
	if o := s.Time.Setup().Options(); arg == "end" && o.Strategy == settings.Recorded {
		return travel(ctx, s, o.MaxSteps)
	}
	if arg == "end" {
		return travel(ctx, s, s.Time.End())
	}
	n, err := Number(arg)
	if err != nil {
		return "", err
	}
	return travel(ctx, s, n)
}

func restart(ctx context.Context, s *Session, _ string) (string, error) { return travel(ctx, s, 0) }

func origin(ctx context.Context, s *Session, _ string) (string, error) {
	made := s.Focus.At()
	place := tree.PlaceOf(made)
	if made.Kind() == search.Action {
		made, _ = made.Down() // its first result, if it has one
	}
	output, err := travel(ctx, s, made.Step())
	if err == nil {
		s.Focus.settle(s.Time.Root(), place)
	}
	return output, err
}

func forget(_ context.Context, s *Session, _ string) (string, error) {
	later := s.Time.End() - s.Time.Step()
	if later == 0 {
		return "", errors.New("there is no future to forget: this is the last step taken")
	}
	s.EndJob()
	s.Time.Forget()
	return fmt.Sprintf("forgot %s; the search chooses from here", english.Count(later, "later step")), nil
}
