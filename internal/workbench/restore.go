package workbench

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/tree"
)

// openRecording opens a recording, and makes the source's flags changes at its step.
func openRecording(ctx context.Context, src Source) (*Session, error) {
	rec, err := recording.Decode(src.Input.Text)
	if err != nil {
		return nil, err
	}
	work, err := restore(ctx, rec, problem.Flagged(src.Flags).MaxMemory)
	if err != nil {
		return nil, err
	}
	s := debugger.New(work)
	for _, flag := range src.Flags {
		if err := override(s, flag); err != nil {
			return nil, err
		}
	}
	s.Judge(ctx) // under the flags, not under the limits that were saved
	s.Doubt(ctx)
	return &Session{s}, context.Cause(ctx)
}

func override(s *debugger.Session, flag problem.Setting) error {
	was := proverOf(s.Work).Options
	options := was
	if err := options.Set(flag.Name, flag.Value); err != nil || options == was {
		return err
	}
	if restarts(flag.Name) {
		return fmt.Errorf("this recording was made with --%s %s, and its steps mean nothing under another", flag.Name, was.Get(flag.Name))
	}
	_, err := s.Change(settings.Change{Option: flag.Name, Value: flag.Value})
	s.Unsaved = false // the recording still has the work
	return err
}

func sourceOf(rec recording.Recording) Source {
	src := Source{Input: problem.Input{Name: rec.Name, Text: rec.Text, Sources: rec.Sources, Sealed: true}, Goal: rec.Goal}
	src.Input.Literal = rec.Reading != recording.Pasted
	if src.Input.Sources == nil {
		src.Input.Sources = map[string]string{} // so that its own files are never looked for on disk
	}
	for _, name := range slices.Sorted(maps.Keys(rec.Options)) {
		src.Flags = append(src.Flags, problem.Setting{Name: name, Value: rec.Options[name]})
	}
	return src
}

// restore takes every step again, by name, so it does not matter whether this
// release would have chosen the same ones.
func restore(ctx context.Context, rec recording.Recording, maxMemory int64) (*debugger.Work, error) {
	w, err := sourceOf(rec).start(ctx)
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if err != nil {
		return nil, recording.Damaged(err)
	}
	steeredTo := func(application tree.Node) string { return chosenRule(ctx, proverOf(w), application) }
	if err := rec.Replay(ctx, w.Time, maxMemory, steeredTo); err != nil {
		return nil, err
	}
	w.Marks = debugger.Marks{}
	for name, path := range rec.Marks {
		if n, ok := w.Time.Root().Follow(path); ok {
			w.Marks[name] = tree.PlaceOf(n)
		}
	}
	if err := w.Time.Seek(ctx, rec.Step); err != nil {
		return nil, err
	}
	for _, b := range rec.Breakpoints {
		if err := w.Breaks.Restore(b.Number, b.Condition, w.Time.Setup()); err != nil {
			return nil, recording.Damaged(err)
		}
	}
	w.Focus.MoveAlong(w.Time.Root(), rec.Focus)
	return w, nil
}
