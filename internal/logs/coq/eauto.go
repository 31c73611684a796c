package coq

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// An eautoReader reads "debug eauto". Each line is a tactic that applied, and a
// state: the whole list of goals that is left. A state becomes one goal here.
type eautoReader struct {
	names ruleNames
	// stack has the searches so far. An external hint may run one inside another.
	stack []*eautoSearch
	// header is the line of a header whose search has yet to start.
	header int
}

type eautoSearch struct {
	*transcript.Search
	// branch has the states from the root to the latest.
	branch           []eautoState
	limited, partial bool
}

type eautoState struct {
	path string
	// goal is opened under via only once it is clear that some goal was left.
	goal *transcript.Goal
	via  *transcript.Try
	// left is the depth that is left, or -1 before the log starts. A tactic that closes a goal uses none.
	left int
	// tries is the number of the latest tactic that applied to it.
	tries int
}

func (e *eautoReader) place(m message) bool {
	depth, tactic, _ := strings.Cut(strings.TrimPrefix(m.text[len(m.path):], " depth="), " ")
	left, ok := number(depth)
	if !ok {
		return false
	}
	if m.path == "1" {
		e.begin(m, left)
		return true
	}
	parent, k, ok := cutNumber(m.path, '.')
	if !ok || tactic == "" {
		return false
	}
	if len(e.stack) == 0 {
		e.stack = append(e.stack, midEautoSearch(parent, m.Line))
	}
	level := strings.Count(parent, ".")
	for i := len(e.stack) - 1; i >= max(len(e.stack)-reach, 0); i-- {
		s := e.stack[i]
		if !s.fits(level, parent, k) {
			continue
		}
		s.goOn(level)
		from := &s.branch[level]
		for _, inner := range e.stack[i+1:] {
			inner.conclude(ending{})
			graft(setAside(from.goal, inner.Search), inner.Search)
		}
		e.stack = e.stack[:i+1]
		from.tries = k
		t := from.goal.Add(e.names.try(tactic, m.Excerpt))
		rest := unprinted("the goals left after "+t.Rule, m.Line)
		s.branch = append(s.branch, eautoState{path: m.path, goal: rest, via: t, left: left})
		return true
	}
	return false
}

func (e *eautoReader) begin(m message, left int) {
	s := &eautoSearch{Search: newSearch("eauto", cmp.Or(e.header, m.Line))}
	g := unprinted("the goal of eauto", m.Line)
	g.Excerpts = []transcript.Excerpt{m.Excerpt}
	s.branch = []eautoState{{path: m.path, goal: g, via: &s.Root, left: left}}
	e.stack = append(e.stack, s)
	e.header = 0
}

// midEautoSearch makes up the states down to a path, for a log that starts below it.
func midEautoSearch(path string, line int) *eautoSearch {
	s := &eautoSearch{Search: newSearch("eauto", line), partial: true}
	for end := 1; end <= len(path); end++ {
		if end < len(path) && path[end] != '.' {
			continue
		}
		via := &s.Root
		if level := len(s.branch) - 1; level >= 0 {
			s.goOn(level)
			via = s.branch[level].goal.Add(earlierHint(line))
		}
		s.branch = append(s.branch, eautoState{path: path[:end], goal: unprinted(earlierGoal, line), via: via, left: -1})
	}
	return s
}

func (s *eautoSearch) fits(level int, parent string, k int) bool {
	if level >= len(s.branch) || s.branch[level].path != parent {
		return false
	}
	from := s.branch[level]
	return k == from.tries+1 || from.left < 0 && k > from.tries
}

// goOn notes that the latest state was no proof, and returns to a level of the branch.
func (s *eautoSearch) goOn(level int) {
	latest := s.branch[len(s.branch)-1]
	latest.via.Open(0, latest.goal)
	if latest.left == 0 {
		latest.goal.End = transcript.Limited
		s.limited = true
	}
	s.branch = s.branch[:level+1]
}

// closesGoal reports whether the tactic that led to a level left no subgoal.
func (s *eautoSearch) closesGoal(level int) bool {
	if level == 0 {
		return false
	}
	state := s.branch[level]
	return surelyCloses(state.via) || state.via.Rule != intro && state.left == s.branch[level-1].left
}

func (e *eautoReader) end(how ending) []result {
	var results []result
	for i, s := range e.stack {
		if i < len(e.stack)-1 {
			results = append(results, s.conclude(ending{}))
		} else {
			results = append(results, s.conclude(how))
		}
	}
	e.stack = nil
	return results
}

func (s *eautoSearch) conclude(how ending) result {
	found := result{search: s.Search, ifSolved: transcript.Proved, ifUnsolved: transcript.Failed}
	last := len(s.branch) - 1
	mayBranch := func(state eautoState) bool { return state.via != &s.Root && state.via.Rule != intro }
	switch {
	case how.half.kind == eautoStep && how.half.path != "1", how.cause == interruption && !s.closesGoal(last):
		s.goOn(last)
		var open []*transcript.Goal
		for _, state := range s.branch {
			open = append(open, state.goal)
		}
		cutOff(&found, open, nil)
	case !s.closesGoal(last):
		s.goOn(last)
		if s.limited {
			found.ifUnsolved = transcript.Limit
		}
	case slices.ContainsFunc(s.branch[:last], mayBranch):
		found.ifSolved = transcript.Unknown
		s.Remarks = append(s.Remarks, "The last tactic ended the proof, unless a goal was left to which nothing applies: eauto prints the same for both.")
	}
	if s.partial {
		s.Remarks = append(s.Remarks, startMissing)
	}
	return found
}
