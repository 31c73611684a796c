package search

// This file is how Next gets from one action to another, and is only for speed:
// climb and descend end where the link's Up and Down would. A step may make a
// hundred moves, so they make them in place, on a zipper that nobody else has yet.
//
// A long descent also leaves out most of its frames. It follows the best key, so
// the levels below a frame can be found again by following that key once more.

const (
	// round is the number of moves from an action to one just below it. A descent
	// keeps so many frames before it skips any, so a depth-first search skips none.
	round = 4
	// fewestSkipped is how many levels a long descent skips before it keeps the
	// frame of the next action.
	fewestSkipped = 2 * round
)

// climb goes up, from frame to frame, to a row that holds the best key of all.
// It changes no status, since a Search has none that is out of date.
func (z *Zipper[G]) climb() {
	c := &z.level.Inner
	for z.level.Parent != nil && (c.closed || !c.row.sum.best.less(c.outside)) {
		edited, skipped, r := c.row, c.skipped, c.run
		z.level = z.level.Parent.Level
		c.store(c.focus.children.endingIn(edited, skipped), r)
	}
}

// endingIn follows the best key down some levels, and puts last in place of the
// row that it finds there. If that is last already, it builds nothing.
func (r *row[G]) endingIn(last *row[G], levels uint8) *row[G] {
	if levels == 0 {
		return last
	}
	if levels >= 3 && r.isChain() {
		return r.chainTo(r.chainEnd().first.children.endingIn(last, levels-3))
	}
	i := r.indexOfBest()
	n := *r.at(i)
	children := n.children.endingIn(last, levels-1)
	if children == n.children {
		return r
	}
	n.children = children
	return r.replaced(i, &n)
}

// isChain reports whether r, which has an action below it, holds one application
// whose state has one cluster. Most of a tree is such chains, and actions.
func (r *row[G]) isChain() bool {
	return r.rest == nil && r.first.kind == Application && r.chainEnd().rest == nil
}

// chainEnd returns the clusters below the first application of r.
func (r *row[G]) chainEnd() *row[G] { return r.first.children.first.children }

// chainTo returns the chain r with other actions. Its three rows are always
// copied together, so they share an allocation.
func (r *row[G]) chainTo(actions *row[G]) *row[G] {
	cluster := &r.chainEnd().first
	if actions == cluster.children {
		return r
	}
	chain := new([3]row[G])
	chain[2].fill(cluster, actions)
	chain[1].fill(&r.first.children.first, &chain[2])
	chain[0].fill(&r.first, &chain[1])
	return &chain[0]
}

// fill makes a zero row hold just a copy of n, with other children.
func (r *row[G]) fill(n *node[G], children *row[G]) {
	r.first = *n
	r.first.children = children
	r.first.summarize(&r.sum)
}

// descend goes down to the action that has the best key of the row.
func (z *Zipper[G]) descend() {
	c := &z.level.Inner
	best := c.row.sum.best
	keepAll := c.run.options.PruneLoops // the loop check reads every frame at every step
	c.seekBest()
	for moves := 0; c.focus.ownKey() != best; moves++ {
		skipped := c.skipped + 1
		maySkip := moves >= round && !keepAll
		farEnough := skipped > fewestSkipped && c.focus.kind == Action
		if !maySkip || farEnough || c.aboveAction(best) {
			z.level.Parent = &above[G]{z.level}
			skipped = 0
		}
		c.follow(skipped)
		if maySkip && c.row.isChain() {
			c.skipChain()
		}
	}
}

// skipChain moves from a chain's application to its cluster. There is nothing
// beside either that the caches would have to take in.
func (c *cursor[G]) skipChain() {
	c.row = c.row.chainEnd()
	c.focus = &c.row.first
	c.skipped += 2
}

// aboveAction reports whether the focus is the cluster of the action with the
// best key. The action reads its goals from that frame.
func (c *cursor[G]) aboveAction(best key) bool {
	if c.focus.kind != Cluster {
		return false
	}
	actions := c.focus.children
	return actions.at(actions.indexOfBest()).ownKey() == best
}

func (c *cursor[G]) seekBest() {
	i := c.row.indexOfBest()
	c.index = int32(i)
	c.focus = c.row.at(i)
}

// follow moves down to the child that holds the best key.
func (c *cursor[G]) follow(skipped uint8) {
	c.open()
	c.seekBest()
	c.skipped = skipped
}

// parent is the level above as it was on the way down. Its content is current,
// but its status and children may not be.
func (z Zipper[G]) parent() Zipper[G] {
	skipped := z.level.Inner.skipped
	if skipped == 0 {
		return Zipper[G]{z.level.Parent.Level}
	}
	z.level.Inner = z.level.Parent.Level.Inner
	for i := range skipped {
		z.level.Inner.follow(i)
	}
	return z
}

// upSkipped is Up to a level that has no frame.
func (z Zipper[G]) upSkipped() Zipper[G] {
	up := z.parent()
	up.level.Inner = up.level.Inner.leave(z.level.Inner)
	return up
}
