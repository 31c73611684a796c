package workbench

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic/export"
	"github.com/zippy/zippy/logic/tactic"
)

// Formats lists what [Work.Export] writes.
var Formats = []string{"text", "latex", "fitch", "fitch-latex", "coq", "dot", "svg", "proof-svg", "json", "script"}

// Work is what has been done on a problem, finished or not.
type Work struct {
	Source  Source
	Prover  *prover.Prover
	Outcome prover.Outcome
	// Shape says which nodes a picture of the tree shows.
	Shape view.Shape
	// ASCII asks for the text format in ASCII alone.
	ASCII bool
}

// Export writes the work in one of the [Formats].
func (w Work) Export(ctx context.Context, out io.Writer, format string) error {
	switch format {
	case "script":
		return w.script(ctx, out)
	case "coq":
		return export.Coq(ctx, out, w.document(false))
	case "text":
		if w.ASCII {
			return w.asciiText(out)
		}
		return export.Text(out, w.document(false))
	case "fitch":
		return withFitchAdvice(w.fitchText(out))
	case "fitch-latex":
		return withFitchAdvice(w.fitchLaTeX(out))
	case "latex":
		return export.LaTeX(out, w.document(false))
	case "dot":
		return export.DOT(out, w.document(true))
	case "svg":
		return export.SVG(out, w.document(true))
	case "proof-svg":
		return export.ProofSVG(out, w.document(false))
	}
	return export.JSON(out, w.document(true))
}

func (w Work) asciiText(out io.Writer) error {
	const most = 1 << 24
	doc, room := w.document(false), fit.Room{Width: 100, ASCII: true}
	lines := append(room.Wrap(source.Visible(fmt.Sprintf("%s: %s. %s", doc.Name, doc.Verdict, w.Prover.Summary(w.Outcome)))), "")
	for _, note := range doc.Notes {
		lines = append(append(lines, room.Wrap("Note: "+source.Visible(note))...), "")
	}
	if doc.Model != nil {
		lines = append(lines, w.Prover.ModelLines(w.Outcome, room)...)
	} else {
		lines = append(lines, prover.ProofLines(tactic.Proof{Derivations: doc.Proofs}, most, room)...)
	}
	_, err := fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}

func (w Work) document(withTree bool) export.Document {
	p, o := w.Prover, w.Outcome
	root := p.Start().Root()
	if o.Search != nil {
		root = o.Search.Root()
	}
	doc := export.Document{Name: p.Name, Logic: p.Options.Logic, Verdict: string(o.Verdict), Assumes: o.Assumes, Notes: o.Notes, Model: o.Model, Refuted: o.Refuted}
	if o.Verdict != prover.Proved && o.Verdict != prover.Refuted {
		o.Proof = tactic.Best(root)
	}
	doc.Proofs = o.Proof.Derivations
	for _, goal := range p.Goals {
		doc.Goals = append(doc.Goals, o.Proof.Bindings.ApplySequent(goal))
	}
	if withTree && o.Search != nil {
		doc.Tree = exportNode(w.Shape.Tree(sequents.Node(root)))
	}
	return doc
}

// exportNode copies a tree for the exports, whose node type is a promise to Go programs.
func exportNode(n *picture.Node) *export.Node {
	node := &export.Node{ID: n.ID, Kind: n.Kind, Status: n.Status, Text: n.Text, Omitted: n.Omitted}
	for _, child := range n.Children {
		node.Children = append(node.Children, exportNode(child))
	}
	return node
}

func exportWork(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	return debugger.Export(ctx, s, arg, Formats, func(out io.Writer, format string) error {
		work := Work{benchOf(s.Work).source, proverOf(s.Work), outcomeOf(s.Work), s.ExportShape(), s.Text.ForData().ASCII}
		return work.Export(ctx, out, format)
	})
}
