package zipper

// A Position is a zipper with no content, which only counts its moves. In a
// [Product] it says where the other zipper is. The zero Position is [[0]], the
// first node of the top container.
type Position struct {
	offset int
	// above holds the offsets of the ancestors within this container, and
	// outer the position of the node that owns the container.
	above *stack[int]
	outer *Position
}

// An Origin is the container of a [Position]. It holds only the position of the
// node that owns it. The zero Origin is the top container.
type Origin struct{ owner *Position }

// Zip returns the first position in the container. It never fails.
func (o Origin) Zip() (Position, bool) { return Position{outer: o.owner}, true }

// Unzip forgets the moves made within the container.
func (p Position) Unzip() Origin { return Origin{p.outer} }

// Left moves one place to the left, perhaps below zero.
func (p Position) Left() (Position, bool) { return Position{p.offset - 1, p.above, p.outer}, true }

// Right moves one place to the right.
func (p Position) Right() (Position, bool) { return Position{p.offset + 1, p.above, p.outer}, true }

// Down moves to the first child within the container.
func (p Position) Down() (Position, bool) { return Position{0, p.above.push(p.offset), p.outer}, true }

// Up moves to the parent within the container.
func (p Position) Up() (Position, bool) {
	if p.above == nil {
		return p, false
	}
	return Position{p.above.top, p.above.rest, p.outer}, true
}

// Levels returns the position as the paper writes it: one list for each
// container, and in it one offset for each depth, both innermost first.
func (p Position) Levels() [][]int {
	var levels [][]int
	for at := &p; at != nil; at = at.outer {
		levels = append(levels, at.above.appendTo([]int{at.offset}))
	}
	return levels
}

// PositionLink links any two levels of the alternating zipper of positions.
func PositionLink() Link[Position, Position] {
	return Link[Position, Position]{
		Down: func(p Position) (Position, bool) { return Position{outer: &p}, true },
		Up: func(p Position) (Position, bool) {
			if p.outer == nil {
				return p, false
			}
			return *p.outer, true
		},
	}
}
