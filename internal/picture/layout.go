package picture

import (
	"slices"
)

// A Size is in the units of the page.
type Size struct{ Width, Height int }

// A Layout places the vertices of a graph in rows, the roots in the first.
// Distances down the page run away from the roots.
type Layout struct {
	Size
	// Spots has one entry for each vertex, and then one for each bend that
	// takes a long edge through a row.
	Spots []Spot
	Rows  []Band
}

// A Spot is where a vertex, or a bend, is drawn.
type Spot struct {
	Size
	X, Row int // X is its middle
	// target is the vertex itself, or the one that a bend's edge leads to.
	target int
	Next   []int // all in the row after this one
	// children are those of next that are centred under this spot.
	children []int
}

// port returns how far from its middle an edge meets s, given how far to the
// right the edge's other end is.
func (s Spot) port(towards int) int { return min(max(towards/4, -s.Width/4), s.Width/4) }

// A Band is the stretch of the page that one row takes.
type Band struct{ Top, Height int }

// ends returns where a spot starts and stops, down the page.
func (l *Layout) ends(s Spot) (top, bottom int) {
	top = l.Rows[s.Row].Top + (l.Rows[s.Row].Height-s.Height)/2
	return top, top + s.Height
}

// LayOut draws g as a tidy tree: each parent is centred over its children, and
// subtrees stand as close as their outlines allow. A vertex with several
// parents hangs from the first of those in the row before its own, and then
// moves towards the others if there is room.
func LayOut(g *Graph, measure func(i int) Size, gap Size) (*Layout, error) {
	l := &Layout{Spots: make([]Spot, len(g.Vertices))}
	for i, v := range g.Vertices {
		l.Spots[i].Size = measure(i)
		l.Spots[i].target = i
		for _, next := range v.Next {
			l.Spots[next].Row = max(l.Spots[next].Row, l.Spots[i].Row+1)
		}
	}
	var roots []int
	hung := make([]bool, len(g.Vertices))
	for i, v := range g.Vertices {
		if l.Spots[i].Row == 0 {
			roots = append(roots, i)
		}
		for _, next := range v.Next {
			from := i
			for l.Spots[from].Row+1 < l.Spots[next].Row {
				l.Spots = append(l.Spots, Spot{Row: l.Spots[from].Row + 1, target: next})
				l.link(from, len(l.Spots)-1, true)
				from = len(l.Spots) - 1
			}
			if len(l.Spots) > maxVertices {
				return nil, errTooManyVertices()
			}
			straight := from == i
			l.link(from, next, straight && !hung[next])
			hung[next] = hung[next] || straight
		}
	}
	l.spread(roots, gap.Width)
	l.stack(gap.Height)
	l.balance(gap.Width)
	return l, nil
}

func (l *Layout) link(from, to int, child bool) {
	l.Spots[from].Next = append(l.Spots[from].Next, to)
	if child {
		l.Spots[from].children = append(l.Spots[from].children, to)
	}
}

// An outline gives the extent of a subtree in each row, the deepest first, so
// that a parent is added by appending. Adding shift to an entry measures it
// from the subtree's root.
type outline struct {
	extents []extent
	shift   int
}

type extent struct{ left, right int }

// at returns the extent that lies depth rows under the top one.
func (o outline) at(depth int) extent {
	e := o.extents[len(o.extents)-1-depth]
	return extent{e.left + o.shift, e.right + o.shift}
}

func (o outline) set(depth int, e extent) {
	o.extents[len(o.extents)-1-depth] = extent{e.left - o.shift, e.right - o.shift}
}

// spread sets every X, and the width.
func (l *Layout) spread(roots []int, gap int) {
	order := slices.Clone(roots) // parents before children
	for i := 0; i < len(order); i++ {
		order = append(order, l.Spots[order[i]].children...)
	}
	outlines := make([]outline, len(l.Spots))
	for _, i := range slices.Backward(order) {
		o := l.join(l.Spots[i].children, outlines, gap)
		half := (l.Spots[i].Width + 1) / 2
		o.extents = append(o.extents, extent{})
		o.set(0, extent{-half, half})
		outlines[i] = o
	}
	forest := l.join(roots, outlines, gap)
	var whole extent
	for depth := range forest.extents {
		e := forest.at(depth)
		whole = extent{min(whole.left, e.left), max(whole.right, e.right)}
	}
	l.Width = whole.right - whole.left
	for _, root := range roots {
		l.Spots[root].X -= whole.left
	}
	for _, i := range order {
		for _, child := range l.Spots[i].children {
			l.Spots[child].X += l.Spots[i].X
		}
	}
}

// join sets siblings side by side, with x measured from their middle. Merging
// two outlines costs the depth of the shallower, so the whole tree takes
// linear time.
func (l *Layout) join(siblings []int, outlines []outline, gap int) outline {
	if len(siblings) == 0 {
		return outline{}
	}
	joined := outlines[siblings[0]]
	x := 0
	for _, i := range siblings[1:] {
		next := outlines[i]
		shared := min(len(joined.extents), len(next.extents))
		for depth := range shared {
			x = max(x, joined.at(depth).right+gap-next.at(depth).left)
		}
		l.Spots[i].X = x
		next.shift += x
		deeper := joined
		if len(next.extents) > shared {
			deeper = next
		}
		for depth := range shared {
			deeper.set(depth, extent{joined.at(depth).left, next.at(depth).right})
		}
		joined = deeper
	}
	for _, i := range siblings {
		l.Spots[i].X -= x / 2
	}
	joined.shift -= x / 2
	return joined
}

// stack sets the rows, and the height.
func (l *Layout) stack(gap int) {
	for _, s := range l.Spots {
		for len(l.Rows) <= s.Row {
			l.Rows = append(l.Rows, Band{})
		}
		l.Rows[s.Row].Height = max(l.Rows[s.Row].Height, s.Height)
	}
	for i := range l.Rows {
		if i > 0 {
			l.Height += gap
		}
		l.Rows[i].Top = l.Height
		l.Height += l.Rows[i].Height
	}
}

// balance moves each spot that has several parents towards their middle, and
// what hangs from it along with it, as far as its neighbours and the page allow.
// It moves nothing in a tree.
func (l *Layout) balance(gap int) {
	rows := make([][]int, len(l.Rows))
	for i, s := range l.Spots {
		rows[s.Row] = append(rows[s.Row], i)
	}
	parents := make([]int, len(l.Spots)) // how many each spot has
	sum := make([]int, len(l.Spots))     // of its parents' x
	pull := make([]int, len(l.Spots))    // how far right it wants to move
	half := func(i int) int { return (l.Spots[i].Width + 1) / 2 }
	for _, row := range rows {
		slices.SortFunc(row, func(a, b int) int { return l.Spots[a].X - l.Spots[b].X })
		before := make([]int, len(row))
		for j, i := range row {
			before[j] = l.Spots[i].X
			if parents[i] > 1 {
				pull[i] = sum[i]/parents[i] - before[j]
			}
		}
		edge := l.Width
		for j, i := range slices.Backward(row) {
			l.Spots[i].X = min(before[j]+max(pull[i], 0), edge-half(i))
			edge = l.Spots[i].X - half(i) - gap
		}
		edge = 0
		for j, i := range row {
			s := &l.Spots[i]
			s.X = max(s.X+min(pull[i], 0), edge+half(i))
			edge = s.X + half(i) + gap
			for _, next := range s.Next {
				parents[next]++
				sum[next] += s.X
			}
			for _, child := range s.children {
				pull[child] = s.X - before[j]
			}
		}
	}
}
