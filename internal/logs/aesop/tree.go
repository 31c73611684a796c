package aesop

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// The parts of one iteration, in order.
const (
	normalising = iota
	failing
	applying
	parts
)

// moment orders the events of a final tree, which gives only their iterations.
func moment(iteration, part int) int { return iteration*parts + part }

// appliedIn returns the iteration of a rule application. One that left no subgoal
// was the last on its goal.
func appliedIn(h headline, goal *headline) int {
	for _, below := range nested(h) {
		if iteration, ok := below.number("Added in iteration"); ok {
			return iteration
		}
	}
	if goal == nil {
		return 0
	}
	iteration, _ := goal.number("Last expanded in iteration")
	return iteration
}

func nested(h headline) (below []headline) {
	for _, n := range h.Children {
		if b, ok := parseHeadline(n); ok {
			below = append(below, b)
		}
	}
	return below
}

// readFinalGoal reads what trace.aesop.tree says became of a goal.
func (s *search) readFinalGoal(h headline, g *goal, parent *application) {
	g.first.When = 0
	if parent != nil {
		g.first.When = parent.try.When
	} else if h.id == 0 {
		s.verdict = h.Mark
	}
	applied := nested(h)
	whole := h.entry("Failed rules") != nil && len(applied) >= len(h.list("Child rapps"))
	s.incomplete = s.incomplete || !whole

	last, _ := h.number("Last expanded in iteration")
	first := last
	if len(applied) > 0 {
		first = appliedIn(applied[0], &h)
	}
	queue := h.entry("Unsafe rule queue")
	rulesLeft := len(applied) == 0 || queue != nil && len(queue.Children) > 0
	if whole && (h.Mark != leantrace.Undecided || !rulesLeft) {
		g.current.End = transcript.Exhausted
	}
	g.readNormalisation(h, max(g.first.When, moment(first, normalising)))
	if h.field("Forced unprovable") == "yes" {
		s.markLimit(g)
	}
	g.readFailures(h, first, last)
}

func (g *goal) readNormalisation(h headline, when int) {
	n := h.entry("Post-normalisation goal")
	if n == nil {
		return
	}
	try := &transcript.Try{Rule: "normalisation", When: when, Excerpts: []transcript.Excerpt{n.Excerpt}}
	text := goalBelow(n)
	switch {
	case strings.Contains(h.field("State"), "provenByNormali"):
		g.current.Add(try)
	case text != "" && text != g.current.Text:
		try.Excerpts = append(try.Excerpts, n.Children[0].Excerpt)
		g.rewrite(try, text)
	}
}

// readFailures dates the rules that failed. Aesop tries the safe rules first, and
// then the unsafe ones by falling probability, until one applies.
func (g *goal) readFailures(h headline, first, last int) {
	failed := h.entry("Failed rules")
	if failed == nil {
		return
	}
	later := nested(h)
	for _, n := range failed.Children {
		r := parseRule(n.Text())
		if n.Open && (r.how == "" || r.name == "") {
			continue // cut off before its name
		}
		for len(later) > 0 && parseRule(later[0].field("Rule")).probability > r.probability {
			later = later[1:]
		}
		iteration := last
		if strings.HasPrefix(r.how, "safe") {
			iteration = first
		} else if len(later) > 0 {
			iteration = appliedIn(later[0], &h)
		}
		g.current.Add(&transcript.Try{
			Rule: r.name, Kind: transcript.Refused, Probability: r.probability,
			When: max(g.current.When, moment(iteration, failing)), Excerpts: []transcript.Excerpt{n.Excerpt},
		})
	}
}

func (g *goal) sortTries() {
	slices.SortStableFunc(g.current.Tries, func(a, b *transcript.Try) int { return cmp.Compare(a.When, b.When) })
}

// isToldAgainBy reports whether a final tree is that of the steps just read.
func (s *search) isToldAgainBy(h headline, context leantrace.Context) bool {
	if s.isTree || h.kind != goalNode || h.id != 0 || context != s.context {
		return false
	}
	text := goalBelow(h.Node)
	return s.headless || s.root == nil || text == "" || text == s.root.Text
}
