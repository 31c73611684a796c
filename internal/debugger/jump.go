package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/tree"
)

// jumpTo moves the focus, and returns the output for that.
func jumpTo(s *Session, n tree.Node) string {
	s.Focus.JumpTo(n)
	return focusLine(s)
}

func toRoot(_ context.Context, s *Session, _ string) (string, error) {
	return jumpTo(s, s.Time.Root()), nil
}

func focusOn(_ context.Context, s *Session, arg string) (string, error) {
	if place, marked := s.Marks[arg]; marked {
		n, ok := place.In(s.Time.Root())
		if notice := fallback(place, s.Time.Root()); notice != "" {
			return fit.Stack(jumpTo(s, n), notice), nil
		}
		if !ok {
			return "", fmt.Errorf("the node marked %s does not exist at this step", source.Quote(arg))
		}
		return jumpTo(s, n), nil
	}
	id, err := Number(arg)
	if err != nil {
		return "", fmt.Errorf("%s is neither a node's number nor a mark%s", source.Quote(arg), suggest.Hint(arg, s.Marks.Names()))
	}
	n, ok := s.Time.Node(id)
	made := s.Time.Now().Made()
	if !ok && id >= 0 && id < made {
		return "", fmt.Errorf("node %d has been removed; going back in time restores it", id)
	}
	if !ok {
		return "", fmt.Errorf("there is no node %d: at this step they run from 0 to %d", id, made-1)
	}
	return jumpTo(s, n), nil
}

var jumpTargets = []string{"goal", "action", "proof", "back", "forward"}

func jump(ctx context.Context, s *Session, arg string) (string, error) {
	target, err := OneOf(arg, jumpTargets...)
	if err != nil {
		return "", err
	}
	root := s.Time.Root()
	switch target {
	case "goal":
		if n, ok := scan(ctx, s, tree.Preorder(isOpen), isWaiting); ok {
			return jumpTo(s, n), nil
		}
		return "", errors.New("no open goal is waiting")
	case "action":
		if next, ok := s.Time.Upcoming(); ok {
			n, _ := root.Follow(next.Path())
			return jumpTo(s, n), nil
		}
		return "", errors.New("no action is left")
	case "proof":
		isProofStep := func(n tree.Node) bool { return n.Kind() == search.Action && tree.InProof(n) }
		if n, ok := scan(ctx, s, tree.Preorder(tree.InProof), isProofStep); ok {
			return jumpTo(s, n), nil
		}
		return "", errors.New("there is no proof to walk along yet")
	}
	retrace := s.Focus.JumpBack
	if target == "forward" {
		retrace = s.Focus.JumpForward
	}
	if !retrace(root) {
		return "", errors.New("the jump history goes no further")
	}
	return focusLine(s), nil
}

func isOpen(n tree.Node) bool { return n.Status() == search.Open }

// isWaiting reports whether n is an open cluster with no work going on below it.
func isWaiting(n tree.Node) bool {
	if n.Kind() != search.Cluster || !isOpen(n) {
		return false
	}
	for action := range n.Children() {
		if action.Width() > 0 && isOpen(action) {
			return false
		}
	}
	return true
}

// scan goes once round from the focus, and returns the first node wanted. What
// the screen shows as the focus comes last.
func scan(ctx context.Context, s *Session, order tree.Order, wanted func(tree.Node) bool) (tree.Node, bool) {
	const betweenLooks = 1024
	start, shape := s.Time.Root(), s.Shape()
	for _, index := range s.Focus.At().Path() {
		if !order.Enter(start) {
			break
		}
		start, _ = start.Child(index)
	}
	here := shape.Shown(s.Focus.At()).ID()
	var found tree.Node
	n := start
	for seen := 0; seen%betweenLooks > 0 || ctx.Err() == nil; seen++ {
		n = order.Next(n)
		if wanted(n) {
			found = n
			if shape.Shown(n).ID() != here {
				break
			}
		}
		if n.ID() == start.ID() {
			break
		}
	}
	return found, found != nil
}

func mark(_ context.Context, s *Session, name string) (string, error) {
	if _, err := Number(name); err == nil || strings.ContainsAny(name, " \t") {
		return "", errors.New("a mark's name is one word, and not a number")
	}
	at := s.Focus.At()
	removed := s.Marks.standing(s.Time.Root()).On(at.ID())
	if name != "" {
		removed = slices.DeleteFunc(removed, func(old string) bool { return old != name })
	}
	if len(removed) > 0 {
		s.Marks = s.Marks.Without(removed...)
		return "removed the mark " + source.Visible(english.List(removed)), nil
	}
	if name == "" {
		name = s.Marks.Unused()
	}
	s.Marks = s.Marks.With(name, at)
	return fmt.Sprintf("marked node %d; \"focus %s\" comes back to it", at.ID(), source.Visible(name)), nil
}

func listMarks(_ context.Context, s *Session, _ string) (string, error) {
	if len(s.Marks) == 0 {
		return "there are no marks", nil
	}
	var rows []fit.Pair
	for _, name := range s.Marks.Names() {
		text := cmp.Or(fallback(s.Marks[name], s.Time.Root()), "not in the tree at this step")
		if n, ok := s.Marks[name].In(s.Time.Root()); ok {
			text = s.Words().Node(n)
		}
		rows = append(rows, fit.Pair{Term: source.Visible(name), Text: text})
	}
	return s.Text.Pairs(rows), nil
}
