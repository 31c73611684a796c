package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// An autoReader reads "debug auto" and "debug trivial". Each line is a tactic, with
// a star to each level, and each goal begins with a try of "assumption".
type autoReader struct {
	names ruleNames
	// stack has the searches so far. An external hint may run one inside another.
	stack []*autoSearch
	// closes says of a lemma whether it leaves no subgoal, where the log has shown it.
	closes map[string]bool
}

type autoSearch struct {
	*transcript.Search
	// levels has the goal being worked on at each number of stars.
	levels []*transcript.Goal
	// fresh is the try on the latest line, if it applied.
	fresh   *transcript.Try
	deepest int
	// stalled has the tries that applied and then failed without a line, by their stars.
	stalled map[int][]*transcript.Try
	partial bool
}

type autoLine struct {
	stars   int
	tactic  string
	applied bool
}

func (l autoLine) opensGoal() bool { return l.tactic == "assumption" }

func parseAutoLine(text string) autoLine {
	rest := strings.TrimLeft(text, "*")
	l := autoLine{stars: len(text) - len(rest)}
	rest, l.applied = strings.CutSuffix(rest, "(*success*)")
	rest = strings.TrimSpace(strings.TrimSuffix(rest, "(*fail*)"))
	l.tactic = strings.TrimSuffix(rest, ".")
	return l
}

func (a *autoReader) begin(m message) {
	name := "auto"
	if strings.Contains(m.text, "trivial") {
		name = "trivial"
	}
	a.stack = append(a.stack, &autoSearch{Search: newSearch(name, m.Line)})
}

func (a *autoReader) place(m message) bool {
	if !endsAutoStep(m.text) {
		return false
	}
	l := parseAutoLine(m.text)
	if len(a.stack) == 0 {
		a.stack = append(a.stack, midAutoSearch(l, m.Line))
	}
	for i := len(a.stack) - 1; i >= max(len(a.stack)-reach, 0); i-- {
		if a.stack[i].fits(l) {
			a.take(a.stack[i], l, m.Excerpt, a.stack[i+1:])
			a.stack = a.stack[:i+1]
			return true
		}
	}
	return a.startOver(l, m.Excerpt)
}

// startOver places a line that shows the log's first search to be other than it seemed: an
// inner one of this line's hint, or a single line that has lost some of its stars.
func (a *autoReader) startOver(l autoLine, at transcript.Excerpt) bool {
	first := a.stack[0]
	wasInner := strings.HasPrefix(l.tactic, external) && (first.partial || first.Line == 1)
	wasBeheaded := first.partial && first.Line == 1 && at.Line == 2
	if len(a.stack) > 1 || !wasInner && !wasBeheaded {
		return false
	}
	inner := a.stack
	if !wasInner {
		inner = nil
	}
	s := midAutoSearch(l, first.Line)
	a.take(s, l, at, inner)
	a.stack = []*autoSearch{s}
	return true
}

// midAutoSearch makes up the goals above the first line of a log that has no header.
func midAutoSearch(l autoLine, line int) *autoSearch {
	s := &autoSearch{Search: newSearch("auto", line), partial: true}
	above := &s.Root
	for level := 1; level <= l.stars; level++ {
		if level == l.stars && l.opensGoal() {
			break
		}
		g := unprinted(earlierGoal, line)
		above.Open(0, g)
		s.levels = append(s.levels, g)
		if level < l.stars {
			above = g.Add(earlierHint(line))
		}
	}
	return s
}

func (s *autoSearch) fits(l autoLine) bool {
	if !l.opensGoal() {
		return l.stars <= len(s.levels) && (s.fresh == nil || !surelyCloses(s.fresh))
	}
	return s.parentOf(l) != nil
}

// parentOf returns the try that left the goal which a line opens.
func (s *autoSearch) parentOf(l autoLine) *transcript.Try {
	switch {
	case len(s.levels) == 0 && l.stars == 1:
		return &s.Root
	case s.fresh != nil && s.fresh.Rule == intro && l.stars == len(s.levels):
		return s.fresh // intro adds no star
	case s.fresh != nil && s.Name == "trivial" && l.stars == len(s.levels) && !surelyCloses(s.fresh):
		return s.fresh
	case l.stars < 2 || l.stars > len(s.levels)+1:
		return nil
	}
	tries := s.levels[l.stars-2].Tries
	if len(tries) == 0 || tries[len(tries)-1].Kind != transcript.Applied {
		return nil
	}
	return tries[len(tries)-1]
}

func surelyCloses(t *transcript.Try) bool {
	return t.Rule == "assumption" || hasAnyPrefix(t.Remark, "exact ", "eexact ") || strings.Contains(t.Remark, " ; trivial")
}

