package workbench

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/text/fit"
)

// Table returns the commands for a problem: those of any search, and the logic's own.
func Table() *debugger.Table { return table }

// table is filled by init, because the commands in it lead back to it.
var table *debugger.Table

func init() {
	table = debugger.NewTable()
	addCommands(table)
	extendCommands(table)
	table.FirstKeys = slices.Replace(table.FirstKeys, 2, 3,
		fit.Pair{Term: "enter H", Text: "apply a rule yourself; get a hint"},
		fit.Pair{Term: "w p v", Text: "ask why; see the proof; change the view"})
	table.Legend = slices.Insert(table.Legend, len(table.Legend)-2,
		fit.Pair{Term: signProvable + " " + signHopeless + " " + signBlunder, Text: "provable; hopeless; the step that made it so"})
}

// addCommands adds those that only the logic has.
func addCommands(t *debugger.Table) {
	t.InsertAfter("apply",
		debugger.Command{Name: "rules", Help: "show the rules that fit the goal", Run: rules, Effect: debugger.Choose, Keys: []debugger.Key{debugger.Bind("rules", "", "r")}},
		debugger.Command{Name: "hint", Help: "move to an action that leads to a proof", Run: hint, Bounded: true, Keys: []debugger.Key{debugger.Bind("hint", "", "H")},
			More: "On a goal that cannot be proved, it shows the countermodel and the step to undo."},
		debugger.Command{Name: "refute", Args: "{ATOMS}", Help: "claim that the goal is false where just these are true, as in {p, q}", Run: refute, Bounded: true, More: refuteHelp, Keys: []debugger.Key{debugger.Bind("refute ", "give a countermodel", "X")}},
		debugger.Command{Name: "lesson", Args: "[next|back|again|solve]", Help: "show or change the lesson's task", Run: turnLesson, Words: debugger.OneOfWords("next", "back", "again", "solve"), Keys: []debugger.Key{debugger.Bind("lesson next", "next task of a lesson", "+"), debugger.Bind("lesson back", "previous task", "-")}},
		debugger.Command{Name: "answer", Args: "TEXT", Help: "answer the lesson's question", Run: answer, Keys: []debugger.Key{debugger.Bind("answer ", "", "=")}},
	)
	t.InsertAfter("clusters",
		debugger.Command{Name: "proof", Help: "show the derivation so far", Run: proof, Effect: debugger.LiveReport, Keys: []debugger.Key{debugger.Bind("proof", "", "p")}},
		debugger.Command{Name: "model", Help: "show a countermodel", Run: model, Bounded: true, Effect: debugger.LiveReport, Keys: []debugger.Key{debugger.Bind("model", "", "M")}},
	)
	t.InsertAfter("profile",
		debugger.Command{Name: "dead-ends", Args: "[on|off]", Help: "mark goals as provable or hopeless", Run: showDeadEnds, Bounded: true, Words: debugger.OneOfWords("on", "off"), Keys: []debugger.Key{debugger.Bind("dead-ends", "", "d")}},
	)
	t.InsertBefore("export",
		debugger.OpenCommand(library.Openable()),
		debugger.Command{Name: "problem", Args: "[N|NAME]", Help: "list the file's goals, or open one", Run: chooseProblem, Effect: debugger.Pick, Keys: []debugger.Key{debugger.Bind("problem", "choose a goal of the file", "G")}},
		debugger.Command{Name: "afresh", Args: "[all]", Help: "start this goal again, or every goal", Run: afresh, Words: debugger.OneOfWords("all"), More: "Work by hand is first put aside. Help that was given stays on record."},
		debugger.Command{Name: "notes", Help: "show where the input may be misread", Run: listNotes, Bounded: true},
		debugger.Command{Name: "reload", Help: "read the file again, at the same step", Run: reload, Steps: true, Keys: []debugger.Key{debugger.Bind("reload", "", "R")}},
		debugger.Command{Name: "save", Args: "FILE", Help: "save a recording of every goal", Run: save, Keys: []debugger.Key{debugger.Bind("save ", "", "S")}},
	)
	t.InsertAfter("export", debugger.MenuCommand())
}

// extendCommands edits the rows of those that do more for the logic.
func extendCommands(t *debugger.Table) {
	*t.Command("apply") = debugger.Command{Name: "apply", Args: "[RULE[#K] [goal N] [with FORMULA]]", Help: "run the focused action, or a rule", Run: apply, Bounded: true, Steps: true, Words: applyWords,
		More: "Priority does not count, and a rule that is off can be applied too. #K takes the rule's Kth way of matching, and goal N the Nth goal of the focus. FORMULA is the one that the rule is to work on, or its major premise, or else the one that it would have to guess. Rule names may be typed in ASCII: &I, andI and /\\I all mean ∧I.",
		Keys: []debugger.Key{debugger.Bind("apply", "run the action, or choose a rule", "enter")}}
	*t.Command("export") = debugger.Command{Name: "export", Args: "FORMAT FILE", Help: "export the work so far", Run: exportWork, Bounded: true, Words: debugger.OneOfWords(Formats...), Keys: []debugger.Key{debugger.Bind("export ", "", "E")},
		More: "The formats are text, latex, fitch, fitch-latex, coq, dot, svg, proof-svg, json and script. The file - shows the export here."}

	t.Command("find").More = patternHelp + " What matches no node as a pattern is read as text. " + debugger.FindHelp
	t.Command("break").More = strings.Replace(t.Command("break").More, debugger.PatternHelp, patternHelp, 1)
	t.Command("quit").Help = "leave, keeping any work done by hand"
	t.Command("compare").Run = compare

	show := t.Command("show")
	show.Args = "[RULE]"
	show.Help = "show the focus in full, or a rule"
	show.Words = debugger.RuleNames

	options := t.Command("set")
	options.Run = set
	options.More = "The options are the search flags. A new logic or rule set starts the search again. Alone, it lists the options."
}
