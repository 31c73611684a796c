package debugger

import (
	"context"
	"maps"
	"slices"

	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/problem"
)

// A group is a heading in the help and the manual.
type group struct {
	title    string
	commands []command
}

// groups is filled by init, because help is a command that reads it.
var groups []group

func key(line, help string, names ...string) Key { return Key{names, line, help} }

func init() {
	groups = []group{
		{"Time", []command{
			{name: "step", args: "[N]", help: "take the next step, or N", run: (*Session).step, steps: true, keys: []Key{key("step", "take one step", " "), key("step 10", "take ten steps", ">")}},
			{name: "back", args: "[N]", help: "undo a step, or N", run: (*Session).back, steps: true, keys: []Key{key("back", "undo one step", "u"), key("back 10", "undo ten steps", "<")},
				more: "The steps undone stay on the timeline, and stepping takes them again. Doing something new in the past starts a new future."},
			{name: "continue", help: "run to a breakpoint or the end", run: (*Session).run, steps: true, keys: []Key{key("continue", "run, or pause", "c")}},
			{name: "pause", help: "stop a run where it is", run: (*Session).pause},
			{name: "rewind", help: "run back to a breakpoint or the start", run: (*Session).rewind, steps: true, keys: []Key{key("rewind", "", "C")}},
			{name: "goto", args: "N|end", help: "go to step N", run: (*Session).gotoStep, steps: true, words: these("end"), keys: []Key{key("goto end", "go to the last step taken", "end", "$")}},
			{name: "restart", help: "go to step 0", run: (*Session).restart, steps: true, keys: []Key{key("restart", "", "home", "0")}},
			{name: "origin", help: "go to the step that made the focus", run: (*Session).origin, steps: true, keys: []Key{key("origin", "", "t")}},
			{name: "forget", help: "drop the steps after this one", run: (*Session).forget},
		}},
		{"Moving", []command{
			{name: "up", help: "move to the parent", run: zip(zipper.Up), more: "The four zipper moves pass through all four kinds of node, shown or not."},
			{name: "down", help: "move to the first child", run: zip(zipper.Down)},
			{name: "left", help: "move to the previous sibling", run: zip(zipper.Left)},
			{name: "right", help: "move to the next sibling", run: zip(zipper.Right)},
			{name: "move", args: "up|down|left|right|previous|next|page-up|page-down", help: "move between the nodes on screen", run: (*Session).move, words: these(directions...),
				more: "In the diagram and the map these are the zipper's moves. In the outline, up and down go by rows, and left and right to parent and child. Previous and next go to siblings in every view.",
				keys: []Key{
					key("move up", "parent; in the outline, row above", "up", "k"), key("move down", "first child; row below", "down", "j"),
					key("move left", "previous sibling; parent", "left", "h"), key("move right", "next sibling; first child", "right", "l"),
					key("move previous", "previous sibling", "K"), key("move next", "next sibling", "J"),
					key("move page-up", "ten moves up", "pgup"), key("move page-down", "ten moves down", "pgdown"),
				}},
			{name: "root", help: "move to the root", run: (*Session).root, keys: []Key{key("root", "", "g")}},
			{name: "focus", args: "NODE|MARK", help: "jump to a numbered node or a mark", run: (*Session).focusOn, words: markNames, keys: []Key{key("focus ", "", "'")}},
			{name: "jump", args: "goal|action|proof|back|forward", help: "jump to a place of interest", run: (*Session).jump, words: these(jumpTargets...),
				keys: []Key{
					key("jump goal", "next open goal", "o"), key("jump action", "the next step's action", "a"), key("jump proof", "next step of the proof", "]"),
					key("jump back", "back in the jump history", "ctrl+o", "backspace"), key("jump forward", "forward in the jump history", "ctrl+n"),
				}},
			{name: "find", args: "[PATTERN]", help: "jump to the next matching goal or rule", run: (*Session).find, more: patternHelp, keys: []Key{key("find ", "find a goal or a rule", "/"), key("find", "next match", "n")}},
			{name: "find-previous", args: "[PATTERN]", help: "jump to the previous match", run: (*Session).findPrevious, keys: []Key{key("find-previous", "previous match", "N")}},
			{name: "mark", args: "[NAME]", help: "name the focus, or unname it", run: (*Session).mark, keys: []Key{key("mark", "", "m")}},
			{name: "marks", help: "list the marks", run: (*Session).listMarks, effect: Report},
			{name: "where", help: "show the position and the move history", run: (*Session).where, effect: LiveReport},
		}},
		{"Proving by hand", []command{
			{name: "apply", args: "[RULE[#K] [goal N]]", help: "run the focused action, or a rule", run: (*Session).apply, bounded: true, steps: true, words: ruleNames,
				more: "Priority does not count, and a rule that is off can be applied too. #K takes the rule's Kth way of matching, and goal N the Nth goal of the focus. Rule names may be typed in ASCII: &I, andI and /\\I all mean ∧I.",
				keys: []Key{key("apply", "run the action, or choose a rule", "enter")}},
			{name: "rules", help: "show the rules that fit the goal", run: (*Session).rules, effect: Choose, keys: []Key{key("rules", "", "r")}},
			{name: "hint", help: "move to an action that leads to a proof", run: (*Session).hint, bounded: true, keys: []Key{key("hint", "", "H")},
				more: "On a goal that cannot be proved, it shows the countermodel and the step to undo."},
			{name: "lesson", args: "[next|back|again|solve]", help: "show or change the lesson's task", run: (*Session).lesson, words: these("next", "back", "again", "solve"), keys: []Key{key("lesson next", "next task of a lesson", "+"), key("lesson back", "previous task", "-")}},
			{name: "answer", args: "TEXT", help: "answer the lesson's question", run: (*Session).answer, keys: []Key{key("answer ", "", "=")}},
		}},
		{"Asking", []command{
			{name: "why", help: "explain the focus's priority and status", run: (*Session).why, effect: LiveReport, keys: []Key{key("why", "", "w")}},
			{name: "why-not", args: "RULE", help: "explain why a rule has not fired here", run: (*Session).whyNot, effect: LiveReport, words: ruleNames, keys: []Key{key("why-not ", "", "W")}},
			{name: "show", args: "[RULE]", help: "show the focus in full, or a rule", run: (*Session).show, effect: LiveReport, words: ruleNames, keys: []Key{key("show", "show the focus in full", "i")}},
			{name: "copy", help: "copy the focused goals", run: (*Session).copyGoals, effect: Copy, keys: []Key{key("copy", "", "y")}},
			{name: "tree", help: "show the tree around the focus", run: (*Session).tree, bounded: true, effect: ShowTree},
			{name: "queue", args: "[N]", help: "show the first actions in the queue", run: (*Session).queue, effect: LiveReport},
			{name: "clusters", help: "show the clusters and what binds them", run: (*Session).clusters, effect: LiveReport},
			{name: "proof", help: "show the derivation so far", run: (*Session).proof, effect: LiveReport, keys: []Key{key("proof", "", "p")}},
			{name: "model", help: "show a countermodel", run: (*Session).model, bounded: true, effect: LiveReport, keys: []Key{key("model", "", "M")}},
			{name: "profile", help: "show steps, failures and time by rule", run: (*Session).profile, effect: LiveReport, keys: []Key{key("profile", "", "P")}},
			{name: "dead-ends", args: "[on|off]", help: "mark goals as provable or hopeless", run: (*Session).deadEnds, bounded: true, words: these("on", "off"), keys: []Key{key("dead-ends", "", "d")}},
		}},
		{"Breakpoints", []command{
			{name: "break", args: "rule NAME|goal PATTERN|depth N|loop|bind", help: "stop just before such a step", run: (*Session).addBreak, words: breakWords, keys: []Key{key("break ", "set a breakpoint", "b")},
				more: "A step meets rule if it applies that rule, even inside a tactic; goal if it works on a matching goal; depth if it makes the Nth application on its path, or a deeper one; loop if it leaves a goal that repeats an ancestor; and bind if it gives a metavariable a value. " + patternHelp},
			{name: "breaks", help: "list the breakpoints", run: (*Session).listBreaks, effect: Report},
			{name: "delete", args: "[N]", help: "delete breakpoint N, or all", run: (*Session).deleteBreak},
		}},
		{"Experiments", []command{
			{name: "priority", args: "[RULE N%|safe|off]", help: "change a rule's priority from here on", run: (*Session).priority, steps: true, words: priorityWords, more: "Alone, it lists the priorities."},
			{name: "set", args: "[OPTION VALUE]", help: "change an option from here on", run: (*Session).set, steps: true, words: optionWords,
				more: "The options are the search flags. A new logic or rule set starts the search again. Alone, it lists the options."},
			{name: "compare", args: "OPTION VALUE|priority RULE N%", help: "run again under another setting", run: (*Session).compare, effect: Report, words: optionWords,
				more: "Both runs start from step 0 with the settings now in force, and leave the session as it is."},
		}},
		{"Looking", []command{
			{name: "view", args: "[diagram|outline|map]", help: "change the view", run: (*Session).setView, words: these(viewNames...), keys: []Key{key("view", "", "v")}},
			{name: "kinds", args: "[on|off]", help: "show all four kinds of node", run: (*Session).kinds, words: these("on", "off"), keys: []Key{key("kinds", "", "4")}},
			{name: "fold", args: "[all|none|settled|failed|DEPTH]", help: "fold the focus, or many nodes", run: (*Session).fold, words: these(foldWords...),
				more: "Failed hides what has failed, or shows it again. The path to the focus is never folded.",
				keys: []Key{key("fold", "fold or unfold the focus", "z"), key("fold none", "unfold everything", "Z"), key("fold failed", "hide or show what failed", "x")}},
			{name: "follow", args: "[on|off]", help: "let the focus follow each step", run: (*Session).follow, words: these("on", "off"), keys: []Key{key("follow", "", "f")}},
			{name: "theme", args: "[NAME|FILE]", help: "change the theme", run: (*Session).theme, effect: Theme, keys: []Key{key("theme", "next theme", "T")}},
		}},
		{"Files", []command{
			{name: "open", args: "FILE|EXAMPLE|GOAL", help: "start on another problem", run: (*Session).open, steps: true, words: exampleNames, keys: []Key{key("open ", "", "O")}},
			{name: "problem", args: "[N|NAME]", help: "list the file's goals, or open one", run: (*Session).problem, effect: Pick, keys: []Key{key("problem", "choose a goal of the file", "G")}},
			{name: "reload", help: "read the file again, at the same step", run: (*Session).reload, steps: true, keys: []Key{key("reload", "", "R")}},
			{name: "save", args: "FILE", help: "save a recording", run: (*Session).save, keys: []Key{key("save ", "", "S")}},
			{name: "export", args: "FORMAT FILE", help: "export the work so far", run: (*Session).export, bounded: true, words: first(Formats), keys: []Key{key("export ", "", "E")},
				more: "The formats are text, latex, coq, dot, svg, json and script. The file - shows the export here."},
			{name: "menu", help: "go to the start screen", run: (*Session).leave, effect: Leave, keys: []Key{key("menu", "", "Q")}},
			{name: "help", args: "[COMMAND]", help: "show the keys and commands", run: (*Session).help, effect: Report, words: commandNames, keys: []Key{key("help", "", "?", "f1")}},
			{name: "quit", help: "leave, keeping any work done by hand", run: func(*Session, context.Context, string) (string, error) { return "", nil }, effect: Quit, keys: []Key{key("quit", "", "q")}},
		}},
	}
}

