// Package view says which nodes of a search tree are shown, and how each one
// reads. The explorer, the line debugger and the exports all draw from it.
package view

import (
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/tree"
)

// A Shape is a way of looking at a tree. The zero Shape merges lone nodes into
// their parents, hides the actions that a safe rule dropped, and folds nothing.
// Its moves go between shown nodes, each by one or more zipper moves.
type Shape struct {
	AllKinds    bool // merge and hide nothing
	HideFailed  bool
	FoldSettled bool
	// FoldAside is FoldSettled, but spares what explains why the root failed or was cut.
	FoldAside bool
	// Terse writes Γ in a long goal even where the whole would fit, as suits a screen.
	Terse bool
	// FoldFrom folds every goal at this depth or below, counting the root as 1.
	// Zero folds none.
	FoldFrom int
	// Folds overrides the rest, by node number. It is replaced, never changed.
	Folds map[int]bool
	// Only, if not nil, hides each numbered node that it refuses.
	Only func(id int) bool
	// Step is the last one taken. What it made is not folded for being settled.
	Step int

	// path has the numbers of the focus and its ancestors, which are always shown.
	path []int
	// outcome is the root's status. What led to it should not be folded away.
	outcome search.Status
}

// Around returns the shape that also keeps a focus in sight.
func (s Shape) Around(focus tree.Node) Shape {
	s.path = nil
	for z := range focus.BriefLineage() {
		s.path = append(s.path, z.ID)
		s.outcome = z.Status // the root comes last
	}
	slices.Reverse(s.path) // a child's number is larger than its parent's, so this is sorted
	return s
}

// OnPath reports whether z is the focus or one of its ancestors.
func (s Shape) OnPath(z tree.Node) bool { return s.PathHas(z.ID()) }

// PathHas is OnPath for a node's number.
func (s Shape) PathHas(id int) bool {
	_, found := slices.BinarySearch(s.path, id)
	return found
}

// merged reports whether z is drawn as part of its parent. Only a lone child can be.
func (s Shape) merged(z tree.Node) bool {
	if s.AllKinds || z.Kind() == search.Action || z.Siblings() > 1 {
		return false
	}
	if z.Kind() != search.State {
		return true
	}
	application, ok := z.Up()
	return ok && (application.Siblings() > 1 || z.Width() != 1)
}

func (s Shape) skipped(z tree.Node) bool {
	dropped := !s.AllKinds && z.Kind() == search.Action && z.Hold() == search.Dropped && z.Width() == 0
	hidden := s.HideFailed && z.Status() == search.Failed
	filtered := s.Only != nil && !s.Only(z.ID())
	return (dropped || hidden || filtered) && !s.OnPath(z)
}

// Shown returns the node that stands for z on the screen: z or an ancestor.
func (s Shape) Shown(z tree.Node) tree.Node {
	for s.merged(z) {
		z, _ = z.Up()
	}
	return z
}

// Last returns the lowest of the nodes that the shown node z stands for.
func (s Shape) Last(z tree.Node) tree.Node {
	for z.Width() == 1 {
		child, _ := z.Down()
		if !s.merged(child) {
			break
		}
		z = child
	}
	return z
}

// Parent moves to the shown parent.
func (s Shape) Parent(z tree.Node) (tree.Node, bool) {
	parent, ok := s.Shown(z).Up()
	return s.Shown(parent), ok
}

// Child moves to the first shown child, even if z is folded.
func (s Shape) Child(z tree.Node) (tree.Node, bool) {
	child, ok := s.Last(z).Down()
	return s.unskipped(child, ok, tree.Node.Right)
}

// LastChild moves to the last shown child, even if z is folded.
func (s Shape) LastChild(z tree.Node) (tree.Node, bool) {
	z = s.Last(z)
	child, ok := z.Child(z.Width() - 1)
	return s.unskipped(child, ok, tree.Node.Left)
}

// Before moves to the previous shown sibling.
func (s Shape) Before(z tree.Node) (tree.Node, bool) {
	z, ok := s.Shown(z).Left()
	return s.unskipped(z, ok, tree.Node.Left)
}

// After moves to the next shown sibling.
func (s Shape) After(z tree.Node) (tree.Node, bool) {
	z, ok := s.Shown(z).Right()
	return s.unskipped(z, ok, tree.Node.Right)
}

func (s Shape) unskipped(z tree.Node, ok bool, onward func(tree.Node) (tree.Node, bool)) (tree.Node, bool) {
	for ok && s.skipped(z) {
		z, ok = onward(z)
	}
	return z, ok
}

// Folded reports whether the children of the shown node z are out of sight.
func (s Shape) Folded(z tree.Node) bool {
	fold, chosen := s.Folds[z.ID()]
	if !chosen {
		fold = s.foldsAsSettled(z) || s.foldsAsDeep(z)
	}
	if !fold {
		return false
	}
	last := s.Last(z)
	hidesFocus := s.OnPath(last) && last.ID() != s.path[len(s.path)-1]
	return last.Width() > 0 && !hidesFocus
}

func (s Shape) foldsAsSettled(z tree.Node) bool {
	explainsRoot := z.Status() == s.outcome
	inProof := explainsRoot && s.outcome == search.Proved
	folds := s.FoldSettled && !inProof || s.FoldAside && !explainsRoot
	return folds && z.Status() != search.Open && z.ID() != 0 && !s.Changed(z)
}

func (s Shape) foldsAsDeep(z tree.Node) bool {
	return s.FoldFrom > 0 && z.Kind() != search.Action && z.Depth()+1 >= s.FoldFrom
}

// Changed reports whether the last step made z, or gave it a result.
func (s Shape) Changed(z tree.Node) bool {
	if z.Kind() == search.Action {
		z, _ = z.Child(z.Width() - 1)
	}
	return s.Step > 0 && z.Step() == s.Step
}
