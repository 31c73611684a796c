package debugger

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A Table holds the commands that a subject offers. It serves the keys, the
// prompt, completion, the help and the manual. A subject begins with [NewTable]
// and edits that; once it is in a session it is only read.
type Table struct {
	Groups []Group
	// FirstKeys are enough for the first minute, and Legend explains what is drawn in the tree.
	FirstKeys, Legend []fit.Pair
	// Owner names the kind of subject, as in "a log", if it lacks commands that others have.
	Owner string
	// NoFlags says that the options are no flags of the command line, and only set changes them.
	NoFlags bool
}

// A Group is a heading in the help and the manual.
type Group struct {
	Title    string
	Commands []Command
}

// A Command is one row of a table.
type Command struct {
	Name string
	// Args is the synopsis. Square brackets mark what may be left out.
	Args string
	Help string
	// More is added to the help when the command is asked about by name.
	More string
	Keys []Key
	Run  Func
	// Words returns what may follow the words already typed.
	Words  Completer
	Effect Effect
	// Steps says that the command moves in time, so that a verdict may be due.
	Steps bool
	// Bounded says that it may run a rule or a judge, and so obeys the limits.
	Bounded bool
	// Withheld says that it is there only to explain why it will not run, so no hint names it.
	Withheld bool
}

// A Func does a command. If it fails, it changes nothing. It may start a job,
// whose output then stands in for its own.
type Func func(ctx context.Context, s *Session, arg string) (output string, err error)

// A Key runs a command line. If the line ends in a space, it is put in the
// prompt for the user to finish.
type Key struct {
	// Names are spelt as Bubble Tea spells them.
	Names []string
	Line  string
	// Help is needed only where the command's own does not fit.
	Help string
}

// Bind is short for a [Key].
func Bind(line, help string, names ...string) Key { return Key{names, line, help} }

// An Effect is what a command asks of the front end, besides showing its output.
type Effect uint8

// The effects.
const (
	Message    Effect = iota // nothing more
	Report                   // give the output a pane
	LiveReport               // and run the command again after each other one
	ShowTree
	Choose // offer the rules that fit the focused goal
	Pick   // offer the subject's catalogue
	Leave  // go to the start screen
	Copy   // put the output on the clipboard
	Theme  // load the theme that the output names, or the next one
	Zoom   // give the whole screen to the pane that the output names
	Side   // show or hide the side panes, as the output says
	Quit
)

// Command returns the row with exactly this name, for editing, or nil.
func (t *Table) Command(name string) *Command {
	for _, g := range t.Groups {
		for i := range g.Commands {
			if g.Commands[i].Name == name {
				return &g.Commands[i]
			}
		}
	}
	return nil
}

// Has reports whether the table offers a command.
func (t *Table) Has(name string) bool {
	c := t.Command(name)
	return c != nil && !c.Withheld
}

// InsertAfter adds commands to the group of another, just after it.
func (t *Table) InsertAfter(name string, commands ...Command) { t.insert(name, 1, commands) }

// InsertBefore adds commands to the group of another, just before it.
func (t *Table) InsertBefore(name string, commands ...Command) { t.insert(name, 0, commands) }

func (t *Table) insert(beside string, offset int, commands []Command) {
	for g, group := range t.Groups {
		if i := slices.IndexFunc(group.Commands, func(c Command) bool { return c.Name == beside }); i >= 0 {
			t.Groups[g].Commands = slices.Insert(group.Commands, i+offset, commands...)
			return
		}
	}
	panic("debugger: the table has no command " + beside)
}

// Remove takes commands out, and any group that is left empty.
func (t *Table) Remove(names ...string) {
	for g, group := range t.Groups {
		t.Groups[g].Commands = slices.DeleteFunc(group.Commands, func(c Command) bool { return slices.Contains(names, c.Name) })
	}
	t.Groups = slices.DeleteFunc(t.Groups, func(g Group) bool { return len(g.Commands) == 0 })
}

// Names lists the commands.
func (t *Table) Names() []string {
	var names []string
	for _, g := range t.Groups {
		for _, c := range g.Commands {
			names = append(names, c.Name)
		}
	}
	return names
}

// Keys returns every key that runs a command.
func (t *Table) Keys() []Key {
	var keys []Key
	for _, g := range t.Groups {
		keys = append(keys, g.Keys()...)
	}
	return keys
}

// Keys returns the keys of a group's commands, each with its help.
func (g Group) Keys() []Key {
	var keys []Key
	for _, c := range g.Commands {
		for _, k := range c.Keys {
			if k.Help == "" {
				k.Help = c.Help
			}
			keys = append(keys, k)
		}
	}
	return keys
}

// aliases are the short names that other debuggers have taught.
var aliases = map[string]string{
	"s": "step", "c": "continue", "run": "continue", "b": "break", "u": "back", "undo": "back",
	"q": "quit", "exit": "quit", "h": "help", "?": "help", "whynot": "why-not",
}

// lookUp finds the command that a user typed.
func (t *Table) lookUp(typed string) (Command, error) {
	word := strings.ToLower(typed)
	if full, ok := aliases[word]; ok {
		word = full
	}
	if c := t.Command(word); c != nil {
		return *c, nil
	}
	where := ""
	if t.Owner != "" {
		where = " for " + t.Owner
	}
	hint := suggest.Hint(word, t.Names())
	if hint == "" {
		hint = `; "help" lists them`
	}
	return Command{}, fmt.Errorf("there is no command %s%s%s", source.Quote(typed), where, hint)
}

// Parse splits a line into its command and the rest.
func (t *Table) Parse(line string) (c Command, arg string, err error) {
	name, arg := CutWord(strings.TrimPrefix(strings.TrimSpace(line), ":"))
	c, err = t.lookUp(name)
	needsArg := c.Args != "" && c.Args[0] != '['
	switch {
	case err != nil:
	case c.Args == "" && arg != "":
		err = fmt.Errorf("%s takes nothing after it, but got %s", c.Name, source.Quote(arg))
	case needsArg && arg == "":
		err = t.Usage(c.Name)
	}
	return c, arg, err
}

// Check returns the error that a command line would give whatever the state.
func (t *Table) Check(line string) error {
	_, _, err := t.Parse(line)
	return err
}

// Name returns the full name of the command on a line, or "" if there is none.
func (t *Table) Name(line string) string {
	c, _, _ := t.Parse(line)
	return c.Name
}

// Usage is the error for a command that was given the wrong words.
func (t *Table) Usage(name string) error { return fmt.Errorf("usage: %s", t.Command(name).Synopsis()) }

// Synopsis returns the command's name and what follows it.
func (c Command) Synopsis() string { return strings.TrimSpace(c.Name + " " + c.Args) }

// Synopsis says in a line how to use the command that is being typed, if it is one.
func (t *Table) Synopsis(line string) string {
	name, _ := CutWord(line[strings.LastIndex(line, ";")+1:])
	if c, err := t.lookUp(name); err == nil {
		return c.Synopsis() + ": " + c.Help
	}
	return ""
}
