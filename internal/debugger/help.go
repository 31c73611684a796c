package debugger

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

// firstKeys are enough for the first minute.
var firstKeys = [][2]string{
	{"space u c", "take a step; undo one; run or pause"},
	{"h j k l", "move the focus, as the arrows do"},
	{"enter H", "apply a rule yourself; get a hint"},
	{"w p v", "ask why; see the proof; change the view"},
	{"/ : q", "find; type a command; quit"},
}

// legend explains what is drawn in the tree.
var legend = [][2]string{
	{"[A ⊢ B]", "a goal state: all its goals must be proved"},
	{"{A ⊢ B}", "a cluster: goals that share metavariables"},
	{"∧I 50%", "an action: a rule aimed at a goal; one is enough"},
	{"(step 4)", "an application: one result of an action"},
	{"» «  ▸", "the focus; the action that runs next"},
	{"✓ ✗ ⊘ ·", "proved; failed; cut by a limit; not queued"},
	{SignLoop + " " + SignRepeat, "repeats an ancestor; was expanded elsewhere"},
	{SignProvable + " " + SignHopeless + " " + SignBlunder, "provable; hopeless; the step that made it so"},
	{"+12 ‹2 3›", "out of sight: nodes below; siblings on each side"},
	{signMark + "a ◆ ◇", "a mark; on the timeline, a step by hand and a setting"},
}

// Label spells a key's names for people.
func (k Key) Label() string {
	spelling := map[string]string{" ": "space", "up": "↑", "down": "↓", "left": "←", "right": "→"}
	names := make([]string, len(k.Names))
	for i, name := range k.Names {
		if names[i] = spelling[name]; names[i] == "" {
			names[i] = name
		}
	}
	return strings.Join(names, " ")
}

// pointer tells the user how to give a command, in the way that suits the front end.
func (s *Session) pointer(line string) string {
	purpose := map[string]string{
		"proof": "to see it", "model": "to see it", "why": "to see why",
		"apply": "to apply it",
	}[line]
	for _, k := range Keys() {
		if s.Screen && k.Line == line {
			return fmt.Sprintf("Press %s %s", Key{Names: k.Names[:1]}.Label(), purpose)
		}
	}
	return fmt.Sprintf("Type %q %s", line, purpose)
}

func (c command) synopsis() string { return strings.TrimSpace(c.name + " " + c.args) }

// Synopsis says in a line how to use the command that is being typed, if it is one.
func Synopsis(line string) string {
	name, _ := cutWord(line[strings.LastIndex(line, ";")+1:])
	if c, err := lookup(name); err == nil {
		return c.synopsis() + ": " + c.help
	}
	return ""
}

func (s *Session) help(_ context.Context, arg string) (string, error) {
	if arg != "" {
		c, err := lookup(arg)
		if err != nil {
			return "", err
		}
		lines := append([]string{c.synopsis()}, s.Text.Wrap("  "+capital(c.help)+". "+c.more)...)
		return joinLines(append(lines, s.pairs(keyRows(group{commands: []command{c}}.keys())))...), nil
	}
	var sections []string
	if s.Screen {
		sections = append(sections, "To begin\n"+s.pairs(firstKeys), "Reading the tree\n"+s.pairs(legend))
		for _, g := range groups {
			if keys := g.keys(); keys != nil {
				sections = append(sections, g.title+"\n"+s.pairs(keyRows(keys)))
			}
		}
		sections = append(sections, "The screen\n"+s.pairs(keyRows(screenKeys)))
	}
	for _, g := range groups {
		var rows [][2]string
		for _, c := range g.commands {
			rows = append(rows, [2]string{c.synopsis(), c.help})
		}
		sections = append(sections, "Commands: "+strings.ToLower(g.title)+"\n"+s.pairs(rows))
	}
	return strings.Join(sections, "\n\n"), nil
}

func keyRows(keys []Key) (rows [][2]string) {
	for _, k := range keys {
		rows = append(rows, [2]string{k.Label(), k.Help})
	}
	return rows
}

// pairs lays out terms beside their meanings. A long term gets a line of its own.
func (s *Session) pairs(rows [][2]string) string {
	column := 0
	for _, row := range rows {
		if w := fit.Width(s.Text.Spell(row[0])); w <= s.Text.Width/3 {
			column = max(column, w)
		}
	}
	var lines []string
	for _, row := range rows {
		term := s.Text.Spell(row[0])
		if fit.Width(term) > column {
			lines, term = append(lines, s.Text.Wrap("  "+term)...), ""
		}
		for _, line := range (fit.Room{Width: s.Text.Width - column - 4, ASCII: s.Text.ASCII}).Wrap(row[1]) {
			lines, term = append(lines, strings.TrimRight("  "+fit.Pad(term, column+2)+line, " ")), ""
		}
	}
	return strings.Join(lines, "\n")
}

func capital(text string) string {
	first := min(len(text), 1)
	return strings.ToUpper(text[:first]) + text[first:]
}
