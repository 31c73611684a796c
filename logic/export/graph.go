package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/logic"
)

const (
	// maxVertices is the most nodes, and bends in edges, that a picture may have.
	maxVertices = 250_000
	// maxUnfolded is about as many goals of a derivation as a picture shows.
	maxUnfolded = 2500
	// A label is wrapped to labelColumns, and abridged after labelLines.
	labelColumns, labelLines = 48, 12
)

// The kinds of vertex: those of a [Node], and then those that only pictures have.
const (
	kindState       = "state"
	kindCluster     = "cluster"
	kindAction      = "action"
	kindApplication = "application"
	kindWorld       = "world"
	kindOmitted     = "omitted"
)

const (
	statusOpen   = "open"
	statusProved = "proved"
	statusFailed = "failed"
	statusCut    = "cut"
)

// A graph is what DOT and SVG both draw. Every edge leads to a later vertex.
type graph struct {
	title    []string
	vertices []vertex
	// upward says that the roots go at the bottom and the edges are arrows.
	upward bool
}

type vertex struct {
	kind, status string
	// label is never empty, and holds no control character. In a world, the
	// lines after the first headline are set smaller.
	label    []string
	headline int
	next     []int
}

// graphOf picks the countermodel, or else the search tree, or else the derivations.
func graphOf(doc Document) (graph, error) {
	if err := doc.wellFormed(); err != nil {
		return graph{}, err
	}
	g := graph{title: titleOf(doc)}
	switch {
	case doc.Model != nil:
		account, err := doc.explain()
		if err != nil {
			return g, err
		}
		g.addModel(doc, account)
	case doc.Tree != nil:
		g.addTree(doc.Tree)
	case len(doc.Proofs) > 0:
		for _, d := range doc.Proofs {
			g.addTree(unfold(d))
		}
	default:
		for _, goal := range doc.Goals {
			g.addTree(unfold(&logic.Derivation{Goal: goal}))
		}
	}
	if len(g.vertices) > maxVertices {
		return g, errTooManyVertices()
	}
	return g, nil
}

func errTooManyVertices() error {
	return fmt.Errorf("%w: the picture would have more than %s nodes", ErrTooLarge, english.Number(maxVertices))
}

func titleOf(doc Document) []string {
	const columns = 2 * labelColumns
	parts := slices.DeleteFunc([]string{fit.Clip(doc.Name, labelColumns), doc.Logic.String(), doc.Verdict},
		func(part string) bool { return part == "" })
	title := []string{strings.Join(parts, " · ")}
	if len(doc.Assumes) > 0 {
		title = append(title, "assumes "+strings.Join(doc.Assumes, ", "))
	}
	if doc.Model != nil {
		title = append(title, "countermodel of "+draw.Sequent(doc.Goals[doc.Refuted], fit.Room{Width: columns - len("countermodel of ")}))
	}
	for i, line := range title {
		title[i] = fit.Clip(source.Visible(line), columns)
	}
	return title
}

// labelOf wraps text for a vertex.
func labelOf(text string) []string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		// Accents take no room, so the number of bytes needs a bound of its own.
		const most = 4 * labelColumns * (labelLines + 1)
		if len(line) > most {
			line = strings.ToValidUTF8(line[:most], "") + "…"
		}
		if lines = append(lines, fit.Wrap(source.Visible(line), labelColumns)...); len(lines) > labelLines {
			return append(lines[:labelLines-1], "…")
		}
	}
	return lines
}

func mark(status string) string {
	switch status {
	case statusProved:
		return "✓ "
	case statusFailed:
		return "✗ "
	case statusCut:
		return "⊘ "
	}
	return ""
}

// addTree adds the nodes breadth first, and stops once there are too many.
func (g *graph) addTree(root *Node) {
	first := len(g.vertices)
	for nodes := []*Node{root}; len(g.vertices) < first+len(nodes) && len(g.vertices) <= maxVertices; {
		n := nodes[len(g.vertices)-first]
		v := vertex{kind: n.Kind, status: n.Status, label: labelOf(mark(n.Status) + n.Text)}
		children := n.Children
		if n.Omitted > 0 {
			children = append(slices.Clip(children), &Node{Kind: kindOmitted, Text: "… " + english.Number(n.Omitted) + " more"})
		}
		for _, child := range children {
			v.next = append(v.next, first+len(nodes))
			nodes = append(nodes, child)
		}
		g.vertices = append(g.vertices, v)
	}
}

