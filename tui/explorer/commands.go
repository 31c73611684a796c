package explorer

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/repl"
	"github.com/zippy/zippy/tui/internal/screen"
)

const description = "Walk through a search, step by step. With no command it explores, and takes --do, --snapshot and --theme."

type commandLine struct {
	Explore  exploreCmd  `cmd:"" default:"withargs" help:"Explore the search on the screen. This is the default."`
	Repl     replCmd     `cmd:"" help:"Debug in lines of text, with commands on standard input."`
	Diagnose diagnoseCmd `cmd:"" help:"Run the search, and say why it failed or took so long."`
	ASCII    bool        `name:"ascii" help:"Draw with ASCII alone."`
}

// An invocation is what each command is given.
type invocation struct {
	session *debugger.Session
	ascii   bool
	// signals is nil if the program keeps them for itself.
	signals *cli.Signals
}

func run(ctx context.Context, open func() (*debugger.Session, error), args []string, signals *cli.Signals) error {
	var line commandLine
	helped := false
	parser := kong.Must(&line, kong.Name(programName()), kong.Description(description),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, FlagsLast: true}), kong.Exit(func(int) { helped = true }))
	command, err := parser.Parse(args)
	if helped {
		return nil
	}
	if err != nil {
		return fmt.Errorf("%w; --help gives the usage", err)
	}
	session, err := open()
	if err != nil {
		return err
	}
	command.BindTo(ctx, (*context.Context)(nil))
	return command.Run(invocation{session, line.ASCII, signals})
}

type exploreCmd struct{ cli.Screen }

var errNoTerminal = errors.New("the explorer needs a terminal; without one, use repl or --snapshot 100x30")

func (e *exploreCmd) Run(ctx context.Context, in invocation) error {
	first, err := e.Commands(in.session.Subject.Table())
	if err != nil {
		return err
	}
	look, err := e.Appearance(in.ascii)
	if err != nil {
		return err
	}
	config := screen.Config{
		Session: in.session, First: first, CatchStop: in.signals != nil,
		Theme: look.Theme, ASCII: look.ASCII, NoColour: look.NoColour, View: look.View,
	}
	if e.Snapshot != "" {
		return e.PrintSnapshot(func(width, height int) (string, error) { return screen.Snapshot(ctx, config, width, height) })
	}
	if !cli.HasScreen() {
		return errNoTerminal
	}
	_, err = screen.Run(ctx, config)
	if errors.Is(err, screen.ErrNoKeyboard) {
		return errNoTerminal
	}
	return err
}

type replCmd struct {
	cli.Script
	JSON bool `name:"json" help:"Print one JSON object a command."`
}

func (r *replCmd) Run(ctx context.Context, in invocation) error {
	first, err := r.Commands(in.session.Subject.Table())
	if err != nil {
		return err
	}
	in.session.Text = cli.Room(in.ascii)
	if r.JSON {
		in.session.Text = in.session.Text.ForData()
	}
	config := repl.Config{In: os.Stdin, Out: os.Stdout, JSON: r.JSON, First: first, Interactive: cli.IsTerminal(os.Stdin), Progress: cli.Progress(r.JSON)}
	if in.signals != nil {
		config.Interrupts = in.signals.Interrupts()
	}
	return repl.Run(ctx, in.session, config)
}

type diagnoseCmd struct {
	JSON bool `name:"json" help:"Print one JSON object."`
}

func (d *diagnoseCmd) Run(ctx context.Context, in invocation) error {
	setup := in.session.Time.Setup()
	ctx, stop := progress.Show(ctx, cli.Progress(d.JSON))
	result, err := examine(ctx, diagnose.Case{Setup: setup, From: in.session.Time.Now()})
	stop()
	if err != nil {
		return err
	}
	result.Problem = in.session.Subject.Heading(setup).Name
	result.Source = "program"
	printer := diagnose.Printer{Out: os.Stdout, Room: cli.Room(in.ascii), JSON: d.JSON}
	if d.JSON {
		printer.Room = printer.Room.ForData()
	}
	if err := printer.Print(result); err != nil {
		return cli.WriteError(err)
	}
	if !result.Proved() {
		return ErrNotProved
	}
	return nil
}

// examine puts a limit on the steps of a program that has set none.
func examine(ctx context.Context, c diagnose.Case) (result diagnose.Result, err error) {
	if c.Setup.Options().MaxSteps == 0 {
		c, err = c.Capped(ctx)
	}
	if err != nil {
		return result, err
	}
	return c.Examine(ctx)
}
