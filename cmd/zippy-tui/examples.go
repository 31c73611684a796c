package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/text/suggest"
)

type examplesCmd struct {
	Name string `arg:"" optional:"" help:"Print this one's text, to read or to copy."`
}

type shelf struct {
	heading string
	entries []library.Entry
}

func shelves() []shelf {
	lessons := library.Lessons.List()
	for i, l := range lesson.BuiltIn() {
		lessons[i].Name = l.Name
	}
	return []shelf{
		{"Examples: zippy-tui NAME", library.Examples.List()},
		{"Lessons: zippy-tui learn NAME", lessons},
		{"Rule sets: --rules NAME", library.Rules.List()},
		{"Logs of other provers: zippy-tui NAME, or zippy-tui diagnose NAME", library.Logs.List()},
	}
}

func (e *examplesCmd) Run(c *commandLine) error {
	const column = 18
	var sections, names []string
	text := c.text()
	text.Width -= column + 2
	for _, shelf := range shelves() {
		if i := slices.IndexFunc(shelf.entries, func(entry library.Entry) bool { return entry.Name == e.Name }); i >= 0 {
			return c.print(shelf.entries[i].Text)
		}
		section := shelf.heading + "\n"
		for _, entry := range shelf.entries {
			names = append(names, entry.Name)
			section += fmt.Sprintf("  %-*s%s\n", column, entry.Name, strings.Join(text.Wrap(entry.Summary), "\n"+strings.Repeat(" ", column+2)))
		}
		sections = append(sections, section)
	}
	if e.Name != "" {
		return fmt.Errorf("there is no example, lesson or rule set %q%s", e.Name, suggest.Hint(e.Name, names))
	}
	return c.print(strings.Join(sections, "\n"))
}

func (c *commandLine) print(text string) error {
	_, err := fmt.Print(c.text().Spell(text))
	return cli.WriteError(err)
}
