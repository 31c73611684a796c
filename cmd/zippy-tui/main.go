// Command zippy-tui explores proof searches in a terminal, and proves and
// checks problems in batches.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"slices"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/cmd/zippy-tui/internal/hush"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// version is set by the release script. Otherwise the build's own is used.
var version string

// Every other package has been initialised by now.
func init() { hush.End() }

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	memory.Tune()
	var c commandLine
	parser := kong.Must(&c, kong.Name("zippy-tui"), kong.Description(description), kong.Vars{"version": "zippy-tui " + buildVersion()},
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, FlagsLast: true}), kong.ExplicitGroups(flagGroups))
	command, err := parser.Parse(normalise(args))
	if err != nil {
		fmt.Fprintf(cli.Stderr(), "zippy-tui: %s%s\nRun \"zippy-tui --help\" for the usage.\n", source.Visible(err.Error()), commandHint(parser, args))
		return cli.BadInput
	}
	signals := cli.WatchSignals()
	command.BindTo(signals.Context, (*context.Context)(nil))
	return signals.Finish("zippy-tui", command.Run(signals))
}

// commandHint is for a first argument that is nearly a command.
func commandHint(parser *kong.Kong, args []string) string {
	var names []string
	for _, command := range parser.Model.Children {
		names = append(names, command.Name)
	}
	if len(args) == 0 || slices.Contains(names, args[0]) {
		return ""
	}
	return suggest.Hint(args[0], names)
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}
