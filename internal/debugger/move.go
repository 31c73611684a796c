package debugger

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// zip returns the command for one zipper move.
func zip(d zipper.Direction) Func {
	return func(_ context.Context, s *Session, _ string) (string, error) {
		if !s.Focus.Zip(d) {
			return "", nowhere(s.Words(), d, s.Focus.At())
		}
		return focusLine(s), nil
	}
}

// focusLine is the output of a move. On a screen, the move itself is enough.
func focusLine(s *Session) string {
	if s.Screen {
		return ""
	}
	return s.Words().Node(s.Focus.At())
}

// nowhere says why there is no move from n.
func nowhere(w Words, d zipper.Direction, n tree.Node) error {
	switch {
	case d == zipper.Up:
		return errors.New("nothing above: this is the root")
	case d == zipper.Left:
		return errors.New("nothing to the left: this is the first child")
	case d == zipper.Right:
		return errors.New("nothing to the right: this is the last child")
	case n.Width() > 0:
		return errors.New("nothing below is shown: it has failed, and is hidden")
	case n.Kind() == search.State:
		return errors.New("nothing below: no goal is left here")
	case n.Kind() == search.Cluster:
		return errors.New("nothing below: no rule is offered for this goal")
	case n.Hold() == search.Exhausted || n.Hold() == search.Abandoned:
		return errors.New("nothing below: this action gave no result")
	case !w.table.Has("apply"):
		return errors.New("nothing below: this action has not run")
	}
	return fmt.Errorf("nothing below: this action has not run. %s", w.Pointer("apply"))
}

var directions = []string{"up", "down", "left", "right", "previous", "next", "page-up", "page-down"}

func move(_ context.Context, s *Session, arg string) (string, error) {
	const page = 10
	word, err := OneOf(arg, directions...)
	if err != nil {
		return "", err
	}
	word, paging := strings.CutPrefix(word, "page-")
	to, err := neighbour(s, word)
	if err != nil {
		return "", err
	}
	s.Focus.MoveTo(to)
	for moves := 1; paging && moves < page; moves++ {
		to, err = neighbour(s, word)
		if err != nil {
			break
		}
		s.Focus.MoveTo(to)
	}
	return focusLine(s), nil
}

// The zipper's moves that the words stand for.
var (
	treeMoves = map[string]zipper.Direction{
		"up": zipper.Up, "down": zipper.Down, "left": zipper.Left, "right": zipper.Right, "previous": zipper.Left, "next": zipper.Right,
	}
	outlineMoves = map[string]zipper.Direction{"left": zipper.Up, "right": zipper.Down, "previous": zipper.Left, "next": zipper.Right}
)

// neighbour returns the shown node that lies in a direction on the screen.
func neighbour(s *Session, word string) (tree.Node, error) {
	if s.view() == Fitch {
		return neighbourGap(s, word)
	}
	shape, at := s.Shape(), s.Focus.At()
	moves := treeMoves
	if s.Look.View == Outline {
		moves = outlineMoves
	}
	d, isZipperMove := moves[word]
	if !isZipperMove {
		return neighbourRow(shape, at, word)
	}
	shown := [...]func(tree.Node) (tree.Node, bool){zipper.Up: shape.Parent, zipper.Down: shape.Child, zipper.Left: shape.Before, zipper.Right: shape.After}
	if to, ok := shown[d](at); ok {
		return to, nil
	}
	if shape.Only != nil && d != zipper.Up {
		return nil, errors.New("no match lies that way, and the filter is on")
	}
	return nil, nowhere(s.Words(), d, shape.Last(at))
}

func neighbourRow(shape view.Shape, at tree.Node, word string) (tree.Node, error) {
	if word == "up" {
		if to, _, ok := shape.RowBefore(at); ok {
			return to, nil
		}
		return nil, errors.New("nothing above: this is the first row")
	}
	if to, _, ok := shape.RowAfter(at); ok {
		return to, nil
	}
	return nil, errors.New("nothing below: this is the last row")
}

func where(_ context.Context, s *Session, _ string) (string, error) {
	const movesShown = 60
	at := s.Focus.At()
	rows := []fit.Pair{
		{Term: "position", Text: view.PositionText(at, s.Text.Width*4)},
		{Term: "moves", Text: view.MovesText(s.Focus.Moves(), movesShown)},
		{Term: "depth", Text: english.Number(view.Depth(at))},
		{Term: "below", Text: english.Count(at.Size()-1, "node")},
	}
	return fit.Stack(s.Words().Node(at), s.Text.Pairs(rows)), nil
}
