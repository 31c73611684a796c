package workbench

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/tree"
)

// openRecording opens a recording, and makes the source's flags changes at its step.
func openRecording(ctx context.Context, src Source) (*Session, error) {
	handIn, err := OpenHandIn(src)
	if err != nil {
		return nil, err
	}
	shared := newSheet()
	for _, stored := range handIn.works {
		work, err := handIn.restore(ctx, stored)
		if err != nil && len(handIn.works) > 1 {
			err = fmt.Errorf("goal %d: %w", stored.Goal+1, err)
		}
		if err != nil {
			return nil, err
		}
		s := debugger.New(work)
		for _, flag := range src.Flags {
			if err := override(ctx, s, flag); err != nil {
				return nil, err
			}
		}
		s.Judge(ctx) // under the flags, not under the limits that were saved
		s.Doubt(ctx)
		shared.adopt(work)
	}
	return &Session{debugger.New(shared.works[handIn.rec.Goal])}, context.Cause(ctx)
}

func override(ctx context.Context, s *debugger.Session, flag problem.Setting) error {
	was := proverOf(s.Work).Options
	options := was
	if err := options.Set(flag.Name, flag.Value); err != nil || options == was {
		return err
	}
	if restarts(flag.Name) {
		return fmt.Errorf("this recording was made with --%s %s, and its steps mean nothing under another", flag.Name, was.Get(flag.Name))
	}
	_, err := s.Change(ctx, settings.Change{Option: flag.Name, Value: flag.Value})
	s.Unsaved = false // the recording still has the work
	return err
}

// restore takes every step again, on work that is at step 0. It goes by the names of
// rules, so it does not matter whether this release would have chosen the same ones.
func restore(ctx context.Context, w *debugger.Work, rec recording.Work, maxMemory int64) error {
	steeredTo := func(application tree.Node) string { return chosenRule(ctx, proverOf(w), application) }
	if err := rec.Replay(ctx, w.Time, maxMemory, steeredTo); err != nil {
		return err
	}
	w.Marks = debugger.Marks{}
	for name, path := range rec.Marks {
		if n, ok := w.Time.Root().Follow(path); ok {
			w.Marks[name] = tree.PlaceOf(n)
		}
	}
	if err := w.Time.Seek(ctx, rec.Step); err != nil {
		return err
	}
	for _, b := range rec.Breakpoints {
		if err := w.Breaks.Restore(b.Number, b.Condition, w.Time.Setup()); err != nil {
			return recording.Damaged(err)
		}
	}
	w.Focus.MoveAlong(w.Time.Root(), rec.Focus)
	benchOf(w).sheet.help[benchOf(w).source.Goal] = rec.AllHelp()
	if len(rec.Claim) == 0 {
		return nil
	}
	err := restoreClaim(ctx, w, rec.Claim)
	if err != nil && ctx.Err() == nil {
		return recording.Damaged(fmt.Errorf("its countermodel is wrong: %w", err))
	}
	return context.Cause(ctx)
}
