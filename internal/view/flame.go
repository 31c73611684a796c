package view

import (
	"math"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/tree"
)

// A Block is a shown node in a flame graph, as wide as its share of the nodes.
type Block struct {
	// Last is the lowest of the nodes that Node stands for.
	Node, Last tree.Node
	// Parent is the index of the block above, which comes earlier, or -1.
	Parent int
	// Row counts the blocks above this one. Level counts the actions on the way
	// down from the top block, so a goal has the level of the action that made it.
	Row, Level int
	X, Width   int
	// InProof says that the node is in the proof of the root.
	InProof bool
	// Thin says that the block has earned no column, and lies over a neighbour
	// because it is in the proof or on the way to the focus.
	Thin bool
	// More says that there is work below, too thin or too deep to have a block.
	More bool
}

// Flame lays out the tree below top, in preorder, on so many columns and levels.
// It enters no block narrower than a column, but for the proof and the focus's
// path, so it visits only the nodes drawn and their siblings.
func (s Shape) Flame(top tree.Node, columns, levels int) []Block {
	f := flame{shape: s, columns: columns, levels: levels, proofEnds: map[int]int{}}
	f.add(Block{Node: top, Parent: -1, InProof: s.outcome == search.Proved && inProof(top)}, span{0, float64(columns)})
	return f.blocks
}

func inProof(z tree.Node) bool {
	for ancestor := range tree.Lineage(z) {
		if ancestor.Status() != search.Proved || !tree.InProof(ancestor) {
			return false
		}
	}
	return true
}

// A span is a part of the width. It holds the columns whose middles are in it.
type span struct{ left, right float64 }

func (s span) first() int   { return int(math.Ceil(s.left - 0.5)) }
func (s span) columns() int { return int(math.Ceil(s.right-0.5)) - s.first() }

type flame struct {
	shape           Shape
	columns, levels int
	blocks          []Block
	// proofEnds has, by row, the column after the proof's last block.
	proofEnds map[int]int
	// children is a stack, with those of each node being visited.
	children []tree.Brief
}

// column returns the one column that stands for a thin span.
func (f *flame) column(at span) int { return min(int(at.left), f.columns-1) }

func (f *flame) add(b Block, at span) {
	b.Last = f.shape.Last(b.Node)
	b.X, b.Width = at.first(), at.columns()
	if b.Width == 0 {
		b.X, b.Width, b.Thin = f.column(at), 1, true
	}
	if b.InProof {
		f.proofEnds[b.Row] = b.X + b.Width
	}
	f.blocks = append(f.blocks, b)
	f.addChildren(len(f.blocks)-1, at)
}

func (f *flame) addChildren(index int, at span) {
	parent := f.blocks[index]
	last := parent.Last
	isNarrow := at.right-at.left < 1
	// A node's own share goes to its children, so that they fill its width.
	unit := (at.right - at.left) / float64(max(last.Size()-1, 1))
	outer := len(f.children)
	f.children = last.AppendChildren(f.children)
	before, drawn, hidesWork := 0, false, false
	for _, child := range f.children[outer:] {
		part := span{at.left + unit*float64(before), min(at.left+unit*float64(before+child.Size), at.right)}
		before += child.Size
		b := Block{Parent: index, Row: parent.Row + 1, Level: parent.Level, InProof: parent.InProof && child.Status == search.Proved}
		if child.Kind == search.Action {
			b.Level++
		}
		// A goal stays with its action, whose signs it supplies.
		earned := part.columns() > 0 && (!isNarrow || child.Kind != search.Action)
		showsProof := b.InProof && f.column(part) >= f.proofEnds[b.Row]
		wanted := earned || showsProof || f.shape.PathHas(child.ID)
		if !wanted || b.Level >= f.levels {
			hidesWork = hidesWork || child.Size > 1
			continue
		}
		b.Node, _ = last.Child(child.Index)
		if !f.shape.skipped(b.Node) {
			drawn = true
			b.InProof = b.InProof && tree.InProof(b.Node)
			f.add(b, part)
		}
	}
	f.children = f.children[:outer]
	f.blocks[index].More = hidesWork && !drawn
}
