package term

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
)

// A Part is one term of a [Line].
type Part struct {
	// Before is written in front of the term, and is never shortened. A run of
	// terms that are left out, with ", " between them, is written as one "…".
	Before string
	Text   string
	// Unlike has the terms that this one is to be told from, the chief one first.
	Unlike []string
	// Rank orders the parts that have the same claim to the room, the lowest first.
	Rank int
}

// A Line is terms that share one line. It may be fitted many times, but by one
// goroutine at a time.
type Line struct {
	parts []linePart
	after string
	pen   pen
	// touched has the nodes whose looks the last fitting changed.
	touched []*node
}

type linePart struct {
	Part
	root  *node
	spots []spot
}

// NewLine reads the first few thousand bytes of each part. After ends the line.
func NewLine(parts []Part, after string) *Line {
	l := &Line{after: after}
	for _, part := range parts {
		p := linePart{Part: part, root: parse(part.Text)}
		for i, other := range part.Unlike {
			if found := contrast(p.root, parse(other), i == 0); found.node != nil {
				p.spots = append(p.spots, found)
			}
		}
		if len(part.Unlike) == 0 {
			p.spots = []spot{{node: p.root}}
		}
		l.parts = append(l.parts, p)
	}
	return l
}

// Shorten fits one term to a room, keeping what tells it from the others.
func Shorten(text string, room fit.Room, unlike ...string) string {
	return NewLine([]Part{{Text: text, Unlike: unlike}}, "").Fit(room)
}

// Fit writes as much of the line as the room holds. It starts from "…" for each
// term, and shows the spots where the terms part from the others; then, level by
// level, what is new; then what is common. A name is cut only to show a spot, or
// to fill the room that is left at the end.
func (l *Line) Fit(room fit.Room) string {
	for _, n := range l.touched {
		n.look = look{common: n.common}
	}
	l.touched = l.touched[:0]
	l.pen = pen{room: room, widths: map[string]int{}}
	l.showSpots()
	refused := l.deepen()
	for _, p := range l.parts {
		l.zoomOut(p.root)
	}
	for _, p := range l.parts {
		l.hintAtHead(p.root)
	}
	const worthCutting = 8
	if refused != nil && l.free() >= worthCutting {
		l.cutToFit(spot{node: refused})
	}
	var out strings.Builder
	l.write(&out)
	return room.Clip(out.String())
}

func (l *Line) write(out *strings.Builder) {
	l.pen.out = out
	l.pen.width = 0
	isLeftOut := func(i int) bool { return l.parts[i].root.hidden() && len(l.parts[i].Text) > 1 }
	for i, p := range l.parts {
		if i > 0 && p.Before == ", " && isLeftOut(i) && isLeftOut(i-1) {
			continue
		}
		l.pen.put(p.Before)
		l.pen.node(p.root)
	}
	l.pen.put(l.after)
}

// free returns the cells that are left, which is negative if the line is too long.
func (l *Line) free() int {
	l.write(nil)
	return l.pen.room.Width - l.pen.width
}

// try opens some nodes if the line then fits.
func (l *Line) try(nodes ...*node) bool {
	before := len(l.touched)
	for _, n := range nodes {
		if !n.open {
			n.open = true
			l.touched = append(l.touched, n)
		}
	}
	if l.free() >= 0 {
		return true
	}
	for _, n := range l.touched[before:] {
		n.open = false
	}
	l.touched = l.touched[:before]
	return false
}

// lineage returns n and its ancestors.
func lineage(n *node) (nodes []*node) {
	for ; n != nil; n = n.parent {
		nodes = append(nodes, n)
	}
	return nodes
}

// showSpots shows the chief spot at any price. The head of the part that ranks
// first comes next, and then the other spots, if there is room for the way to them.
func (l *Line) showSpots() {
	parts := slices.Clone(l.parts)
	slices.SortStableFunc(parts, func(a, b linePart) int { return cmp.Compare(a.Rank, b.Rank) })
	if chief := slices.IndexFunc(parts, func(p linePart) bool { return p.spots != nil }); chief >= 0 {
		l.insist(parts[chief].root, parts[chief].spots[0])
		l.try(parts[0].root)
	}
	for _, p := range parts {
		for _, s := range p.spots {
			if p.root.zoom == nil {
				l.try(lineage(s.node)...)
			}
		}
	}
}

