package debugger

import (
	"context"

	"github.com/zippy/zippy/core/zipper"
)

// NewTable returns the commands that work on any search.
func NewTable() *Table {
	return &Table{
		FirstKeys: firstKeys(), Legend: legend(),
		Groups: []Group{
			{"Time", timeCommands()},
			{"Moving", moveCommands()},
			{"Proving by hand", handCommands()},
			{"Asking", askCommands()},
			{"Breakpoints", breakCommands()},
			{"Experiments", experimentCommands()},
			{"Looking", lookCommands()},
			{"Files", fileCommands()},
		},
	}
}

func timeCommands() []Command {
	return []Command{
		{Name: "step", Args: "[N]", Help: "take the next step, or N", Run: step, Steps: true, Keys: []Key{Bind("step", "take one step", " "), Bind("step 10", "take ten steps", ">")}},
		{Name: "back", Args: "[N]", Help: "undo a step, or N", Run: back, Steps: true, Keys: []Key{Bind("back", "undo one step", "u"), Bind("back 10", "undo ten steps", "<")},
			More: "The steps undone stay on the timeline, and stepping takes them again. Doing something new in the past starts a new future."},
		{Name: "continue", Help: "run to a breakpoint or the end", Run: runOn, Steps: true, Keys: []Key{Bind("continue", "run, or pause", "c")}},
		{Name: "pause", Help: "stop a run where it is", Run: pause},
		{Name: "rewind", Help: "run back to a breakpoint or the start", Run: rewind, Steps: true, Keys: []Key{Bind("rewind", "", "C")}},
		{Name: "goto", Args: "N|end", Help: "go to step N", Run: gotoStep, Steps: true, Words: OneOfWords("end"), Keys: []Key{Bind("goto end", "go to the last step taken", "end", "$")}},
		{Name: "restart", Help: "go to step 0", Run: restart, Steps: true, Keys: []Key{Bind("restart", "", "home", "0")}},
		{Name: "origin", Help: "go to the step that made the focus", Run: origin, Steps: true, Keys: []Key{Bind("origin", "", "t")}},
		{Name: "forget", Help: "drop the steps after this one", Run: forget},
	}
}

func moveCommands() []Command {
	return []Command{
		{Name: "up", Help: "move to the parent", Run: zip(zipper.Up), More: "The four zipper moves pass through all four kinds of node, shown or not."},
		{Name: "down", Help: "move to the first child", Run: zip(zipper.Down)},
		{Name: "left", Help: "move to the previous sibling", Run: zip(zipper.Left)},
		{Name: "right", Help: "move to the next sibling", Run: zip(zipper.Right)},
		{Name: "move", Args: "up|down|left|right|previous|next|page-up|page-down", Help: "move between the nodes on screen", Run: move, Words: OneOfWords(directions...),
			More: "In the diagram and the map these are the zipper's moves. In the outline, up and down go by rows, and left and right to parent and child. Previous and next go to siblings in every view.",
			Keys: []Key{
				Bind("move up", "parent; in the outline, row above", "up", "k"), Bind("move down", "first child; row below", "down", "j"),
				Bind("move left", "previous sibling; parent", "left", "h"), Bind("move right", "next sibling; first child", "right", "l"),
				Bind("move previous", "previous sibling", "K"), Bind("move next", "next sibling", "J"),
				Bind("move page-up", "ten moves up", "pgup"), Bind("move page-down", "ten moves down", "pgdown"),
			}},
		{Name: "root", Help: "move to the root", Run: toRoot, Keys: []Key{Bind("root", "", "g")}},
		{Name: "focus", Args: "NODE|MARK", Help: "jump to a numbered node or a mark", Run: focusOn, Words: markNames, Keys: []Key{Bind("focus ", "", "'")}},
		{Name: "jump", Args: "goal|action|proof|back|forward", Help: "jump to a place of interest", Run: jump, Words: OneOfWords(jumpTargets...),
			Keys: []Key{
				Bind("jump goal", "next open goal", "o"), Bind("jump action", "the next step's action", "a"), Bind("jump proof", "next step of the proof", "]"),
				Bind("jump back", "back in the jump history", "ctrl+o", "backspace"), Bind("jump forward", "forward in the jump history", "ctrl+n"),
			}},
		{Name: "find", Args: "[PATTERN]", Help: "jump to the next matching goal or rule", Run: findNext, More: FindHelp, Keys: []Key{Bind("find ", "find a goal or a rule", "/"), Bind("find", "next match", "n")}},
		{Name: "find-previous", Args: "[PATTERN]", Help: "jump to the previous match", Run: findPrevious, Keys: []Key{Bind("find-previous", "previous match", "N")}},
		{Name: "matches", Args: "[PATTERN]", Help: "list the matches", Run: listMatches, Keys: []Key{Bind("matches", "", "L")}},
		{Name: "filter", Args: "[PATTERN]", Help: "show only the branches with a match, or all", Run: filterMatches, Keys: []Key{Bind("filter", "show only their branches, or all", "&")}},
		{Name: "find-clear", Help: "end the highlight and the filter", Run: clearMatches, More: "On the screen, esc or an empty find does this."},
		{Name: "mark", Args: "[NAME]", Help: "name the focus, or unname it", Run: mark, Keys: []Key{Bind("mark", "", "m")}},
		{Name: "marks", Help: "list the marks", Run: listMarks, Effect: Report},
		{Name: "where", Help: "show the position and the move history", Run: where, Effect: LiveReport},
	}
}

