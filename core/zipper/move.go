package zipper

import "github.com/zippy/zippy/core/lens"

// A Move goes from an A to a B, can fail, and threads a state S: the paper's
// Kleisli arrow with both effects spelt out. After a failure the other two
// results mean nothing, so backtracking also takes back changes to the state.
type Move[S, A, B any] func(state S, from A) (S, B, bool)

// NoState is the state of a move that needs none.
type NoState struct{}

// Lift makes a move that leaves the state alone, usually from a method:
//
//	right := Lift[NoState](ListZipper[int].Right)
func Lift[S, A, B any](move func(A) (B, bool)) Move[S, A, B] {
	return func(state S, from A) (S, B, bool) {
		to, ok := move(from)
		return state, to, ok
	}
}

// Pure makes a move that cannot fail: the paper's arr.
func Pure[S, A, B any](f func(A) B) Move[S, A, B] {
	return func(state S, from A) (S, B, bool) { return state, f(from), true }
}

// Stay is the move that goes nowhere: the unit of [Then].
func Stay[S, A any]() Move[S, A, A] {
	return func(state S, at A) (S, A, bool) { return state, at, true }
}

// Then makes first and then second. It fails if either does.
func Then[S, A, B, C any](first Move[S, A, B], second Move[S, B, C]) Move[S, A, C] {
	return func(state S, from A) (S, C, bool) {
		state, between, ok := first(state, from)
		if !ok {
			var nowhere C
			return state, nowhere, false
		}
		return second(state, between)
	}
}

// Chain makes all the moves, in order.
func Chain[S, A any](moves ...Move[S, A, A]) Move[S, A, A] {
	all := Stay[S, A]()
	for _, move := range moves {
		all = Then(all, move)
	}
	return all
}

// Catch makes move or, if that fails, fallback from the same place and state.
func Catch[S, A, B any](move, fallback Move[S, A, B]) Move[S, A, B] {
	return func(state S, from A) (S, B, bool) {
		if after, to, ok := move(state, from); ok {
			return after, to, true
		}
		return fallback(state, from)
	}
}

// Try makes move if it can, and otherwise stays.
func Try[S, A any](move Move[S, A, A]) Move[S, A, A] { return Catch(move, Stay[S, A]()) }

// Repeat makes move for as long as it succeeds. It never fails.
func Repeat[S, A any](move Move[S, A, A]) Move[S, A, A] {
	return func(state S, at A) (S, A, bool) {
		for {
			after, to, ok := move(state, at)
			if !ok {
				return state, at, true
			}
			state = after
			at = to
		}
	}
}

// Over makes move on the part that a lens finds. It is the paper's modifier,
// which may fail and use the state.
func Over[S, W, A any](part lens.Lens[W, A], move Move[S, A, A]) Move[S, W, W] {
	return func(state S, whole W) (S, W, bool) {
		state, moved, ok := move(state, part.Get(whole))
		if !ok {
			return state, whole, false
		}
		return state, part.Set(whole, moved), true
	}
}
