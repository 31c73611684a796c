package batch

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/workbench"
)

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
	// took is the time that counts against the timeout.
	took time.Duration
}

// inputs counts the arguments and then the typed goals, which are numbered in that order.
func (c Config) inputs() int { return len(c.Args) + len(c.Goals) }

// sizeOnDisk returns the size of input i, if it is an ordinary file.
func (c Config) sizeOnDisk(i int) (size int64, ok bool) {
	if i >= len(c.Args) || c.Args[i] == "-" {
		return 0, false
	}
	info, err := os.Stat(c.Args[i])
	if err != nil || !info.Mode().IsRegular() {
		return 0, false
	}
	return info.Size(), true
}

func (c Config) isOnDisk(i int) bool {
	_, ok := c.sizeOnDisk(i)
	return ok
}

// opener reads arguments under the flags.
func (c Config) opener() opener.Opener { return opener.Opener{Flags: c.Flags, Stdin: c.Stdin} }

// A readFunc reads an argument.
type readFunc func(ctx context.Context, arg string) (opener.Input, error)

// problemsOnly reads an argument, and refuses a log.
func (c Config) problemsOnly(ctx context.Context, arg string) (opener.Input, error) {
	src, err := c.opener().ReadProblem(ctx, arg)
	return opener.Input{Source: src}, err
}

// fetch gets the text of input i, or its log. Waiting for it counts only against
// a timeout that was asked for.
func (c Config) fetch(ctx context.Context, i int, read readFunc) input {
	if i >= len(c.Args) {
		typed := problem.Inline(c.Goals[i-len(c.Args)])
		return input{source: workbench.Source{Flags: c.Flags, Input: typed}, tptp: typed.HasSZS()}
	}
	return c.fetchArgument(ctx, c.Args[i], read)
}

func (c Config) fetchArgument(ctx context.Context, arg string, read readFunc) input {
	began := time.Now()
	opened, err := loading.Run(ctx, c.opener().Limits(), opener.NameOf(arg), func(ctx context.Context) (opener.Input, error) {
		return read(ctx, arg)
	})
	in := input{source: opened.Source, log: opened.Log, err: err}
	if c.opener().Options().TimeoutSet {
		in.took = time.Since(began)
	}
	if err != nil {
		in.source.Input.Name = arg
		in.tptp = filepath.Ext(arg) == ".p"
	}
	if in.log == nil && in.source.Input.HasSZS() {
		in.tptp = true
	}
	return in
}

// load parses a problem that has been fetched, or replays a recording.
func (c Config) load(ctx context.Context, in input) input {
	if in.err != nil || in.log != nil {
		return in
	}
	options := c.opener().Options().Options
	options.TimeoutSet = true // a batch obeys the default too
	began := time.Now()
	loaded, err := loading.Run(ctx, loading.Under(options).After(in.took), in.source.Input.Name, in.loaded)
	if err != nil {
		loaded = in
		loaded.err = err
	}
	loaded.took += time.Since(began)
	return loaded
}

func (in input) loaded(ctx context.Context) (input, error) {
	var err error
	if in.source.IsRecording() {
		in.session, err = workbench.Open(ctx, in.source)
		return in, err
	}
	in.file, err = problem.LoadContext(ctx, in.source.Input, in.source.Flags)
	if err != nil {
		return in, err
	}
	if len(in.file.Goals) == 0 {
		return in, workbench.NoGoal(in.source.Input.Name)
	}
	in.factory = prover.NewFactory(in.file, true)
	return in, nil
}

// next loads input i of prove. The memory limit is the whole process's, so a load
// that may need much of it, or turns out to, waits for the searches to end.
func (b *batch) next(ctx context.Context, i int) input {
	const growth = 128 // a text may take this many times its size once it is loaded
	limit := b.opener().Limits().Memory()
	size, onDisk := b.sizeOnDisk(i)
	isLarge := limit > 0 && size > limit/growth
	isPipe := i < len(b.Args) && !onDisk && opener.IsStream(b.Args[i])
	alone := i == 0 || isLarge || isPipe
	if alone {
		b.searching.Wait()
	}
	fetched, ok := b.fetched[i]
	delete(b.fetched, i)
	if !ok {
		fetched = b.fetch(ctx, i, b.problemsOnly)
	}
	in := b.load(ctx, fetched)
	if alone || !errors.Is(in.err, search.MemoryLimit) {
		return in
	}
	b.searching.Wait()
	return b.load(ctx, b.fetch(ctx, i, b.problemsOnly))
}
