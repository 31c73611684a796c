package treepane

import (
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// A diagram is the part of the tree around the focus that fits the pane. It
// starts from the path to the focus, and takes in the nearest node that is left
// for as long as that fits. So its cost depends on the pane alone.
type diagram struct {
	canvas.Area
	snap       *debugger.Snapshot
	levels     int
	labelWidth int
	top, focus *box
	boxes      []*box
	// waiting has the nodes that may be taken in next, by their distance from the focus.
	waiting [][]candidate
}

type candidate struct {
	node   tree.Node
	parent *box
	first  bool // it goes before its siblings
}

func drawDiagram(a canvas.Area, snap *debugger.Snapshot) {
	d := &diagram{Area: a, snap: snap, levels: max(a.H/2, 1), labelWidth: min(max(a.W*2/5, 14), 30, a.W-2)}
	d.plant()
	d.grow()
	d.widen()
	extent := d.top.extent()
	x := (a.W-extent.right+extent.left)/2 - extent.left
	y := 0
	_, goesOnAbove := snap.Shape.Parent(d.top.node)
	if goesOnAbove && a.H > 2 {
		end := a.Put(x, 0, "┆", themes.Edge)
		a.Put(end, 0, " depth "+english.Number(d.top.node.Depth()), themes.Dim)
		y = 1
	}
	d.draw(d.top, x, y)
}

// plant lays out the path, leaving room below the focus for what is there.
func (d *diagram) plant() {
	shape := d.snap.Shape
	path := []tree.Node{shape.Shown(d.snap.Focus)}
	mostBelow := min(max(d.levels/3, 2), d.levels/2)
	levelsAbove := d.levels - 1 - d.depthBelow(path[0], mostBelow)
	for len(path) <= levelsAbove {
		parent, ok := shape.Parent(path[len(path)-1])
		if !ok {
			break
		}
		path = append(path, parent)
	}
	for i, z := range slices.Backward(path) {
		d.focus = d.add(candidate{node: z, parent: d.focus}, i == 0)
		d.offerSibling(d.focus, i+2, false)
		d.offerSibling(d.focus, i+2, true)
	}
	d.top = d.boxes[0]
	d.offerChild(d.focus, 0)
}

// depthBelow counts the levels under z, up to most, looking at the largest child of the first few.
func (d *diagram) depthBelow(z tree.Node, most int) (levels int) {
	shape := d.snap.Shape
	for ; levels < most && !shape.Folded(z); levels++ {
		child, ok := shape.Child(z)
		if !ok {
			break
		}
		z = child
		for i := 0; ok && i < 8; i++ {
			if child.Size() > z.Size() {
				z = child
			}
			child, ok = shape.After(child)
		}
	}
	return levels
}

func (d *diagram) offer(c candidate, distance int) {
	for len(d.waiting) <= distance {
		d.waiting = append(d.waiting, nil)
	}
	d.waiting[distance] = append(d.waiting[distance], c)
}

func (d *diagram) offerChild(b *box, distance int) {
	if b.level+1 >= d.levels || d.snap.Shape.Folded(b.node) {
		return
	}
	if child, ok := d.snap.Shape.Child(b.node); ok {
		d.offer(candidate{node: child, parent: b}, distance)
	}
}

// offerSibling offers the sibling before b, or the one after it.
func (d *diagram) offerSibling(b *box, distance int, before bool) {
	if b.parent == nil {
		return
	}
	move := view.Shape.After
	if before {
		move = view.Shape.Before
	}
	if z, ok := move(d.snap.Shape, b.node); ok {
		d.offer(candidate{node: z, parent: b.parent, first: before}, distance)
	}
}

func (d *diagram) grow() {
	const patience = 16
	misses := 0
	for distance := 0; distance < len(d.waiting); distance++ {
		for i := 0; i < len(d.waiting[distance]) && misses < patience; i++ {
			c := d.waiting[distance][i]
			b := d.add(c, false)
			if !d.fits() {
				d.removeLast()
				misses++
				continue
			}
			d.offerSibling(b, distance+1, c.first)
			d.offerChild(b, distance+2)
		}
	}
}

func (d *diagram) fits() bool {
	extent := d.top.extent()
	return extent.right-extent.left <= d.W-2
}

func (d *diagram) add(c candidate, focused bool) *box {
	b := &box{label: newLabel(d.snap, c.node, focused), parent: c.parent, below: d.snap.Shape.Last(c.node).Size() - 1}
	b.fit(d.Palette, d.snap.Shape, d.labelWidth)
	if p := c.parent; p != nil {
		b.level = p.level + 1
		if c.first {
			p.children = slices.Insert(p.children, 0, b)
		} else {
			p.children = append(p.children, b)
		}
		d.stubs(p)
	}
	d.boxes = append(d.boxes, b)
	b.tidyUp()
	return b
}

func (d *diagram) removeLast() {
	b := d.boxes[len(d.boxes)-1]
	d.boxes = d.boxes[:len(d.boxes)-1]
	b.parent.children = slices.DeleteFunc(b.parent.children, func(child *box) bool { return child == b })
	d.stubs(b.parent)
	b.parent.tidyUp()
}

// stubs words the stubs of b, which count the siblings on each side.
func (d *diagram) stubs(b *box) {
	b.before = stub{}
	b.after = stub{}
	if len(b.children) == 0 {
		return
	}
	first, last := b.children[0].node, b.children[len(b.children)-1].node
	if _, ok := d.snap.Shape.Before(first); ok {
		b.before.text = "‹" + english.Short(first.Index())
	}
	if _, ok := d.snap.Shape.After(last); ok {
		b.after.text = english.Short(last.Siblings()-1-last.Index()) + "›"
	}
}

// widen gives the room that is left to labels that were shortened: to the focus
// first, and then to the others by turns, so that neighbours share it.
func (d *diagram) widen() {
	others := slices.DeleteFunc(slices.Clone(d.boxes), func(b *box) bool { return b == d.focus })
	for _, boxes := range [][]*box{{d.focus}, others} {
		for width := d.labelWidth; width < d.W-2 && len(boxes) > 0; {
			width = min(width+max(width/3, 6), d.W-2)
			boxes = slices.DeleteFunc(boxes, func(b *box) bool { return !d.refit(b, width) })
		}
	}
}

// refit words b for a new width, unless the diagram would then not fit.
func (d *diagram) refit(b *box, width int) bool {
	was := b.label
	b.fit(d.Palette, d.snap.Shape, width)
	if b.text == was.text {
		return true
	}
	b.tidyUp()
	if d.fits() {
		return true
	}
	b.label = was
	b.tidyUp()
	return false
}

// draw draws b with its middle at column x.
func (d *diagram) draw(b *box, x, y int) {
	b.draw(d.Area, x-b.width/2, y)
	if len(b.children) == 0 {
		if b.below > 0 {
			text := b.count()
			d.Put(x-len(text)/2, y+1, text, themes.Dim)
		}
		return
	}
	var feet []int
	for _, child := range b.children {
		feet = append(feet, x+child.offset)
		d.draw(child, x+child.offset, y+2)
	}
	for _, s := range []stub{b.before, b.after} {
		if s.text != "" {
			feet = append(feet, x+s.offset)
			d.Put(x+s.offset-s.width()/2, y+2, s.text, themes.Dim)
		}
	}
	lit := span{x, x - 1}
	for _, child := range b.children {
		if child.role == themes.Proof && b.node.Status() == search.Proved {
			lit = span{min(lit.left, x+child.offset), max(lit.right, x, x+child.offset)}
		}
	}
	d.connect(x, y+1, feet, lit)
}

// connect joins column x to the feet. The part that is lit belongs to the proof.
func (d *diagram) connect(x, y int, feet []int, lit span) {
	// The bits of an index are the arms of its joint: up, down, left and right.
	joints := [16]string{1: "│", 3: "│", 5: "┘", 6: "┐", 7: "┤", 9: "└", 10: "┌", 11: "├", 12: "─", 13: "┴", 14: "┬", 15: "┼"}
	left, right := min(slices.Min(feet), x), max(slices.Max(feet), x)
	for column := left; column <= right; column++ {
		arms := 0
		for bit, has := range [...]bool{column == x, slices.Contains(feet, column), column > left, column < right} {
			if has {
				arms |= 1 << bit
			}
		}
		role := themes.Edge
		if column >= lit.left && column <= lit.right {
			role = themes.Proof
		}
		d.Put(column, y, joints[arms], role)
	}
}
