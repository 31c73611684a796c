package workbench

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
)

// A HandIn is a recording whose goals can be replayed one at a time, so that
// one that is damaged or slow costs only itself. It is safe for concurrent use.
type HandIn struct {
	rec       recording.Recording
	works     []recording.Work
	maxMemory int64
	// files has a *problem.File for each set of options, since most goals share theirs.
	files sync.Map
}

// OpenHandIn checks that a recording is whole, and replays nothing.
func OpenHandIn(src Source) (*HandIn, error) {
	rec, err := recording.Decode(src.Input.Text)
	if err != nil {
		return nil, err
	}
	return &HandIn{rec: rec, works: rec.Works(), maxMemory: problem.Flagged(src.Flags).MaxMemory}, nil
}

// Len is how many goals it has work on. That at which it opens is always among them.
func (h *HandIn) Len() int { return len(h.works) }

// Goal returns the file as the ith work has it, and the index of its goal there. It replays nothing.
func (h *HandIn) Goal(ctx context.Context, i int) (*problem.File, int, error) {
	w, err := h.start(ctx, h.works[i])
	if err != nil {
		return nil, h.works[i].Goal, err
	}
	return benchOf(w).file, indexOf(w), nil
}

// Replay takes the steps of the ith work again, and has the kernel check what they come to.
func (h *HandIn) Replay(ctx context.Context, i int) (GoalWork, error) {
	w, err := h.restore(ctx, h.works[i])
	if err != nil {
		return GoalWork{}, err
	}
	w.Judge(ctx)
	return goalWorkOf(w), context.Cause(ctx)
}

func (h *HandIn) restore(ctx context.Context, stored recording.Work) (*debugger.Work, error) {
	w, err := h.start(ctx, stored)
	if err != nil {
		return nil, err
	}
	return w, restore(ctx, w, stored, h.maxMemory)
}

// start opens a goal at step 0.
func (h *HandIn) start(ctx context.Context, stored recording.Work) (w *debugger.Work, err error) {
	src := h.source(stored)
	file, err := h.load(ctx, src)
	if err == nil {
		w, err = newWork(src, file)
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if err != nil {
		return nil, recording.Damaged(err)
	}
	return w, nil
}

// load returns a copy of the file, which a prover may edit.
func (h *HandIn) load(ctx context.Context, src Source) (*problem.File, error) {
	key := fmt.Sprintf("%q", src.Flags)
	loaded, known := h.files.Load(key)
	if !known {
		file, err := problem.LoadContext(ctx, src.Input, src.Flags)
		if err != nil {
			return nil, err
		}
		loaded, _ = h.files.LoadOrStore(key, file)
	}
	file := *loaded.(*problem.File)
	file.Given = slices.Clone(file.Given)
	return &file, nil
}

func (h *HandIn) source(stored recording.Work) Source {
	src := Source{Input: problem.Input{Name: h.rec.Name, Text: h.rec.Text, Sources: h.rec.Sources, Sealed: true}, Goal: stored.Goal}
	src.Input.Literal = h.rec.Reading != recording.Pasted
	if src.Input.Sources == nil {
		src.Input.Sources = map[string]string{} // so that its own files are never looked for on disk
	}
	for _, name := range slices.Sorted(maps.Keys(stored.Options)) {
		src.Flags = append(src.Flags, problem.Setting{Name: name, Value: stored.Options[name]})
	}
	return src
}
