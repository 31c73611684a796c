package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/batch"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui"
)

// screenFlags are shared by the commands that open the explorer.
type screenFlags struct {
	script
	Theme    string `placeholder:"NAME|FILE" help:"auto, dark, light, high-contrast, colour-blind, mono or your own."`
	Snapshot string `placeholder:"WxH" help:"Print one frame of this size, such as 100x30, and exit."`
}

type exploreCmd struct {
	target
	screenFlags
	Watch bool `help:"Reload when the file, or one that it uses, is saved."`
}

func (e *exploreCmd) Run(ctx context.Context, c *cli) error {
	config, err := e.config(c)
	if err != nil {
		return err
	}
	if config.Watch = e.Watch; e.given() {
		if config.Session, err = e.open(ctx, config.Flags); err != nil {
			return err
		}
		config.Pick = e.Problem == "" && config.First == nil && config.Session.Source().Input.Sources == nil
		if e.Watch && config.Session.Paths() == nil {
			return errors.New("--watch needs a problem file; an example, a recording or a typed goal is never saved again")
		}
	}
	return e.show(ctx, config)
}

type learnCmd struct {
	Lesson string `arg:"" optional:"" help:"A lesson's name or number, or a .lesson file. Without one, pick from a list."`
	screenFlags
}

func (l *learnCmd) Run(ctx context.Context, c *cli) error {
	config, err := l.config(c)
	if err != nil {
		return err
	}
	if config.LessonsOnly = true; l.Lesson != "" {
		if config.Session, err = startLesson(ctx, l.Lesson); err != nil {
			return err
		}
	}
	return l.show(ctx, config)
}

func (f screenFlags) config(c *cli) (config tui.Config, err error) {
	if config.Flags, err = c.settings(); err != nil {
		return config, err
	}
	if config.First, err = f.commands(); err != nil {
		return config, err
	}
	settings, err := themes.LoadSettings()
	if err != nil {
		return config, err
	}
	config.NoColour = os.Getenv("NO_COLOR") != ""
	if config.Theme, err = themes.Load(cmp.Or(f.Theme, settings.Theme)); err != nil {
		return config, err
	}
	config.ASCII, config.View = c.ASCII || settings.ASCII, debugger.View(settings.View)
	return config, nil
}

func (f screenFlags) show(ctx context.Context, config tui.Config) error {
	if config.Session == nil && config.First != nil {
		return errors.New("--do needs a problem to work on: a file, an example or -e GOAL")
	}
	if f.Snapshot == "" {
		if !isTerminal(os.Stdout) || os.Getenv("TERM") == "dumb" {
			return errNoTerminal
		}
		s, err := tui.Run(ctx, config)
		if errors.Is(err, tui.ErrNoKeyboard) {
			err = errNoTerminal
		}
		return rescue(s, err)
	}
	const largest = 2000
	w, h, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(f.Snapshot), "×", "x"), "x")
	width, errW := strconv.Atoi(w)
	height, errH := strconv.Atoi(h)
	if errW != nil || errH != nil || min(width, height) < 1 || max(width, height) > largest {
		return fmt.Errorf("--snapshot takes a width and a height from 1 to %d, as in 100x30, not %q", largest, f.Snapshot)
	}
	frame, err := tui.Snapshot(ctx, config, width, height)
	if _, writeErr := fmt.Println(frame); writeErr != nil {
		return batch.WriteError(writeErr)
	}
	return err
}

var errNoTerminal = errors.New(`the explorer needs a terminal; without one, use "zippy-tui prove", "zippy-tui repl" or --snapshot 100x30`)
