package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/themes"
)

// The scripts only pass the words typed so far back to the program, so they
// never go out of date. Each shell adds file names itself.
var completionScripts = map[string]string{
	"bash": `_zippy_tui() {
  local IFS=$'\n'
  COMPREPLY=($(zippy-tui completion words -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
  COMPREPLY+=($(compgen -f -- "${COMP_WORDS[COMP_CWORD]}"))
}
complete -o filenames -F _zippy_tui zippy-tui
`,
	"zsh": `#compdef zippy-tui
_zippy_tui() {
  compadd -- ${(f)"$(zippy-tui completion words -- "${(@)words[2,CURRENT]}" 2>/dev/null)"}
  _files
}
compdef _zippy_tui zippy-tui
`,
	"fish": `complete -c zippy-tui -a '(zippy-tui completion words -- (commandline -opc)[2..] (commandline -ct | string collect -a) 2>/dev/null)'
`,
}

type completionCmd struct {
	Shell string   `arg:"" help:"bash, zsh or fish."`
	Words []string `arg:"" optional:"" hidden:"" help:"The words typed so far; the scripts pass these."`
}

func (k *completionCmd) Run(c *commandLine, app *kong.Context) error {
	if script, known := completionScripts[k.Shell]; known {
		return c.print(script)
	}
	if k.Shell != "words" || len(k.Words) == 0 {
		return fmt.Errorf("there is no completion for %q; there is for bash, zsh and fish", k.Shell)
	}
	last := len(k.Words) - 1
	var lines string
	for _, word := range candidates(app.Model.Node, k.Words[:last], k.Words[last]) {
		if strings.HasPrefix(word, k.Words[last]) {
			lines += word + "\n"
		}
	}
	return c.print(lines)
}

// candidates returns the words that can follow those before.
func candidates(root *kong.Node, before []string, partial string) (words []string) {
	command := root.DefaultCmd
	for _, child := range root.Children {
		if slices.Contains(before, child.Name) {
			command = child
		} else if len(before) == 0 {
			words = append(words, child.Name)
		}
	}
	names := func(shelf int) (names []string) {
		for _, entry := range shelves()[shelf].entries {
			names = append(names, entry.Name)
		}
		return names
	}
	var flags []string
	for _, flag := range slices.Concat(command.Flags, root.Flags) {
		flags = append(flags, "--"+flag.Name)
		if len(before) > 0 && before[len(before)-1] == "--"+flag.Name && !flag.IsBool() {
			values := map[string][]string{"export": workbench.Formats, "theme": themes.Names(), "lesson": names(1)}
			return append(values[flag.Name], problem.OptionValues(flag.Name)...)
		}
	}
	switch {
	case strings.HasPrefix(partial, "-"):
		return flags
	case command.Name == "learn":
		return names(1)
	case command.Name == "examples":
		return slices.Concat(names(0), names(1), names(2), names(3))
	case command.Name == "prove", command.Name == "check":
		return names(0)
	case command.Name == "completion":
		return []string{"bash", "zsh", "fish"}
	}
	return slices.Concat(words, names(0), names(3))
}
