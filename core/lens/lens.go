// Package lens provides composable getters and modifiers for immutable data.
//
// Code that reaches its data through a lens does not know where the data
// lives, so it keeps working when the structure round it grows (section 2.2 of
// the Zippy paper).
package lens

// A Lens finds a part A in a whole S. It must obey three laws:
//
//	Get(Set(s, a))    = a
//	Set(s, Get(s))    = s
//	Set(Set(s, a), b) = Set(s, b)
type Lens[S, A any] struct {
	Get func(whole S) A
	// Set returns a changed copy and leaves whole as it was.
	Set func(whole S, part A) S
}

// Modify returns whole with f applied to its part.
func (l Lens[S, A]) Modify(whole S, f func(A) A) S {
	return l.Set(whole, f(l.Get(whole)))
}

// Identity is the lens whose part is the whole: the unit of [Compose].
func Identity[S any]() Lens[S, S] {
	return Lens[S, S]{
		Get: func(whole S) S { return whole },
		Set: func(_, part S) S { return part },
	}
}

// Compose looks through outer and then through inner.
func Compose[S, A, B any](outer Lens[S, A], inner Lens[A, B]) Lens[S, B] {
	return Lens[S, B]{
		Get: func(whole S) B { return inner.Get(outer.Get(whole)) },
		Set: func(whole S, part B) S { return outer.Set(whole, inner.Set(outer.Get(whole), part)) },
	}
}

// Field makes a lens from a function that points at a field of a struct. The
// function is given a copy, so it must not follow a pointer, slice or map.
func Field[S, A any](at func(*S) *A) Lens[S, A] {
	return Lens[S, A]{
		Get: func(whole S) A { return *at(&whole) },
		Set: func(whole S, part A) S {
			*at(&whole) = part
			return whole
		},
	}
}
