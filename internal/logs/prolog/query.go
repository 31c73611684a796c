package prolog

import (
	"github.com/zippy/zippy/internal/logs/transcript"
)

// A query is one top-level search while it is being read.
type query struct {
	line int
	// root stands for whatever called the outermost goals. The open frames are
	// the chain from current up to it.
	root, current *frame
	trail         trail
	bodies        []*body
	// indicators has one copy of each rule's name.
	indicators map[predicate]string
	// clock counts the ports.
	clock int
	// newest is the goal that was called last.
	newest *transcript.Goal
	// waiting is a port that is not placed yet; see [query.receive].
	waiting *loggedPort

	// prompted says that it follows a "?-", so that only an answer or a prompt ends it.
	prompted bool
	// headless says that the log starts in the middle of it.
	headless bool
	// untraced says that the user let it run on without the tracer.
	untraced bool
	// What the top level answered, and what went wrong on the way.
	succeeded, failed           bool
	limited, overflowed, thrown bool
}

func newQuery(line, level int) *query {
	q := &query{line: line, indicators: map[predicate]string{}}
	q.trail.latest = map[frameName]*frame{}
	q.root = newRoot(level)
	q.current = q.root
	return q
}

func newRoot(childLevel int) *frame {
	return &frame{goal: &transcript.Goal{Text: "the query", Kind: transcript.Unprinted}, level: childLevel - 1, open: true, index: -1}
}

// receive reports whether a port fits. In "trace, (G -> notrace ; notrace)" the clause
// around G reports a Redo when G fails. That is no part of G's search, so the Redo
// of an unseen caller waits to see whether the trace goes on.
func (q *query) receive(p port, line transcript.Excerpt) bool {
	if q.waiting != nil {
		q.place(q.waiting.port, q.waiting.line)
		q.waiting = nil
	}
	if p.kind == redo && p.level <= q.root.level && q.resting() && !q.headless {
		q.waiting = &loggedPort{p, line}
		return true
	}
	return q.place(p, line)
}

type loggedPort struct {
	port port
	line transcript.Excerpt
}

// place adds a port to the tree, and reports whether it fits.
func (q *query) place(p port, line transcript.Excerpt) bool {
	q.clock++
	f := q.frameOf(p)
	if f == nil {
		return false
	}
	f.goal.Excerpts = append(f.goal.Excerpts, line)
	f.partial = f.partial || p.replied("skip")
	q.untraced = p.replied("leap") || p.replied("no debug")
	q.thrown = p.kind == exception
	switch p.kind {
	case call:
	case unify:
		q.startBody(f)
		f.body.try.Excerpts = append(f.body.try.Excerpts, line)
	case redo:
		f.body = nil
	case exit:
		q.succeed(f, p.goal)
		f.body.try.Excerpts = append(f.body.try.Excerpts, line)
		f.within.solve(f.premise)
		f.open, f.end = false, len(q.trail.frames)
		q.current = f.parent
	case fail, exception:
		q.explainFailure(f, p, line)
		q.unwindTo(f.parent)
	}
	return true
}

// frameOf finds or makes the frame that a port belongs to, and moves control there.
func (q *query) frameOf(p port) *frame {
	called := predicateOf(p.goal)
	name := frameName{p.level, called.name}
	if p.kind == call || p.tooDeep && name != q.current.name() {
		q.leaveLevel(p.level)
		return q.call(p, called)
	}
	// A Redo may be for an earlier goal that looks like the current one. Other ports hardly are.
	if q.current != q.root && name == q.current.name() && p.kind != redo {
		return q.current
	}
	// An unknown procedure raises its exception before its Call port.
	if p.kind == exception && p.level > q.current.level && q.newest != nil && !q.thrown {
		f := q.call(p, called)
		f.goal.Remark = "unknown procedure"
		return f
	}
	if f := q.trail.find(name, p.goal); f != nil {
		q.resume(f)
		return f
	}
	return q.unseenFrame(p, called)
}

// call opens a goal below the current one.
func (q *query) call(p port, called predicate) *frame {
	parent := q.current
	if parent.body == nil || parent.stumbled {
		q.startBody(parent)
	}
	f := &frame{goal: newGoal(p, q.clock), predicate: called, level: p.level, parent: parent, within: parent.body, premise: parent.next, open: true}
	f.goal.BuiltIn = called.builtIn()
	parent.body.add(parent.next, f.goal)
	parent.next++
	q.trail.push(f)
	q.current, q.newest = f, f.goal
	return f
}

