package zipper

import "iter"

// An Enumeration visits some of the nodes under an Upper, all of one kind. It
// keeps nothing but the zipper, so an edit made on the way is carried along.
type Enumeration[Upper, Lower any] struct {
	// First moves to the first node. It fails if there is none.
	First func(Upper) (Lower, bool)
	// Next moves to the next node. It fails at the last.
	Next func(Lower) (Lower, bool)
	// Up moves back from any of the nodes.
	Up func(Lower) (Upper, bool)
}

// All yields a zipper on each node.
func (e Enumeration[Upper, Lower]) All(from Upper) iter.Seq[Lower] {
	return func(yield func(Lower) bool) {
		at, ok := e.First(from)
		for ok && yield(at) {
			at, ok = e.Next(at)
		}
	}
}

// Here enumerates the focus alone: the unit of [Through].
func Here[Z any]() Enumeration[Z, Z] {
	stay := func(z Z) (Z, bool) { return z, true }
	fail := func(z Z) (Z, bool) { return z, false }
	return Enumeration[Z, Z]{First: stay, Next: fail, Up: stay}
}

// Below enumerates, in postorder, the container across a link from the focus.
func Below[Upper any, Lower Mover[Lower]](link Link[Upper, Lower]) Enumeration[Upper, Lower] {
	return Enumeration[Upper, Lower]{
		First: stateless(Then(Lift[NoState](link.Down), EnumFirst[NoState, Lower]())),
		Next:  stateless(EnumNext[NoState, Lower]()),
		Up:    link.Up,
	}
}

// Through enumerates the nodes of inner under each node of outer in turn.
func Through[A, B, C any](outer Enumeration[A, B], inner Enumeration[B, C]) Enumeration[A, C] {
	// enter passes over the nodes of outer that have nothing under them.
	enter := func(at B, ok bool) (C, bool) {
		for ; ok; at, ok = outer.Next(at) {
			if first, found := inner.First(at); found {
				return first, true
			}
		}
		var nowhere C
		return nowhere, false
	}
	return Enumeration[A, C]{
		First: func(from A) (C, bool) { return enter(outer.First(from)) },
		Next: func(at C) (C, bool) {
			if next, ok := inner.Next(at); ok {
				return next, true
			}
			owner, ok := inner.Up(at)
			if !ok {
				return at, false
			}
			return enter(outer.Next(owner))
		},
		Up: stateless(Then(Lift[NoState](inner.Up), Lift[NoState](outer.Up))),
	}
}

// Cycle enumerates every node of one kind in an alternating tree, each after
// those below it. The enumeration there leads from the top container's kind to
// that kind, and back leads on round the cycle of links to the top's kind again.
//
// First takes the top container, freshly zipped, and Up returns to that
// container. Lazy children are computed on the way, so the tree must be finite.
func Cycle[Root Mover[Root], Z any](there Enumeration[Root, Z], back Enumeration[Z, Root]) Enumeration[Root, Z] {
	topContainer := Below(Link[Root, Root]{Down: Here[Root]().First, Up: Here[Root]().Up})
	highest := Through(topContainer, there)

	// Once round the cycle is a tree of Zs alone, whose postorder is the usual one.
	round := Through(back, there)
	down := Lift[NoState](round.First)
	right := Lift[NoState](round.Next)
	up := Lift[NoState](round.Up)
	return Enumeration[Root, Z]{
		First: stateless(Then(Lift[NoState](highest.First), Repeat(down))),
		Next:  stateless(Catch(Then(right, Repeat(down)), up)),
		Up:    stateless(Then(Repeat(up), Lift[NoState](highest.Up))),
	}
}

// stateless undoes [Lift].
func stateless[A, B any](move Move[NoState, A, B]) func(A) (B, bool) {
	return func(from A) (B, bool) {
		_, to, ok := move(NoState{}, from)
		return to, ok
	}
}
