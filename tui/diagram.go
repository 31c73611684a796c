package tui

import (
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
)

// A diagram is the part of the tree around the focus that fits the pane. It
// starts from the path to the focus, and takes in the nearest node that is left
// for as long as that fits. So its cost depends on the pane alone.
type diagram struct {
	area
	snap       debugger.Snapshot
	levels     int
	labelWidth int
	top, focus *box
	boxes      []*box
	// waiting has the nodes that may be taken in next, by their distance from the focus.
	waiting [][]candidate
}

type candidate struct {
	node   prover.Zipper
	parent *box
	first  bool // it goes before its siblings
}

func drawDiagram(a area, snap debugger.Snapshot) {
	d := &diagram{area: a, snap: snap, levels: max(a.h/2, 1), labelWidth: min(max(a.w*2/5, 14), 30, a.w-2)}
	d.plant()
	d.grow()
	d.widen()
	extent := d.top.extent()
	y := 0
	if _, ok := snap.Shape.Parent(d.top.node); ok && a.h > 2 {
		y = 1
	}
	x := (a.w-extent.right+extent.left)/2 - extent.left
	if y == 1 {
		a.put(a.put(x, 0, "┆", themes.Edge), 0, " depth "+english.Number(d.top.node.Depth()), themes.Dim)
	}
	d.draw(d.top, x, y)
}

// plant lays out the path, leaving room below the focus for what is there.
func (d *diagram) plant() {
	shape := d.snap.Shape
	path := []prover.Zipper{shape.Shown(d.snap.Focus)}
	for room := d.levels - 1 - d.depthBelow(path[0], min(max(d.levels/3, 2), d.levels/2)); len(path) <= room; {
		parent, ok := shape.Parent(path[len(path)-1])
		if !ok {
			break
		}
		path = append(path, parent)
	}
	for i, z := range slices.Backward(path) {
		d.focus = d.add(candidate{node: z, parent: d.focus}, i == 0)
		d.offerSiblings(d.focus, i+2, true, true)
	}
	d.top = d.boxes[0]
	d.offerChild(d.focus, 0)
}

// depthBelow counts the levels under z, up to most, looking at the largest child of the first few.
func (d *diagram) depthBelow(z prover.Zipper, most int) (levels int) {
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
	if child, ok := d.snap.Shape.Child(b.node); ok && b.level+1 < d.levels && !d.snap.Shape.Folded(b.node) {
		d.offer(candidate{node: child, parent: b}, distance)
	}
}

func (d *diagram) offerSiblings(b *box, distance int, before, after bool) {
	if z, ok := d.snap.Shape.After(b.node); ok && after && b.parent != nil {
		d.offer(candidate{z, b.parent, false}, distance)
	}
	if z, ok := d.snap.Shape.Before(b.node); ok && before && b.parent != nil {
		d.offer(candidate{z, b.parent, true}, distance)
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
			d.offerSiblings(b, distance+1, c.first, !c.first)
			d.offerChild(b, distance+2)
		}
	}
}

func (d *diagram) fits() bool {
	extent := d.top.extent()
	return extent.right-extent.left <= d.w-2
}

func (d *diagram) add(c candidate, focused bool) *box {
	b := &box{label: newLabel(d.snap, c.node, focused), parent: c.parent, below: d.snap.Shape.Last(c.node).Size() - 1}
	b.fit(d.palette, d.snap.Shape, d.labelWidth)
	if p := c.parent; p != nil {
		if b.level = p.level + 1; c.first {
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
	if b.before, b.after = (stub{}), (stub{}); len(b.children) == 0 {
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

// widen gives any room that is left to labels that were cut short, the focus's first.
func (d *diagram) widen() {
	boxes := slices.DeleteFunc(slices.Clone(d.boxes), func(b *box) bool { return b == d.focus })
	for _, b := range append([]*box{d.focus}, boxes...) {
		for width := d.labelWidth; b.width > width-8 && width < d.w-2; {
			width = min(width+max(width/2, 6), d.w-2)
			was := b.label
			if b.fit(d.palette, d.snap.Shape, width); b.text == was.text {
				break
			}
			if b.tidyUp(); !d.fits() {
				b.label = was
				b.tidyUp()
				break
			}
		}
	}
}

// draw draws b with its middle at column x.
func (d *diagram) draw(b *box, x, y int) {
	b.draw(d.area, x-b.width/2, y)
	if len(b.children) == 0 {
		if text := b.count(); b.below > 0 {
			d.put(x-len(text)/2, y+1, text, themes.Dim)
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
			d.put(x+s.offset-s.width()/2, y+2, s.text, themes.Dim)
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
	joints := [16]string{1: "│", 3: "│", 5: "┘", 6: "┐", 7: "┤", 9: "└", 10: "┌", 11: "├", 12: "─", 13: "┴", 14: "┬", 15: "┼"}
	left, right := min(slices.Min(feet), x), max(slices.Max(feet), x)
	for column := left; column <= right; column++ {
		arms, role := 0, themes.Edge
		for bit, has := range [...]bool{column == x, slices.Contains(feet, column), column > left, column < right} {
			if has {
				arms |= 1 << bit
			}
		}
		if column >= lit.left && column <= lit.right {
			role = themes.Proof
		}
		d.put(column, y, joints[arms], role)
	}
}
