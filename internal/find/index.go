// Package find keeps the nodes of a search tree that match a query, while the
// tree grows and shrinks. It rests on how nodes are numbered: in the order that
// they are made, so that an earlier tree is the nodes below some number. That
// holds from one removal to the next, so across one the tree is read again.
package find

import (
	"context"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/tree"
)

// An Index reads each node once, and serves every tree of one history.
type Index struct {
	reader reader
	// entries is by node number.
	entries []entry
	read    int
	// finding counts what has been read, during an update.
	finding *progress.Stage
	// earliest is the lowest number of a node with each reading, plus 1, or 0.
	earliest [readings]int
	last     Matches
	// removed is how many nodes the trees that it serves have lost.
	removed int
}

type entry struct {
	parent int32
	// size is that of the subtree when all of it had last been read.
	size    int32
	reading Reading
	known   bool
	// forParent says that the match is shown on the parent.
	forParent bool
}

// NewIndex returns an index that has read nothing.
func NewIndex(q Query) *Index { return &Index{reader: reader{Query: q}, last: Matches{Text: q.Text}} }

// Covers reports whether every node of a tree has been read.
func (x *Index) Covers(root tree.Node) bool {
	return x.removed == removedFrom(root) && len(x.entries) > 0 && int(x.entries[0].size) >= root.Size()
}

func removedFrom(root tree.Node) int { return root.Made() - root.Size() }

// Update reads the nodes that are new to it, and reports whether it finished
// before ctx ended. If not, the next call goes on from there.
func (x *Index) Update(ctx context.Context, root tree.Node) bool {
	if removed := removedFrom(root); removed != x.removed {
		*x = *NewIndex(x.reader.Query)
		x.removed = removed
	}
	if missing := root.Made() - len(x.entries); missing > 0 {
		x.entries = append(x.entries, make([]entry, missing)...)
	}
	x.finding = progress.Share(ctx, "finding", root.Size())
	if !x.visit(ctx, root, nil, 0) {
		return false
	}
	x.recount(root.Made())
	return true
}

// Matches returns those of the last tree that [Index.Update] finished.
func (x *Index) Matches() Matches { return x.last }

// visit passes over a subtree that has not grown, so a step costs only its path.
func (x *Index) visit(ctx context.Context, n, action tree.Node, parent int) bool {
	const betweenLooks = 64
	id := n.ID()
	e := &x.entries[id]
	if int(e.size) >= n.Size() {
		return true
	}
	if !e.known {
		*e = entry{parent: int32(parent), reading: x.reader.read(n, action, x.bestAmong(id)), known: true}
		e.forParent = n.Kind() == search.Application
		if e.forParent && e.reading == x.entries[parent].reading {
			e.reading = Nowhere
		}
		if first := &x.earliest[e.reading]; *first == 0 || id < *first {
			*first = id + 1
		}
		x.read++
		x.finding.Reach(x.read)
		if x.read%betweenLooks == 0 && ctx.Err() != nil {
			return false
		}
	}
	if n.Kind() == search.Action {
		action = n
	}
	for child, ok := n.Down(); ok; child, ok = child.Right() {
		if !x.visit(ctx, child, action, id) {
			return false
		}
	}
	e.size = int32(n.Size())
	return true
}

// bestAmong returns the best reading known among the first so many nodes.
func (x *Index) bestAmong(nodes int) Reading {
	for r := AsPattern; r > Nowhere; r-- {
		if x.earliest[r] > 0 && x.earliest[r] <= nodes {
			return r
		}
	}
	return Nowhere
}

// recount brings the counts to the tree that has made so many nodes. A small change touches
// only the paths to its matches.
func (x *Index) recount(nodes int) {
	const smallChange = 512
	before, reading := x.last, x.bestAmong(nodes)
	x.last = Matches{Text: before.Text, Reading: reading, nodes: nodes}
	low, high := min(before.nodes, nodes), max(before.nodes, nodes)
	switch {
	case reading == Nowhere:
	case reading != before.Reading || high-low > smallChange:
		x.last.tallies = x.countAll(nodes, reading)
	default:
		sign := int32(1)
		if nodes < before.nodes {
			sign = -1
		}
		edit := before.tallies.edit(nodes)
		for id := low; id < high; id++ {
			if x.entries[id].reading == reading {
				x.count(edit, x.shownOn(id), sign)
			}
		}
		x.last.tallies = edit.tallies
	}
}

func (x *Index) shownOn(id int) int {
	if x.entries[id].forParent {
		return int(x.entries[id].parent)
	}
	return id
}

// count adds a match to the tallies or, with a sign of -1, takes it away.
func (x *Index) count(edit editor, id int, sign int32) {
	edit.at(id).own += sign
	edit.at(id).within += sign
	for id != 0 {
		id = int(x.entries[id].parent)
		edit.at(id).within += sign
	}
}

func (x *Index) countAll(nodes int, reading Reading) tallies {
	edit := tallies{}.edit(nodes)
	for id := nodes - 1; id > 0; id-- { // children come before their parents; the root is a state, and never matches
		if x.entries[id].reading == reading {
			match := edit.at(x.shownOn(id))
			match.own++
			match.within++
		}
		if within := edit.tallies.of(id).within; within > 0 {
			edit.at(int(x.entries[id].parent)).within += within
		}
	}
	return edit.tallies
}
