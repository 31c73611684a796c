package workbench

import (
	"context"
	"errors"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

func reload(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	old := s.Work
	var fresh *debugger.Work
	var whole bool
	err := s.WithinMemory(ctx, func(ctx context.Context) (err error) {
		fresh, whole, err = redo(ctx, s)
		return err
	})
	if err != nil {
		return "", err
	}
	var kept string
	switch {
	case whole:
	case benchOf(old).sheet.journal != nil: // which is about to lose that work too
		kept, err = benchOf(old).Rescue(old)
	default:
		kept, err = s.Rescue()
	}
	if err != nil {
		return "", err
	}
	if kept != "" {
		markSaved(benchOf(fresh).sheet.all(fresh))
	}
	benchOf(fresh).sheet.journal = benchOf(old).sheet.journal
	s.SwitchTo(fresh)
	return fit.Stack("reloaded, at step "+english.Number(s.Time.Step()), benchOf(fresh).warning(), kept), nil
}

// redo reads the file again and does the session's work on each goal again, apart
// from the session. At a timeout it keeps what it has done.
func redo(ctx context.Context, s *debugger.Session) (fresh *debugger.Work, whole bool, err error) {
	old := s.Work
	fresh, err = loadAnew(ctx, s, benchOf(old).readAgain)
	if err != nil {
		return nil, false, err
	}
	limited, cancel := s.Limited(ctx)
	defer cancel()
	whole = carryOver(limited, old, fresh)
	for _, other := range benchOf(old).sheet.others(old) {
		next, found := benchOf(fresh).successor(limited, other)
		if found {
			benchOf(fresh).sheet.adopt(next)
		}
		carried := found && carryOver(limited, other, next)
		whole = whole && (carried || !byUser(other))
	}
	if errors.Is(context.Cause(limited), search.MemoryLimit) {
		return nil, false, search.MemoryLimit
	}
	if ctx.Err() != nil {
		return nil, false, context.Cause(ctx)
	}
	return fresh, whole, nil
}

// carryOver does old's work again as far as it goes, and reports whether all that was by hand did.
func carryOver(ctx context.Context, old, fresh *debugger.Work) (whole bool) {
	was, now := benchOf(old), benchOf(fresh)
	// An edit to a sheet must not hand an exercise over to the search.
	isExercise := len(now.file.Goals) > 1 && old.Time.End() == old.Time.ByUser()
	if isExercise || now.file.Unassisted {
		fresh.Time.RetraceByHand(ctx, old.Time)
	} else {
		fresh.Time.Retrace(ctx, old.Time)
	}
	fresh.Unsaved = old.Unsaved && fresh.Time.ByUser() > 0
	fresh.Marks = old.Marks
	fresh.Folds = old.Folds
	fresh.Breaks.CarryOver(old.Breaks, fresh.Time.Setup())
	fresh.Focus.MoveAlong(fresh.Time.Root(), old.Focus.At().Path())
	now.sheet.help[indexOf(fresh)] = helpOn(old)
	now.ranDecide = was.ranDecide
	keptClaim := was.claim == nil || restoreClaim(ctx, fresh, storedClaim(was.claim)) == nil
	now.claimUnsaved = was.claimUnsaved && keptClaim
	return keptClaim && fresh.Time.ByUser() >= old.Time.ByUser()
}

// successor opens, in b's file, the goal that some work was on before the file was edited.
func (b *bench) successor(ctx context.Context, old *debugger.Work) (*debugger.Work, bool) {
	was := benchOf(old)
	src, file := was.source, b.file
	src.Input = b.source.Input
	if !slices.Equal(src.Flags, b.source.Flags) {
		var err error
		file, err = problem.LoadContext(ctx, src.Input, src.Flags)
		if err != nil {
			return nil, false
		}
	}
	src.Goal = was.placeIn(file)
	if src.Goal < 0 || b.sheet.works[src.Goal] != nil {
		return nil, false
	}
	work, err := newWork(src, file)
	return work, err == nil
}

// placeIn finds b's goal in an edited file, by its name or else its content. It returns -1 if it is gone.
func (b *bench) placeIn(file *problem.File) int {
	goal := b.file.Goals[b.source.Goal]
	named := slices.IndexFunc(file.Goals, func(g problem.Goal) bool { return goal.Name != "" && g.Name == goal.Name })
	if named >= 0 {
		return named
	}
	return slices.Index(goalKeys(file), goalKeys(b.file)[b.source.Goal])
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
	if i := b.placeIn(file); i >= 0 {
		src.Goal = i
	}
	src.Goal = min(src.Goal, len(file.Goals)-1)
	return newWork(src, file)
}
