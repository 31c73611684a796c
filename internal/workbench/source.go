package workbench

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
)

// A Source says which problem a session is about.
type Source struct {
	Input problem.Input
	Flags []problem.Setting
	// Goal counts the file's goal statements from 0.
	Goal int
	// Path is where to read the input again. It is empty if that cannot be done.
	Path string
}

// Read reads what an argument names: a problem, an example or a recording.
func Read(arg string, stdin io.Reader, flags []problem.Setting) (Source, error) {
	src := Source{Flags: flags}
	info, err := os.Stat(arg)
	if err == nil && info.Mode().IsRegular() {
		src.Path = arg
	}
	largeRecording := src.Path != "" && info.Size() > source.MaxBytes && files.Recorded(arg)
	if !largeRecording {
		src.Input, err = problem.Open(arg, stdin)
		return src, err
	}
	if info.Size() > recording.MaxBytes {
		return src, &source.Error{File: arg, Cause: recording.ErrTooLarge.Error()}
	}
	data, err := os.ReadFile(arg)
	if err != nil {
		return src, err
	}
	src.Input.Name = arg
	src.Input.Text, err = source.Decode(arg, data)
	return src, err
}

// IsRecording reports whether the source is to be opened as a recording.
func (s Source) IsRecording() bool { return files.IsRecording(s.Input.Name, s.Input.Text) }

// with returns the source with one more flag, which overrides any like it.
func (s Source) with(name, value string) Source {
	s.Flags = slices.DeleteFunc(slices.Clone(s.Flags), func(f problem.Setting) bool { return f.Name == name })
	s.Flags = append(s.Flags, problem.Setting{Name: name, Value: value})
	if name == "rules" {
		s.Input.Sealed = false // the user has named these
	}
	return s
}

// start reads the source, and opens its goal at step 0.
func (s Source) start(ctx context.Context) (*debugger.Work, error) {
	file, err := problem.LoadContext(ctx, s.Input, s.Flags)
	if err != nil {
		return nil, err
	}
	return newWork(s, file)
}

// loadAnew runs a load that is to replace the session's work, within the session's limits.
func loadAnew(ctx context.Context, s *debugger.Session, load func(context.Context) (*debugger.Work, error)) (*debugger.Work, error) {
	limits := loading.Under(s.Time.Setup().Options()).Replacing()
	return loading.Run(ctx, limits, benchOf(s.Work).source.Input.Name, load)
}

func (s Source) prover(file *problem.File) (*prover.Prover, error) {
	switch {
	case len(file.Goals) == 0:
		return nil, NoGoal(s.Input.Name)
	case s.Goal < 0 || s.Goal >= len(file.Goals):
		return nil, fmt.Errorf("there is no goal %d: %s has %s", s.Goal+1, file.Name, english.Count(len(file.Goals), "goal"))
	case file.Goals[s.Goal].Err != nil:
		return nil, file.Goals[s.Goal].Err
	}
	if s.Input.Sealed {
		// A recording lists every option, so only a value of its own shows that one was chosen.
		file.Given = slices.DeleteFunc(file.Given, func(name string) bool { return file.Options.Get(name) == problem.Defaults().Get(name) })
	}
	return prover.NewFactory(file, false).For(file.Goals[s.Goal]), nil
}

// NoGoal is the error for a file that has nothing to prove.
func NoGoal(name string) error {
	return &source.Error{File: name, Cause: `there is no goal in this file; add a line such as "goal p -> p", or use it with --rules`}
}
