package debugger

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/view"
)

// A View is a way of drawing the tree.
type View string

// The views, in the order that one key goes through them.
const (
	Diagram View = "diagram"
	Outline View = "outline"
	Map     View = "map"
)

var viewNames = []string{string(Diagram), string(Outline), string(Map)}

// look is how the user likes to see a tree. It lasts from one problem to the next.
type look struct {
	view             View
	shape            view.Shape
	follow, deadEnds bool
	// unfolded stops the outline from folding settled branches.
	unfolded bool
}

func (s *Session) shape() view.Shape {
	shape := s.look.shape
	shape.FoldSettled = shape.FoldSettled || s.look.view == Outline && !s.look.unfolded
	shape.Folds, shape.Step = s.folds, s.time.step()
	return shape.Around(s.at())
}

func (s *Session) setView(_ context.Context, arg string) (string, error) {
	if arg == "" {
		arg = viewNames[(slices.Index(viewNames, string(s.look.view))+1)%len(viewNames)]
	}
	name, err := oneOf(arg, viewNames...)
	if err != nil {
		return "", err
	}
	s.look.view = View(name)
	return map[View]string{
		Diagram: "diagram: the arrows are the zipper's four moves",
		Outline: "outline: ↑ ↓ rows, ← → parent and child, J K siblings",
		Map:     "map: the whole tree, each node as wide as what is below it",
	}[s.look.view], nil
}

// switched toggles a setting and says how it now stands.
func switched(setting *bool, arg, on, off string) (string, error) {
	if err := toggle(setting, arg); err != nil || !*setting {
		return off, err
	}
	return on, nil
}

func (s *Session) kinds(_ context.Context, arg string) (string, error) {
	return switched(&s.look.shape.AllKinds, arg, "showing all four kinds: [state] {cluster} action (application)", "a lone cluster or application is merged into its parent")
}

func (s *Session) follow(_ context.Context, arg string) (string, error) {
	return switched(&s.look.follow, arg, "the focus follows each step", "the focus stays where it is")
}

func (s *Session) theme(_ context.Context, arg string) (string, error) {
	if !s.Screen {
		return "", errors.New("themes belong to the explorer; these lines have no colour")
	}
	return filePath(arg), nil
}

var foldWords = []string{"all", "none", "settled", "failed"}

func (s *Session) fold(_ context.Context, arg string) (string, error) {
	shape := &s.look.shape
	if arg == "" {
		return s.foldFocus()
	}
	if depth, err := number(arg); err == nil {
		shape.FoldFrom, s.folds = depth+1, nil
		return "folded below depth " + english.Number(depth), nil
	}
	switch word, err := oneOf(arg, foldWords...); word {
	case "all":
		shape.FoldFrom, s.folds = 1, nil
		return "folded all but the path to the focus", nil
	case "none":
		*shape, s.folds, s.look.unfolded = view.Shape{AllKinds: shape.AllKinds}, nil, true
		return "unfolded everything", nil
	case "settled":
		shape.FoldSettled, s.folds = true, nil
		return "folded what is settled", nil
	case "failed":
		return switched(&shape.HideFailed, "", "hiding what failed", "showing what failed")
	default:
		return "", err
	}
}

func (s *Session) foldFocus() (string, error) {
	shape := s.shape()
	z := shape.Shown(s.at())
	if shape.Last(z).Width() == 0 {
		return "", errors.New("there is nothing below to fold")
	}
	folds := map[int]bool{} // snapshots share the old map
	maps.Copy(folds, s.folds)
	folds[z.ID()] = !shape.Folded(z)
	if s.folds = folds; folds[z.ID()] {
		return "folded " + english.Count(shape.Last(z).Size()-1, "node"), nil
	}
	return "unfolded", nil
}

func (s *Session) deadEnds(ctx context.Context, arg string) (string, error) {
	on := s.look.deadEnds
	output, err := switched(&on, arg, SignProvable+" provable, "+SignHopeless+" hopeless, "+SignBlunder+" the step that made it so", "dead ends are no longer marked")
	if err == nil && on && !s.Screen { // the explorer works this out in the background
		var share string
		share, err = s.Snapshot().Wasted(ctx)
		output = joinLines(output, share)
	}
	if err == nil {
		s.look.deadEnds = on
	}
	return output, err
}

// Wasted says what share of the steps went into hopeless branches.
func (s Snapshot) Wasted(ctx context.Context) (string, error) {
	if sound, err := s.Oracle.Sound(ctx); err != nil || !sound {
		return "with assumed rules, no goal is known to be hopeless", err
	}
	wasted, err := s.Oracle.Wasted(ctx, s.Root)
	return fmt.Sprintf("%s of %s (%d%%) went into dead ends", english.Number(wasted), english.Count(s.Step, "step"), 100*wasted/max(s.Step, 1)), err
}
