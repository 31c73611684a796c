package main

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/tui"
)

type exploreCmd struct {
	target
	cli.Screen
	Watch bool `help:"Reload when the file, or one that it uses, is saved."`
}

func (e *exploreCmd) Run(ctx context.Context, c *commandLine) error {
	config, err := screenConfig(e.Screen, c)
	if err != nil {
		return err
	}
	config.Watch = e.Watch
	e.resume = config.First == nil && e.Snapshot == "" && cli.HasScreen()
	config.Resume = e.resume
	if e.given() {
		s, err := e.open(ctx, config.Flags, config.First)
		if err != nil {
			return err
		}
		if e.Watch && s.Paths() == nil {
			return errors.New("--watch needs a problem file or a log on disk; an example, a recording, a pipe or a typed goal is never saved again")
		}
		bench, onProblem := workbench.Of(s)
		isRecording := onProblem && bench.Source().Input.Sources != nil
		config.Session = s
		config.Pick = e.Problem == "" && config.First == nil && !isRecording
	}
	return show(ctx, e.Screen, config)
}

type learnCmd struct {
	Lesson string `arg:"" optional:"" help:"A lesson's name or number, or a .lesson file. Without one, pick from a list."`
	cli.Screen
}

func (l *learnCmd) Run(ctx context.Context, c *commandLine) error {
	config, err := screenConfig(l.Screen, c)
	if err != nil {
		return err
	}
	config.LessonsOnly = true
	if l.Lesson != "" {
		s, err := startLesson(ctx, l.Lesson)
		if err != nil {
			return err
		}
		config.Session = s
	}
	return show(ctx, l.Screen, config)
}

func screenConfig(f cli.Screen, c *commandLine) (tui.Config, error) {
	flags, err := c.settings()
	if err != nil {
		return tui.Config{}, err
	}
	first, err := f.Commands(workbench.Table())
	if err != nil {
		return tui.Config{}, err
	}
	look, err := f.Appearance(c.ASCII)
	return tui.Config{Flags: flags, First: first, Theme: look.Theme, ASCII: look.ASCII, NoColour: look.NoColour, View: look.View}, err
}

func show(ctx context.Context, f cli.Screen, config tui.Config) error {
	if config.Session == nil && config.First != nil {
		return errors.New("--do needs a problem to work on: a file, an example or -e GOAL")
	}
	if f.Snapshot != "" {
		return f.PrintSnapshot(func(width, height int) (string, error) { return tui.Snapshot(ctx, config, width, height) })
	}
	if !cli.HasScreen() {
		return errNoTerminal
	}
	s, err := tui.Run(ctx, config)
	if errors.Is(err, tui.ErrNoKeyboard) {
		err = errNoTerminal
	}
	return rescue(s, err)
}

var errNoTerminal = errors.New(`the explorer needs a terminal; without one, use "zippy-tui prove", "zippy-tui repl" or --snapshot 100x30`)
