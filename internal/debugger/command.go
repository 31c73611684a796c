package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A command is one row of the table.
type command struct {
	name string
	// args is the synopsis. Square brackets mark what may be left out.
	args string
	help string
	// more is added to the help when the command is asked about by name.
	more string
	keys []Key
	// run may start a job, whose output then stands in for its own.
	run func(s *Session, ctx context.Context, arg string) (string, error)
	// words returns what may follow the words already typed.
	words  func(s Snapshot, before []string) []string
	effect Effect
	// steps says that the command moves in time, so that a verdict may be due.
	steps bool
	// bounded says that it may run a tactic or the decision procedure, and so obeys the limits.
	bounded bool
}

// A Key runs a command line. If the line ends in a space, it is put in the
// prompt for the user to finish.
type Key struct {
	// Names are spelt as Bubble Tea spells them.
	Names []string
	Line  string
	// Help is needed only where the command's own does not fit.
	Help string
}

// An Effect is what a command asks of the front end, besides showing its output.
type Effect uint8

// The effects.
const (
	Message    Effect = iota // nothing more
	Report                   // give the output a pane
	LiveReport               // and run the command again after each other one
	ShowTree
	Choose // offer the rules that fit the focused goal
	Pick   // offer the goals of the file
	Leave  // go to the start screen
	Copy   // put the output on the clipboard
	Theme  // load the theme that the output names, or the next one
	Quit
)

// A Result is what came of a command.
type Result struct {
	Command string
	Output  string
	// Err is set if the command could not be done. Then nothing has changed.
	Err    error
	Effect Effect
	// Tutor is what the lesson has to say about it.
	Tutor string
}

// Split cuts a line into commands at each ";" outside double quotes. A line
// that begins with "#" is a comment.
func Split(text string) (commands []string) {
	for line := range strings.Lines(source.Clean(text)) {
		if strings.HasPrefix(strings.TrimSpace(line), "#") {
			continue
		}
		quoted := false
		for piece := range strings.FieldsFuncSeq(line, func(r rune) bool {
			quoted = quoted != (r == '"')
			return r == ';' && !quoted
		}) {
			if piece = strings.TrimSpace(piece); piece != "" {
				commands = append(commands, piece)
			}
		}
	}
	return commands
}

// Begin does one command, or starts it and leaves the session [Session.Busy].
// It returns false if the result is still to come from [Session.Advance].
func (s *Session) Begin(ctx context.Context, line string) (r Result, over bool) {
	r.Command = line
	c, arg, err := parse(line)
	if err != nil {
		r.Err = err
		return r, true
	}
	running, focused := s.job, s.at().ID()
	r.Output, r.Err = s.obey(ctx, c, arg)
	if r.Err == nil && (c.effect != Pick || arg == "") {
		r.Effect = c.effect
	}
	switch {
	case s.job != nil && s.job != running:
		s.job.command = line
		ctx, cancel := s.promptly(ctx)
		defer cancel()
		return s.Advance(ctx)
	case s.job != nil && s.at().ID() != focused:
		s.job.detached = true
	case c.steps:
		return s.finished(ctx, r), true
	}
	return s.observed(r), true
}

// obey runs a command. If it fails for being stopped, that is its error.
func (s *Session) obey(ctx context.Context, c command, arg string) (string, error) {
	if c.bounded {
		var cancel context.CancelFunc
		ctx, cancel = s.limited(ctx)
		defer cancel()
	}
	output, err := c.run(s, ctx, arg)
	if limit := search.Limit(""); err != nil && errors.As(context.Cause(ctx), &limit) {
		err = fmt.Errorf("%s was %s", c.name, s.cutText(limit))
	} else if err != nil && ctx.Err() != nil {
		err = errInterrupted
	}
	return output, err
}

// Do does one command to its end. If ctx ends first, a run pauses where it is.
func (s *Session) Do(ctx context.Context, line string) Result {
	s.judge(ctx) // a search may be over before its first step
	r, over := s.Begin(ctx, line)
	for !over && ctx.Err() == nil {
		r, over = s.Advance(ctx)
	}
	if !over {
		r.Output, r.Err = s.pause(ctx, "")
	}
	s.judge(ctx)
	r.Output = s.Text.Spell(r.Output)
	return r
}

