package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// Zooms are the numbers of the nodes that the map has been zoomed to, each
// below the one before.
type Zooms []int

// around returns the zooms that hold the shape's focus.
func (z Zooms) around(shape view.Shape) Zooms {
	if left := slices.IndexFunc(z, func(id int) bool { return !shape.PathHas(id) }); left >= 0 {
		return z[:left]
	}
	return z
}

// top returns the innermost zoom, or the root's number.
func (z Zooms) top() int {
	if len(z) == 0 {
		return 0
	}
	return z[len(z)-1]
}

// towards adds a zoom to the focus, and one on the way wherever the tree below
// is four times as large, so that zooming out goes by stages.
func (z Zooms) towards(focus tree.Node, shape view.Shape) Zooms {
	stages := Zooms{focus.ID()}
	size := focus.Size()
	for ancestor := range tree.Lineage(focus) {
		shown := shape.Shown(ancestor)
		if shown.ID() <= z.top() {
			break
		}
		if shown.Size() >= 4*size {
			stages = append(stages, shown.ID())
			size = shown.Size()
		}
	}
	slices.Reverse(stages)
	return slices.Concat(z, stages)
}

var mapWords = []string{"in", "out", "all"}

func zoomMap(ctx context.Context, s *Session, arg string) (string, error) {
	if !s.Screen {
		return "", errors.New("the map belongs to the explorer; here, try tree or profile")
	}
	if arg == "" {
		return setView(ctx, s, string(Map))
	}
	word, err := OneOf(arg, mapWords...)
	if err != nil {
		return "", err
	}
	if _, err := setView(ctx, s, string(Map)); err != nil {
		return "", err
	}
	shape := s.Shape()
	zooms := s.Zooms.around(shape)
	focus := shape.Shown(s.Focus.At())
	switch {
	case word == "all":
		zooms = nil
	case word == "out":
		zooms = zooms[:max(len(zooms)-1, 0)]
	case focus.ID() > zooms.top():
		zooms = zooms.towards(focus, shape)
	}
	s.Zooms = zooms
	if len(zooms) == 0 {
		return "the map shows the whole tree", nil
	}
	top, _ := s.Time.Node(zooms.top())
	return fmt.Sprintf("the map shows node %d and the %s below it; , zooms out", top.ID(), english.Count(top.Size()-1, "node")), nil
}
