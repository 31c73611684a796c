package debugger

import (
	"cmp"
	"context"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

func firstKeys() []fit.Pair {
	return []fit.Pair{
		{Term: "space u c", Text: "take a step; undo one; run or pause"},
		{Term: "h j k l", Text: "move the focus, as the arrows do"},
		{Term: "w i v", Text: "ask why; see the focus in full; change the view"},
		{Term: "I e s", Text: "read the goal whole; zoom a pane; hide the side panes"},
		{Term: "/ : q", Text: "find; type a command; quit"},
	}
}

func legend() []fit.Pair {
	return []fit.Pair{
		{Term: "[A ⊢ B]", Text: "a goal state: all its goals must be proved"},
		{Term: "{A ⊢ B}", Text: "a cluster: goals that share metavariables"},
		{Term: "Γ Δ", Text: "hypotheses and conclusions kept from the parent"},
		{Term: "∧I 50%", Text: "an action: a rule aimed at a goal; one is enough"},
		{Term: "(step 4)", Text: "an application: one result of an action"},
		{Term: "» «  ▸", Text: "the focus; the action that runs next"},
		{Term: "✓ ✗ ⊘ ·", Text: "proved; failed; cut by a limit; not queued"},
		{Term: SignLoop + " " + SignRepeat, Text: "repeats an ancestor; was expanded elsewhere"},
		{Term: SignMatch, Text: "matches what was last found"},
		{Term: "+12 ‹2 3›", Text: "out of sight: nodes below; siblings on each side"},
		{Term: signMark + "a ◆ ◇", Text: "a mark; on the timeline, a step by hand and a setting"},
		{Term: "−A ⇄A", Text: "the step only removed A; only moved it"},
		{Term: "… @12", Text: "left out; the depth, if what differs is out of sight"},
	}
}

// ScreenKeys belong to the explorer, and run no command.
var ScreenKeys = []Key{
	{Names: []string{":"}, Help: "type a command; tab completes, ↑ recalls"},
	{Names: []string{"tab"}, Help: "change pane; ↑ ↓ then choose or scroll in it"},
	{Names: []string{"esc"}, Help: "close a pane, unzoom, or stop what is running"},
	{Names: []string{"ctrl+z"}, Help: "suspend"},
	{Names: []string{"mouse"}, Help: "click a node or the timeline; scroll"},
}

var keySpellings = map[string]string{" ": "space", "up": "↑", "down": "↓", "left": "←", "right": "→"}

// Label spells a key's names for people.
func (k Key) Label() string {
	names := make([]string, len(k.Names))
	for i, name := range k.Names {
		names[i] = cmp.Or(keySpellings[name], name)
	}
	return strings.Join(names, " ")
}

func help(_ context.Context, s *Session, arg string) (string, error) {
	table := s.Subject.Table()
	if arg != "" {
		c, err := table.lookUp(arg)
		if err != nil {
			return "", err
		}
		keys := Group{Commands: []Command{c}}.Keys()
		return fit.Stack(c.Synopsis(), s.Text.Paragraph("  "+Capital(c.Help)+". "+c.More), s.Text.Pairs(keyRows(keys))), nil
	}
	var sections []string
	add := func(title string, rows []fit.Pair) {
		if rows != nil {
			sections = append(sections, title+"\n"+s.Text.Pairs(rows))
		}
	}
	if s.Screen {
		add("To begin", table.FirstKeys)
		add("Reading the tree", table.Legend)
		for _, g := range table.Groups {
			add(g.Title, keyRows(g.Keys()))
		}
		add("The screen", keyRows(ScreenKeys))
	}
	for _, g := range table.Groups {
		var rows []fit.Pair
		for _, c := range g.Commands {
			rows = append(rows, fit.Pair{Term: c.Synopsis(), Text: c.Help})
		}
		add("Commands: "+strings.ToLower(g.Title), rows)
	}
	return strings.Join(sections, "\n\n"), nil
}

func keyRows(keys []Key) []fit.Pair {
	var rows []fit.Pair
	for _, k := range keys {
		rows = append(rows, fit.Pair{Term: k.Label(), Text: k.Help})
	}
	return rows
}
