package picture

import (
	"io"
	"slices"

	"github.com/zippy/zippy/internal/text/english"
)

// A Node is one node of a search tree, as it is to be drawn.
type Node struct {
	// ID is the node's number in the explorer.
	ID int
	// Kind is "state", "cluster", "action" or "application".
	Kind string
	// Status is "open", "proved", "failed" or "cut".
	Status string
	// Text is the node's goals, or its rule and priority.
	Text     string
	Children []*Node
	// Omitted counts the nodes below this one that were left out for size.
	Omitted int
}

// drawnChildren ends with a node that stands for those left out, if any were.
func (n *Node) drawnChildren() []*Node {
	if n.Omitted <= 0 {
		return n.Children
	}
	rest := &Node{Kind: KindOmitted, Text: "… " + english.Number(n.Omitted) + " more"}
	return append(slices.Clip(n.Children), rest)
}

// A Tree is a search, finished or not, as it is to be exported.
type Tree struct {
	Name, Verdict string
	// Goals is the goal state that the search began with.
	Goals []string
	// Root may be nil, and then a picture shows the goals alone.
	Root *Node
}

// DOT writes t for Graphviz. Past 250,000 nodes the error wraps [ErrTooLarge].
func (t Tree) DOT(w io.Writer) error { return t.graph((*Graph).AddTree).DOT(w) }

// SVG draws the same picture as [Tree.DOT], folded if it would be too large to use,
// and has the same limit.
func (t Tree) SVG(w io.Writer) error { return t.graph((*Graph).AddFoldedTree).SVG(w) }

func (t Tree) graph(add func(*Graph, *Node)) *Graph {
	g := &Graph{Title: Title(t.Name, []string{t.Verdict})}
	if t.Root != nil {
		add(g, t.Root)
		return g
	}
	for _, goal := range t.Goals {
		g.AddTree(&Node{Kind: KindState, Status: StatusOpen, Text: goal})
	}
	return g
}
