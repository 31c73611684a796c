package view

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// MostExported is how many nodes of a search tree an export holds.
const MostExported = 2000

// Tree copies the top of a search tree for an export. Proved nodes come first,
// so that the proof is what survives when the tree is too large.
func (s Shape) Tree(root tree.Node) *picture.Node {
	type pending struct {
		z    tree.Node
		node *picture.Node
	}
	var proved, others []pending
	add := func(z tree.Node) *picture.Node {
		node := &picture.Node{ID: z.ID(), Kind: z.Kind().String(), Status: z.Status().String(), Text: Goals(z.Goals(), fit.Room{Width: 160})}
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
			count++
			if count > MostExported || s.Folded(at.z) {
				at.node.Omitted += child.Size()
			} else {
				at.node.Children = append(at.node.Children, add(child))
			}
		}
	}
	return top
}