// unseenFrame makes a frame whose Call the log lacks, if there is a reason why it should.
func (q *query) unseenFrame(p port, called predicate) *frame {
	if p.level <= q.root.level {
		return q.enclose(p, called)
	}
	parent := q.trail.partialAbove(p.level)
	if parent == nil && q.current != q.root && !q.headless {
		return nil
	}
	if parent == nil {
		parent, q.headless = q.root, true
	}
	q.resume(parent)
	f := q.call(p, called)
	f.partial = true
	return f
}

// enclose turns the root into the goal of a port, under a new root.
func (q *query) enclose(p port, called predicate) *frame {
	q.unwindTo(q.root)
	f, tries := q.root, q.root.goal.Tries
	*f.goal = *newGoal(p, 0)
	f.goal.Tries, f.goal.BuiltIn = tries, called.builtIn()
	f.predicate, f.level, f.partial = called, p.level, true
	for _, t := range tries {
		t.Rule, t.Unnamed = q.indicator(called), false
	}
	q.root, q.headless = newRoot(p.level), true
	q.startBody(q.root)
	q.root.body.try.When = 0
	q.root.body.add(0, f.goal)
	q.root.next = 1
	f.parent, f.within = q.root, q.root.body
	q.trail.push(f) // after its descendants, which a failure therefore leaves on the trail
	return f
}

// resume moves control into a frame on the trail, reopening the ancestors that have exited.
func (q *query) resume(f *frame) {
	inner := f
	for !inner.open {
		inner = inner.parent
	}
	q.unwindTo(inner)
	if f == inner {
		return
	}
	q.trail.truncate(f.end)
	for child := f; child != inner; child = child.parent {
		child.open = true
		parent := child.parent
		parent.body, parent.next, parent.stumbled = child.within, child.premise+1, false
	}
	q.current = f
}

// unwindTo fails the open frames below an open one.
func (q *query) unwindTo(f *frame) {
	for q.current != f {
		q.current.open = false
		q.trail.truncate(q.current.index)
		q.current = q.current.parent
		q.current.stumbled = true
	}
}

// leaveLevel gives up the open frames of a level and deeper, whose ends the log does not show.
func (q *query) leaveLevel(level int) {
	for q.current != q.root && q.current.level >= level {
		q.leaveOpen(q.current)
		q.unwindTo(q.current.parent)
	}
}

func (q *query) leaveOpen(f *frame) {
	if f.goal.End == transcript.Exhausted {
		f.goal.End = transcript.Unfinished
	}
	if f.body != nil {
		f.body.leaveOpen(q.clock)
	}
}

func (q *query) startBody(f *frame) {
	try := &transcript.Try{Rule: "call", Unnamed: true, When: q.clock}
	if f != q.root {
		try.Rule, try.Unnamed = q.indicator(f.predicate), false
	}
	f.body, f.next, f.stumbled = &body{try: f.goal.Add(try)}, 0, false
	q.bodies = append(q.bodies, f.body)
}

func (q *query) indicator(p predicate) string {
	if q.indicators[p] == "" {
		q.indicators[p] = p.String()
	}
	return q.indicators[p]
}

// succeed gives a frame a solved body. If a goal of its own has failed, as under
// \+ or findall/3, the success is a try apart.
func (q *query) succeed(f *frame, instance string) {
	movedOn := f.stumbled && !f.goal.BuiltIn
	if f.body == nil || f.body.unsolved > 0 || movedOn {
		q.startBody(f)
	}
	f.body.succeed(f.goal.Text, instance)
}

// explainFailure tells a goal that no clause fits from the others that fail without a call.
func (q *query) explainFailure(f *frame, p port, line transcript.Excerpt) {
	g := f.goal
	if p.kind == exception && g.Remark == "" {
		g.Remark = "left by an exception"
	}
	refusal := &transcript.Try{Rule: q.indicator(f.predicate), Kind: transcript.Refused, When: q.clock, Excerpts: []transcript.Excerpt{line}}
	switch {
	case p.tooDeep:
		g.End, g.Remark, q.limited = transcript.Limited, "depth limit exceeded", true
	case len(g.Tries) > 0:
	case g.BuiltIn && p.kind == exception:
		g.Add(refusal).Remark = "it raised an exception"
	case g.BuiltIn:
		g.Add(refusal).Remark = "the built-in failed"
	case f.partial:
		// Clauses may have fitted, so the goal must not pass for one that has none.
		refusal.Kind, refusal.Remark = transcript.Abandoned, "it failed in calls that the log does not show"
		g.Add(refusal)
	}
}
