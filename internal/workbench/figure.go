package workbench

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic/tactic"
)

// Figure draws a rule, or writes out a tactic.
func (s setup) Figure(rule string, room fit.Room) []string {
	_, e := s.entry(rule)
	switch {
	case e.Rule != nil:
		lines := draw.Rule(e.Rule, room)
		for _, figure := range e.Rule.Also {
			lines = slices.Concat(lines, []string{""}, draw.Rule(figure, room))
		}
		return lines
	case e.BuiltIn && e.Name == prover.Auto:
		return room.Wrap("auto: the rule that the decision procedure chooses")
	case e.BuiltIn && e.Name == prover.Decide:
		return room.Wrap("decide: closes any valid goal")
	}
	return room.Wrap(source.Visible(e.Name + " = " + e.Tactic.String()))
}

// Details shows the rule of an action or application, and the inferences that it made.
func (s setup) Details(n tree.Node, room fit.Room) string {
	const mostResults = 6
	if n.Kind() != search.Action && n.Kind() != search.Application {
		return ""
	}
	sections := []string{"\n" + fit.Indent(s.Figure(n.Name(), room.Indented()))}
	for application := range tree.Results(n, mostResults) {
		sections = append(sections, inferenceList(Typed(application), room))
	}
	return fit.Stack(sections...)
}

// inferenceList lists the rule applications that make up an application.
func inferenceList(application prover.Zipper, room fit.Room) string {
	const most = 200
	inferences := tactic.Inferences(application)
	var rows []fit.Pair
	for _, in := range inferences[:min(len(inferences), most)] {
		subgoals := cmp.Or(strings.Join(prover.Texts(in.Subgoals), " ; "), "no goals")
		text := "on " + in.Goal.Clip(debugger.MostShown/most) + " leaves " + subgoals
		if len(in.Bindings) > 0 {
			text += ", with " + prover.BindingsText(in.Bindings, 40)
		}
		rows = append(rows, fit.Pair{Term: source.Visible(in.Name()), Text: text})
	}
	if len(inferences) > most {
		rows = append(rows, fit.Pair{Term: "…"})
	}
	return fmt.Sprintf("\nstep %d made %s:\n%s", application.Step(), english.Count(len(inferences), "inference"), room.Pairs(rows))
}
