package main

import (
	"context"

	"github.com/zippy/zippy/internal/batch"
)

type diagnoseCmd struct {
	Files   []string `arg:"" optional:"" name:"file" help:"Logs, problem files, TPTP files, recordings or examples; - is standard input."`
	Goal    []string `short:"e" sep:"none" placeholder:"GOAL" help:"A goal to search for. May be repeated."`
	Problem string   `placeholder:"N|NAME" help:"Take only this search of the file."`
	JSON    bool     `name:"json" help:"Print one JSON object a search."`
}

// Help is what kong adds to the command's usage.
func (*diagnoseCmd) Help() string {
	return `A problem is searched with the explorer's rules, for 100,000 steps unless it or --max-steps says otherwise.

Exit codes: 0 every search was proved, 2 bad input, 1 otherwise.`
}

func (d *diagnoseCmd) Run(ctx context.Context, c *commandLine) error {
	return c.batch(ctx, batch.Diagnose, batch.Config{Args: d.Files, Goals: d.Goal, Problem: d.Problem, JSON: d.JSON})
}
