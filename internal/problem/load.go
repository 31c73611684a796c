package problem

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// A loader gathers what the input and the files that it uses say.
type loader struct {
	files
	ctx  context.Context
	file *File
	errs []error

	// replaced says that a flag names the rules, so that the input's own are left out.
	replaced bool
	used     map[string]bool // by identity
	sets     []string        // the names of the rule sets that the input or the flag uses
	auto     bool            // "auto" was named

	// definitions are in the order written. Settings and priorities are in the
	// order in which they take effect: a file's after those of the files it uses.
	definitions, priorities []parser.Statement
	settings                []Setting
	own                     bool // the input has definitions of its own

	// incomplete says that some rules could not be read, so that an unknown name may be one of them.
	incomplete bool
	goalLines  map[string]int // by name
}

// Load reads a problem. Flags override the input, which overrides the files that
// it uses. A goal that cannot be read has its own Err. Any other fault fails the
// load, with an error that joins every fault found.
func Load(in Input, flags []Setting) (*File, error) {
	return LoadContext(context.Background(), in, flags)
}

// LoadContext is [Load] that gives up when ctx ends, with the cause of that as its error.
func LoadContext(ctx context.Context, in Input, flags []Setting) (*File, error) {
	l := &loader{
		ctx:   ctx,
		files: files{in: in, sources: map[string]string{}, size: len(in.Text)},
		file:  &File{Name: in.Title(), Options: Defaults()},
		used:  map[string]bool{},
	}
	if in.Dir != "" {
		l.paths = []string{in.Name}
	}
	text, err := in.clean()
	if err != nil {
		return nil, err
	}
	flagged := l.readFlags(flags)
	l.reading = []ref{l.input()}
	l.readInput(text)
	for _, s := range slices.Concat(l.settings, flagged) {
		l.fail(l.file.Options.Set(s.Name, s.Value))
		l.file.Given = append(l.file.Given, s.Name)
	}
	l.file.LogicStated = l.file.LogicStated || slices.ContainsFunc(flagged, Setting.isLogic)
	l.makeEntries()
	l.shapeGoals()
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if len(l.errs) > 0 {
		return nil, l.failure()
	}
	l.reviewRules()
	l.file.Sources, l.file.Paths = l.sources, l.paths
	return l.file, nil
}

// Title returns the Name that the input's [File] gets.
func (in Input) Title() string {
	if in.Name == inlineName {
		return "goal"
	}
	return stem(in.Name)
}

func (in Input) clean() (string, error) {
	if err := source.CheckSize(in.Name, in.Text); err != nil {
		return "", err
	}
	text := source.Clean(in.Text)
	switch {
	case strings.TrimSpace(text) != "":
		return text, nil
	case in.Name == inlineName:
		return "", &source.Error{File: in.Name, Cause: `the goal is empty; write one such as "p & q -> p"`, Err: source.ErrEmpty}
	}
	return "", &source.Error{File: in.Name, Cause: source.ErrEmpty.Error(), Err: source.ErrEmpty}
}

// readFlags reads the rules that a flag names, and returns the other flags that are sound.
func (l *loader) readFlags(flags []Setting) []Setting {
	var others []Setting
	rules := ""
	for _, flag := range flags {
		scratch := Defaults()
		opt, _ := findOption(flag.Name)
		switch err := scratch.Set(flag.Name, flag.Value); {
		case err != nil:
			l.fail(&source.Error{Cause: err.Error()})
		case opt.Name == rulesOption:
			rules = scratch.Rules
		default:
			others = append(others, flag)
		}
	}
	if rules != "" {
		at := func(cause string) *source.Error { return &source.Error{File: "--rules", Cause: cause} }
		l.use(ref{root: workingDir}, rules, false, at)
		l.replaced, l.sets = true, []string{setName(rules)}
	}
	return others
}

// mostErrors is where a load gives up: the input is then hardly a problem at all.
const mostErrors = 500

// fail records an error, or each of a joined list.
func (l *loader) fail(err error) {
	if list, ok := err.(interface{ Unwrap() []error }); ok {
		for _, part := range list.Unwrap() {
			l.fail(part)
		}
	} else if err != nil && !l.hopeless() {
		l.errs = append(l.errs, err)
	}
}

func (l *loader) hopeless() bool { return len(l.errs) >= mostErrors || l.ctx.Err() != nil }

// failure joins the errors, with those of the goals, by file and then by line.
func (l *loader) failure() error {
	for _, goal := range l.file.Goals {
		l.fail(goal.Err)
	}
	place := func(err error) (string, int) {
		if placed := (*source.Error)(nil); errors.As(err, &placed) {
			return placed.File, placed.Line
		}
		return "", 0
	}
	slices.SortStableFunc(l.errs, func(a, b error) int {
		fileA, lineA := place(a)
		fileB, lineB := place(b)
		return cmp.Or(cmp.Compare(fileA, fileB), cmp.Compare(lineA, lineB))
	})
	if l.hopeless() {
		l.errs = append(l.errs, &source.Error{File: l.in.Name, Cause: "there are too many errors to go on"})
	}
	return &loadError{l.errs, l.sought}
}