func handCommands() []Command {
	return []Command{
		{Name: "apply", Args: "[RULE [goal N]]", Help: "run the focused action, or a rule", Run: apply, Bounded: true, Steps: true, Words: RuleNames,
			More: "Priority does not count. Goal N takes the Nth goal of the focus.",
			Keys: []Key{Bind("apply", "run the focused action", "enter")}},
	}
}

func askCommands() []Command {
	return []Command{
		{Name: "diagnose", Args: "[N]", Help: "list the likely causes of a failure, or go to the Nth", Run: diagnoseSearch, Keys: []Key{Bind("diagnose", "say why the search failed", "D")},
			More: "It reads the search up to the last step taken. A log is first replayed to its end, and a search that has not begun is run for up to 100,000 steps."},
		{Name: "why", Help: "explain the focus's priority and status", Run: why, Effect: LiveReport, Keys: []Key{Bind("why", "", "w")}},
		{Name: "why-not", Args: "[RULE]", Help: "explain why a rule has not fired here", More: "Alone, it lists the nearest misses among all the rules.", Run: whyNot, Effect: LiveReport, Words: RuleNames, Keys: []Key{Bind("why-not", "list the rules that nearly fit", "W")}},
		{Name: "show", Help: "show the focus in full", Run: show, Effect: LiveReport, Keys: []Key{Bind("show", "show the focus in full", "i")}},
		{Name: "copy", Help: "copy the focused goals", Run: copyGoals, Effect: Copy, Keys: []Key{Bind("copy", "", "y")}},
		{Name: "tree", Help: "show the tree around the focus", Run: showTree, Bounded: true, Effect: ShowTree},
		{Name: "queue", Args: "[N]", Help: "show the first actions in the queue", Run: queue, Effect: LiveReport},
		{Name: "clusters", Help: "show the clusters and what binds them", Run: clusters, Effect: LiveReport},
		{Name: "profile", Help: "show steps, failures and time by rule, and the busiest goals", Run: profile, Effect: LiveReport, Keys: []Key{Bind("profile", "", "P")}},
	}
}

func breakCommands() []Command {
	return []Command{
		{Name: "break", Args: "rule NAME|goal PATTERN|depth N|loop|growth|bind", Help: "stop just before such a step", Run: addBreak, Words: breakWords, Keys: []Key{Bind("break ", "set a breakpoint", "b")},
			More: "A step meets rule if it applies that rule, even inside a tactic; goal if it works on a matching goal; depth if it makes the Nth application on its path, or a deeper one; loop if it leaves a goal that repeats an ancestor; growth if it leaves one that a cycle of rules keeps making larger; and bind if it gives a metavariable a value. " + PatternHelp},
		{Name: "breaks", Help: "list the breakpoints", Run: listBreaks, Effect: Report},
		{Name: "delete", Args: "[N]", Help: "delete breakpoint N, or all", Run: deleteBreak},
	}
}

