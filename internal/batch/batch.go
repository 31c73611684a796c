// Package batch is the prove, diagnose and check commands: many problems, each with its
// own verdict, reported in the order they were given.
package batch

import (
	"bufio"
	"context"
	"errors"
	"io"
	"sync"
	"time"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
)

// Config is what the command line asks for.
type Config struct {
	// Args name files and examples, and Goals are typed in.
	Args, Goals []string
	Flags       []problem.Setting
	// Problem picks one goal of each file, by its number or name.
	Problem string
	JSON    bool
	// Sheet is the problem file to mark against, and CSV asks for the marks in that format.
	Sheet string
	CSV   bool
	// Details asks for derivations and countermodels. Nil means: for a lone problem.
	Details                     *bool
	Trace, Export, Output, Save string
	Jobs                        int
	Text                        fit.Room

	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Progress, if set, is the terminal of Stderr, and shows how far the work has got.
	Progress io.Writer
}

// An Exit is the process's exit code.
type Exit int

// The exit codes.
const (
	Success  Exit = 0
	False    Exit = 1
	BadInput Exit = 2
	NoAnswer Exit = 3
)

// worse returns the first of 2, 3, 1 and 0 that occurred.
func (e Exit) worse(f Exit) Exit {
	if e == BadInput || f == BadInput {
		return BadInput
	}
	return max(e, f)
}

func exitFor(v prover.Verdict) Exit {
	switch v {
	case prover.Proved:
		return Success
	case prover.Refuted:
		return False
	case prover.Failed:
		return BadInput
	}
	return NoAnswer
}

// A batch is one run of prove.
type batch struct {
	Config
	out      *bufio.Writer
	trace    *traceFile
	progress *progressBar
	told     noteTeller
	// crowd is held for reading by each problem, and for writing by one that
	// must have the memory to itself.
	crowd sync.RWMutex
	// searching counts the problems that are loaded and have no verdict yet.
	searching sync.WaitGroup
	// fetched holds, by number, the inputs that were read ahead of their turn.
	fetched map[int]input
}

// Prove gives each problem its verdict. If ctx ends, it reports those it has
// begun and returns within a second. An error is about the run as a whole.
func Prove(ctx context.Context, c Config) (Exit, error) {
	c = c.sharingStdout()
	if err := c.validate(); err != nil {
		return BadInput, err
	}
	b := &batch{Config: c, out: bufio.NewWriter(c.Stdout), fetched: map[int]input{}}
	if err := b.checkOutputs(ctx); err != nil {
		return BadInput, err
	}
	if c.Trace != "" {
		b.Jobs = 1
		b.trace = &traceFile{path: c.Trace, stdout: c.Stdout}
	}
	b.progress = newProgressBar(c)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// The backlog lets quick problems get ahead of a slow one, but not without bound.
	const backlog = 1024
	inOrder, todo := make(chan *task, backlog), make(chan *task)
	for range b.Jobs {
		go func() {
			for t := range todo {
				t.done <- b.solve(ctx, t)
				b.searching.Done()
			}
		}()
	}
	go func() {
		defer close(inOrder)
		defer close(todo)
		for t := range b.tasks(ctx) {
			b.searching.Add(1)
			inOrder <- t
			todo <- t
		}
	}()
	code, err := b.report(ctx, inOrder, cancel)
	return code, errors.Join(err, b.trace.close())
}

func (c Config) validate() error {
	switch {
	case c.inputs() == 0:
		return errors.New(`prove needs a file, an example, -e GOAL, or "-" for standard input`)
	case c.Jobs < 1:
		return errors.New("--jobs must be at least 1")
	case c.Output != "" && c.Export == "":
		return errors.New("--output needs --export FORMAT")
	case c.JSON && c.exportsToStdout():
		return errors.New("--json and --export cannot share standard output; add --output FILE")
	}
	return nil
}

func (c Config) exportsToStdout() bool { return c.Export != "" && (c.Output == "" || c.Output == "-") }

// report prints the results as their turns come.
func (b *batch) report(ctx context.Context, inOrder <-chan *task, stop func()) (code Exit, err error) {
	tick := time.NewTicker(100 * time.Millisecond)
	defer tick.Stop()
	counts := map[prover.Verdict]int{}
	assumed := 0
	var exports exports
	for {
		t, more := await(b, inOrder, tick.C)
		if !more {
			break
		}
		r, _ := await(b, t.done, tick.C)
		if err != nil || r.skipped {
			continue
		}
		b.progress.clear()
		err = r.fatal
		if err == nil {
			err = b.print(t, r)
		}
		if err == nil && r.Verdict != prover.Failed {
			err = b.keep(ctx, t, r, &exports)
		}
		if err != nil {
			stop()
		}
		code = code.worse(exitFor(r.Verdict))
		counts[r.Verdict]++
		if r.Verdict == prover.Proved && len(r.Assumes) > 0 {
			assumed++
		}
		b.progress.done = t.share
	}
	b.progress.clear()
	if err == nil {
		err = b.finishExports(ctx, &exports)
	}
	if flushErr := b.out.Flush(); err == nil {
		err = cli.WriteError(flushErr)
	}
	if err != nil {
		return BadInput, err
	}
	b.summarise(ctx, counts, assumed)
	return code, nil
}

// await receives from c. While it has to wait, what is printed already is
// flushed, and the progress bar moves.
func await[T any](b *batch, c <-chan T, tick <-chan time.Time) (T, bool) {
	soon := time.NewTimer(2 * time.Millisecond)
	defer soon.Stop()
	for {
		select {
		case value, ok := <-c:
			return value, ok
		case <-soon.C:
			_ = b.out.Flush() // the writer keeps its error for the next write
		case <-tick:
			_ = b.out.Flush()
			b.progress.draw()
		}
	}
}
