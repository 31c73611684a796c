package opener

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// isProblem reports whether a text is a problem file with no fault, whatever its
// comments hold. A log fails in its first lines, and is not read further.
func isProblem(ctx context.Context, in problem.Input, flags []problem.Setting) bool {
	head := in
	head.Text = problem.Head(in.Text)
	const ofTheCut = 1
	if !parser.HasTPTP(head.Text) && len(faultyLines(ctx, head, flags)) > ofTheCut {
		return false
	}
	return len(faultyLines(ctx, in, flags)) == 0
}

// faultyLines returns the numbers of the lines at which the problem reader finds a fault.
func faultyLines(ctx context.Context, in problem.Input, flags []problem.Setting) map[int]bool {
	lines := map[int]bool{}
	var note func(error)
	note = func(err error) {
		if list, ok := err.(interface{ Unwrap() []error }); ok {
			for _, part := range list.Unwrap() {
				note(part)
			}
		} else if placed, ok := errors.AsType[*source.Error](err); ok {
			lines[placed.Line] = true
		}
	}
	file, err := problem.LoadContext(ctx, in, flags)
	if err != nil {
		note(err)
		return lines
	}
	for _, goal := range file.Goals {
		note(goal.Err)
	}
	return lines
}
