// Package lean reads the log of Lean's instance search, trace.Meta.synthInstance.
//
// That search is tabled, and the log lists its steps flat, in order of time. The
// reader finds each step's place in the proof tree by keeping Lean's two stacks
// beside it: the goals with candidates left, and the answers to be handed on.
package lean

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

const class = "Meta.synthInstance"

// Format reads the output of lean, lean --json and lake build.
var Format = transcript.Format{
	Recognises: func(line string) bool { return leantrace.Mentions(line, class) },
	Read:       read,
}

// A kind is the part that a node plays in a search.
type kind uint8

const (
	other kind = iota
	root
	newGoal
	noInstances
	candidates
	apply
	unify
	answer
	resume
	size
	result
	mismatch // the instance found has other outputs than the goal
)

// kindOf goes by the text where it can, since the classes vary with Lean's version.
func kindOf(n *leantrace.Node) kind {
	subclass, named := strings.CutPrefix(n.Class, class)
	if !named && strings.Contains(n.Class, ".") {
		return other
	}
	switch strings.TrimPrefix(subclass, ".") {
	case "instances", "globalInstances":
		return candidates
	case "tryResolve":
		return unify
	case "answer", "newAnswer":
		return answer
	case "apply":
		return apply
	case "resume":
		if strings.HasPrefix(n.Body, "size:") {
			return size
		}
		return resume
	case "":
		return plainKind(n)
	}
	return other
}

func plainKind(n *leantrace.Node) kind {
	switch {
	case startsWith(n.Body, "new goal"):
		return newGoal
	case startsWith(n.Body, "no instances for"):
		return noInstances
	case startsWith(n.Body, "apply"):
		return apply
	case startsWith(n.Body, "result type"):
		return mismatch
	case n.Mark != leantrace.Unmarked:
		return root
	case startsWith(n.Body, "result"):
		return result
	}
	return other
}

func startsWith(body, words string) bool {
	rest, ok := strings.CutPrefix(body, words)
	return ok && (rest == "" || rest[0] == ' ' || rest[0] == '\n')
}

// A reader finds the searches among a log's traces.
type reader struct {
	in *transcript.Input
	// headless is the search that takes steps found outside any other.
	headless *search
}

func read(in *transcript.Input) {
	r := reader{in: in}
	leantrace.Scan(in, func(t leantrace.Trace) { r.find(t.Node, t.Context) })
	r.endHeadless()
}

func (r *reader) find(n *leantrace.Node, context leantrace.Context) {
	switch kindOf(n) {
	case root:
		isInner := r.headless != nil && strings.HasPrefix(n.Excerpt.Text, "    ")
		if isInner {
			r.headless.visit(n)
			return
		}
		r.endHeadless()
		s := newSearch(r.in, context, new(int))
		s.read(n)
		r.add(s)
	case newGoal, noInstances, apply, answer, resume, result:
		if r.headless == nil {
			r.headless = newSearch(r.in, context, new(int))
			r.headless.startHeadless(n)
		}
		r.headless.visit(n)
		if r.headless.result != nil {
			r.endHeadless()
		}
	default:
		for _, child := range n.Children {
			r.find(child, context)
		}
	}
}

func (r *reader) endHeadless() {
	if r.headless != nil {
		r.headless.finish()
		r.add(r.headless)
		r.headless = nil
	}
}

func (r *reader) add(s *search) {
	found := &transcript.Search{Source: "lean", Name: s.context.Position, Line: s.line, Outcome: s.outcome, Remarks: s.remarks}
	found.Root.Open(0, s.root.goal)
	r.in.Add(found)
}
