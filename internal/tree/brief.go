package tree

import (
	"iter"

	"github.com/zippy/zippy/core/search"
)

// A Brief is the little that a scan needs to know of a node. Every [Node] is an
// allocation, and a Brief is not, so a scan that each frame repeats uses these.
type Brief struct {
	ID, Index, Size int
	Kind            search.Kind
	Status          search.Status
	// Rule is set on an action.
	Rule Rule
}

func (l *Language[G]) brief(z search.Zipper[G]) Brief {
	b := Brief{ID: z.ID(), Index: z.Index(), Size: z.Size(), Kind: z.Kind(), Status: z.Status()}
	if b.Kind == search.Action {
		r := z.Rule()
		b.Rule = Rule{Name: r.Name, Base: l.base(r.Name), Cost: r.Cost, Safe: r.Safe}
	}
	return b
}

func (n typedNode[G]) BriefLineage() iter.Seq[Brief] {
	return func(yield func(Brief) bool) {
		z := n.Zipper
		for more := true; more && yield(n.language.brief(z)); {
			z, more = z.Up()
		}
	}
}

func (n typedNode[G]) AppendChildren(briefs []Brief) []Brief {
	for z, ok := n.Zipper.Down(); ok; z, ok = z.Right() {
		briefs = append(briefs, n.language.brief(z))
	}
	return briefs
}