func (a *autoReader) take(s *autoSearch, l autoLine, at transcript.Excerpt, inner []*autoSearch) {
	if l.opensGoal() {
		a.openGoal(s, l, at)
	} else if s.fresh != nil {
		s.stall()
	}
	s.levels = s.levels[:l.stars]
	s.deepest = max(s.deepest, l.stars)
	g := s.levels[l.stars-1]
	t := a.names.try(l.tactic, at)
	for i, search := range inner {
		a.conclude(search, ending{})
		proved := search.fresh != nil && surelyCloses(search.fresh)
		if proved && l.applied && i == len(inner)-1 {
			graft(t, search.Search)
		} else {
			graft(setAside(g, search.Search), search.Search)
		}
	}
	s.fresh = g.Add(t)
	if !l.applied {
		t.Kind, s.fresh = transcript.Refused, nil
	}
}

func (a *autoReader) openGoal(s *autoSearch, l autoLine, at transcript.Excerpt) {
	parent := s.parentOf(l)
	if s.fresh != nil && isLemma(s.fresh) {
		a.closes[s.fresh.Rule] = parent != s.fresh
	}
	description := "the goal of " + s.Name
	if parent != &s.Root {
		position := len(parent.Subgoals) + 1
		if position > 1 && parent.Subgoals[0].Inner {
			position--
		}
		description = fmt.Sprintf("subgoal %d of %s", position, parent.Rule)
	}
	g := unprinted(description, at.Line)
	g.Excerpts = []transcript.Excerpt{at}
	parent.Open(len(parent.Subgoals), g)
	s.levels = append(s.levels[:l.stars-1], g)
}

// isLemma reports whether a try leaves as many subgoals whenever it applies. The
// name of a hypothesis means something else in each proof, and has no database.
func isLemma(t *transcript.Try) bool {
	return strings.HasPrefix(t.Remark, "simple ") && strings.Contains(t.Remark, " (in ")
}

func (s *autoSearch) stall() {
	if s.stalled == nil {
		s.stalled = map[int][]*transcript.Try{}
	}
	s.stalled[len(s.levels)] = append(s.stalled[len(s.levels)], s.fresh)
}

func (a *autoReader) end(how ending) []result {
	var results []result
	for i, s := range a.stack {
		if i < len(a.stack)-1 {
			results = append(results, a.conclude(s, ending{}))
		} else {
			results = append(results, a.conclude(s, how))
		}
	}
	a.stack = nil
	return slices.DeleteFunc(results, func(r result) bool { return len(r.search.Root.Subgoals) == 0 })
}

func (a *autoReader) conclude(s *autoSearch, how ending) result {
	found := result{search: s.Search, ifSolved: transcript.Proved, ifUnsolved: transcript.Failed}
	cut := how.half.kind == autoStep || s.fresh != nil && s.fresh.Rule == intro || how.cause == interruption && s.fresh == nil
	// At its depth limit auto prints nothing of the subgoals, as if there were none.
	mayBeLimit := s.fresh != nil && !surelyCloses(s.fresh) && len(s.levels) == s.deepest && s.Name == "auto"
	if mayBeLimit && !cut {
		closes, known := a.closes[s.fresh.Rule]
		if !known {
			found.ifSolved = transcript.Unknown
			s.Remarks = append(s.Remarks, "The last hint proved the goal, unless it met the depth limit: auto prints the same for both.")
		} else if !closes {
			s.stall()
		}
	}
	if s.markStalled() {
		found.ifUnsolved = transcript.Limit
	}
	if cut {
		cutOff(&found, s.levels, s.fresh)
	}
	if s.partial {
		s.Remarks = append(s.Remarks, startMissing)
	}
	return found
}

// markStalled makes the stalled tries fail, and reports whether any met the depth limit.
func (s *autoSearch) markStalled() (limited bool) {
	for stars, tries := range s.stalled {
		for _, t := range tries {
			if stars < s.deepest || s.Name == "trivial" {
				t.Kind = transcript.Abandoned
				continue
			}
			rest := unprinted("the subgoals of "+t.Rule, t.When)
			rest.End = transcript.Limited
			t.Open(len(t.Subgoals), rest)
			limited = true
		}
	}
	return limited
}

// cutOff marks a search that the log leaves with some goals open, and perhaps just after a try.
func cutOff(found *result, open []*transcript.Goal, last *transcript.Try) {
	found.ifSolved, found.ifUnsolved = transcript.CutShort, transcript.CutShort
	found.search.Remarks = append(found.search.Remarks, endMissing)
	for _, g := range open {
		g.End = transcript.Unfinished
	}
	if last != nil {
		last.Premises = len(last.Subgoals) + 1
	}
}
