package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/batch"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/workbench"
)

type proveCmd struct {
	Files   []string `arg:"" optional:"" name:"file" help:"Problem files, TPTP files, recordings or examples; - is standard input."`
	Goal    []string `short:"e" sep:"none" placeholder:"GOAL" help:"A goal to prove. May be repeated."`
	Problem string   `placeholder:"N|NAME" help:"Take only this goal of the file."`
	JSON    bool     `name:"json" help:"Print one JSON object a problem."`
	Details *bool    `negatable:"" help:"Draw proofs and countermodels. The default is to, for a lone problem."`
	Trace   string   `placeholder:"FILE" help:"Write each step to FILE as a line of JSON."`
	Export  string   `placeholder:"FORMAT" help:"Export the work as text, latex, coq, dot, svg, proof-svg, json or script."`
	Output  string   `short:"o" placeholder:"FILE" help:"Put the export in FILE."`
	Save    string   `placeholder:"FILE" help:"Save a recording of the search."`
	Jobs    int      `short:"j" default:"1" placeholder:"N" help:"Work on N problems at once."`
}

func (p *proveCmd) Run(ctx context.Context, c *commandLine) error {
	if p.Export != "" && !slices.Contains(workbench.Formats, p.Export) {
		return fmt.Errorf("--export: %q is not one of %s%s", p.Export, strings.Join(workbench.Formats, ", "), suggest.Hint(p.Export, workbench.Formats))
	}
	return c.batch(ctx, batch.Prove, batch.Config{
		Args: p.Files, Goals: p.Goal, Problem: p.Problem, JSON: p.JSON, Details: p.Details,
		Trace: p.Trace, Export: p.Export, Output: p.Output, Save: p.Save, Jobs: p.Jobs,
	})
}

type checkCmd struct {
	Files []string `arg:"" name:"file" help:"Problem files, rule sets, recordings or lessons, or folders of them."`
	JSON  bool     `name:"json" help:"Print one JSON object a file; with --sheet, one for each hand-in and exercise."`
	Sheet string   `placeholder:"FILE" help:"Mark the recordings in the files and folders, at any depth, against this problem file."`
	CSV   bool     `name:"csv" help:"With --sheet, print the marks as CSV."`
}

func (k *checkCmd) Run(ctx context.Context, c *commandLine) error {
	if k.Sheet != "" {
		return c.batch(ctx, batch.Mark, batch.Config{Args: k.Files, JSON: k.JSON, Sheet: k.Sheet, CSV: k.CSV})
	}
	if k.CSV {
		return errors.New("--csv needs --sheet FILE")
	}
	return c.batch(ctx, batch.Check, batch.Config{Args: k.Files, JSON: k.JSON})
}

func (c *commandLine) batch(ctx context.Context, run func(context.Context, batch.Config) (batch.Exit, error), config batch.Config) (err error) {
	if config.Flags, err = c.settings(); err != nil {
		return err
	}
	config.Stdin, config.Stdout, config.Stderr = os.Stdin, os.Stdout, cli.Stderr()
	config.Text, config.Progress = c.text(), cli.Progress(config.JSON)
	if config.JSON {
		config.Text = config.Text.ForData()
	}
	code, err := run(ctx, config)
	if err != nil {
		return err
	}
	return cli.Exit(code)
}
