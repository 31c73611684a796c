package lean

import (
	"slices"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// An entry is a goal in Lean's table.
type entry struct {
	goal *transcript.Goal
	// untried has the candidates that are left, the next one last.
	untried []string
	// unlisted says that the log does not give the candidates.
	unlisted bool
	// waiters are known to take its answers. The first is the one that opened it.
	waiters []*waiter
	// answered is the time of its first answer, or 0.
	answered int
	// link holds it under the root, if the log does not show what opened it.
	link *transcript.Try
}

// An application is a candidate that unified with a goal.
type application struct {
	try      *transcript.Try
	of       *entry
	answered bool
	// inner counts the searches that it ran while unifying.
	inner int
}

// A waiter is an application that has come as far as one premise. Each answer to
// that premise makes another waiter, for the next.
type waiter struct {
	*application
	premise int
	// size is that of the answers taken so far, or unknownSize.
	size int
	// conclusion is the application's goal, with the unknowns that are filled in by now.
	conclusion string
	subgoal    *transcript.Goal
	// on is the premise's entry. The log does not name one that was in the table already.
	on *entry
	// taken is the last answer that it took.
	taken *solution
}

const unknownSize = -1

// A solution is an answer to an entry.
type solution struct {
	of   *entry
	text string
	size int
}

// A delivery is a reason for Lean to hand on an answer. It has a new answer, for
// those that wait, or a new waiter, for the answers in the table.
type delivery struct {
	fresh    *solution
	newcomer *waiter
}

// A propagation is what the log says when an answer is handed on.
type propagation struct {
	subgoal, conclusion string
	// size is the sum of the waiter's and the answer's.
	size int
}

// lookBack bounds each scan for a waiter or an answer, to keep reading linear.
const lookBack = 256

// A table follows the state of Lean's tabled resolution.
type table struct {
	// generators is the stack of goals whose candidates are being tried.
	generators []*entry
	// deliveries is a stack. Lean empties it before it tries another candidate.
	deliveries []delivery
	// unnamed has the waiters whose premise was in the table, by the class of their
	// conclusion, and solutions has the answers by theirs.
	unnamed   map[string][]*waiter
	solutions map[string][]*solution
}

// generatorFor returns the goal on which a candidate is tried, and uses that up.
func (t *table) generatorFor(rule, goal string) *entry {
	t.deliveries = t.deliveries[:0]
	for len(t.generators) > 0 {
		e := t.generators[len(t.generators)-1]
		if e.takes(rule, goal) {
			e.untried = e.untried[:max(0, len(e.untried)-1)]
			return e
		}
		if e.answered == 0 && len(e.untried) > 0 {
			return nil // Lean never leaves such a goal
		}
		t.generators = t.generators[:len(t.generators)-1]
	}
	return nil
}

func (e *entry) takes(rule, goal string) bool {
	fit := compare(e.goal.Text, goal)
	if len(e.untried) == 0 {
		return e.unlisted && fit == instance
	}
	isNext := e.untried[len(e.untried)-1] == rule
	if e.answered == 0 {
		return isNext || fit == instance
	}
	// Lean drops an answered goal that has no unknowns, but it may have some that are not printed.
	return isNext && (fit == instance || fit == sameClass && len(e.goal.Unknowns) > 0)
}

func (t *table) addSolution(s *solution) {
	t.solutions[head(s.text)] = append(t.solutions[head(s.text)], s)
	t.deliveries = append(t.deliveries, delivery{fresh: s})
}

func (t *table) addUnnamed(w *waiter) {
	t.unnamed[head(w.conclusion)] = append(t.unnamed[head(w.conclusion)], w)
	t.deliveries = append(t.deliveries, delivery{newcomer: w})
}

// receiver returns the waiter that a propagation resumes, and the answer if that is
// known. The deliveries above theirs came to nothing, which Lean does not print.
func (t *table) receiver(p propagation) (*waiter, *solution) {
	for _, least := range []likeness{instance, sameClass, unlike} {
		for i := len(t.deliveries) - 1; i >= max(0, len(t.deliveries)-lookBack); i-- {
			w, s := t.match(t.deliveries[i], p, least)
			if w != nil {
				t.deliveries = t.deliveries[:i+1]
				return w, s
			}
		}
	}
	return nil, nil
}

func (t *table) match(d delivery, p propagation, least likeness) (*waiter, *solution) {
	if d.fresh != nil {
		return t.waiterFor(d.fresh, p, least), d.fresh
	}
	w := d.newcomer
	if compare(w.conclusion, p.conclusion) < least {
		return nil, nil
	}
	for _, s := range slices.Backward(recent(t.solutions[head(p.subgoal)])) {
		if (w.on == nil || w.on == s.of) && p.adds(w, s) && p.carries(s, least) {
			return w, s
		}
	}
	if least == unlike && compare(w.conclusion, p.conclusion) > unlike {
		return w, nil
	}
	return nil, nil
}

// waiterFor finds who takes a new answer. Lean resumes the latest waiter first.
func (t *table) waiterFor(s *solution, p propagation, least likeness) *waiter {
	if !p.carries(s, least) {
		return nil
	}
	var latest *waiter
	consider := func(w *waiter) {
		later := latest == nil || w.subgoal.When > latest.subgoal.When
		if later && w.taken != s && p.adds(w, s) && compare(w.conclusion, p.conclusion) >= least {
			latest = w
		}
	}
	for _, w := range slices.Backward(recent(s.of.waiters)) {
		consider(w)
	}
	for _, w := range slices.Backward(recent(t.unnamed[head(p.conclusion)])) {
		// One that came after the first answer would have taken that, and so be known.
		if w.on == nil && s.of.goal.When < w.subgoal.When && w.subgoal.When < s.of.answered {
			consider(w)
		}
	}
	if latest == nil && len(s.of.waiters) > lookBack {
		consider(s.of.waiters[0])
	}
	return latest
}

func (p propagation) adds(w *waiter, s *solution) bool {
	unknown := p.size == unknownSize || w.size == unknownSize || s.size == unknownSize
	return unknown || w.size+s.size == p.size
}

func (p propagation) carries(s *solution, least likeness) bool {
	return compare(s.text, p.subgoal) >= least
}

func recent[T any](list []T) []T { return list[max(0, len(list)-lookBack):] }
