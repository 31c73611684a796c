package aesop

import (
	"cmp"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// expand reads one expansion of trace.aesop. A rule that applied is left to the
// nodes that follow, which give its subgoals.
func (s *search) expand(h headline) bool {
	g := s.goals[h.id]
	if g == nil {
		g = s.newGoal(h, goalAfter(h.Node, "Initial goal:"))
		if !s.plant(g) {
			return false
		}
	}
	s.expanded = g
	for _, n := range h.Children {
		switch {
		case strings.HasPrefix(n.Body, "Normalisation"):
			s.normalise(g, n, goalAfter(h.Node, "Goal after normalisation:"))
		case strings.HasPrefix(n.Body, "Safe rules"), strings.HasPrefix(n.Body, "Unsafe rules"):
			s.refuseFailed(g, n)
		case strings.HasPrefix(n.Body, "Treating the goal as unprovable"):
			s.markLimit(g)
			g.current.Excerpts = append(g.current.Excerpts, n.Excerpt)
		}
	}
	exhausted := h.Mark == leantrace.Failed && child(h.Node, "Unsafe rules") != nil
	if exhausted && g.current.End == transcript.Unfinished {
		g.current.End = transcript.Exhausted
	}
	return true
}

func (s *search) tryOf(n *leantrace.Node) *transcript.Try {
	r := parseRule(n.Text())
	try := &transcript.Try{Rule: r.name, Remark: r.how, Probability: r.probability, When: s.now(), Excerpts: []transcript.Excerpt{n.Excerpt}}
	for _, c := range n.Children {
		try.Excerpts = append(try.Excerpts, c.Excerpt)
	}
	if n.Mark == leantrace.Failed || n.Mark == leantrace.Exception {
		try.Kind, try.Remark = transcript.Refused, reason(n)
	}
	return try
}

// rules lists the rules that were tried in one phase.
func rules(phase *leantrace.Node) (tried []*leantrace.Node) {
	for _, n := range phase.Children {
		if n.Class == stepClass && n.Mark != leantrace.Unmarked && !n.Open {
			tried = append(tried, n)
		}
	}
	return tried
}

func (s *search) refuseFailed(g *goal, phase *leantrace.Node) {
	for _, n := range rules(phase) {
		if try := s.tryOf(n); try.Kind == transcript.Refused {
			g.current.Add(try)
		}
	}
}

// normalise reads the rules that rewrite a goal, one after another, into final.
func (s *search) normalise(g *goal, phase *leantrace.Node, final string) {
	for _, n := range rules(phase) {
		try := s.tryOf(n)
		text := cmp.Or(goalBelow(n), final)
		switch {
		case try.Kind == transcript.Refused:
			g.current.Add(try)
		case n.Mark == leantrace.Proved:
			g.current.Add(try)
			g.current.End = transcript.Exhausted
			return
		case n.Mark == leantrace.Done && text != "" && text != g.current.Text:
			g.rewrite(try, text)
		}
	}
	rest := &transcript.Try{Rule: "normalisation", When: s.now(), Excerpts: []transcript.Excerpt{phase.Excerpt}}
	switch {
	case phase.Mark == leantrace.Proved:
		g.current.Add(rest)
		g.current.End = transcript.Exhausted
	case final != "" && final != g.current.Text && g.current.Kind == transcript.Printed:
		g.rewrite(rest, final)
	}
}

// expandsRootAgain reports whether an expansion of goal 0 belongs to this search.
// Only a later expansion skips the safe rules.
func (s *search) expandsRootAgain(h headline) bool {
	safe := child(h.Node, "Safe rules")
	return !s.isTree && s.goals[0] != nil && safe != nil && safe.Mark == leantrace.Skipped
}
