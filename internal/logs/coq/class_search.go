package coq

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A resolution is one type-class search that is being read.
type resolution struct {
	*transcript.Search
	start
	// nodes has the latest goal at each path, since backtracking uses paths again.
	nodes map[string]*node
	// roots has the latest opening of each root goal.
	roots []*node
	// current is the goal of the latest message.
	current *node
	// expectant is the goal whose hint's next subgoal is due, after a success.
	expectant *node
	// round counts the rounds of iterative deepening before this one, and
	// limit is the depth at which this one was cut off, if it was.
	round, limit int
	// partial says that the log starts in the middle of it.
	partial bool
	// holder has the root goals as its premises from offset on. It is the
	// search's own root until the search turns out to be an inner one.
	holder *transcript.Try
	offset int
}

// A node is a goal, with what it takes to place the messages about it.
type node struct {
	*transcript.Goal
	// term is nil until the log gives the goal's text.
	term         *term
	parent, root *node
	// premise is its number among its siblings, from 1, and depth counts its ancestors.
	premise, depth int
	state          state
	// hints counts those that applied, and last is the latest of them, or an intro.
	hints int
	last  application
	// invented says that it was opened before the log starts.
	invented bool
	// proved is kept for roots, and says that the latest message about it completed a proof.
	proved bool
}

type state uint8

const (
	announced state = iota // its turn has come
	searching              // it is being looked for, and no hint has applied yet
	tried
	spent // Coq has said that no hint is left
)

// An application is a hint that applied.
type application struct {
	*transcript.Try
	hint string
	// inner counts the leading subgoals that are roots of inner searches, and
	// subgoals the hint's own, or is 0 if the log does not have the hint.
	inner, subgoals int
	givenUp         bool
}

func newResolution(how start) *resolution {
	r := &resolution{Search: newSearch("", how.line), start: how, nodes: map[string]*node{}}
	r.holder = &r.Root
	return r
}

func (n *node) setTerm(t *term) {
	n.term = t
	n.Text, n.Key, n.Unknowns, n.Kind = t.text, t.key, t.unknowns, t.kind
}

func (n *node) reads(goal string) bool { return n.term == nil || sameText(n.term.printed, goal) }

// fit returns the goal that a step is about, if the step can come next in this
// search. For a step that opens a subgoal, that is the parent.
func (r *resolution) fit(s step) *node {
	if s.verb == turn || s.verb == looking {
		return r.fitOpening(s)
	}
	n := r.nodes[s.path]
	if n == nil || n.state == announced || n.state == spent || !n.accepts(s) {
		return nil
	}
	return n
}

func (r *resolution) fitOpening(s step) *node {
	n := r.nodes[s.path]
	if s.verb == looking && n != nil && n == r.current && n.state == announced {
		return n
	}
	at, ok := placeOf(s.path)
	parent := r.nodes[at.parent]
	if !ok || parent == nil || parent.state == announced {
		return nil
	}
	isIntro := s.verb == looking && at.k == 1 && at.j == 1 && parent.term != nil
	isSubgoal := s.verb == turn && at.k == parent.hints && (at.j <= parent.last.subgoals || parent.last.Unnamed)
	if isIntro || isSubgoal {
		return parent
	}
	return nil
}

func (n *node) accepts(s step) bool {
	if s.goal != "" && !n.reads(s.goal) {
		return false
	}
	lastUnseen := n.invented && (n.last.Try == nil || n.last.Unnamed)
	switch s.verb {
	case noMatch:
		return n.hints == 0
	case applied:
		return s.k == n.hints+1 || lastUnseen && s.k > n.hints
	case extended:
		return s.k == n.hints && n.hints > 0 || lastUnseen && s.k > n.hints
	case failed:
		// Coq names the goal until a hint has applied. It gives up one hint before it tries the next.
		return s.goal != "" || lastUnseen || n.hints > 0 && (n.last.givenUp || sameText(n.last.hint, s.hint))
	}
	return true
}

