// Package picture writes a search tree, or any other layered graph of texts, as
// Graphviz, SVG or JSON. Whatever a label holds, it stays text in the output.
package picture

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// A label is wrapped to LabelColumns, and abridged after LabelLines. A line of
// the title is clipped to TitleColumns.
const (
	LabelColumns = 48
	LabelLines   = 12
	TitleColumns = 2 * LabelColumns
)

// maxVertices is the most nodes, and bends in edges, that a picture may have.
const maxVertices = 250_000

// ErrTooLarge is wrapped by the error for what is past a format's limit.
var ErrTooLarge = errors.New("too large to export")

func errTooManyVertices() error {
	return fmt.Errorf("%w: the picture would have more than %s nodes", ErrTooLarge, english.Number(maxVertices))
}

// The kinds of a [Node], and then those that only a [Vertex] has.
const (
	KindState       = "state"
	KindCluster     = "cluster"
	KindAction      = "action"
	KindApplication = "application"
	KindWorld       = "world"
	KindOmitted     = "omitted"
)

// The statuses of a [Node] or a [Vertex].
const (
	StatusOpen   = "open"
	StatusProved = "proved"
	StatusFailed = "failed"
	StatusCut    = "cut"
)

// A Graph is what DOT and SVG both draw. Every edge leads to a later vertex.
type Graph struct {
	// Title comes from [Title].
	Title    []string
	Vertices []Vertex
	// Upward says that the roots go at the bottom and the edges are arrows.
	Upward bool
}

// A Vertex is one box of a [Graph].
type Vertex struct {
	Kind, Status string
	// Label is never empty, and holds no control character; see [Label].
	Label []string
	// Headline counts the label's bold lines. A world sets the rest smaller.
	Headline int
	// Next holds the indices of the vertices that its edges lead to.
	Next []int
}

// Title returns the lines of a title: the name and the facts that are not
// empty, and then a line for each note.
func Title(name string, facts []string, notes ...string) []string {
	parts := append([]string{fit.Clip(name, LabelColumns)}, facts...)
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	title := append([]string{strings.Join(parts, " · ")}, notes...)
	for i, line := range title {
		title[i] = fit.Clip(source.Visible(line), TitleColumns)
	}
	return title
}

// Label wraps text for a vertex.
func Label(text string) []string {
	// Accents take no room, so the number of bytes needs a bound of its own.
	const mostBytes = 4 * LabelColumns * (LabelLines + 1)
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		if len(line) > mostBytes {
			line = strings.ToValidUTF8(line[:mostBytes], "") + "…"
		}
		lines = append(lines, fit.Wrap(source.Visible(line), LabelColumns)...)
		if len(lines) > LabelLines {
			return append(lines[:LabelLines-1], "…")
		}
	}
	return lines
}

// AddTree adds the nodes breadth first. It stops once g is too large to draw.
func (g *Graph) AddTree(root *Node) {
	first := len(g.Vertices)
	queue := []*Node{root} // queue[i] becomes vertex first+i
	for i := 0; i < len(queue) && len(g.Vertices) <= maxVertices; i++ {
		n := queue[i]
		v := Vertex{Kind: n.Kind, Status: n.Status, Label: Label(mark(n.Status) + n.Text)}
		for _, child := range n.drawnChildren() {
			v.Next = append(v.Next, first+len(queue))
			queue = append(queue, child)
		}
		g.Vertices = append(g.Vertices, v)
	}
}
