package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// Open starts a session on a problem, at its first goal that has no error, or
// reopens a recording. Flags given with a recording are changes made at its step.
func Open(ctx context.Context, src Source) (*Session, error) {
	if src.IsRecording() {
		s, err := openRecording(ctx, src)
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if err != nil {
			return nil, &source.Error{File: src.Input.Name, Cause: err.Error(), Err: err}
		}
		return s, nil
	}
	file, err := problem.LoadContext(ctx, src.Input, src.Flags)
	if err != nil {
		return nil, err
	}
	src.Goal = max(slices.IndexFunc(file.Goals, func(g problem.Goal) bool { return g.Err == nil }), 0)
	work, err := newWork(src, file)
	if err != nil {
		return nil, err
	}
	return &Session{debugger.New(work)}, nil
}

func chooseProblem(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	b := benchOf(s.Work)
	goals := b.file.Goals
	if arg == "" {
		var lines []string
		for i := 0; i < len(goals) && !s.Screen; i++ {
			lines = append(lines, s.Text.Clip(fmt.Sprintf("%d  %s", i+1, GoalLine(goals[i]))))
		}
		return fit.Stack(lines...), nil
	}
	chosen, err := FindGoal(goals, arg)
	if err != nil {
		return "", err
	}
	src := b.source
	src.Goal = chosen
	work, err := src.start(ctx)
	if err != nil {
		return "", err
	}
	kept, err := s.Replace(work)
	if err != nil {
		return "", err
	}
	return fit.Stack(s.Text.Clip(fmt.Sprintf("goal %d of %d: %s", chosen+1, len(goals), GoalLine(goals[chosen]))), benchOf(work).warning(), kept), nil
}

func reload(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	old := s.Work
	fresh, err := loadAnew(ctx, s, benchOf(old).readAgain)
	if err != nil {
		return "", err
	}
	limited, cancel := s.Limited(ctx)
	defer cancel()
	fresh.Time.Retrace(limited, old.Time)
	if ctx.Err() != nil {
		return "", debugger.ErrInterrupted
	}
	var kept string
	if fresh.Time.ByUser() < old.Time.ByUser() {
		kept, err = s.Rescue()
	}
	if err != nil {
		return "", err
	}
	fresh.Unsaved = old.Unsaved && fresh.Time.ByUser() > 0
	fresh.Marks = old.Marks
	fresh.Folds = old.Folds
	fresh.Breaks.CarryOver(old.Breaks, fresh.Time.Setup())
	fresh.Focus.MoveAlong(fresh.Time.Root(), old.Focus.At().Path())
	s.SwitchTo(fresh)
	return fit.Stack("reloaded, at step "+english.Number(s.Time.Step()), benchOf(fresh).warning(), kept), nil
}

// readAgain opens the same goal at step 0, in the file as it is now.
func (b *bench) readAgain(ctx context.Context) (*debugger.Work, error) {
	src := b.source
	if src.Path == "" {
		return nil, errors.New("this problem was not read from a file, so there is nothing to reload")
	}
	input, err := problem.Open(src.Path, nil)
	if err != nil {
		return nil, err
	}
	src.Input = input
	file, err := problem.LoadContext(ctx, src.Input, src.Flags)
	if err != nil {
		return nil, err
	}
	// Goals may have been added above this one, or removed.
	name := b.file.Goals[src.Goal].Name
	if i := slices.IndexFunc(file.Goals, func(g problem.Goal) bool { return name != "" && g.Name == name }); i >= 0 {
		src.Goal = i
	}
	src.Goal = min(src.Goal, len(file.Goals)-1)
	return newWork(src, file)
}
