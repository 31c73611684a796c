package batch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/jsonl"
	"github.com/zippy/zippy/internal/workbench"
)

// A checked file is one line of check --json. Its fields are a promise to scripts.
type checked struct {
	File string `json:"file"`
	// Kind is "problem", "recording" or "lesson".
	Kind     string   `json:"kind,omitempty"`
	OK       bool     `json:"ok"`
	Goal     string   `json:"goal,omitempty"`
	Logic    string   `json:"logic,omitempty"`
	Rules    string   `json:"rules,omitempty"`
	Assumes  []string `json:"assumes,omitempty"`
	Findings []string `json:"findings,omitempty"`
	Notes    []string `json:"notes,omitempty"`
	*replayed
	Goals []replayedGoal `json:"goals,omitempty"`
	Limit string         `json:"limit,omitempty"`
	Error string         `json:"error,omitempty"`

	text string
	err  error
}

// Check lints problems, replays recordings and plays lessons. A folder stands
// for those in it.
func Check(ctx context.Context, c Config) (code Exit, err error) {
	for _, arg := range expand(c.Args) {
		r, ok := finishes(ctx, 0, func() checked { return c.check(ctx, arg) })
		if !ok || ctx.Err() != nil {
			return code.worse(NoAnswer), nil
		}
		r.File = arg
		r.OK = r.err == nil && r.Findings == nil
		limit, cut := limitOf(r.err)
		switch {
		case cut:
			code = code.worse(NoAnswer)
			r.Limit = string(limit)
			r.err = stoppedBy(r.err, arg, "not checked")
		case r.err != nil:
			code = BadInput
		case !r.OK:
			code = code.worse(False)
		}
		if r.err != nil {
			r.Error = r.err.Error()
			fmt.Fprintln(c.Stderr, c.Text.Spell(source.Detail(r.err)))
		}
		if c.JSON {
			err = jsonl.NewEncoder(c.Stdout).Encode(r)
		} else if r.text != "" {
			_, err = fmt.Fprintln(c.Stdout, c.Text.Spell(r.text))
		}
		if err != nil {
			return BadInput, cli.WriteError(err)
		}
	}
	return code, nil
}

// expand replaces each folder with the files in it that can be checked, if it has any.
func expand(args []string) (paths []string) {
	for _, arg := range args {
		entries, _ := os.ReadDir(arg) // anything else is reported when it is read
		before := len(paths)
		for _, e := range entries {
			if path := filepath.Join(arg, e.Name()); filepath.Ext(path) == ".zippy" || filepath.Ext(path) == lesson.Suffix || files.Recorded(path) {
				paths = append(paths, path)
			}
		}
		if len(paths) == before {
			paths = append(paths, arg)
		}
	}
	return paths
}

func (c Config) check(ctx context.Context, arg string) checked {
	limits := c.opener().Limits()
	if filepath.Ext(arg) == lesson.Suffix {
		tasks, err := loading.Run(ctx, limits, arg, func(ctx context.Context) (int, error) { return rehearse(ctx, arg) })
		if err != nil {
			return checked{Kind: "lesson", err: err}
		}
		return checked{Kind: "lesson", text: fmt.Sprintf("%s: ok: the solutions finish its %s", source.Visible(arg), english.Count(tasks, "task"))}
	}
	in := c.fetchArgument(ctx, arg, c.problemsOnly)
	limits = limits.After(in.took)
	switch {
	case in.err != nil:
		return checked{err: in.err}
	case in.source.IsRecording():
		return c.replay(ctx, limits, in.source)
	}
	return c.lint(ctx, limits, in.source)
}

// rehearse plays a lesson's solutions, and counts its tasks.
func rehearse(ctx context.Context, path string) (int, error) {
	l, err := lesson.Open(path)
	if err != nil {
		return 0, err
	}
	err = l.Rehearse(ctx)
	return l.Len(), cmp.Or(context.Cause(ctx), err)
}

func (c Config) lint(ctx context.Context, limits loading.Limits, src workbench.Source) checked {
	r := checked{Kind: "problem"}
	file, err := loading.Run(ctx, limits, src.Input.Name, func(ctx context.Context) (*problem.File, error) {
		return problem.LoadContext(ctx, src.Input, src.Flags)
	})
	if err != nil {
		r.err = err
		return r
	}
	var faults []error
	for _, goal := range file.Goals {
		if goal.Err != nil {
			faults = append(faults, goal.Err)
		}
	}
	p := prover.NewFactory(file, false).For(problem.Goal{})
	ctx, cancel := memory.WithLimits(ctx, p.Options.Timeout, p.Options.MaxMemory)
	defer cancel()
	findings, assumptions, err := p.Lint(ctx)
	if err != nil && ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	r.Logic, r.Rules, r.Assumes, r.err = p.Options.Logic.String(), p.Options.Rules, assumptions, errors.Join(append(faults, err)...)
	var lines []string
	inset := fit.Room{Width: c.Text.Width - 2, ASCII: c.Text.ASCII}
	for _, f := range findings {
		r.Findings = append(r.Findings, f.Err.Error()+". Counterexample: "+f.Sentence())
		lines = append(lines, source.Detail(f.Err))
		for _, line := range append(inset.Wrap("Counterexample: "+source.Visible(f.Sentence())), draw.Model(p.Options.Logic, f.Model, f.Falsified(), inset)...) {
			lines = append(lines, strings.TrimRight("  "+line, " "))
		}
		lines = append(lines, "")
	}
	r.Notes = notes.Texts(notes.Of(file).All())
	lines = append(lines, noteLines(r.Notes, c.Text)...)
	passed := "ok"
	if r.Notes != nil {
		passed = "ok, with " + english.Count(len(r.Notes), "note")
	}
	name := source.Visible(src.Input.Name)
	switch {
	case findings != nil:
		lines = append(lines, fmt.Sprintf("%s: %s", name, english.Count(len(findings), "finding")))
	case r.err == nil:
		lines = append(lines, fmt.Sprintf("%s: %s: %s and %s in %s logic%s", name, passed,
			english.Count(len(file.Entries), "rule"), english.Count(len(file.Goals), "goal"), r.Logic, subject.Assuming(assumptions)))
	}
	r.text = strings.Join(lines, "\n")
	return r
}
