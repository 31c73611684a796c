package debugger

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/view"
)

type focus = zipper.Product[prover.Zipper, zipper.History]

// zip returns the command for one zipper move.
func zip(d zipper.Direction) func(*Session, context.Context, string) (string, error) {
	move := [...]func(focus) (focus, bool){zipper.Up: focus.Up, zipper.Down: focus.Down, zipper.Left: focus.Left, zipper.Right: focus.Right}[d]
	return func(s *Session, _ context.Context, _ string) (string, error) {
		moved, ok := move(s.focus)
		if !ok {
			return "", s.nowhere(d, s.at())
		}
		s.focus = moved
		return s.focusLine(), nil
	}
}

// nowhere says why there is no move from z.
func (s *Session) nowhere(d zipper.Direction, z prover.Zipper) error {
	switch {
	case d == zipper.Up:
		return errors.New("nothing above: this is the root")
	case d == zipper.Left:
		return errors.New("nothing to the left: this is the first child")
	case d == zipper.Right:
		return errors.New("nothing to the right: this is the last child")
	case z.Width() > 0:
		return errors.New("nothing below is shown: it has failed, and is hidden")
	case z.Kind() == search.State:
		return errors.New("nothing below: no goal is left here")
	case z.Kind() == search.Cluster:
		return errors.New("nothing below: no rule is offered for this goal")
	case z.Hold() == search.Exhausted || z.Hold() == search.Abandoned:
		return errors.New("nothing below: this action gave no result")
	}
	return fmt.Errorf("nothing below: this action has not run. %s", s.pointer("apply"))
}

var directions = []string{"up", "down", "left", "right", "previous", "next", "page-up", "page-down"}

func (s *Session) move(_ context.Context, arg string) (string, error) {
	word, err := oneOf(arg, directions...)
	if err != nil {
		return "", err
	}
	times := 1
	if rest, paging := strings.CutPrefix(word, "page-"); paging {
		word, times = rest, 10
	}
	for i := range times {
		to, err := s.neighbour(word)
		if err != nil && i == 0 {
			return "", err
		} else if err != nil {
			break
		}
		s.moveTo(to)
	}
	return s.focusLine(), nil
}

// neighbour returns the shown node that lies in a direction on the screen.
func (s *Session) neighbour(word string) (to prover.Zipper, err error) {
	shape, z := s.shape(), s.at()
	d := map[string]zipper.Direction{"up": zipper.Up, "down": zipper.Down, "left": zipper.Left, "right": zipper.Right, "previous": zipper.Left, "next": zipper.Right}[word]
	ok := false
	if s.look.view == Outline {
		switch word {
		case "up":
			if to, _, ok = shape.RowBefore(z); !ok {
				err = errors.New("nothing above: this is the first row")
			}
			return to, err
		case "down":
			if to, _, ok = shape.RowAfter(z); !ok {
				err = errors.New("nothing below: this is the last row")
			}
			return to, err
		case "left":
			d = zipper.Up
		case "right":
			d = zipper.Down
		}
	}
	move := [...]func(view.Shape, prover.Zipper) (prover.Zipper, bool){
		zipper.Up: view.Shape.Parent, zipper.Down: view.Shape.Child, zipper.Left: view.Shape.Before, zipper.Right: view.Shape.After,
	}[d]
	if to, ok = move(shape, z); !ok {
		err = s.nowhere(d, shape.Last(z))
	}
	return to, err
}

// moveTo puts the focus on z, and records the zipper moves that lead there.
func (s *Session) moveTo(z prover.Zipper) {
	const remembered = 4096
	from, to, history := s.at().Path(), z.Path(), s.focus.Second
	if history.Len() > remembered {
		history = zipper.History{}
	}
	repeat := func(move func(zipper.History) (zipper.History, bool), times int) {
		for range min(times, remembered) {
			history, _ = move(history)
		}
	}
	shared := 0
	for shared < min(len(from), len(to)) && from[shared] == to[shared] {
		shared++
	}
	if shared < min(len(from), len(to)) {
		repeat(zipper.History.Up, len(from)-shared-1)
		repeat(zipper.History.Left, from[shared]-to[shared])
		repeat(zipper.History.Right, to[shared]-from[shared])
		shared++
	} else {
		repeat(zipper.History.Up, len(from)-shared)
	}
	for _, index := range to[shared:] {
		repeat(zipper.History.Down, 1)
		repeat(zipper.History.Right, index)
	}
	s.focus = focus{First: z, Second: history}
}

// focusPath puts the focus as far along a path as the present tree goes.
func (s *Session) focusPath(path []int) {
	z, _ := s.time.root().Follow(path)
	s.moveTo(z)
}

// arrive carries the focus over to the tree of another step. Following, it goes
// to that step's action or, if the user chose it, to the next goal to work on.
func (s *Session) arrive() {
	s.hinted = nil
	n, root := s.time.step(), s.time.root()
	switch {
	case !s.look.follow || s.job != nil && s.job.detached:
		s.focusPath(s.at().Path())
	case n == 0:
		s.moveTo(root)
	case s.time.records[n-1].by == bySearch:
		s.moveTo(s.time.taken(root, n).action)
	default:
		s.moveTo(unproved(s.time.taken(root, n).application))
	}
}

func (s *Session) where(context.Context, string) (string, error) {
	const shown = 60
	z := s.at()
	rows := [][2]string{
		{"position", PositionText(z, s.Text.Width*4)},
		{"moves", MovesText(s.focus.Second, shown)},
		{"depth", english.Number(view.Depth(z))},
		{"below", english.Count(z.Size()-1, "node")},
	}
	return joinLines(s.describe(z), s.pairs(rows)), nil
}

// PositionText writes z's position as the paper does, abridged to about width.
func PositionText(z prover.Zipper, width int) string {
	var levels []string
	for ok := true; ok; z, ok = z.Up() {
		if width -= 4; width < 4 {
			levels = append(levels, "…")
			break
		}
		levels = append(levels, fmt.Sprintf("[%d]", z.Index()))
	}
	return "[" + strings.Join(levels, ",") + "]"
}

// MovesText writes the latest moves of a history.
func MovesText(history zipper.History, most int) string {
	var arrows []string
	if history.Len() > most {
		arrows, most = append(arrows, "…"), most-1
	}
	for _, d := range history.Last(most) {
		arrows = append(arrows, d.String())
	}
	if arrows == nil {
		return "none"
	}
	return strings.Join(arrows, " ")
}