// aliases are the short names that other debuggers have taught.
var aliases = map[string]string{
	"s": "step", "c": "continue", "run": "continue", "b": "break", "u": "back", "undo": "back",
	"q": "quit", "exit": "quit", "h": "help", "?": "help", "whynot": "why-not",
}

func lookup(name string) (command, error) {
	word := strings.ToLower(name)
	if full, ok := aliases[word]; ok {
		word = full
	}
	var names []string
	for _, g := range groups {
		for _, c := range g.commands {
			if c.name == word {
				return c, nil
			}
			names = append(names, c.name)
		}
	}
	hint := suggest.Hint(word, names)
	if hint == "" {
		hint = `; "help" lists them`
	}
	return command{}, fmt.Errorf("there is no command %s%s", source.Quote(name), hint)
}

func parse(line string) (c command, arg string, err error) {
	name, arg := cutWord(strings.TrimPrefix(strings.TrimSpace(line), ":"))
	switch c, err = lookup(name); {
	case err != nil:
	case c.args == "" && arg != "":
		err = fmt.Errorf("%s takes nothing after it, but got %s", c.name, source.Quote(arg))
	case c.args != "" && c.args[0] != '[' && arg == "":
		err = c.usage()
	}
	return c, arg, err
}

// Check returns the error that a command line would give whatever the state.
func Check(line string) error {
	_, _, err := parse(line)
	return err
}

// Name returns the full name of the command on a line, or "" if there is none.
func Name(line string) string {
	c, _, _ := parse(line)
	return c.name
}

func (c command) usage() error { return fmt.Errorf("usage: %s %s", c.name, c.args) }

func usage(name string) error {
	c, _ := lookup(name)
	return c.usage()
}

var inWords = strings.NewReplacer("∧", "and", "∨", "or", "→", "imp", "↔", "iff", "¬", "not")

// Complete returns the lines that a half-typed one could become.
func (s Snapshot) Complete(line string) (lines []string) {
	start := strings.LastIndexAny(line, " ;") + 1
	before := strings.Fields(line[strings.LastIndex(line[:start], ";")+1 : start])
	var words []string
	if len(before) == 0 {
		words = commandNames(s, nil)
	} else if c, err := lookup(before[0]); err == nil && c.words != nil {
		words = c.words(s, before[1:])
	}
	for _, spelt := range []func(string) string{strings.Clone, fit.ASCII, inWords.Replace} {
		for _, word := range words {
			if strings.HasPrefix(strings.ToLower(spelt(word)), strings.ToLower(line[start:])) {
				lines = append(lines, line[:start]+word)
			}
		}
		if lines != nil {
			break
		}
	}
	return lines
}

// cutWord splits off the first word.
func cutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexAny(text, " \t"); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

// number reads a whole number, as it is typed or as the screen shows it.
func number(arg string) (int, error) {
	n, err := strconv.ParseUint(strings.NewReplacer(",", "", "_", "").Replace(strings.TrimPrefix(arg, "#")), 10, 30)
	if errors.Is(err, strconv.ErrRange) {
		return 0, fmt.Errorf("%s is too large", source.Quote(arg))
	} else if err != nil {
		return 0, fmt.Errorf("%s is not a whole number", source.Quote(arg))
	}
	return int(n), nil
}

// count reads an optional number of times.
func count(arg string) (int, error) {
	if arg == "" {
		return 1, nil
	}
	n, err := number(arg)
	if err == nil && n == 0 {
		err = errors.New("the count must be at least 1")
	}
	return n, err
}

// oneOf checks a word against the ones that a command knows.
func oneOf(word string, known ...string) (string, error) {
	if lower := strings.ToLower(word); slices.Contains(known, lower) {
		return lower, nil
	}
	return "", fmt.Errorf("%s is not one of %s%s", source.Quote(word), strings.Join(known, ", "), suggest.Hint(word, known))
}

// toggle reads "on", "off", or nothing for the opposite of what is.
func toggle(setting *bool, arg string) error {
	if arg == "" {
		*setting = !*setting
		return nil
	}
	word, err := oneOf(arg, "on", "off")
	if err == nil {
		*setting = word == "on"
	}
	return err
}

func joinLines(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(t string) bool { return t == "" }), "\n")
}

func sorted(names []string) []string {
	slices.Sort(names)
	return names
}
