package zipper

import "iter"

// Top moves up as far as it can.
func Top[Z Mover[Z]](z Z) Z {
	_, z, _ = Repeat(Lift[NoState](Z.Up))(NoState{}, z)
	return z
}

// EnumFirst moves to the first node, in postorder, at or below the focus.
func EnumFirst[S any, Z Mover[Z]]() Move[S, Z, Z] { return Repeat(Lift[S](Z.Down)) }

// EnumNext moves to the next node in postorder: the first under the right
// sibling or, if there is no such sibling, the parent.
func EnumNext[S any, Z Mover[Z]]() Move[S, Z, Z] {
	return Catch(Then(Lift[S](Z.Right), EnumFirst[S, Z]()), Lift[S](Z.Up))
}

// Postorder yields a zipper on each node, children before their parent. Given
// a freshly zipped container, it visits all of it.
func Postorder[Z Mover[Z]](start Z) iter.Seq[Z] {
	return func(yield func(Z) bool) {
		next := EnumNext[NoState, Z]()
		state, z, ok := EnumFirst[NoState, Z]()(NoState{}, start)
		for ok && yield(z) {
			state, z, ok = next(state, z)
		}
	}
}
