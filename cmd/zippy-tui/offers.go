package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/themes"
)

// An offer is what may stand at one place on the command line.
type offer struct {
	words []string
	// files says that the name of a file may stand there too.
	files bool
}

// unquote takes the shell's quoting out of a word that is still being typed.
var unquote = strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, `\`, "", `'`, "", `"`, "").Replace

// complete returns what completes the last word. After "--flag=" that is the value alone.
func complete(root *kong.Node, words []string) offer {
	at := place{root: root}
	last := len(words) - 1
	for _, word := range words[:last] {
		at.pass(word)
	}
	o, partial := at.offer(unquote(words[last]))
	o.words = slices.DeleteFunc(slices.Clone(o.words), func(word string) bool { return !strings.HasPrefix(word, partial) })
	return o
}

// A place is how far the words so far have come in the grammar.
type place struct {
	root *kong.Node
	// command is nil until one is named, or an argument implies the default.
	command   *kong.Node
	arguments int
	// valueOf is the flag whose value comes next, if any.
	valueOf *kong.Flag
	// flagsEnded says that "--" has been passed.
	flagsEnded bool
}

func (p *place) pass(word string) {
	switch {
	case p.valueOf != nil && word == "=": // bash makes three words of --flag=value
	case p.valueOf != nil:
		p.valueOf = nil
	case word == "--":
		p.flagsEnded = true
	case word != "-" && p.isFlag(word):
		p.valueOf = p.flagWithValue(word)
	case p.command != nil:
		p.arguments++
	default:
		p.passFirst(word)
	}
}

func (p *place) passFirst(word string) {
	for _, child := range p.root.Children {
		if child.Name == word {
			p.command = child
			return
		}
	}
	p.command = p.root.DefaultCmd
	p.arguments = 1
}

func (p *place) isFlag(word string) bool { return !p.flagsEnded && strings.HasPrefix(word, "-") }

func (p *place) flags() []*kong.Flag {
	return slices.Concat(cmp.Or(p.command, p.root.DefaultCmd).Flags, p.root.Flags)
}

// flagWithValue returns the flag that a word names, if it takes a value.
func (p *place) flagWithValue(word string) *kong.Flag {
	for _, flag := range p.flags() {
		named := word == "--"+flag.Name || word == "-"+string(flag.Short)
		if named && !flag.IsBool() {
			return flag
		}
	}
	return nil
}

// offer also returns the part of the word that the offer is to complete.
func (p *place) offer(word string) (offer, string) {
	name, value, joined := strings.Cut(word, "=")
	switch {
	case p.valueOf != nil:
		return flagValues(p.valueOf), strings.TrimPrefix(word, "=")
	case p.isFlag(word) && joined:
		return flagValues(p.flagWithValue(name)), value
	case p.isFlag(word):
		return offer{words: flagNames(p.flags())}, word
	case p.command == nil:
		o := arguments(p.root.DefaultCmd)
		for _, child := range p.root.Children {
			o.words = append(o.words, child.Name)
		}
		return o, word
	case p.takesArgument():
		return arguments(p.command), word
	}
	return offer{words: flagNames(p.flags())}, word
}

func (p *place) takesArgument() bool {
	wanted := p.command.Positional
	return len(wanted) > 0 && (p.arguments == 0 || wanted[0].IsSlice())
}

func flagNames(flags []*kong.Flag) []string {
	var names []string
	for _, flag := range flags {
		if flag.Hidden {
			continue
		}
		names = append(names, "--"+flag.Name)
		if flag.Tag.Negatable != "" {
			names = append(names, "--no-"+flag.Name)
		}
	}
	return names
}

func flagValues(flag *kong.Flag) offer {
	if flag == nil {
		return offer{}
	}
	switch flag.Name {
	case "export":
		return offer{words: workbench.Formats}
	case "theme":
		return offer{words: themes.Names(), files: true}
	case "lesson":
		return offer{words: lessonNames(), files: true}
	case "rules":
		return offer{words: problem.OptionValues(flag.Name), files: true}
	case "snapshot":
		return offer{words: []string{"80x24", "100x30", "120x40"}}
	case "problem":
		return offer{words: []string{"failed", "largest"}}
	}
	return offer{words: problem.OptionValues(flag.Name), files: flag.PlaceHolder == "FILE"}
}

func arguments(command *kong.Node) offer {
	examples := entryNames(library.Examples.List())
	switch command.Name {
	case "completion":
		return offer{words: []string{"bash", "zsh", "fish"}}
	case "examples":
		var o offer
		for _, shelf := range shelves() {
			o.words = append(o.words, entryNames(shelf.entries)...)
		}
		return o
	case "learn":
		return offer{words: lessonNames(), files: true}
	case "prove", "check":
		return offer{words: examples, files: true}
	}
	return offer{words: slices.Concat(examples, entryNames(library.Logs.List())), files: true}
}

func entryNames(entries []library.Entry) []string {
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name)
	}
	return names
}

func lessonNames() []string {
	var names []string
	for _, l := range lesson.BuiltIn() {
		names = append(names, l.Name)
	}
	return names
}
