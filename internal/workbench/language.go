package workbench

import (
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// sequents is how the debugger reads a search over sequents.
var sequents = &tree.Language[logic.Sequent]{
	Goal: func(s logic.Sequent) tree.Goal { return goal{s} },
	Base: func(full string) string {
		name, _, _ := prover.SplitName(full)
		return name
	},
	Name: prover.RuleName,
}

// Typed returns the zipper behind a node of a problem's tree.
func Typed(n tree.Node) prover.Zipper { return tree.Zipper[logic.Sequent](n) }

// Untyped returns a search over sequents as the debugger sees it.
func Untyped(s prover.Search) tree.Search { return sequents.Search(s) }

// A goal is a sequent as a [tree.Goal].
type goal struct{ logic.Sequent }

func (g goal) Lines(limit int) []string { return []string{g.Clip(limit)} }
func (g goal) Key() uint64              { return tactic.Canonical(g.Sequent).Hash() }

func (g goal) Sides() tree.Sides {
	return tree.Sides{Hypotheses: draw.Formulas(g.Left), Conclusions: draw.Formulas(g.Right), Turnstile: true}
}

func (g goal) Unknowns() []string {
	var names []string
	for _, meta := range prover.Metas([]logic.Sequent{g.Sequent}) {
		names = append(names, meta.String())
	}
	return names
}
