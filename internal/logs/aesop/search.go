package aesop

import (
	"cmp"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// A goal is one of Aesop's numbered goals.
type goal struct {
	first *transcript.Goal
	// current is what normalisation has made of first. Rules are tried on it.
	current *transcript.Goal
	// unknowns are Aesop's own names for them.
	unknowns []string
}

// An application is one of Aesop's numbered rule applications.
type application struct {
	try      *transcript.Try
	of       *goal
	subgoals []*goal
	// expected is how many subgoals it has, whether or not the log gets to them.
	expected int
	// dissolved says that it is left out of the tree.
	dissolved bool
}

// A search builds the tree of one run of Aesop.
type search struct {
	in      *transcript.Input
	context leantrace.Context
	line    int
	isTree  bool
	// headless says that its start is not in the log.
	headless bool

	root         *transcript.Goal
	goals        map[int]*goal
	applications map[int]*application
	inOrder      []*application
	// expanded is the goal of the latest expansion.
	expanded *goal
	clock    int

	// verdict is the root's mark in the final tree, if the log has that.
	verdict leantrace.Mark
	// gaveUp says that Aesop went on to report a failure.
	gaveUp bool
	// limited says that some goal was beyond the depth limit.
	limited bool
	// incomplete says that a part of the final tree is not in the log.
	incomplete bool
}

func newSearch(in *transcript.Input, first headline, context leantrace.Context, fromStart bool) *search {
	s := &search{
		in: in, context: context, line: first.Excerpt.Line, isTree: first.Class == treeClass, headless: !fromStart,
		goals: map[int]*goal{}, applications: map[int]*application{},
	}
	if s.headless {
		s.root = leantrace.MissingRoot()
	}
	return s
}

func (s *search) now() int {
	s.clock++
	return s.clock
}

// take places a node. above is the headline that it is nested in, if any.
func (s *search) take(h headline, above *headline) {
	placed := false
	switch {
	case h.Open:
		s.incomplete = true
		return
	case h.kind == expansion:
		placed = s.expand(h)
	case h.kind == goalNode:
		placed = s.addGoal(h, above)
	case h.kind == ruleNode:
		placed = s.addApplication(h, above)
	}
	if !placed {
		s.in.Reject(h.Excerpt)
	}
	for _, n := range h.Children {
		if below, ok := parseHeadline(n); ok {
			s.take(below, &h)
		}
	}
}

// newGoal falls back on the headline, which leaves out the hypotheses.
func (s *search) newGoal(h headline, text string) *goal {
	first := &transcript.Goal{When: s.now(), End: transcript.Unfinished, Excerpts: []transcript.Excerpt{h.Excerpt}}
	leantrace.Describe(first, cmp.Or(text, h.subject))
	g := &goal{first: first, current: first, unknowns: h.list("Metavariables")}
	s.goals[h.id] = g
	return g
}

// plant places a goal that has no parent in the log, if it is the root or the start is missing.
func (s *search) plant(g *goal) bool {
	switch {
	case s.root == nil:
		s.root = g.first
	case s.headless:
		leantrace.Adopt(s.root, g.first)
	default:
		return false
	}
	return true
}

func (s *search) addGoal(h headline, above *headline) bool {
	if s.goals[h.id] != nil {
		return false
	}
	text := goalBelow(h.Node)
	g := s.newGoal(h, text)
	if text != "" {
		g.first.Excerpts = append(g.first.Excerpts, h.Children[0].Excerpt)
	}
	if origin := h.field("Origin"); strings.HasPrefix(origin, "copy of ") {
		g.first.Remark = "copied when an unknown that it shares was assigned"
	}
	a := s.parentOf(h, above)
	switch {
	case a == nil:
		if !s.plant(g) {
			return false
		}
	case a.try.Rule == "preprocess" && (text == "" || text == a.of.current.Text):
		// Aesop starts every search so. Shown as a step, it would look like a loop.
		a.dissolve()
		g.first, g.current = a.of.current, a.of.current
		g.current.End = transcript.Unfinished
	default:
		a.subgoals = append(a.subgoals, g)
	}
	if s.isTree {
		s.readFinalGoal(h, g, a)
	}
	return true
}

func (s *search) parentOf(h headline, above *headline) *application {
	id, named := h.number("Parent rapp")
	switch {
	case named:
		return s.applications[id]
	case above != nil:
		return s.applications[above.id]
	case !s.isTree && len(s.inOrder) > 0:
		return s.inOrder[len(s.inOrder)-1]
	}
	return nil
}

// dissolve takes the latest application of a goal out of the tree.
func (a *application) dissolve() {
	g := a.of.current
	if last := len(g.Tries) - 1; last >= 0 && g.Tries[last] == a.try {
		g.Tries = g.Tries[:last]
		a.dissolved = true
	}
}

func (s *search) addApplication(h headline, above *headline) bool {
	g := s.goalOf(h, above)
	if g == nil || s.applications[h.id] != nil {
		return false
	}
	r := parseRule(cmp.Or(h.field("Rule"), h.subject))
	try := &transcript.Try{Rule: r.name, Remark: r.how, Probability: r.probability, When: s.now(), Excerpts: []transcript.Excerpt{h.Excerpt}}
	a := &application{try: g.current.Add(try), of: g, expected: len(h.list("Child goals"))}
	if h.field("Child goals") == "" && (h.Mark != leantrace.Proved || s.isTree) {
		a.expected = 1
	}
	if s.isTree {
		try.When = max(g.current.When, moment(appliedIn(h, above), applying))
	} else if g.current.End == transcript.Unfinished {
		g.current.End = transcript.Exhausted
	}
	s.applications[h.id] = a
	s.inOrder = append(s.inOrder, a)
	return true
}

func (s *search) goalOf(h headline, above *headline) *goal {
	id, named := h.number("Parent goal")
	if !named && above != nil {
		id, named = above.id, true
	}
	g := s.expanded
	if named {
		g = s.goals[id]
	}
	if g == nil && s.headless {
		unseen := leantrace.MissingRoot()
		g = &goal{first: unseen, current: unseen}
		s.plant(g)
		if named {
			s.goals[id] = g
		}
	}
	return g
}

// rewrite adds a normalisation step, which leaves a goal with the given text.
func (g *goal) rewrite(try *transcript.Try, text string) {
	next := &transcript.Goal{When: try.When, End: g.current.End, Excerpts: try.Excerpts}
	leantrace.Describe(next, text)
	g.current.End = transcript.Exhausted
	g.current.Add(try).Open(0, next)
	g.current = next
}

func (s *search) markLimit(g *goal) {
	g.current.End, g.current.Remark = transcript.Limited, "beyond maxRuleApplicationDepth"
	s.limited = true
}
