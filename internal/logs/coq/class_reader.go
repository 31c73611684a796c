package coq

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A classReader reads the messages of type-class resolution.
//
// "1: looking for" begins a search, but does not say whether the one before is
// over or is running a hint. So searches pile up on a stack. A message goes to the
// topmost search in which it fits, and shows that those above were inner ones.
type classReader struct {
	names ruleNames
	terms terms
	stack []*resolution
	// resumable has the latest inner searches that were proved. Coq may backtrack into them.
	resumable []*resolution
	// next is what has been said of a search that has yet to open a goal.
	next start
}

// A start is what the log says ahead of a search.
type start struct {
	line int
	// implicit says that Coq started it by itself, and lenient that it may leave goals for later.
	implicit, lenient bool
	// goals is the number of root goals, which only verbosity 2 gives.
	goals int
}

func (c *classReader) top() *resolution {
	if len(c.stack) == 0 {
		return nil
	}
	return c.stack[len(c.stack)-1]
}

func (c *classReader) note(m message) {
	switch top := c.top(); {
	case strings.HasPrefix(m.text, callingNote):
		c.next = start{line: m.Line, implicit: true, lenient: strings.Contains(m.text, "fail = false")}
	case strings.HasPrefix(m.text, startingNote):
		count, _, _ := strings.Cut(m.text[len(startingNote):], " ")
		c.next.goals, _ = number(count)
		c.next.line = cmp.Or(c.next.line, m.Line)
	case top != nil:
		top.leave()
		if top.current.hints == 0 || top.current.last.givenUp {
			top.current.state = spent
		}
	}
}

func (c *classReader) place(m message) bool {
	if strings.HasPrefix(m.text[len(m.path):], ": after ") {
		return true
	}
	s, ok := parseStep(m)
	if !ok {
		return false
	}
	if s.verb == looking && !strings.Contains(s.path, ".") {
		return c.openRoot(s)
	}
	r, n, inner := c.find(s)
	if n == nil {
		return false
	}
	c.next = start{}
	c.take(r, n, s, inner)
	return true
}

func (c *classReader) openRoot(s step) bool {
	at, ok := placeOf(s.path)
	if !ok {
		return false
	}
	r := c.top()
	if r == nil || c.next.line != 0 || at.j == 1 && !c.startsAgain(r, s) {
		r = c.begin(s)
		r.partial = at.j > 1
		c.stack = append(c.stack, r)
	}
	r.skipTo(0)
	r.leave()
	if at.j == 1 && r.limit > 0 {
		r.round, r.limit = r.round+1, 0
	}
	c.next = start{}
	c.look(r, r.open(nil, s.path, at.j, s.Line), s)
	return true
}

func (c *classReader) begin(s step) *resolution {
	c.next.line = cmp.Or(c.next.line, s.Line)
	return newResolution(c.next)
}

// startsAgain reports whether "1: looking for" belongs to a search that is under
// way: as a new round of deepening, or as a new go at a goal that was put off.
func (c *classReader) startsAgain(r *resolution, s step) bool {
	if r.goals > 0 {
		return true // at verbosity 2, every search is announced
	}
	first := r.roots[0]
	if first.premise != 1 || r.proved() {
		return false
	}
	limit := r.limit
	if r.current.state == announced {
		limit = r.current.depth
	}
	deepens := limit == r.round+1 || limit > 0 && r.partial
	if deepens && !r.waits() && first.reads(s.goal) {
		return true
	}
	putOff := !first.proved && slices.ContainsFunc(r.roots, func(root *node) bool { return root.proved })
	return r.implicit && putOff && (r.current.root.proved || first.reads(s.goal))
}

// find returns the search and the goal for a step, and takes the inner searches that it ends off the stack.
func (c *classReader) find(s step) (r *resolution, n *node, inner []*resolution) {
	lowest := max(len(c.stack)-reach, 0)
	for i := len(c.stack) - 1; i >= lowest; i-- {
		if n := c.stack[i].fit(s); n != nil {
			return c.stack[i], n, c.popAbove(i)
		}
	}
	for i, r := range slices.Backward(c.resumable) {
		if n := r.fit(s); n != nil {
			c.resumable = slices.Delete(c.resumable, i, i+1)
			c.stack = append(c.stack, r)
			return r, n, nil
		}
	}
	return c.findBeforeStart(s)
}

func (c *classReader) popAbove(i int) []*resolution {
	above := slices.Clone(c.stack[i+1:])
	c.stack = c.stack[:i+1]
	return above
}

