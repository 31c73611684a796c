package main

import (
	"embed"
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/internal/cli"
)

// The scripts only pass the words typed so far back to the program, so they
// never go out of date. Each shell adds file names itself, when it is told to.
//
//go:embed completions
var completionScripts embed.FS

type completionCmd struct {
	Shell string   `arg:"" help:"bash, zsh or fish."`
	Words []string `arg:"" optional:"" hidden:"" help:"The words typed so far; the scripts pass these."`
}

// Run also answers the scripts. For "words" it prints the words that complete
// the last one. For "offer" a line comes first, "files" or "no-files".
func (k *completionCmd) Run(c *commandLine, app *kong.Context) error {
	if script, err := completionScripts.ReadFile("completions/zippy-tui." + k.Shell); err == nil {
		return c.print(string(script))
	}
	fromScript := k.Shell == "words" || k.Shell == "offer"
	if !fromScript || len(k.Words) == 0 {
		return fmt.Errorf("there is no completion for %q; there is for bash, zsh and fish", k.Shell)
	}
	o := complete(app.Model.Node, k.Words)
	var lines strings.Builder
	switch {
	case k.Shell == "words":
	case o.files:
		lines.WriteString("files\n")
	default:
		lines.WriteString("no-files\n")
	}
	for _, word := range o.words {
		lines.WriteString(word + "\n")
	}
	_, err := fmt.Print(lines.String())
	return cli.WriteError(err)
}