// open adds the goal at a path. A nil parent makes it a root.
func (r *resolution) open(parent *node, path string, premise, line int) *node {
	n := &node{Goal: unprinted(earlierGoal, line), parent: parent, premise: premise}
	r.nodes[path] = n
	if parent != nil {
		n.root, n.depth = parent.root, parent.depth+1
		parent.last.Open(parent.last.inner+premise-1, n.Goal)
		return n
	}
	n.root = n
	n.Inner = r.isInner()
	r.holder.Open(r.offset+premise-1, n.Goal)
	at, known := slices.BinarySearchFunc(r.roots, premise, func(root *node, premise int) int { return root.premise - premise })
	if known {
		r.roots[at] = n
	} else {
		r.roots = slices.Insert(r.roots, at, n)
	}
	return n
}

func (r *resolution) isInner() bool { return r.holder != &r.Root }

// moveUnder makes it an inner search of a try.
func (r *resolution) moveUnder(t *transcript.Try) {
	r.holder, r.offset = t, len(t.Subgoals)
	graft(t, r.Search)
}

// focus turns to a goal. Coq has no message for the depth limit or for a refusal
// by a mode, so they show only in the state in which a goal is left.
func (r *resolution) focus(n *node) {
	if r.current != n {
		r.leave()
	}
	r.current = n
}

func (r *resolution) leave() {
	switch n := r.current; {
	case n == nil || n.invented:
	case n.state == announced:
		n.End = transcript.Limited
		r.limit = n.depth
	case n.state == searching && len(n.Unknowns) == 0:
		n.End = transcript.Unfinished // no mode refuses it, so a timeout was caught
	case n.state == searching && len(n.Tries) == 0:
		n.End = transcript.Blocked
		n.Remark = "refused by a Hint Mode"
	}
}

// succeed follows a solved goal up to the first hint that has more subgoals.
func (r *resolution) succeed(n *node) {
	for n.parent != nil && n.premise >= n.parent.last.subgoals {
		n = n.parent
	}
	r.expectant = n.parent
	n.proved = n.parent == nil
}

// skipTo notes that Coq went on at a depth above that of the subgoal that was due.
// The subgoals that it passed over were solved by unification, which prints nothing.
func (r *resolution) skipTo(depth int) {
	for r.expectant != nil && r.expectant.depth >= depth {
		last := &r.expectant.last
		last.Premises = len(last.Subgoals)
		r.succeed(r.expectant)
	}
	r.expectant = nil
}

func (r *resolution) proved() bool {
	return !slices.ContainsFunc(r.roots, func(root *node) bool { return !root.proved })
}

// waits reports whether a hint may be running, so that the next search would be an inner one.
func (r *resolution) waits() bool { return r.current.state == searching }

// invent makes up the goal at a path, and the ancestors of it that are missing. It
// returns nil if they cannot have been opened before the log starts.
func (r *resolution) invent(path string, line int) *node {
	var missing []string
	for path != "" && r.nodes[path] == nil {
		at, ok := placeOf(path)
		if !ok {
			return nil
		}
		missing = append(missing, path)
		path = at.parent
	}
	n := r.nodes[path]
	for _, path := range slices.Backward(missing) {
		at, _ := placeOf(path)
		if n != nil && !n.inventHint(at.k, line) {
			return nil
		}
		n = r.open(n, path, at.j, line)
		n.invented, n.state = true, tried
	}
	return n
}

// inventHint reports whether hint k can have applied before the log starts, and makes it the last.
func (n *node) inventHint(k, line int) bool {
	if n.invented && n.last.Try == nil {
		n.hints = k
		n.last = application{Try: n.Add(earlierHint(line))}
	}
	return n.invented && n.hints == k && n.last.Unnamed
}

// fail notes the failure of a hint, and returns its try if it is one that never applied.
func (n *node) fail(s step, names ruleNames) *transcript.Try {
	endsLast := n.last.Try != nil && !n.last.givenUp && sameText(n.last.hint, s.hint)
	fromBelow := strings.HasPrefix(s.detail, "Proof-search ") && s.goal == ""
	if endsLast || fromBelow {
		n.last.givenUp = true
		if n.last.Try != nil {
			n.last.Excerpts = append(n.last.Excerpts, s.Excerpt)
		}
		return nil
	}
	t := names.try(s.hint, s.Excerpt)
	t.Kind, t.Remark = transcript.Refused, s.detail
	return t
}

// expect notes how many subgoals a goal's last hint has left.
func (r *resolution) expect(n *node, subgoals int) {
	n.last.subgoals = subgoals
	n.last.Premises = n.last.inner + subgoals
	if subgoals == 0 {
		r.succeed(n)
	}
}
