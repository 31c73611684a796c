package view

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/tree"
)

// branches reports whether the shown node z has a shown sibling. Only such a node
// is indented: an only child stands directly under its parent.
func (s Shape) branches(z tree.Node) bool {
	if z.Siblings() < 2 {
		return false
	}
	if _, ok := s.Before(z); ok {
		return true
	}
	_, ok := s.After(z)
	return ok
}

// indent is how much further in the shown node z stands than its parent.
func (s Shape) indent(z tree.Node) int {
	if s.branches(z) {
		return 1
	}
	return 0
}

// RowAfter moves to the next row of an outline. It also returns the change in
// indentation.
func (s Shape) RowAfter(z tree.Node) (next tree.Node, indent int, ok bool) {
	z = s.Shown(z)
	if !s.Folded(z) {
		if child, ok := s.Child(z); ok {
			return child, s.indent(child), true
		}
	}
	for ok = true; ok; z, ok = z.Up() {
		if z.Siblings() < 2 {
			continue
		}
		if next, ok := s.After(z); ok {
			return next, indent, true
		}
		indent -= s.indent(z)
	}
	return z, 0, false
}

// RowBefore is the reverse of RowAfter.
func (s Shape) RowBefore(z tree.Node) (previous tree.Node, indent int, ok bool) {
	previous, ok = s.Before(z)
	if !ok {
		previous, ok = s.Parent(z)
		return previous, -s.indent(s.Shown(z)), ok
	}
	for !s.Folded(previous) {
		child, ok := s.LastChild(previous)
		if !ok {
			break
		}
		previous = child
		indent += s.indent(child)
	}
	return previous, indent, true
}

// A Row is one line of an outline.
type Row struct {
	Node tree.Node
	// Guide is the indentation, with the lines that join it to its parent. A row
	// that no ├ or └ leads to is the only child of the row above.
	Guide string
}

// An entry is a row, with its indentation counted from the focus's.
type entry struct {
	node  tree.Node
	level int
}

// Outline returns up to count rows around the focus: above of them before it, or
// more where the tree ends early. It also returns the focus's row. Indentation
// is at most levels deep, and scrolls sideways to keep the focus in range.
func (s Shape) Outline(focus tree.Node, above, count, levels int) (rows []Row, focusRow int) {
	start := entry{node: s.Shown(focus)}
	extend := func(list []entry, move func(tree.Node) (tree.Node, int, bool), most int) []entry {
		at := start
		if len(list) > 0 {
			at = list[len(list)-1]
		}
		for len(list) < most {
			z, change, ok := move(at.node)
			if !ok {
				break
			}
			at = entry{z, at.level + change}
			list = append(list, at)
		}
		return list
	}
	before := extend(nil, s.RowBefore, min(above, count-1))
	after := extend(nil, s.RowAfter, count-1-len(before))
	before = extend(before, s.RowBefore, count-1-len(after))
	slices.Reverse(before)
	return s.guided(slices.Concat(before, []entry{start}, after), max(levels, 1)), len(before)
}

// guided gives the rows their guides. A level takes a column only if one of the
// rows branches off at it, so what is out of sight costs no room.
func (s Shape) guided(entries []entry, most int) []Row {
	var columns []int
	// goesOn says, by level, that the line there leads on to a later sibling.
	goesOn := map[int]bool{}
	for _, e := range entries {
		if !s.branches(e.node) {
			continue
		}
		outermost := len(columns) == 0 || e.level < slices.Min(columns)
		if outermost && e.level <= entries[0].level {
			goesOn[e.level] = true // it comes down from above the first row
		}
		columns = append(columns, e.level)
	}
	slices.Sort(columns)
	columns = slices.Compact(columns)
	upTo := func(level int) int {
		n, _ := slices.BinarySearch(columns, level+1)
		return n
	}
	scrolled := max(min(upTo(0)-(most*3+3)/4, len(columns)-most), 0)

	rows := make([]Row, len(entries))
	for i, e := range entries {
		branches := s.branches(e.node)
		if branches {
			_, goesOn[e.level] = s.After(e.node)
		}
		rows[i] = Row{e.node, "‹ "}
		if depth := upTo(e.level); scrolled == 0 || depth > scrolled {
			rows[i].Guide = guide(columns[scrolled:depth], goesOn, branches, most)
		}
	}
	return rows
}

func guide(columns []int, goesOn map[int]bool, branches bool, most int) string {
	var b strings.Builder
	for i, level := range columns[:min(len(columns), most)] {
		joins := branches && i == len(columns)-1
		switch {
		case i == most-1 && len(columns) > most:
			b.WriteString("› ")
		case joins && goesOn[level]:
			b.WriteString("├ ")
		case joins:
			b.WriteString("└ ")
		case goesOn[level]:
			b.WriteString("│ ")
		default:
			b.WriteString("  ")
		}
	}
	return b.String()
}

// FirstOnPath returns the highest of the rows that is the focus or an ancestor of it.
func (s Shape) FirstOnPath(rows []Row) tree.Node {
	first := slices.IndexFunc(rows, func(row Row) bool { return s.OnPath(row.Node) })
	return rows[max(first, 0)].Node
}
