package zipper

import "slices"

// A Direction names a move.
type Direction uint8

// The four moves within a container, and the two along a [Link].
const (
	Up Direction = iota
	Down
	Left
	Right
	LinkUp
	LinkDown
)

// String returns an arrow, doubled for a move along a link.
func (d Direction) String() string { return [...]string{"↑", "↓", "←", "→", "⇑", "⇓"}[d] }

// A History is a zipper whose moves always succeed, and are remembered. In a
// [Product] it records the moves that the other zipper made. The zero History
// is empty.
type History struct {
	moves *stack[Direction]
	count int
}

// Zip returns h. A History is its own container, so it outlives an unzip.
func (h History) Zip() (History, bool) { return h, true }

// Unzip returns h.
func (h History) Unzip() History { return h }

// Up records a move to the parent.
func (h History) Up() (History, bool) { return h.with(Up) }

// Down records a move to the first child.
func (h History) Down() (History, bool) { return h.with(Down) }

// Left records a move to the previous sibling.
func (h History) Left() (History, bool) { return h.with(Left) }

// Right records a move to the next sibling.
func (h History) Right() (History, bool) { return h.with(Right) }

func (h History) with(d Direction) (History, bool) {
	return History{h.moves.push(d), h.count + 1}, true
}

// Len returns the number of moves made.
func (h History) Len() int { return h.count }

// Last returns up to n of the latest moves, oldest first.
func (h History) Last(n int) []Direction {
	var moves []Direction
	for s := h.moves; s != nil && len(moves) < n; s = s.rest {
		moves = append(moves, s.top)
	}
	slices.Reverse(moves)
	return moves
}

// HistoryLink links any two levels of the alternating zipper of histories.
func HistoryLink() Link[History, History] {
	return Link[History, History]{
		Down: func(h History) (History, bool) { return h.with(LinkDown) },
		Up:   func(h History) (History, bool) { return h.with(LinkUp) },
	}
}
