package view

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic/export"
)

// MostExported is how many nodes of a search tree an export holds.
const MostExported = 2000

// Tree copies the top of a search tree for an export. Proved nodes come first,
// so that the proof is what survives when the tree is too large.
func (s Shape) Tree(root prover.Zipper) *export.Node {
	type pending struct {
		z    prover.Zipper
		node *export.Node
	}
	var proved, others []pending
	add := func(z prover.Zipper) *export.Node {
		node := &export.Node{ID: z.ID(), Kind: z.Kind().String(), Status: z.Status().String(), Text: Goals(z.Goals(), fit.Room{Width: 160})}
		switch {
		case z.Kind() == search.Action || z.Kind() == search.Application && s.AllKinds:
			node.Text = s.Label(z, fit.Room{Width: 160})
		case z.Kind() == search.Application:
			node.Kind = search.State.String()
		}
		if z.Status() == search.Proved {
			proved = append(proved, pending{z, node})
		} else {
			others = append(others, pending{z, node})
		}
		return node
	}
	top := add(root)
	for count := 1; len(proved)+len(others) > 0; {
		queue := &others
		if len(proved) > 0 {
			queue = &proved
		}
		at := (*queue)[0]
		*queue = (*queue)[1:]
		for child, ok := s.Child(at.z); ok; child, ok = s.After(child) {
			if count++; count > MostExported || s.Folded(at.z) {
				at.node.Omitted += child.Size()
			} else {
				at.node.Children = append(at.node.Children, add(child))
			}
		}
	}
	return top
}
