package opener

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/logs/browse"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// Open reads an argument, and starts a session on it, within the flags' limits.
func (o Opener) Open(ctx context.Context, arg string) (*debugger.Session, error) {
	return loading.Run(ctx, o.Limits().Replacing(), NameOf(arg), func(ctx context.Context) (*debugger.Session, error) {
		in, err := o.Read(ctx, arg)
		if err != nil {
			return nil, err
		}
		return o.Start(ctx, in)
	})
}

// OpenExample starts a session on a built-in log, whatever files have its name.
func (o Opener) OpenExample(ctx context.Context, example library.Entry) (*debugger.Session, error) {
	log, err := logs.Parse(ctx, example.Name, example.Text)
	if err != nil {
		return nil, err
	}
	return o.Start(ctx, Input{Log: log})
}

// Start starts a session on an input, at its first goal or search.
func (o Opener) Start(ctx context.Context, in Input) (*debugger.Session, error) {
	s, err := o.session(ctx, in)
	if err != nil {
		return nil, err
	}
	o.Serve(s)
	return s, nil
}

func (o Opener) session(ctx context.Context, in Input) (*debugger.Session, error) {
	if in.Log != nil {
		return browse.Open(browse.File{Log: in.Log, Path: in.Source.Path, MaxMemory: o.Options().MaxMemory, Read: o.inSession().readLog})
	}
	bench, err := workbench.Open(ctx, in.Source)
	if err != nil {
		return nil, err
	}
	if o.Resume {
		bench.Resume(ctx)
	}
	return bench.Session, context.Cause(ctx)
}

// Serve gives a session the means to obey its open command.
func (o Opener) Serve(s *debugger.Session) { s.Opener = o.inSession().openOther }

// inSession leaves standard input to the front end.
func (o Opener) inSession() Opener {
	return Opener{Flags: o.Flags, Resume: o.Resume, Stdin: strings.NewReader("")}
}

func (o Opener) readLog(ctx context.Context, arg string) (*logs.Log, error) {
	in, err := loading.Run(ctx, o.Limits().Replacing(), arg, func(ctx context.Context) (Input, error) { return o.Read(ctx, arg) })
	if err == nil && in.Log == nil {
		err = &source.Error{File: arg, Cause: "this is not a prover's log"}
	}
	return in.Log, err
}

// openOther keeps the logic and rules that were set for the problem at hand.
func (o Opener) openOther(ctx context.Context, s *debugger.Session, arg string) (*debugger.Work, error) {
	options := o.Options().Options
	if bench, onProblem := workbench.Of(s); onProblem {
		o.Flags = bench.Source().Flags
		if isRecording := bench.Source().Input.Sources != nil; isRecording {
			o.Flags = nil // they are its own
		}
	}
	path := files.Path(arg)
	load := func(ctx context.Context) (*debugger.Work, error) { return o.fileOrGoal(ctx, arg) }
	if !files.Recorded(path) {
		return loading.Run(ctx, loading.Under(options).Replacing(), path, load)
	}
	// A recording grows a whole tree, which has to fit beside the one at hand.
	options.MaxMemory = s.Time.Setup().Options().MaxMemory
	var work *debugger.Work
	err := s.WithinMemory(ctx, func(ctx context.Context) (err error) {
		work, err = loading.Run(ctx, loading.Under(options), path, load)
		return err
	})
	return work, err
}

func (o Opener) fileOrGoal(ctx context.Context, arg string) (*debugger.Work, error) {
	in, err := o.Read(ctx, files.Path(arg))
	// With no connective in it, what is no file was still meant as one.
	if errors.Is(err, fs.ErrNotExist) && strings.ContainsAny(arg, " ~¬&∧|∨>→↔⊢") {
		in = Input{Source: workbench.Source{Input: problem.Inline(files.Path(arg)), Flags: o.Flags}}
		err = nil
	}
	if err != nil {
		return nil, err
	}
	other, err := o.session(ctx, in)
	if err != nil {
		return nil, err
	}
	return other.Work, nil
}

// BeginsAsLog reports whether the first lines of an ordinary file show a log.
func BeginsAsLog(path string) bool {
	const enough = 16 << 10
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head, err := gather("", file, 0, enough)
	return err == nil && logs.Shows(source.Salvage(head))
}
