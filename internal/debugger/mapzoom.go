package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/text/english"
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
		zooms = append(zooms, focus.ID())
	}
	s.Zooms = zooms
	if len(zooms) == 0 {
		return "the map shows the whole tree", nil
	}
	top, _ := s.Time.Node(zooms.top())
	return fmt.Sprintf("the map shows node %d and the %s below it; , zooms out", top.ID(), english.Count(top.Size()-1, "node")), nil
}
