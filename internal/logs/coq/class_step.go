package coq

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A step is a message of type-class resolution, taken apart. In a path, 2 is the
// second root goal, P.k is the k-th hint that applied to goal P, and P.k-j is
// that hint's j-th subgoal.
type step struct {
	transcript.Excerpt
	verb verb
	// path is that of the goal concerned, and goal is its text if the message has it.
	path, goal string
	// hint is the hint concerned, and k its number.
	hint string
	k    int
	// subgoals is how many the hint has left in all.
	subgoals int
	// detail is the reason for a failure, or the count of possibilities.
	detail string
}

type verb uint8

const (
	turn     verb = iota // P : G
	looking              // P: looking for G with backtracking
	noMatch              // P: no match for G, n possibilities
	applied              // P.k: HINT on G, n subgoal(s)
	extended             // P.k: HINT on G, n subgoal(s) in addition to the first m
	failed               // P.k: HINT [on G] failed with: REASON
	running              // P.k: running HINT on G
)

const lateWords = " subgoal(s) in addition to the first "

func parseStep(m message) (s step, ok bool) {
	s = step{Excerpt: m.Excerpt, path: m.path}
	rest := m.text[len(m.path):]
	switch {
	case strings.HasPrefix(rest, " : "):
		s.verb, s.goal, ok = turn, rest[len(" : "):], true
	case strings.HasPrefix(rest, ": looking for "):
		s.verb = looking
		rest, ok = strings.CutSuffix(rest[len(": looking for "):], " backtracking")
		s.goal, _, _ = cutLast(rest, " with")
	case strings.HasPrefix(rest, ": no match for "):
		s.verb = noMatch
		s.goal, s.detail, ok = cutLast(rest[len(": no match for "):], ", ")
		ok = ok && strings.HasSuffix(s.detail, " possibilities")
	default:
		s.path, s.k, ok = cutNumber(m.path, '.')
		ok = ok && s.k > 0 && s.parseHint(strings.TrimPrefix(rest, ": "))
	}
	return s, ok
}

func (s *step) parseHint(text string) (ok bool) {
	if hint, reason, found := strings.Cut(text, failedWith); found {
		s.verb, s.detail = failed, strings.TrimSpace(reason)
		s.hint, s.goal, _ = cutGoal(hint)
		return true
	}
	if hint, found := strings.CutPrefix(text, "running "); found {
		s.verb = running
		s.hint, s.goal, ok = cutGoal(hint)
		return ok
	}
	text, count, _ := cutLast(text, ", ")
	count, earlier, late := strings.Cut(count, lateWords)
	s.verb = applied
	s.subgoals, ok = number(strings.TrimSuffix(count, " subgoal(s)"))
	if !ok {
		return false
	}
	if late {
		first, _ := number(earlier)
		s.verb = extended
		s.subgoals += first
	}
	s.hint, s.goal, ok = cutGoal(text)
	return ok
}

func cutLast(text, separator string) (before, after string, found bool) {
	at := strings.LastIndex(text, separator)
	if at < 0 {
		return text, "", false
	}
	return text[:at], text[at+len(separator):], true
}

// A place is where a path leads: to subgoal j of hint k on the goal at parent.
// A root goal has no parent, and is goal j of its search.
type place struct {
	parent string
	k, j   int
}

func placeOf(path string) (p place, ok bool) {
	hint, j, isSubgoal := cutNumber(path, '-')
	if !isSubgoal {
		p.j, ok = number(path)
		return p, ok && p.j > 0
	}
	p.j = j
	p.parent, p.k, ok = cutNumber(hint, '.')
	return p, ok && p.parent != "" && p.k > 0 && j > 0
}
