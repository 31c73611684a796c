// Package opener opens whatever a user names: a problem file, a recording, a log
// or an example. It tells them apart by their content.
package opener

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync/atomic"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// An Opener reads arguments under the user's flags.
type Opener struct {
	// Resume says that a person is at work, whose work on a problem file is kept and resumed.
	Resume bool
	Flags  []problem.Setting
	// Stdin is what "-" stands for.
	Stdin io.Reader
}

// An Input is what an argument names: a log or, if Log is nil, a problem or a recording.
type Input struct {
	Log *logs.Log
	// Source is for the problem reader. Of a log it has only the flags and the path.
	Source workbench.Source
}

// Read reads a file, an example, or standard input for "-", and reads it only
// once. It returns as soon as ctx ends, even if a pipe has nothing to give.
func (o Opener) Read(ctx context.Context, arg string) (Input, error) {
	type result struct {
		in  Input
		err error
	}
	r := &reading{Opener: o, name: NameOf(arg)}
	done := make(chan result, 1)
	go func() {
		in, err := r.argument(ctx, arg)
		done <- result{in, err}
	}()
	select {
	case read := <-done:
		return read.in, read.err
	case <-ctx.Done():
		if r.isLog.Load() && errors.Is(context.Cause(ctx), search.MemoryLimit) {
			return Input{}, r.outOfMemory()
		}
		return Input{}, context.Cause(ctx)
	}
}

// ReadProblem is Read for a command that has no use for a log.
func (o Opener) ReadProblem(ctx context.Context, arg string) (workbench.Source, error) {
	in, err := o.Read(ctx, arg)
	if in.Log != nil {
		cause := fmt.Sprintf(`this is a prover's log, not a problem; "zippy-tui diagnose %s" says how its searches went`, arg)
		return in.Source, &source.Error{File: in.Log.Name, Cause: cause}
	}
	return in.Source, err
}

// Options returns the default options under the flags.
func (o Opener) Options() problem.Options { return problem.Flagged(o.Flags) }

// Limits returns what the flags allow for loading an input.
func (o Opener) Limits() loading.Limits { return loading.Under(o.Options().Options) }

// NameOf returns what errors call an argument.
func NameOf(arg string) string {
	if arg == "-" {
		return "stdin"
	}
	return arg
}

// IsStream reports whether an argument can be read only once.
func IsStream(arg string) bool {
	info, err := os.Stat(arg)
	return arg == "-" || err == nil && !info.Mode().IsRegular()
}

// A reading is one argument on its way to being an input.
type reading struct {
	Opener
	name  string
	isLog atomic.Bool
	// found is filled in as far as it is known.
	found workbench.Source
}

func (r *reading) argument(ctx context.Context, arg string) (Input, error) {
	r.found = workbench.Source{Flags: r.Flags, Input: problem.Input{Name: r.name}}
	if arg == "-" {
		return r.stream(ctx, r.Stdin, 0)
	}
	info, err := os.Stat(arg)
	onDisk := err == nil && !info.IsDir()
	if !onDisk {
		if example, ok := library.Logs.Find(arg); ok {
			return r.parse(ctx, example.Text)
		}
	}
	recorded := onDisk && files.Recorded(arg)
	if recorded && info.Size() <= recording.MaxBytes && !r.Limits().Fits(info.Size()) {
		return Input{}, r.Limits().Reached(arg, search.MemoryLimit)
	}
	if !onDisk || recorded {
		src, err := workbench.Read(arg, nil, r.Flags)
		return Input{Source: src}, err
	}
	file, err := source.Open(arg)
	if err != nil {
		return Input{}, err
	}
	defer file.Close()
	r.found.Input.Dir = filepath.Dir(arg)
	if !info.Mode().IsRegular() {
		return r.stream(ctx, file, 0)
	}
	r.found.Path = arg
	return r.stream(ctx, file, info.Size())
}

// stream reads an input whose size is known, or else 0. Only a log may pass the
// limit for problems, so it must show itself before that.
func (r *reading) stream(ctx context.Context, from io.Reader, size int64) (Input, error) {
	name := r.found.Input.Name
	from = counting(ctx, from, size)
	most := int64(source.MaxBytes)
	if !r.Limits().Fits(most) {
		most = r.Limits().LargestText()
	}
	data, err := gather("", from, size, most+1)
	if ctx.Err() != nil {
		return Input{}, context.Cause(ctx)
	}
	if err != nil {
		return Input{}, source.Unreadable(name, err)
	}
	text := source.Salvage(data)
	showsLog := !files.IsRecording("", text) && logs.Shows(text)
	cutShort := int64(len(data)) > most
	tooLarge := max(size, int64(len(data))) > source.MaxBytes
	switch {
	case cutShort && showsLog && (tooLarge || !problem.HasStatement(text)):
		return r.largeLog(ctx, data, from, size)
	case tooLarge:
		return Input{}, source.Unreadable(name, source.ErrTooLarge)
	case cutShort:
		return Input{}, r.Limits().Reached(name, search.MemoryLimit)
	}
	draft := r.found.Input
	draft.Text = text
	if showsLog && !isProblem(ctx, draft, r.Flags) {
		in, err := r.parse(ctx, text)
		if !errors.Is(err, logs.ErrNoSearch) || !problem.HasStatement(text) {
			return in, err
		}
	}
	r.found.Input.Text, err = source.DecodeInput(name, []byte(data))
	if err == nil && errors.Is(problem.Foreign(name, r.found.Input.Text), problem.ErrOutput) {
		return Input{}, logs.NoSearch(name)
	}
	return Input{Source: r.found}, err
}

// largeLog reads the rest of a log.
func (r *reading) largeLog(ctx context.Context, head string, rest io.Reader, size int64) (Input, error) {
	name := r.found.Input.Name
	if size > logs.MaxBytes {
		return Input{}, source.Unreadable(name, logs.ErrTooLarge)
	}
	most := int64(logs.MaxBytes)
	if allowed := r.Options().MaxMemory; allowed > 0 {
		most = min(most, allowed/2) // its searches need at least as much as its text
	}
	if size > most {
		return Input{}, r.outOfMemory()
	}
	data, err := gather(head, rest, size, most+1)
	switch {
	case err != nil:
		return Input{}, source.Unreadable(name, err)
	case len(data) > logs.MaxBytes:
		return Input{}, source.Unreadable(name, logs.ErrTooLarge)
	case int64(len(data)) > most:
		return Input{}, r.outOfMemory()
	}
	return r.parse(ctx, source.Salvage(data))
}

func (r *reading) parse(ctx context.Context, text string) (Input, error) {
	defer memory.Gathering()()
	r.isLog.Store(true)
	log, err := logs.Parse(ctx, r.found.Input.Name, text)
	if errors.Is(err, search.MemoryLimit) {
		err = r.outOfMemory()
	}
	return Input{Log: log, Source: r.found}, err
}

func (r *reading) outOfMemory() error {
	options := r.Options()
	cause := fmt.Sprintf("limit: reading this log needs more than --max-memory %s; raise that, or open only the start of the log", options.Get("max-memory"))
	return &source.Error{File: r.name, Cause: cause, Err: search.MemoryLimit}
}
