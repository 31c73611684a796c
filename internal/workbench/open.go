package workbench

import (
	"context"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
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
