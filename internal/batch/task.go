package batch

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/parser"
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

// An input is what came of reading one argument.
type input struct {
	source workbench.Source
	// Either there is an error, or a file with its factory, or a recording's session, or a log.
	log     *logs.Log
	err     error
	file    *problem.File
	factory *prover.Factory
	session *workbench.Session
	tptp    bool
	took    time.Duration
}

// tasks reads the inputs one by one, and yields their problems.
func (b *batch) tasks(ctx context.Context) iter.Seq[*task] {
	return func(yield func(*task) bool) {
		inputs := len(b.Args) + len(b.Goals)
		for i := 0; i < inputs && ctx.Err() == nil; i++ {
			in := b.read(ctx, i, b.problemsOnly)
			first, count := 0, 1
			if in.err == nil && in.file != nil {
				if count = len(in.file.Goals); b.Problem != "" {
					first, in.err = workbench.FindGoal(in.file.Goals, b.Problem)
					count = 1
				}
			}
			for n := range count {
				t := &task{input: in, goal: first + n, alone: inputs == 1 && count == 1, done: make(chan result, 1)}
				t.share = (float64(i) + float64(n+1)/float64(count)) / float64(inputs)
				t.source.Goal = t.goal
				switch {
				case in.err != nil:
					t.name = in.source.Input.Title()
				case in.session != nil:
					t.name = in.session.Snapshot().Prover.Name
				default:
					t.name, t.err = prover.NameOf(in.file, in.file.Goals[t.goal]), in.file.Goals[t.goal].Err
				}
				if count > 1 {
					t.took = 0
				}
				if !yield(t) || ctx.Err() != nil {
					return
				}
			}
		}
	}
}

// opener reads arguments under the flags.
func (c Config) opener() opener.Opener { return opener.Opener{Flags: c.Flags, Stdin: c.Stdin} }

// problemsOnly reads an argument, and refuses a log.
func (c Config) problemsOnly(ctx context.Context, arg string) (opener.Input, error) {
	src, err := c.opener().ReadProblem(ctx, arg)
	return opener.Input{Source: src}, err
}

// read reads input i, by open if it is an argument. Parsing counts against the
// timeout of the flags, but waiting for a pipe does not.
func (c Config) read(ctx context.Context, i int, open func(context.Context, string) (opener.Input, error)) input {
	in := input{source: workbench.Source{Flags: c.Flags}}
	if i >= len(c.Args) {
		in.source.Input = problem.Inline(c.Goals[i-len(c.Args)])
	} else {
		opened, err := open(ctx, c.Args[i])
		in = input{source: opened.Source, log: opened.Log, err: err}
		if err != nil {
			in.source.Input.Name = c.Args[i]
		}
	}
	if in.log != nil {
		return in
	}
	if in.tptp = parser.IsTPTP(in.source.Input.Text) || in.err != nil && filepath.Ext(in.source.Input.Name) == ".p"; in.err != nil {
		return in
	}
	ctx, cancel := search.WithLimits(ctx, c.opener().Options().Timeout, 0)
	defer cancel()
	began := time.Now()
	in = within(ctx, grace/2, in, func(in input) input { return in.loaded(ctx) })
	in.took = time.Since(began)
	return in
}

func (in input) loaded(ctx context.Context) input {
	if in.source.IsRecording() {
		in.session, in.err = workbench.Open(ctx, in.source)
		return in
	}
	if in.file, in.err = problem.Load(in.source.Input, in.source.Flags); in.err != nil {
		return in
	}
	if len(in.file.Goals) == 0 {
		in.err = workbench.NoGoal(in.source.Input.Name)
	}
	in.factory = prover.NewFactory(in.file, true)
	return in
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

// within is finishes for a stage of reading.
func within(ctx context.Context, patience time.Duration, in input, stage func(input) input) input {
	if after, ok := finishes(ctx, patience, func() input { return stage(in) }); ok {
		return after
	}
	late := in
	late.err = context.Cause(ctx)
	return late
}

// limitOf returns the limit that an error stands for, if it is one.
func limitOf(err error) (limit search.Limit, ok bool) {
	if errors.Is(err, context.Canceled) {
		return prover.Interrupted, true
	}
	return limit, errors.As(err, &limit)
}

// single returns an error if the task cannot have the batch's one output file.
func (b *batch) single(t *task) error {
	flag := ""
	switch {
	case t.alone:
		return nil
	case b.Save != "":
		flag = "--save"
	case b.Export == "latex" || b.Export == "coq" || b.Export == "svg" || b.Export == "script":
		flag = "--export " + b.Export
	default:
		return nil
	}
	return fmt.Errorf("%s takes one problem, but there are several; give one file, and choose among its goals with --problem N", flag)
}
