package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/fit"
)

const description = `Walk through a proof search, step by step.

Examples:

  zippy-tui                                 pick a lesson or an example
  zippy-tui figure-1                        explore an example; ? for the keys
  zippy-tui -e 'p & q -> q & p'             explore a goal of your own
  coqc Slow.v 2>&1 | zippy-tui -            explore another prover's log
  zippy-tui hw.zippy --watch --theme light  "explore --help" lists such flags
  zippy-tui figure-1 --do 'step 4' --snapshot 80x24
  zippy-tui prove -e 'p | ~p' --logic intuitionistic
  zippy-tui prove --json --jobs 4 *.p       decide many TPTP problems
  zippy-tui prove hw.zippy --export latex --output hw.tex
  zippy-tui diagnose build.log              why a Coq, Lean or Prolog search failed
  echo 'step 3; why' | zippy-tui repl figure-1

Exit codes: 0 proved, 1 refuted, 2 bad input, 3 stuck or stopped by a limit.`

type commandLine struct {
	Explore    exploreCmd    `cmd:"" default:"withargs" help:"Explore a search on the screen. This is the default."`
	Repl       replCmd       `cmd:"" help:"Debug in lines of text, with commands on standard input."`
	Prove      proveCmd      `cmd:"" help:"Give each problem its verdict."`
	Diagnose   diagnoseCmd   `cmd:"" help:"Say why each search of a log or a problem failed, or took so long."`
	Check      checkCmd      `cmd:"" help:"Lint rules, verify recordings, rehearse lessons."`
	Learn      learnCmd      `cmd:"" help:"Take a lesson."`
	Examples   examplesCmd   `cmd:"" help:"List the examples, lessons and rule sets, or print one."`
	Completion completionCmd `cmd:"" help:"Print a completion script for bash, zsh or fish."`

	searchFlags `group:"search"`
	ASCII       bool             `name:"ascii" help:"Draw with ASCII alone."`
	Version     kong.VersionFlag `help:"Print the version."`
}

var flagGroups = []kong.Group{{Key: "search", Title: "Search flags, which override the file:"}}

// searchFlags are pointers so that a flag left out leaves the file's setting alone.
type searchFlags struct {
	Logic      *string `placeholder:"LOGIC" help:"classical (default) or intuitionistic."`
	Rules      *string `placeholder:"RULES" help:"A file, or lk, lj, g4ip, nd, hilbert, paper or auto."`
	Strategy   *string `placeholder:"NAME" help:"best-first (default), depth-first, breadth-first, iterative or astar."`
	Priority   *string `placeholder:"HOW" help:"product (default) of the percentages on the path, or local."`
	Goals      *string `placeholder:"WHICH" help:"all (default) goals of a cluster get actions, or only the first."`
	NoClusters *bool   `help:"Keep each goal state in one piece."`
	PruneLoops *bool   `help:"Do not expand a goal that repeats an ancestor."`
	Exhaustive *bool   `help:"Prune nothing, and go on after a proof."`
	MaxSteps   *string `placeholder:"N" help:"Default 1000000; 0 lifts any limit."`
	MaxDepth   *string `placeholder:"N" help:"Applications on a path. Default 1000."`
	MaxMemory  *string `placeholder:"SIZE" help:"Default 2GiB."`
	Timeout    *string `placeholder:"TIME" help:"Default 60s a problem, and none in the explorer."`
}

// settings returns the flags that were given, once it has checked them.
func (f searchFlags) settings() (settings []problem.Setting, err error) {
	spelt := func(b *bool) *string {
		if b == nil {
			return nil
		}
		return new(strconv.FormatBool(*b))
	}
	given := map[string]*string{
		"logic": f.Logic, "rules": f.Rules, "strategy": f.Strategy, "priority": f.Priority, "goals": f.Goals,
		"no-clusters": spelt(f.NoClusters), "prune-loops": spelt(f.PruneLoops), "exhaustive": spelt(f.Exhaustive),
		"max-steps": f.MaxSteps, "max-depth": f.MaxDepth, "max-memory": f.MaxMemory, "timeout": f.Timeout,
	}
	options := problem.Defaults()
	for _, name := range problem.OptionNames() {
		if value := given[name]; value != nil {
			if err := options.Set(name, *value); err != nil {
				return nil, fmt.Errorf("--%s: %w", name, err)
			}
			settings = append(settings, problem.Setting{Name: name, Value: *value})
		}
	}
	return settings, nil
}

// normalise joins a flag to a value that begins with a dash, as the goal "-p | p" does.
func normalise(args []string) []string {
	args = slices.Clone(args)
	for i := 0; i+1 < len(args) && args[i] != "--"; i++ {
		name := map[string]string{"-e": "--goal", "--goal": "--goal", "--max-steps": "--max-steps", "--max-depth": "--max-depth", "--timeout": "--timeout", "--jobs": "--jobs"}[args[i]]
		if name != "" && strings.HasPrefix(args[i+1], "-") {
			args = slices.Replace(args, i, i+2, name+"="+args[i+1])
		}
	}
	return args
}

// text says how to lay out lines for standard output.
func (c *commandLine) text() fit.Room { return cli.Room(c.ASCII) }
