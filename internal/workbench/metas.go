package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
)

func (setup) Bindings(application tree.Node, limit int) string {
	return prover.BindingsText(ownBindings(application), limit)
}

// ownBindings leaves out the metavariables that came and went inside a tactic.
func ownBindings(application tree.Node) logic.Subst {
	action := tree.Parent(application)
	bindings := slices.Clone(prover.Bindings(Typed(application)))
	return slices.DeleteFunc(bindings, func(b logic.Binding) bool { return !holds(action, b.Variable) })
}

// holds reports whether a metavariable is in any goal of a node.
func holds(n tree.Node, meta *logic.Formula) bool {
	return slices.Contains(prover.Metas(Typed(n).Goals()), meta)
}

// Story tells of the metavariables at and above a cluster.
func (setup) Story(ctx context.Context, cluster tree.Node) []fit.Pair {
	const most = 8
	var open, bound []fit.Pair
	metas := prover.Metas(Typed(cluster).Goals())
	for _, meta := range metas[:min(len(metas), most)] {
		text := fit.Stack(holders(cluster, meta)+"; "+birth(cluster, meta), boundBelow(ctx, cluster, meta))
		open = append(open, fit.Pair{Term: meta.Clip(40), Text: text})
	}
	for n := range tree.Lineage(cluster) {
		if len(bound) >= most {
			break
		}
		if n.Kind() != search.Application || !n.Binds() {
			continue
		}
		for _, b := range ownBindings(n) {
			text := fmt.Sprintf("was bound to %s above, by %s at step %d", b.Value.Clip(60), view.Name(n), n.Step())
			bound = append(bound, fit.Pair{Term: b.Variable.Clip(40), Text: text})
		}
	}
	return append(open, bound...)
}

func holders(cluster tree.Node, meta *logic.Formula) string {
	var numbers []string
	for i, goal := range Typed(cluster).Goals() {
		if slices.Contains(prover.Metas([]logic.Sequent{goal}), meta) {
			numbers = append(numbers, fmt.Sprint(i+1))
		}
	}
	if len(numbers) == 1 {
		return "is in goal " + numbers[0]
	}
	return "holds goals " + debugger.Several(numbers) + " together"
}

func birth(cluster tree.Node, meta *logic.Formula) string {
	for n := range tree.Lineage(cluster) {
		if n.Kind() == search.Application && !holds(tree.Parent(n), meta) {
			return fmt.Sprintf("made by %s at step %d", view.Name(n), n.Step())
		}
	}
	return "given in the problem"
}

func boundBelow(ctx context.Context, cluster tree.Node, meta *logic.Formula) string {
	const most = 4
	var lines []string
	stillOpen := func(n tree.Node) bool { return n.Kind() == search.Action || holds(n, meta) }
	for n := range cluster.Walk(stillOpen) {
		if len(lines) == most || ctx.Err() != nil {
			return fit.Stack(append(lines, "…")...)
		}
		if n.Kind() != search.Application || !n.Binds() {
			continue
		}
		if value, ok := prover.Bindings(Typed(n)).Lookup(meta); ok {
			lines = append(lines, fmt.Sprintf("bound to %s by %s at step %d (%v)", value.Clip(60), view.Name(n), n.Step(), n.Status()))
		}
	}
	if lines == nil {
		return "not bound yet"
	}
	return fit.Stack(lines...)
}