// screenKeys belong to the explorer, and run no command.
var screenKeys = []Key{
	{Names: []string{":"}, Help: "type a command; tab completes, ↑ recalls"},
	{Names: []string{"tab"}, Help: "change pane; ↑ ↓ then choose in it"},
	{Names: []string{"esc"}, Help: "close a pane, or stop what is running"},
	{Names: []string{"ctrl+z"}, Help: "suspend"},
	{Names: []string{"mouse"}, Help: "click a node or the timeline; scroll"},
}

// Keys returns every key that runs a command.
func Keys() (keys []Key) {
	for _, g := range groups {
		keys = append(keys, g.keys()...)
	}
	return keys
}

func (g group) keys() (keys []Key) {
	for _, c := range g.commands {
		for _, k := range c.keys {
			if k.Help == "" {
				k.Help = c.help
			}
			keys = append(keys, k)
		}
	}
	return keys
}

func these(words ...string) func(Snapshot, []string) []string { return first(words) }

// first offers words for a command's first argument.
func first(words []string) func(Snapshot, []string) []string {
	return func(_ Snapshot, before []string) []string {
		if len(before) > 0 {
			return nil
		}
		return words
	}
}

func ruleNames(s Snapshot, before []string) []string { return first(s.Prover.Names())(s, before) }

func exampleNames(s Snapshot, before []string) []string {
	return first(library.Examples.Names())(s, before)
}

func markNames(s Snapshot, before []string) []string {
	return first(slices.Sorted(maps.Keys(s.marks)))(s, before)
}

func commandNames(s Snapshot, before []string) []string {
	var names []string
	for _, g := range groups {
		for _, c := range g.commands {
			names = append(names, c.name)
		}
	}
	return first(names)(s, before)
}

func breakWords(s Snapshot, before []string) []string {
	if len(before) > 0 && before[0] == "rule" {
		return ruleNames(s, before[1:])
	}
	return first(breakKinds)(s, before)
}

func priorityWords(s Snapshot, before []string) []string {
	if len(before) == 1 {
		return []string{"safe", "off"}
	}
	return ruleNames(s, before)
}

func optionWords(s Snapshot, before []string) []string {
	if len(before) == 1 {
		return problem.OptionValues(before[0])
	}
	return first(problem.OptionNames())(s, before)
}
