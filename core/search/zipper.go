package search

import (
	"iter"
	"slices"

	"github.com/zippy/zippy/core/zipper"
)

// A Zipper is a search tree with one node in focus. It is an immutable value
// and a [zipper.Mover], whose Up and Down cross from one node kind to the next.
type Zipper[G any] struct {
	level zipper.Level[cursor[G], above[G]]
}

// Up moves to the parent.
func (z Zipper[G]) Up() (Zipper[G], bool) {
	if z.level.Inner.skipped > 0 {
		return z.upSkipped(), true
	}
	return z.moved(z.level.Inner.run.link.Up(z.level))
}

// Down moves to the first child.
func (z Zipper[G]) Down() (Zipper[G], bool) { return z.moved(z.level.Inner.run.link.Down(z.level)) }

// Left moves to the previous sibling.
func (z Zipper[G]) Left() (Zipper[G], bool) { return z.moved(z.level.Left()) }

// Right moves to the next sibling.
func (z Zipper[G]) Right() (Zipper[G], bool) { return z.moved(z.level.Right()) }

func (z Zipper[G]) moved(to zipper.Level[cursor[G], above[G]], ok bool) (Zipper[G], bool) {
	if !ok {
		return z, false
	}
	return Zipper[G]{to}, true
}

// Child moves to child i, counted from 0, in logarithmic time.
func (z Zipper[G]) Child(i int) (Zipper[G], bool) {
	if i < 0 || i >= z.Width() {
		return z, false
	}
	child, _ := z.Down()
	return child.sibling(i), true
}

func (z Zipper[G]) sibling(i int) Zipper[G] {
	z.level.Inner, _ = z.level.Inner.seek(i)
	return z
}

// Children yields a zipper on each child, from left to right.
func (z Zipper[G]) Children() iter.Seq[Zipper[G]] {
	return func(yield func(Zipper[G]) bool) {
		for child, ok := z.Down(); ok && yield(child); {
			child, ok = child.Right()
		}
	}
}

// Walk yields the focus and the nodes below it, parents first. It skips what
// is below a node unless enter accepts that node; a nil enter accepts all.
func (z Zipper[G]) Walk(enter func(Zipper[G]) bool) iter.Seq[Zipper[G]] {
	return func(yield func(Zipper[G]) bool) {
		at := z
		below := 0
		for yield(at) {
			if at.Width() > 0 && (enter == nil || enter(at)) {
				at, _ = at.Down()
				below++
				continue
			}
			for ; below > 0 && at.Index() == at.Siblings()-1; below-- {
				at, _ = at.Up()
			}
			if below == 0 {
				return
			}
			at, _ = at.Right()
		}
	}
}

// Root moves to the root goal state.
func (z Zipper[G]) Root() Zipper[G] { return zipper.Top(z) }

// Path returns the index of each node on the way from the root to the focus,
// the root left out. A path stays good until a node on it, or an earlier sibling
// of one, is removed; a [Zipper.Route] outlasts that.
func (z Zipper[G]) Path() []int {
	var path []int
	for ; z.level.Parent != nil; z = z.parent() {
		path = append(path, z.Index())
	}
	slices.Reverse(path)
	return path
}

// Follow moves down along a path as far as it exists, and reports whether that
// was all the way.
func (z Zipper[G]) Follow(path []int) (Zipper[G], bool) {
	ok := true
	for i := 0; ok && i < len(path); i++ {
		z, ok = z.Child(path[i])
	}
	return z, ok
}

// Position returns the paper's position of the focus.
func (z Zipper[G]) Position() zipper.Position {
	var p zipper.Position
	link := zipper.PositionLink()
	for _, index := range z.Path() {
		p, _ = link.Down(p)
		for range index {
			p, _ = p.Right()
		}
	}
	return p
}

func (z Zipper[G]) node() *node[G] { return z.level.Inner.focus }

func (z Zipper[G]) with(n node[G]) Zipper[G] {
	z.level.Inner = z.level.Inner.with(n)
	return z
}
