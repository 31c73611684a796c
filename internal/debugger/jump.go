package debugger

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic/tactic"
)

// A place is a node in a form that outlives one tree.
type place struct {
	path []int
	id   int
}

func placeOf(z prover.Zipper) place { return place{z.Path(), z.ID()} }

func (p place) in(root prover.Zipper) (prover.Zipper, bool) {
	z, ok := root.Follow(p.path)
	return z, ok && z.ID() == p.id
}

// A jumpList is the places jumped from, and those come back from.
type jumpList struct{ back, forward []place }

// jumpTo is moveTo for a move that the user may want to take back.
func (s *Session) jumpTo(z prover.Zipper) (string, error) {
	const remembered = 100
	if z.ID() != s.at().ID() {
		back := s.jumps.back
		s.jumps = jumpList{back: append(back[max(len(back)-remembered, 0):], placeOf(s.at()))}
	}
	s.moveTo(z)
	return s.focusLine(), nil
}

func (s *Session) root(context.Context, string) (string, error) { return s.jumpTo(s.time.root()) }

func (s *Session) focusOn(_ context.Context, arg string) (string, error) {
	if p, marked := s.marks[arg]; marked {
		z, ok := p.in(s.time.root())
		if !ok {
			return "", fmt.Errorf("the node marked %s does not exist at this step", source.Quote(arg))
		}
		return s.jumpTo(z)
	}
	id, err := number(arg)
	if err != nil {
		return "", fmt.Errorf("%s is neither a node's number nor a mark%s", source.Quote(arg), suggest.Hint(arg, slices.Sorted(maps.Keys(s.marks))))
	}
	z, ok := s.time.node(id)
	if !ok {
		return "", fmt.Errorf("there is no node %d: at this step they run from 0 to %d", id, s.time.now.Nodes()-1)
	}
	return s.jumpTo(z)
}

var jumpTargets = []string{"goal", "action", "proof", "back", "forward"}

func (s *Session) jump(ctx context.Context, arg string) (string, error) {
	target, err := oneOf(arg, jumpTargets...)
	switch target {
	case "goal":
		open := func(z prover.Zipper) bool { return z.Status() == search.Open }
		if z, ok := s.scan(ctx, following(open), func(z prover.Zipper) bool { return open(z) && untouched(z) }); ok {
			return s.jumpTo(z)
		}
		err = errors.New("no open goal is waiting")
	case "action":
		if next, ok := s.time.upcoming(); ok {
			z, _ := s.time.root().Follow(next.Path())
			return s.jumpTo(z)
		}
		err = errors.New("no action is left")
	case "proof":
		if z, ok := s.scan(ctx, following(inProof), func(z prover.Zipper) bool { return z.Kind() == search.Action && inProof(z) }); ok {
			return s.jumpTo(z)
		}
		err = errors.New("there is no proof to walk along yet")
	case "back":
		return s.retrace(&s.jumps.back, &s.jumps.forward)
	case "forward":
		return s.retrace(&s.jumps.forward, &s.jumps.back)
	}
	return "", err
}

func (s *Session) retrace(from, onto *[]place) (string, error) {
	if len(*from) == 0 {
		return "", errors.New("the jump history goes no further")
	}
	last := len(*from) - 1
	*onto = append(*onto, placeOf(s.at()))
	s.focusPath((*from)[last].path)
	*from = (*from)[:last]
	return s.focusLine(), nil
}

// untouched reports whether z is a cluster with no work going on below it.
func untouched(z prover.Zipper) bool {
	if z.Kind() != search.Cluster {
		return false
	}
	for action := range z.Children() {
		if action.Width() > 0 && action.Status() == search.Open {
			return false
		}
	}
	return true
}

// inProof reports whether z is in the derivation, given that its parent is.
func inProof(z prover.Zipper) bool {
	action := z
	switch z.Kind() {
	case search.Application:
		action, _ = z.Up()
	case search.State, search.Cluster:
		return true
	}
	cluster, _ := action.Up()
	application, ok := tactic.Taken(cluster)
	if ok && z.Kind() == search.Action {
		application, _ = application.Up()
	}
	return ok && application.ID() == z.ID()
}

