package batch

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// A task is one problem on its way to a verdict.
type task struct {
	input
	name string
	// goal counts among the file's goals. It is not used for a recording.
	goal int
	// alone says that this is the batch's only problem.
	alone bool
	// share is how much of the batch is done once this is.
	share float64
	done  chan result
}

// tasks reads the inputs one by one, and yields their problems.
func (b *batch) tasks(ctx context.Context) iter.Seq[*task] {
	return func(yield func(*task) bool) {
		for i := 0; i < b.inputs() && ctx.Err() == nil; i++ {
			in := b.next(ctx, i)
			first, count := 0, 1
			var begun []*workbench.Session
			switch {
			case in.err == nil && in.session != nil:
				begun, in.err = begunGoals(in.session, b.Problem)
				count = max(len(begun), 1)
			case in.err != nil || in.file == nil:
			case b.Problem != "":
				first, in.err = workbench.FindGoal(in.file.Goals, b.Problem)
			default:
				count = len(in.file.Goals)
			}
			if count > 1 {
				in.took = 0 // each of several goals has the whole timeout
			}
			for n := range count {
				if begun != nil {
					in.session = begun[n]
				}
				t := newTask(in, first+n)
				t.alone = b.inputs() == 1 && count == 1
				t.share = (float64(i) + float64(n+1)/float64(count)) / float64(b.inputs())
				if !yield(t) || ctx.Err() != nil {
					return
				}
			}
		}
	}
}

// begunGoals returns a session on each goal that a recording has work on, or on the chosen one.
func begunGoals(s *workbench.Session, chosen string) ([]*workbench.Session, error) {
	begun := s.Sheet()
	if chosen == "" || len(begun) == 1 {
		return begun, nil
	}
	goal, err := workbench.FindGoal(s.Goals(), chosen)
	if err != nil {
		return nil, err
	}
	begun = slices.DeleteFunc(begun, func(s *workbench.Session) bool { return s.Source().Goal != goal })
	if len(begun) == 0 {
		return nil, fmt.Errorf("the recording has no work on goal %d", goal+1)
	}
	return begun, nil
}

func newTask(in input, goal int) *task {
	t := &task{input: in, goal: goal, done: make(chan result, 1)}
	t.source.Goal = goal
	switch {
	case in.err != nil:
		t.name = in.source.Input.Title()
	case in.session != nil:
		t.name = in.session.Snapshot().Prover.Name
	default:
		t.name = prover.NameOf(in.file, in.file.Goals[goal])
		t.err = in.file.Goals[goal].Err
	}
	return t
}

// grace is how long work is given to notice that its context has ended.
const grace = 500 * time.Millisecond

// finishes waits for done, but for no longer than patience once ctx has ended.
// Work that is late is left to itself, so it must share nothing unguarded.
func finishes[T any](ctx context.Context, patience time.Duration, work func() T) (value T, ok bool) {
	done := make(chan T, 1)
	go func() { done <- work() }()
	select {
	case value = <-done:
		return value, true
	case <-ctx.Done():
	}
	select {
	case value = <-done:
		return value, true
	case <-time.After(patience):
		return value, false
	}
}

// limitOf returns the limit that an error stands for, if it is one.
func limitOf(err error) (limit search.Limit, ok bool) {
	if errors.Is(err, context.Canceled) {
		return prover.Interrupted, true
	}
	return limit, errors.As(err, &limit)
}

// stoppedBy names the flag of a limit, unless its error has been worded already.
func stoppedBy(err error, name, consequence string) error {
	if _, worded := errors.AsType[*source.Error](err); worded {
		return err
	}
	limit, _ := limitOf(err)
	return &source.Error{File: name, Cause: consequence + ": stopped by " + flagOf(string(limit))}
}
