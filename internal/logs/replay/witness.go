package replay

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

func goalsOf(n tree.Node) []*transcript.Goal { return tree.Zipper[*transcript.Goal](n).Goals() }

func isTry(n tree.Node) bool { return n.Kind() == search.Action || n.Kind() == search.Application }

// tryOf returns what an action or application replays, which for [untried] is nil.
func tryOf(n tree.Node) *transcript.Try {
	return tried.Get(tree.Zipper[*transcript.Goal](n).Rule().Data)
}

// Note speaks of one try or one goal. Of several goals it gives the first line.
func (s *setup) Note(n tree.Node) string {
	if isTry(n) {
		return tryNote(tryOf(n))
	}
	goals := goalsOf(n)
	var parts []string
	if len(goals) > 0 {
		parts = append(parts, place(goals[0].Excerpts))
	}
	if len(goals) == 1 {
		g := goals[0]
		parts = append(parts, kindNotes[g.Kind], cmp.Or(g.Remark, endNotes[g.End]))
	}
	if n.ID() == 0 {
		parts = append(parts, s.logged.Remarks...)
	}
	return phrases(parts...)
}

var kindNotes = map[transcript.GoalKind]string{
	transcript.Shortened: "the log leaves parts of it out",
	transcript.Unprinted: "the log does not print this goal",
	transcript.Choice:    "the prover came back to this premise; each attempt is one visit",
	transcript.Marker:    "a note, not a goal",
}

var endNotes = map[transcript.End]string{
	transcript.Limited: "the prover met its limit here",
	transcript.Blocked: "the prover would not work on it while it has unknowns",
	transcript.Waiting: "it waits for answers to a goal that is open elsewhere",
}

func tryNote(t *transcript.Try) string {
	switch {
	case t == nil:
		return "not a rule: the log shows no more work on this goal"
	case t.Kind == transcript.Opening:
		return "not a rule: one visit to this premise"
	case t.Kind == transcript.GaveUp:
		return "not a rule: " + endNotes[transcript.Limited]
	}
	return phrases(place(t.Excerpts), t.Remark)
}

func place(excerpts []transcript.Excerpt) string {
	if len(excerpts) == 0 {
		return ""
	}
	return fmt.Sprint("line ", excerpts[0].Line)
}

// phrases joins those that say something, on one line of modest length.
func phrases(parts ...string) string {
	const longest = 400
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	text := strings.Join(strings.Fields(strings.Join(parts, "; ")), " ")
	return fit.Clip(source.Visible(text), longest)
}

func (s *setup) Fate(n tree.Node) string {
	if isTry(n) {
		return tryFate(tryOf(n))
	}
	g := goalsOf(n)[0]
	switch {
	case g.Kind == transcript.Marker:
		return "a note, not a goal"
	case g.End != transcript.Exhausted:
		return phrases(endNotes[g.End], g.Remark)
	}
	return phrases("the log shows no rule that applies", g.Remark)
}

func tryFate(t *transcript.Try) string {
	switch {
	case t == nil || t.Kind == transcript.Opening:
		return tryNote(t)
	case t.Kind == transcript.GaveUp:
		return endNotes[transcript.Limited]
	case t.Kind == transcript.Refused:
		return phrases("it did not apply", t.Remark)
	}
	return "it applied, at step " + english.Number(t.Step())
}

// Details gives a node's own lines of the log, with their numbers.
func (s *setup) Details(n tree.Node, room fit.Room) string {
	var excerpts []transcript.Excerpt
	if !isTry(n) {
		for _, g := range goalsOf(n) {
			excerpts = append(excerpts, g.Excerpts...)
		}
	} else if t := tryOf(n); t != nil {
		excerpts = slices.Clone(t.Excerpts)
	}
	slices.SortStableFunc(excerpts, func(a, b transcript.Excerpt) int { return cmp.Compare(a.Line, b.Line) })
	note := room.Paragraph(s.Note(n))
	if len(excerpts) == 0 {
		return fit.Stack(note, "It has no line of its own in the log.")
	}
	var rows []fit.Pair
	for _, excerpt := range slices.Compact(excerpts) {
		for i, line := range strings.Split(excerpt.Text, "\n") {
			rows = append(rows, fit.Pair{Term: fmt.Sprint(excerpt.Line + i), Text: source.Visible(strings.ReplaceAll(line, "\t", "  "))})
		}
	}
	if s.Note(n) == place(excerpts) {
		note = ""
	}
	return fit.Stack(note, "In the log:", room.Pairs(rows))
}