func experimentCommands() []Command {
	return []Command{
		{Name: "priority", Args: "[RULE N%|safe|off]", Help: "change a rule's priority from here on", Run: priority, Steps: true, Words: priorityWords, More: "Alone, it lists the priorities."},
		{Name: "set", Args: "[OPTION VALUE]", Help: "change an option from here on", Run: Set, Steps: true, Words: optionWords,
			More: "Alone, it lists the options."},
		{Name: "compare", Args: "OPTION VALUE|priority RULE N%", Help: "run again under another setting", Run: Compare, Effect: Report, Words: optionWords,
			More: "Both runs start from step 0 with the settings now in force, and leave the session as it is."},
	}
}

func lookCommands() []Command {
	return []Command{
		{Name: "view", Args: "[diagram|outline|map|fitch]", Help: "change the view", Run: setView, Words: OneOfWords(viewNames...), Keys: []Key{Bind("view", "", "v")}},
		{Name: "map", Args: "[in|out|all]", Help: "show the map, or zoom it", Run: zoomMap, Words: OneOfWords(mapWords...),
			More: "In gives the whole width to the focus, out takes back one zoom, and all takes back every one. A zoom holds while the focus is inside it.",
			Keys: []Key{Bind("map in", "zoom the map to the focus", "."), Bind("map out", "zoom the map back out", ",")}},
		{Name: "kinds", Args: "[on|off]", Help: "show all four kinds of node", Run: kinds, Words: OneOfWords("on", "off"), Keys: []Key{Bind("kinds", "", "4")}},
		{Name: "fold", Args: "[all|none|settled|failed|DEPTH]", Help: "fold the focus, or many nodes", Run: fold, Words: OneOfWords(foldWords...),
			More: "Failed hides what has failed, or shows it again. The path to the focus is never folded.",
			Keys: []Key{Bind("fold", "fold or unfold the focus", "z"), Bind("fold none", "unfold everything", "Z"), Bind("fold failed", "hide or show what failed", "x")}},
		{Name: "follow", Args: "[on|off]", Help: "let the focus follow each step", Run: follow, Words: OneOfWords("on", "off"), Keys: []Key{Bind("follow", "", "f")}},
		{Name: "zoom", Args: "[tree|goal|clusters|queue|off]", Help: "give a pane the whole screen, or go back", Run: arrange(zoomWords), Effect: Zoom, Words: OneOfWords(zoomWords...),
			More: "Alone, it takes the active pane.",
			Keys: []Key{Bind("zoom", "zoom the active pane, or go back", "e"), Bind("zoom goal", "zoom the goal pane, or go back", "I")}},
		{Name: "side", Args: "[on|off]", Help: "hide or show the side panes", Run: arrange(sideWords), Effect: Side, Words: OneOfWords(sideWords...), Keys: []Key{Bind("side", "", "s")}},
		{Name: "theme", Args: "[NAME|FILE]", Help: "change the theme", Run: theme, Effect: Theme, Keys: []Key{Bind("theme", "next theme", "T")}},
	}
}

func fileCommands() []Command {
	return []Command{
		{Name: "export", Args: "FORMAT FILE", Help: "export the tree", Run: exportTree, Bounded: true, Words: OneOfWords(treeFormats...), Keys: []Key{Bind("export ", "", "E")},
			More: "The formats are dot, svg and json. The file - shows the export here."},
		{Name: "help", Args: "[COMMAND]", Help: "show the keys and commands", Run: help, Effect: Report, Words: commandNames, Keys: []Key{Bind("help", "", "?", "f1")}},
		{Name: "quit", Help: "leave", Run: quit, Effect: Quit, Keys: []Key{Bind("quit", "", "q")}},
	}
}

func quit(context.Context, *Session, string) (string, error) { return "", nil }