// following returns the move to the next node in preorder, which passes over
// what is below a node unless enter accepts it, and wraps round to the root.
func following(enter func(prover.Zipper) bool) order {
	return order{enter, func(z prover.Zipper) prover.Zipper {
		if z.Width() > 0 && enter(z) {
			z, _ = z.Down()
			return z
		}
		for ok := true; ok; z, ok = z.Up() {
			if next, ok := z.Right(); ok {
				return next
			}
		}
		return z
	}}
}

// preceding is the reverse of following, for the whole tree.
var preceding = order{anywhere, func(z prover.Zipper) prover.Zipper {
	before, ok := z.Left()
	if parent, inner := z.Up(); !ok && inner {
		return parent
	}
	for before.Width() > 0 {
		before, _ = before.Child(before.Width() - 1)
	}
	return before
}}

func anywhere(prover.Zipper) bool { return true }

// An order is a cycle through those nodes whose ancestors all pass enter.
type order struct {
	enter func(prover.Zipper) bool
	next  func(prover.Zipper) prover.Zipper
}

// scan goes once round from the focus, and returns the first node wanted. What
// the screen shows as the focus comes last.
func (s *Session) scan(ctx context.Context, o order, wanted func(prover.Zipper) bool) (found prover.Zipper, ok bool) {
	start, shape := s.time.root(), s.shape()
	for _, index := range s.at().Path() {
		if !o.enter(start) {
			break
		}
		start, _ = start.Child(index)
	}
	here := shape.Shown(s.at()).ID()
	for z, n := o.next(start), 0; n%1024 > 0 || ctx.Err() == nil; z, n = o.next(z), n+1 {
		if wanted(z) {
			if found, ok = z, true; shape.Shown(z).ID() != here {
				break
			}
		}
		if z.ID() == start.ID() {
			break
		}
	}
	return found, ok
}

func (s *Session) find(ctx context.Context, arg string) (string, error) {
	return s.search(ctx, arg, following(anywhere))
}

func (s *Session) findPrevious(ctx context.Context, arg string) (string, error) {
	return s.search(ctx, arg, preceding)
}

func (s *Session) search(ctx context.Context, arg string, o order) (output string, err error) {
	query := s.query
	if arg != "" {
		if query, err = newPattern(arg, s.prover()); err != nil {
			return "", err
		}
	}
	if query == nil {
		return "", errors.New("there is nothing to find again: give a pattern first")
	}
	z, ok := s.scan(ctx, o, query.node)
	if !ok {
		return "", fmt.Errorf("nothing among %s matches %s", english.Count(s.time.now.Nodes(), "node"), source.Quote(query.text))
	}
	s.query = query
	return s.jumpTo(z)
}

func (s *Session) mark(_ context.Context, name string) (string, error) {
	if _, err := number(name); err == nil || strings.ContainsAny(name, " \t") {
		return "", errors.New("a mark's name is one word, and not a number")
	}
	marks := map[string]place{} // snapshots share the old map
	var removed []string
	for old, p := range s.marks {
		if p.id == s.at().ID() && (name == "" || name == old) {
			removed = append(removed, old)
		} else {
			marks[old] = p
		}
	}
	if s.marks = marks; removed != nil {
		return "removed the mark " + source.Visible(english.List(sorted(removed))), nil
	}
	for i := 0; name == ""; i++ {
		name = strings.Repeat(string(rune('a'+i%26)), 1+i/26)
		if _, taken := marks[name]; taken {
			name = ""
		}
	}
	marks[name] = placeOf(s.at())
	return fmt.Sprintf("marked node %d; \"focus %s\" comes back to it", s.at().ID(), source.Visible(name)), nil
}

func (s *Session) listMarks(context.Context, string) (string, error) {
	var rows [][2]string
	for _, name := range slices.Sorted(maps.Keys(s.marks)) {
		text := "not in the tree at this step"
		if z, ok := s.marks[name].in(s.time.root()); ok {
			text = s.describe(z)
		}
		rows = append(rows, [2]string{source.Visible(name), text})
	}
	if rows == nil {
		return "there are no marks", nil
	}
	return s.pairs(rows), nil
}
