package view

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/tree"
)

// RowAfter moves to the next row of an outline. It also returns the change in
// indentation.
func (s Shape) RowAfter(z tree.Node) (next tree.Node, indent int, ok bool) {
	z = s.Shown(z)
	if !s.Folded(z) {
		if child, ok := s.Child(z); ok {
			return child, 1, true
		}
	}
	for ok = true; ok; indent-- {
		if next, ok := s.After(z); ok {
			return next, indent, true
		}
		z, ok = s.Parent(z)
	}
	return z, 0, false
}

// RowBefore is the reverse of RowAfter.
func (s Shape) RowBefore(z tree.Node) (previous tree.Node, indent int, ok bool) {
	previous, ok = s.Before(z)
	if !ok {
		previous, ok = s.Parent(z)
		return previous, -1, ok
	}
	for !s.Folded(previous) {
		child, ok := s.LastChild(previous)
		if !ok {
			break
		}
		previous = child
		indent++
	}
	return previous, indent, true
}

// A Row is one line of an outline.
type Row struct {
	Node tree.Node
	// Guide is the indentation, with the lines that join it to its parent.
	Guide string
}

// Outline returns up to count rows around the focus: above of them before it, or
// more where the tree ends early. It also returns the focus's row. Indentation
// is at most levels deep, and scrolls sideways to keep the focus in range.
func (s Shape) Outline(focus tree.Node, above, count, levels int) (rows []Row, focusRow int) {
	type level struct {
		node   tree.Node
		indent int
	}
	var before, after []level
	extend := func(list []level, move func(tree.Node) (tree.Node, int, bool), most int) []level {
		at := level{s.Shown(focus), 0}
		if len(list) > 0 {
			at = list[len(list)-1]
		}
		for len(list) < most {
			z, change, ok := move(at.node)
			if !ok {
				break
			}
			at = level{z, at.indent + change}
			list = append(list, at)
		}
		return list
	}
	before = extend(nil, s.RowBefore, min(above, count-1))
	after = extend(nil, s.RowAfter, count-1-len(before))
	before = extend(before, s.RowBefore, count-1-len(after))
	slices.Reverse(before)
	all := slices.Concat(before, []level{{s.Shown(focus), 0}}, after)

	base := 0
	for _, l := range all {
		base = min(base, l.indent)
	}
	base = max(base, -levels*3/4)
	// more[i] says that the node now open at level base+i has a later sibling.
	more := make([]bool, levels+1)
	note := func(z tree.Node, indent int) {
		if indent >= base && indent-base <= levels {
			_, more[indent-base] = s.After(z)
		}
	}
	for z, indent := all[0].node, all[0].indent; indent > base; indent-- {
		note(z, indent)
		z, _ = s.Parent(z)
	}
	for _, l := range all {
		note(l.node, l.indent)
		rows = append(rows, Row{l.node, guide(more, l.indent-base)})
	}
	return rows, len(before)
}

func guide(more []bool, depth int) string {
	if depth < 0 {
		return "‹ "
	}
	var b strings.Builder
	for i := 1; i <= min(depth, len(more)-1); i++ {
		switch {
		case i == depth && more[i]:
			b.WriteString("├ ")
		case i == depth:
			b.WriteString("└ ")
		case i == len(more)-1:
			b.WriteString("› ")
		case more[i]:
			b.WriteString("│ ")
		default:
			b.WriteString("  ")
		}
	}
	return b.String()
}