// findBeforeStart places a step whose goal was opened before the log starts.
func (c *classReader) findBeforeStart(s step) (r *resolution, n *node, inner []*resolution) {
	if len(c.stack) > 0 && len(c.stack) <= reach && c.stack[0].partial {
		if n := c.inventFor(c.stack[0], s); n != nil {
			return c.stack[0], n, c.popAbove(0)
		}
	}
	if len(c.stack) > 0 && !c.startedInside(s) {
		return nil, nil, nil
	}
	r = c.begin(s)
	r.partial = true
	n = c.inventFor(r, s)
	if n == nil {
		return nil, nil, nil
	}
	inner, c.stack = c.stack, []*resolution{r}
	if len(inner) > 0 {
		r.Line = inner[0].Line
	}
	return r, n, inner
}

// startedInside reports whether all that has been read may be inner searches of the step's goal.
func (c *classReader) startedInside(s step) bool {
	const few = 4
	followsHint := s.verb == noMatch || strings.HasPrefix(s.hint, external)
	top := c.top()
	atRest := top.expectant == nil && top.current.state != announced
	return followsHint && atRest && len(c.stack) <= few && (c.stack[0].partial || !c.stack[0].implicit)
}

func (c *classReader) inventFor(r *resolution, s step) *node {
	at, ok := placeOf(s.path)
	switch {
	case !ok:
		return nil
	case s.verb == turn:
		parent := r.invent(at.parent, s.Line)
		if parent == nil || !parent.inventHint(at.k, s.Line) {
			return nil
		}
		return parent
	case r.nodes[s.path] != nil:
		return nil
	}
	n := r.invent(s.path, s.Line)
	if n != nil && s.verb == looking {
		n.invented, n.state = false, announced
	}
	return n
}

// take adds a step to the search in which it fits.
func (c *classReader) take(r *resolution, n *node, s step, inner []*resolution) {
	var t *transcript.Try
	switch s.verb {
	case applied:
		t = c.names.try(s.hint, s.Excerpt)
	case failed:
		t = n.fail(s, c.names)
	}
	c.adopt(n, t, s, inner)
	if s.verb == turn || s.verb == looking {
		c.openSubgoal(r, n, s)
		return
	}
	if n.term == nil && s.goal != "" {
		n.setTerm(c.terms.get(s.goal))
	}
	if s.verb == extended {
		r.skipTo(n.depth)
	}
	r.focus(n)
	r.expectant, n.root.proved = nil, false
	switch s.verb {
	case noMatch:
		n.state, n.Remark = spent, s.detail
		n.Excerpts = append(n.Excerpts, s.Excerpt)
	case applied:
		n.state, n.hints = tried, s.k
		n.last = application{Try: t, hint: s.hint, inner: len(t.Subgoals)}
		r.expect(n, s.subgoals)
	case extended:
		if n.hints != s.k {
			n.hints, n.last = s.k, application{Try: n.Add(earlierHint(s.Line))}
		}
		n.last.Excerpts = append(n.last.Excerpts, s.Excerpt)
		r.expect(n, s.subgoals)
	}
}

func (c *classReader) openSubgoal(r *resolution, n *node, s step) {
	if n.state == announced {
		c.look(r, n, s)
		return
	}
	if s.verb == looking {
		t := &transcript.Try{Rule: intro, Remark: "Coq prints no line for this step", Premises: 1, When: s.Line}
		n.state, n.last = tried, application{Try: n.Add(t), subgoals: 1, givenUp: true}
		c.look(r, r.open(n, s.path, 1, s.Line), s)
		return
	}
	r.skipTo(n.depth + 1)
	at, _ := placeOf(s.path)
	c.show(r, r.open(n, s.path, at.j, s.Line), s)
}

func (c *classReader) look(r *resolution, n *node, s step) {
	c.show(r, n, s)
	n.state = searching
}

func (c *classReader) show(r *resolution, n *node, s step) {
	r.focus(n)
	r.expectant, n.root.proved = nil, false
	n.Excerpts = append(n.Excerpts, s.Excerpt)
	if n.term == nil {
		n.setTerm(c.terms.get(s.goal))
	}
}

// adopt gives a goal the inner searches that ran on it, and then t if there is one.
// Those that were proved just before an external hint is named go under that hint.
func (c *classReader) adopt(n *node, t *transcript.Try, s step, inner []*resolution) {
	for _, r := range inner {
		r.skipTo(0)
		r.leave()
	}
	used := len(inner)
	if t != nil && strings.HasPrefix(s.hint, external) {
		for used > 0 && inner[used-1].proved() {
			used--
		}
	}
	for i, r := range inner {
		switch {
		case r.isInner(): // it was resumed, and has its place
		case i < used:
			r.moveUnder(setAside(n.Goal, r.Search))
		default:
			r.moveUnder(t)
		}
		if r.proved() {
			c.resumable = append(c.resumable[max(len(c.resumable)-reach, 0):], r)
		}
	}
	if t == nil {
		return
	}
	if t.Kind == transcript.Refused && len(t.Subgoals) > 0 {
		t.Kind = transcript.Abandoned
	}
	n.Add(t)
}
