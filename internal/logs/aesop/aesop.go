// Package aesop reads the logs of Lean's Aesop tactic: trace.aesop, which is in
// order of time, and trace.aesop.tree, which is the final tree.
package aesop

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

const (
	stepClass = "aesop"
	treeClass = "aesop.tree"
)

// Format reads the output of lean, lean --json and lake build.
var Format = transcript.Format{
	Recognises: func(line string) bool { return leantrace.Mentions(line, stepClass) },
	Read:       read,
}

// A reader parts a log's traces into searches.
type reader struct {
	in      *transcript.Input
	current *search
}

func read(in *transcript.Input) {
	r := reader{in: in}
	leantrace.Scan(in, func(t leantrace.Trace) { r.find(t.Node, t.Context) })
	r.end()
}

func (r *reader) find(n *leantrace.Node, context leantrace.Context) {
	h, ok := parseHeadline(n)
	if ok && (n.Class == stepClass || n.Class == treeClass) {
		r.take(h, context)
		return
	}
	if r.current != nil && n.Class == stepClass && strings.HasPrefix(n.Body, "Expanding safe subtree") {
		r.current.gaveUp = true
	}
	for _, child := range n.Children {
		r.find(child, context)
	}
}

func (r *reader) take(h headline, context leantrace.Context) {
	isTree := h.Class == treeClass
	if r.current != nil && isTree && r.current.isToldAgainBy(h, context) {
		if !r.current.headless {
			r.current.verdict = h.Mark
			r.end()
			return
		}
		r.current = nil // the tree has the start that the steps lack
	}
	starts := h.id == 0 && (h.kind == expansion || isTree && h.kind == goalNode)

	// The root is expanded again while it has unsafe rules left.
	again := starts && !isTree && r.current != nil && r.current.expandsRootAgain(h)
	if starts && !again || r.current != nil && r.current.isTree != isTree {
		r.end()
	}
	if r.current == nil {
		r.current = newSearch(r.in, h, context, starts)
	}
	r.current.take(h, nil)
}

func (r *reader) end() {
	if r.current != nil {
		r.in.Add(r.current.finish())
		r.current = nil
	}
}
