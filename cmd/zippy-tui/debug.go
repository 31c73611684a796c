package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/repl"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// target is the problem that the explorer or the repl opens.
type target struct {
	File    string   `arg:"" optional:"" help:"A problem file, TPTP file, recording or example; - is standard input."`
	Goal    []string `short:"e" sep:"none" placeholder:"GOAL" help:"A goal to search for. May be repeated."`
	Problem string   `placeholder:"N|NAME" help:"Open this goal of the file."`
}

func (t target) given() bool { return t.File != "" || t.Goal != nil }

// open reads in the background, since a signal must not wait for a slow pipe.
func (t target) open(ctx context.Context, flags []problem.Setting) (*workbench.Session, error) {
	if t.File != "" && t.Goal != nil {
		return nil, errors.New("give a file or -e GOAL, not both; a file of rules goes after --rules")
	}
	var s *workbench.Session
	done := make(chan error, 1)
	go func() {
		var err error
		src := workbench.Source{Flags: flags}
		if t.Goal != nil {
			src.Input = problem.Inline(strings.Join(t.Goal, "\n"))
		} else {
			src, err = workbench.Read(t.File, os.Stdin, flags)
		}
		if err == nil {
			s, err = workbench.Open(ctx, src)
		}
		if err == nil && t.Problem != "" {
			err = s.Do(ctx, "problem "+t.Problem).Err
		}
		done <- err
	}()
	select {
	case err := <-done:
		return s, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func startLesson(ctx context.Context, name string) (*workbench.Session, error) {
	l, err := lesson.Open(name)
	if err != nil {
		return nil, err
	}
	return l.Start(ctx)
}

// rescue keeps unsaved work however a session ended, and says where.
func rescue(s *debugger.Session, ended error) error {
	if s == nil {
		return ended
	}
	kept, err := s.Rescue()
	if kept != "" {
		fmt.Fprintln(os.Stderr, kept)
	}
	return errors.Join(ended, err)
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
	var s *workbench.Session
	switch {
	case r.Lesson != "":
		s, err = startLesson(ctx, r.Lesson)
	case !r.given():
		fmt.Fprintln(os.Stderr, `No problem was given, so this is figure-1. "open" takes a file, an example or a goal.`)
		s, err = target{File: "figure-1"}.open(ctx, flags)
	case r.File == "-" && first == nil:
		err = errors.New("standard input cannot hold both the problem and the commands; give the commands with --do")
	default:
		s, err = r.open(ctx, flags)
	}
	if err != nil {
		return err
	}
	for _, goal := range s.Goals() {
		if goal.Err != nil {
			fmt.Fprintln(os.Stderr, source.Detail(goal.Err))
		}
	}
	s.Text = c.text()
	err = repl.Run(ctx, s.Session, repl.Config{In: os.Stdin, Out: os.Stdout, JSON: r.JSON, First: first, Interrupts: signals.Interrupts(), Interactive: cli.IsTerminal(os.Stdin)})
	if info, statErr := os.Stdin.Stat(); statErr == nil && info.Mode().IsRegular() && first == nil {
		return err // the file of commands still holds the work
	}
	return rescue(s.Session, err)
}
