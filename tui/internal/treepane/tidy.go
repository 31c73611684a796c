package treepane

import (
	"unicode/utf8"

	"github.com/zippy/zippy/internal/text/english"
)

// A box is a node of the diagram.
type box struct {
	label
	// level counts from the top of the diagram.
	level  int
	parent *box
	// children are a run of siblings, in order.
	children []*box
	// before and after count the siblings left out on each side of the children.
	before, after stub
	// below counts the nodes under a box that shows no child.
	below int
	// offset is from the parent's middle to this one's.
	offset int
	// outline gives, for this level and each one below, the columns that the
	// subtree takes, counted from this box's middle.
	outline []span
}

func (b *box) count() string { return "+" + english.Short(b.below) }

// A stub stands for siblings that are left out.
type stub struct {
	text   string
	offset int
}

func (s stub) width() int { return utf8.RuneCountInString(s.text) }

type span struct{ left, right int }

func around(width int) span { return span{-width / 2, width - width/2} }

// gap separates neighbours, and holds the marks of the focus.
const gap = 2

// tidy places each child as close to the last as their outlines allow, with b
// above the middle of them. The children must be tidy already. Stubs hang at
// the sides and do not move the middle, so a lone path stays straight.
func (b *box) tidy() {
	b.outline = append(b.outline[:0], around(b.width))
	if len(b.children) == 0 {
		if b.below > 0 { // the count stands among the lines that lead to the next level
			b.outline = append(b.outline, around(len(b.count())))
		}
		return
	}
	out := b.outline
	for _, child := range b.children {
		child.offset = 0
		for i := range min(len(child.outline), len(out)-1) {
			child.offset = max(child.offset, out[1+i].right+gap-child.outline[i].left)
		}
		for i, s := range child.outline {
			if 1+i == len(out) {
				out = append(out, span{left: s.left + child.offset})
			}
			out[1+i].right = s.right + child.offset
		}
	}
	middle := b.children[len(b.children)-1].offset / 2
	for _, child := range b.children {
		child.offset -= middle
	}
	for i := 1; i < len(out); i++ {
		out[i] = span{out[i].left - middle, out[i].right - middle}
	}
	if b.before.text != "" {
		s := around(b.before.width())
		b.before.offset = out[1].left - gap - s.right
		out[1].left = b.before.offset + s.left
	}
	if b.after.text != "" {
		s := around(b.after.width())
		b.after.offset = out[1].right + gap - s.left
		out[1].right = b.after.offset + s.right
	}
	b.outline = out
}

// tidyUp tidies b and its ancestors, after a change to b.
func (b *box) tidyUp() {
	for ; b != nil; b = b.parent {
		b.tidy()
	}
}

// extent is the columns that the whole subtree takes.
func (b *box) extent() (all span) {
	for _, s := range b.outline {
		all = span{min(all.left, s.left), max(all.right, s.right)}
	}
	return all
}
