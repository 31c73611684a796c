package debugger

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A View is a way of drawing the tree.
type View string

// The views, in the order that one key goes through them.
const (
	Diagram View = "diagram"
	Outline View = "outline"
	Map     View = "map"
	// Fitch shows one derivation in numbered lines. Only a [subject.Scribe] has it.
	Fitch View = "fitch"
)

var viewNames = []string{string(Diagram), string(Outline), string(Map), string(Fitch)}

var viewNotes = map[View]string{
	Diagram: "diagram: the arrows are the zipper's four moves",
	Outline: "outline: ↑ ↓ rows, ← → parent and child, J K siblings",
	Map:     "map: a block is as wide as the work below it; . zooms in and , out",
	Fitch:   "fitch: the proof so far; ↑ ↓ go from gap to gap",
}

// A Look is how the user likes to see a tree.
type Look struct {
	View View
	// Shape has what the user chose, without the folds of any one tree.
	Shape view.Shape
	// Follow lets the focus follow each step, and Overlay shows the subject's signs.
	Follow, Overlay bool
	// unfolded stops the outline from folding settled branches.
	unfolded bool
	// chosen says that the user has picked a view.
	chosen bool
}

// SuitView picks the view for the work at hand, unless the user has: the Fitch
// form if the rules call for it, or else the outline if the goals are too long
// for the diagram to show, except in a lesson.
func (s *Session) SuitView() {
	if s.Look.chosen || !s.Screen {
		return
	}
	if _, prefers := subject.Writes(s.Time.Setup()); prefers {
		s.Look.View = Fitch
		return
	}
	// legible is the width of the tree's pane on a terminal of 80 columns.
	const legible, mostGoals = 48, 16
	s.Look.View = Diagram
	for _, goal := range tree.First(s.Time.Root().Goals(), mostGoals) {
		if s.Tutor == nil && !fit.Fits(goal.Clip(fit.RunesPerCell*legible), legible) {
			s.Look.View = Outline
		}
	}
}

func (l Look) onScreen() view.Shape {
	shape := l.Shape
	if l.View == Outline && !l.unfolded {
		shape.FoldAside = true
	}
	return shape
}

// Folds says which nodes the user has folded or unfolded, by their numbers.
// Snapshots share it, so it is replaced, never changed.
type Folds map[int]bool

// With folds or unfolds one node.
func (f Folds) With(id int, folded bool) Folds {
	folds := Folds{}
	maps.Copy(folds, f)
	folds[id] = folded
	return folds
}

func setView(_ context.Context, s *Session, arg string) (string, error) {
	names := s.views()
	if arg == "" {
		next := slices.Index(names, string(s.view())) + 1
		arg = names[next%len(names)]
	}
	if arg == string(Fitch) && !slices.Contains(names, arg) {
		return "", errors.New("only natural deduction has a Fitch form, such as a problem under the rules fitch or nd")
	}
	name, err := OneOf(arg, names...)
	if err != nil {
		return "", err
	}
	s.Look.View = View(name)
	s.Look.chosen = true
	return viewNotes[s.Look.View], nil
}

func kinds(_ context.Context, s *Session, arg string) (string, error) {
	return Toggle(&s.Look.Shape.AllKinds, arg, "showing all four kinds: [state] {cluster} action (application)", "a lone cluster or application is merged into its parent")
}

func follow(_ context.Context, s *Session, arg string) (string, error) {
	return Toggle(&s.Look.Follow, arg, "the focus follows each step", "the focus stays where it is")
}

func theme(_ context.Context, s *Session, arg string) (string, error) {
	if !s.Screen {
		return "", errors.New("themes belong to the explorer; these lines have no colour")
	}
	return files.Path(arg), nil
}

var foldWords = []string{"all", "none", "settled", "failed"}

func fold(_ context.Context, s *Session, arg string) (string, error) {
	if arg == "" {
		return foldFocus(s)
	}
	shape := &s.Look.Shape
	if depth, err := Number(arg); err == nil {
		shape.FoldFrom = depth + 1
		s.Folds = nil
		return "folded below depth " + english.Number(depth), nil
	}
	word, err := OneOf(arg, foldWords...)
	if err != nil {
		return "", err
	}
	if word == "failed" {
		return Toggle(&shape.HideFailed, "", "hiding what failed", "showing what failed")
	}
	s.Folds = nil
	switch word {
	case "all":
		shape.FoldFrom = 1
		return "folded all but the path to the focus", nil
	case "settled":
		shape.FoldSettled = true
		return "folded what is settled", nil
	}
	*shape = view.Shape{AllKinds: shape.AllKinds}
	s.Look.unfolded = true
	return "unfolded everything", nil
}

func foldFocus(s *Session) (string, error) {
	shape := s.Shape()
	shown := shape.Shown(s.Focus.At())
	last := shape.Last(shown)
	if last.Width() == 0 {
		return "", errors.New("there is nothing below to fold")
	}
	wasFolded := shape.Folded(shown)
	s.Folds = s.Folds.With(shown.ID(), !wasFolded)
	if wasFolded {
		return "unfolded", nil
	}
	return "folded " + english.Count(last.Size()-1, "node"), nil
}
