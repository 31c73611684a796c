package export

import (
	"slices"

	"github.com/zippy/zippy/internal/draw"
)

// A layout places the vertices of a graph in rows, the roots in the first.
// Distances down the page run away from the roots.
type layout struct {
	draw.Size
	// spots has one entry for each vertex, and then one for each bend that
	// takes a long edge through a row.
	spots []spot
	rows  []band
}

type spot struct {
	draw.Size
	x, row int // x is its middle
	// target is the vertex itself, or the one that a bend's edge leads to.
	target int
	next   []int // all in the row after this one
	// children are those of next that are centred under this spot.
	children []int
}

// port returns how far from its middle an edge meets s, given how far to the
// right the edge's other end is.
func (s spot) port(towards int) int { return min(max(towards/4, -s.Width/4), s.Width/4) }

// A band is the stretch of the page that one row takes.
type band struct{ top, height int }

// ends returns where a spot starts and stops, down the page.
func (l *layout) ends(s spot) (top, bottom int) {
	top = l.rows[s.row].top + (l.rows[s.row].height-s.Height)/2
	return top, top + s.Height
}

// layOut draws g as a tidy tree: each parent is centred over its children, and
// subtrees stand as close as their outlines allow. A vertex with several
// parents hangs from the first of those in the row before its own, and then
// moves towards the others if there is room.
func layOut(g graph, measure func(i int) draw.Size, gap draw.Size) (*layout, error) {
	l := &layout{spots: make([]spot, len(g.vertices))}
	for i, v := range g.vertices {
		l.spots[i].Size, l.spots[i].target = measure(i), i
		for _, next := range v.next {
			l.spots[next].row = max(l.spots[next].row, l.spots[i].row+1)
		}
	}
	var roots []int
	hung := make([]bool, len(g.vertices))
	for i, v := range g.vertices {
		if l.spots[i].row == 0 {
			roots = append(roots, i)
		}
		for _, next := range v.next {
			from := i
			for l.spots[from].row+1 < l.spots[next].row {
				l.spots = append(l.spots, spot{row: l.spots[from].row + 1, target: next})
				l.link(from, len(l.spots)-1, true)
				from = len(l.spots) - 1
			}
			if len(l.spots) > maxVertices {
				return nil, errTooManyVertices()
			}
			l.link(from, next, from == i && !hung[next])
			hung[next] = hung[next] || from == i
		}
	}
	l.spread(roots, gap.Width)
	l.stack(gap.Height)
	l.balance(gap.Width)
	return l, nil
}

func (l *layout) link(from, to int, child bool) {
	l.spots[from].next = append(l.spots[from].next, to)
	if child {
		l.spots[from].children = append(l.spots[from].children, to)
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

// spread sets every x, and the width.
func (l *layout) spread(roots []int, gap int) {
	order := slices.Clone(roots) // parents before children
	for i := 0; i < len(order); i++ {
		order = append(order, l.spots[order[i]].children...)
	}
	outlines := make([]outline, len(l.spots))
	for _, i := range slices.Backward(order) {
		o, half := l.join(l.spots[i].children, outlines, gap), (l.spots[i].Width+1)/2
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
		l.spots[root].x -= whole.left
	}
	for _, i := range order {
		for _, child := range l.spots[i].children {
			l.spots[child].x += l.spots[i].x
		}
	}
}

// join sets siblings side by side, with x measured from their middle. Merging
// two outlines costs the depth of the shallower, so the whole tree takes
// linear time.
func (l *layout) join(siblings []int, outlines []outline, gap int) outline {
	if len(siblings) == 0 {
		return outline{}
	}
	joined, x := outlines[siblings[0]], 0
	for _, i := range siblings[1:] {
		next := outlines[i]
		shared := min(len(joined.extents), len(next.extents))
		for depth := range shared {
			x = max(x, joined.at(depth).right+gap-next.at(depth).left)
		}
		l.spots[i].x, next.shift = x, next.shift+x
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
		l.spots[i].x -= x / 2
	}
	joined.shift -= x / 2
	return joined
}

// stack sets the rows, and the height.
func (l *layout) stack(gap int) {
	for _, s := range l.spots {
		for len(l.rows) <= s.row {
			l.rows = append(l.rows, band{})
		}
		l.rows[s.row].height = max(l.rows[s.row].height, s.Height)
	}
	for i := range l.rows {
		if i > 0 {
			l.Height += gap
		}
		l.rows[i].top = l.Height
		l.Height += l.rows[i].height
	}
}

// balance moves each spot that has several parents towards their middle, and
// what hangs from it along with it, as far as its neighbours and the page allow.
// It moves nothing in a tree.
func (l *layout) balance(gap int) {
	rows := make([][]int, len(l.rows))
	for i, s := range l.spots {
		rows[s.row] = append(rows[s.row], i)
	}
	parents, sum, pull := make([]int, len(l.spots)), make([]int, len(l.spots)), make([]int, len(l.spots))
	half := func(i int) int { return (l.spots[i].Width + 1) / 2 }
	for _, row := range rows {
		slices.SortFunc(row, func(a, b int) int { return l.spots[a].x - l.spots[b].x })
		before := make([]int, len(row))
		for j, i := range row {
			if before[j] = l.spots[i].x; parents[i] > 1 {
				pull[i] = sum[i]/parents[i] - before[j]
			}
		}
		edge := l.Width
		for j, i := range slices.Backward(row) {
			l.spots[i].x = min(before[j]+max(pull[i], 0), edge-half(i))
			edge = l.spots[i].x - half(i) - gap
		}
		edge = 0
		for j, i := range row {
			s := &l.spots[i]
			s.x = max(s.x+min(pull[i], 0), edge+half(i))
			edge = s.x + half(i) + gap
			for _, next := range s.next {
				parents[next], sum[next] = parents[next]+1, sum[next]+s.x
			}
			for _, child := range s.children {
				pull[child] = s.x - before[j]
			}
		}
	}
}
