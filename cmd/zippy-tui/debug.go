package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/logs"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/repl"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
)

// target is the problem or log that the explorer or the repl opens.
type target struct {
	File    string   `arg:"" optional:"" help:"A problem file, TPTP file, recording, log or example; - is standard input."`
	Goal    []string `short:"e" sep:"none" placeholder:"GOAL" help:"A goal to search for. May be repeated."`
	Problem string   `placeholder:"N|NAME" help:"Open this goal of the file, or this search of the log; for a log also failed or largest."`
	// resume is for a person at a terminal. A scripted run must not depend on earlier ones.
	resume bool
	// json says that a program reads the output, so that no progress is shown.
	json bool
}

func (t target) given() bool { return t.File != "" || t.Goal != nil }

// open checks the first commands against what it has opened.
func (t target) open(ctx context.Context, flags []problem.Setting, first []string) (*debugger.Session, error) {
	if t.File != "" && t.Goal != nil {
		return nil, errors.New("give a file or -e GOAL, not both; a file of rules goes after --rules")
	}
	o := opener.Opener{Flags: flags, Stdin: os.Stdin, Resume: t.resume}
	name := cmp.Or(opener.NameOf(t.File), "-e")
	ctx, hide := progress.Show(ctx, cli.Progress(t.json))
	got, err := loading.Run(ctx, o.Limits(), name, func(ctx context.Context) (opened, error) { return t.start(ctx, o) })
	hide()
	if err != nil {
		return nil, err
	}
	if log := got.log; log != nil && log.Unplaced > 0 {
		fmt.Fprintf(cli.Stderr(), "%s: %s\n", source.Visible(log.Name), log.Warning())
	}
	s := got.session
	return s, checkFirst(s.Subject.Table(), first)
}

// opened is a session, with the log that it is on, if any.
type opened struct {
	session *debugger.Session
	log     *logs.Log
}

func (t target) start(ctx context.Context, o opener.Opener) (opened, error) {
	in := opener.Input{Source: workbench.Source{Flags: o.Flags, Input: problem.Inline(strings.Join(t.Goal, "\n"))}}
	var err error
	if t.Goal == nil {
		in, err = o.Read(ctx, t.File)
	}
	if err != nil {
		return opened{}, err
	}
	s, err := o.Start(ctx, in)
	if err == nil && t.Problem != "" {
		err = s.Do(ctx, "problem "+t.Problem).Err
	}
	return opened{s, in.Log}, err
}

// checkFirst checks commands up to any that opens another subject, which has its own.
func checkFirst(table *debugger.Table, commands []string) error {
	for _, command := range commands {
		if err := table.Check(command); err != nil {
			return fmt.Errorf("--do: %w", err)
		}
		if table.Name(command) == "open" {
			break
		}
	}
	return nil
}

func startLesson(ctx context.Context, name string) (*debugger.Session, error) {
	l, err := lesson.Open(name)
	if err != nil {
		return nil, err
	}
	s, err := l.Start(ctx)
	if err != nil {
		return nil, err
	}
	return s.Session, nil
}

// rescue keeps unsaved work however a session ended, and says where.
func rescue(s *debugger.Session, ended error) error {
	if s == nil {
		return ended
	}
	kept, err := s.Rescue()
	if bench, onProblem := workbench.Of(s); onProblem {
		kept = fit.Stack(kept, bench.Leave())
	}
	if kept != "" {
		fmt.Fprintln(cli.Stderr(), kept)
	}
	return cmp.Or(err, ended) // lost work must not be hidden by an end that is kept quiet
}

type replCmd struct {
	target
	cli.Script
	JSON   bool   `name:"json" help:"Print one JSON object a command."`
	Lesson string `placeholder:"LESSON" help:"Take a lesson in plain lines."`
}

func (r *replCmd) Run(ctx context.Context, c *commandLine, signals *cli.Signals) error {
	flags, err := c.settings()
	if err != nil {
		return err
	}
	first, err := r.Commands(workbench.Table())
	if err != nil {
		return err
	}
	r.json = r.JSON
	r.resume = first == nil && !r.JSON && cli.IsTerminal(os.Stdin)
	var s *debugger.Session
	switch {
	case r.Lesson != "":
		s, err = startLesson(ctx, r.Lesson)
	case !r.given():
		fmt.Fprintln(cli.Stderr(), `No problem was given, so this is figure-1. "open" takes a file, an example or a goal.`)
		s, err = target{File: "figure-1"}.open(ctx, flags, first)
	case r.File == "-" && first == nil:
		err = errors.New("standard input cannot hold both the problem and the commands; give the commands with --do")
	default:
		s, err = r.open(ctx, flags, first)
	}
	if err != nil {
		return err
	}
	if bench, onProblem := workbench.Of(s); onProblem {
		for _, goal := range bench.Goals() {
			if goal.Err != nil {
				fmt.Fprintln(cli.Stderr(), source.Detail(goal.Err))
			}
		}
	}
	opener.Opener{Flags: flags, Resume: r.resume}.Serve(s)
	s.Text = c.text()
	if r.JSON {
		s.Text = s.Text.ForData()
	}
	signals.OutliveOutput()
	err = repl.Run(ctx, s, repl.Config{In: os.Stdin, Out: os.Stdout, JSON: r.JSON, First: first, Interrupts: signals.Interrupts(), Interactive: cli.IsTerminal(os.Stdin), Progress: cli.Progress(r.JSON)})
	if info, statErr := os.Stdin.Stat(); statErr == nil && info.Mode().IsRegular() && first == nil {
		return err // the file of commands still holds the work
	}
	return rescue(s, err)
}