// insist shows a spot: with the way to it, or else without, or else cut.
func (l *Line) insist(root *node, s spot) {
	way := lineage(s.node)
	if l.try(way...) {
		return
	}
	l.touched = append(l.touched, root)
	if s.node != root {
		root.zoom = s.node
		root.headless = root.glue(0) == ""
		if l.try(s.node) {
			return
		}
		root.headless = true
		if l.try(s.node) {
			return
		}
		const legible = 5
		if l.free() < legible { // a scrap of the spot would say less than one of the head
			root.zoom = nil
			l.cutToFit(spot{node: root})
			return
		}
		root.zoom = nil
		if !l.try(way[1:]...) || l.free() < legible {
			root.zoom = s.node
		}
	}
	l.cutToFit(s)
}

// cutToFit gives all the free room to the start of a hidden node, or to where
// it parts from the other term if that would be lost.
func (l *Line) cutToFit(s spot) {
	l.touched = append(l.touched, s.node)
	s.cut = "…"
	ellipsis := l.pen.measure("…")
	room := l.pen.room.Of(l.free() + ellipsis)
	if room.Width <= ellipsis {
		s.cut = ""
		return
	}
	text := s.String()
	if l.pen.measure(text[:s.shared])+ellipsis+2 > room.Width {
		start := strings.LastIndexAny(text[:s.shared], "_.") + 1
		if l.pen.measure(text[start:s.shared])+2*ellipsis+2 > room.Width {
			start = s.shared
		}
		if start > 0 {
			text = "…" + text[start:]
		}
	}
	s.cut = room.Clip(text)
}

// A claim is a hidden node's place in the order of showing.
type claim struct {
	*node
	isCommon    bool
	rank, depth int
}

func compareClaims(a, b claim) int {
	switch {
	case a.isCommon == b.isCommon:
		return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.depth, b.depth))
	case a.isCommon:
		return 1
	}
	return -1
}

// deepen opens nodes in the order of their claims. It returns the first that did not fit.
func (l *Line) deepen() (refused *node) {
	var claims []claim
	for _, p := range l.parts {
		top := cmp.Or(p.root.zoom, p.root)
		claims = append(claims, claim{top, top.common, p.Rank, 0})
	}
	const patience = 12
	for misses := 0; len(claims) > 0 && misses < patience; {
		best := slices.MinFunc(claims, compareClaims)
		claims = slices.DeleteFunc(claims, func(c claim) bool { return c == best })
		if best.cut != "" {
			continue
		}
		if !best.open && !l.try(best.node) {
			refused = cmp.Or(refused, best.node)
			misses++
			continue
		}
		children := best.split()
		for _, child := range children[:min(len(children), max(l.pen.room.Width, 0))] {
			claims = append(claims, claim{child, best.isCommon || child.common, best.rank, best.depth + 1})
		}
	}
	return refused
}

// zoomOut shows as many of the levels above a zoomed spot as there is room for.
// It stops only at a node with a head or a bracket, which the "…" can stand before.
func (l *Line) zoomOut(root *node) {
	if root.zoom == nil {
		return
	}
	var levels []*node
	for outer := root.zoom.parent; outer != root; outer = outer.parent {
		levels = append(levels, outer)
		if outer.glue(0) == "" {
			continue
		}
		inner := root.zoom
		root.zoom = outer
		if !l.try(levels...) {
			root.zoom = inner
			return
		}
		levels = levels[:0]
	}
}

// hintAtHead gives the free room to the start of a head that was left out.
func (l *Line) hintAtHead(root *node) {
	const legible = 3
	if root.zoom == nil || !root.headless || l.free() < legible {
		return
	}
	head := l.pen.room.Spell(root.glue(0))
	root.lead = head[:fit.LineEnd(head, l.free())]
}