// unfold turns a derivation into a tree of goals and rules, cut off at the
// level where it grows too large.
func unfold(d *logic.Derivation) *Node {
	steps := draw.Flatten(d)
	status, below := make([]string, len(steps)), make([]int, len(steps))
	for i, s := range slices.Backward(steps) {
		if s.Open() {
			status[i] = statusOpen
			continue
		}
		status[i], below[i] = statusProved, 1
		for _, p := range s.Above {
			below[i] = min(below[i]+1+below[p], 1<<29) // sharing can make the count exponential
			if status[p] == statusOpen {
				status[i] = statusOpen
			}
		}
	}
	nodes, indices := []*Node{{}}, []int{0}
	for at := 0; at < len(nodes); at++ {
		i, n := indices[at], nodes[at]
		*n = Node{Kind: kindState, Status: status[i], Text: draw.Sequent(steps[i].Goal, fit.Room{Width: labelColumns * labelLines / 2})}
		if len(nodes)+len(steps[i].Above) > maxUnfolded || steps[i].Open() {
			n.Omitted = below[i]
			continue
		}
		rule := &Node{Kind: kindAction, Status: status[i], Text: source.Visible(draw.Label(steps[i].Derivation))}
		n.Children = []*Node{rule}
		for _, p := range steps[i].Above {
			child := &Node{}
			rule.Children = append(rule.Children, child)
			nodes, indices = append(nodes, child), append(indices, p)
		}
	}
	return nodes[0]
}

// maxCompound is the most compound subformulas that a world's label lists.
const maxCompound = 12

func (g *graph) addModel(doc Document, account draw.Account) {
	g.upward = true
	if doc.Logic == logic.Classical {
		truths, falsehoods := draw.Assignment(doc.Model.Worlds[0], doc.Goals[doc.Refuted])
		label := slices.Concat(listed("true: ", truths), listed("false: ", falsehoods))
		if label == nil {
			label = []string{"no atoms"}
		}
		g.vertices = []vertex{{kind: kindWorld, label: label, headline: len(label)}}
		return
	}
	for i, world := range doc.Model.Worlds {
		v := vertex{kind: kindWorld, label: listed(draw.WorldName(i)+": ", world.Atoms), next: world.Next}
		if v.label == nil {
			v.label = []string{draw.WorldName(i)}
		}
		v.headline = len(v.label)
		if len(account.Worlds) == len(doc.Model.Worlds) {
			forced, unforced := compound(account.Worlds[i].Forced), compound(account.Worlds[i].Unforced)
			if len(forced)+len(unforced) <= maxCompound {
				v.label = slices.Concat(v.label, listed("forces ", forced), listed("does not force ", unforced))
			}
		}
		g.vertices = append(g.vertices, v)
	}
}

func compound(fs []*logic.Formula) []*logic.Formula {
	return slices.DeleteFunc(slices.Clone(fs), (*logic.Formula).Atomic)
}

func listed(heading string, fs []*logic.Formula) []string {
	if len(fs) == 0 {
		return nil
	}
	return labelOf(heading + draw.List(fs))
}

// A look is how a vertex, and the edge into it, are drawn. Each kind has its
// own outline and each status its own mark, so colour only adds emphasis.
type look struct {
	ink, line, fill string
	bold            bool
}

func lookOf(v vertex) look {
	switch {
	case v.kind == kindOmitted:
		return look{ink: "#59636e", line: "#8c959f", fill: "#ffffff"}
	case v.kind == kindWorld:
		return look{ink: "#1f2328", line: "#424a53", fill: "#f6f8fa"}
	case v.status == statusProved:
		return look{ink: "#0a3d91", line: "#1257c4", fill: "#eaf2ff", bold: true}
	case v.status == statusFailed:
		return look{ink: "#59636e", line: "#8c959f", fill: "#f3f4f6"}
	case v.status == statusCut:
		return look{ink: "#7a4a00", line: "#b57600", fill: "#fff7e0"}
	}
	return look{ink: "#1f2328", line: "#424a53", fill: "#ffffff"}
}
