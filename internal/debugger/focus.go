package debugger

import (
	"maps"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/tree"
)

// A Focus is the node that the user is looking at, and how they got there.
type Focus struct {
	at traced
	// back has the places jumped from, and forward those come back from.
	back, forward []tree.Place
	// notice says that it has fallen back from a removed node, until the user is told.
	notice string
}

// traced moves a history in step with the node.
type traced = zipper.Product[tree.Node, zipper.History]

// NewFocus returns a focus that has not moved.
func NewFocus(at tree.Node) Focus { return Focus{at: traced{First: at}} }

// At returns the focused node.
func (f *Focus) At() tree.Node { return f.at.First }

// Moves returns the zipper moves that have been made.
func (f *Focus) Moves() zipper.History { return f.at.Second }

// Zip makes one zipper move, and reports whether there was anywhere to go.
func (f *Focus) Zip(d zipper.Direction) bool {
	moves := [...]func(traced) (traced, bool){zipper.Up: traced.Up, zipper.Down: traced.Down, zipper.Left: traced.Left, zipper.Right: traced.Right}
	moved, ok := moves[d](f.at)
	if ok {
		f.at = moved
	}
	return ok
}

// MoveTo puts the focus on n, and records the zipper moves that lead there.
func (f *Focus) MoveTo(n tree.Node) {
	f.at = traced{First: n, Second: withMoves(f.Moves(), f.At().Path(), n.Path())}
}

// withMoves adds the moves between two paths to a history, or as many as anyone would read.
func withMoves(history zipper.History, from, to []int) zipper.History {
	const remembered = 4096
	if history.Len() > remembered {
		history = zipper.History{}
	}
	repeat := func(move func(zipper.History) (zipper.History, bool), times int) {
		for range min(times, remembered) {
			history, _ = move(history)
		}
	}
	shorter, shared := min(len(from), len(to)), 0
	for shared < shorter && from[shared] == to[shared] {
		shared++
	}
	if shared < shorter {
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
	return history
}

// MoveAlong puts the focus as far along a path as the tree at root goes.
func (f *Focus) MoveAlong(root tree.Node, path []int) {
	n, _ := root.Follow(path)
	f.MoveTo(n)
}

// CarryTo keeps the focus on its node in another tree of the same search.
func (f *Focus) CarryTo(root tree.Node) { f.settle(root, tree.PlaceOf(f.At())) }

// settle puts the focus on a place, or as near to it as the tree at root goes.
func (f *Focus) settle(root tree.Node, place tree.Place) {
	n, found := place.In(root)
	f.MoveTo(n)
	if !found {
		f.notice = fallback(place, root)
	}
}

// takeNotice returns what the user has yet to be told of the focus, or "".
func (f *Focus) takeNotice() string {
	notice := f.notice
	f.notice = ""
	return notice
}

// JumpTo is MoveTo for a move that the user may want to take back.
func (f *Focus) JumpTo(n tree.Node) {
	const remembered = 100
	if n.ID() != f.At().ID() {
		f.back = append(f.back[max(len(f.back)-remembered, 0):], tree.PlaceOf(f.At()))
		f.forward = nil
	}
	f.MoveTo(n)
}

// JumpBack takes back a jump, and reports whether there was one.
func (f *Focus) JumpBack(root tree.Node) bool { return f.retrace(root, &f.back, &f.forward) }

// JumpForward makes again a jump that was taken back.
func (f *Focus) JumpForward(root tree.Node) bool { return f.retrace(root, &f.forward, &f.back) }

func (f *Focus) retrace(root tree.Node, from, onto *[]tree.Place) bool {
	if len(*from) == 0 {
		return false
	}
	last := len(*from) - 1
	*onto = append(*onto, tree.PlaceOf(f.At()))
	f.settle(root, (*from)[last])
	*from = (*from)[:last]
	return true
}

// Marks are named places. Snapshots share them, so they are replaced, never changed.
type Marks map[string]tree.Place

// Names lists the marks in order.
func (m Marks) Names() []string { return slices.Sorted(maps.Keys(m)) }

// On lists the marks that stand on any of the numbered nodes.
func (m Marks) On(ids ...int) []string {
	var names []string
	for name, place := range m {
		if slices.Contains(ids, place.ID) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// With adds a mark, or moves it.
func (m Marks) With(name string, n tree.Node) Marks {
	marks := m.Without()
	marks[name] = tree.PlaceOf(n)
	return marks
}

// Without removes marks.
func (m Marks) Without(names ...string) Marks {
	marks := Marks{}
	for name, place := range m {
		if !slices.Contains(names, name) {
			marks[name] = place
		}
	}
	return marks
}

// Unused returns the first free name of a, b, …, z, aa, bb, ….
func (m Marks) Unused() string {
	for i := 0; ; i++ {
		name := strings.Repeat(string(rune('a'+i%26)), 1+i/26)
		if _, taken := m[name]; !taken {
			return name
		}
	}
}
