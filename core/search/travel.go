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
	// mostSkipped is how many levels may lie between a cursor and its frame.
	mostSkipped = 11
)

// climb goes up to the first row that holds the best key of all.
func (z *Zipper[G]) climb() {
	c := &z.level.Inner
	var between [mostSkipped]cursor[G]
	var retraced *above[G] // the frame that between lies below
	var spare []row[G]
	for z.level.Parent != nil && (c.closed || !c.row.sum.best.less(c.outside)) {
		children, r := c.row, c.run
		if c.skipped == 0 {
			z.level = z.level.Parent.Level
		} else {
			if retraced != z.level.Parent {
				retraced = z.level.Parent
				retraced.retrace(between[:c.skipped])
			}
			*c = between[c.skipped-1]
		}
		if c.row.odd != nil || c.focus.kind == Action || children == c.focus.children {
			c.store(children, r)
			spare = nil
			continue
		}
		// A lone cluster, its state and their application are always copied
		// together, so they can share an allocation and keep no garbage alive.
		if len(spare) == 0 {
			spare = make([]row[G], rowsUpToAction[c.focus.kind])
		}
		c.storeLone(children, r, &spare[0])
		spare = spare[1:]
	}
}

var rowsUpToAction = [...]int{Cluster: 3, State: 2, Application: 1}

// storeLone is store for a node with no siblings. It builds the new row in a zero one.
func (c *cursor[G]) storeLone(children *row[G], r *run[G], into *row[G]) {
	n := &into.first
	*n = *c.focus
	n.children = children
	n.judge(r.options.Exhaustive)
	n.summarize(&into.sum)
	c.changed = c.changed || n.status != c.focus.status
	c.run = r
	c.row = into
	c.focus = n
}

// descend goes down to the action that has the best key of the row.
func (z *Zipper[G]) descend() {
	c := &z.level.Inner
	best := c.row.sum.best
	keepAll := c.run.options.PruneLoops // the loop check reads every frame at every step
	c.seekBest()
	for moves := 0; c.focus.ownKey() != best; moves++ {
		skipped := c.skipped + 1
		if moves < round || skipped > mostSkipped || keepAll || c.aboveAction(best) {
			z.level.Parent = &above[G]{z.level}
			skipped = 0
		}
		c.follow(skipped)
	}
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

// retrace fills in the first levels that a descent skipped below a frame.
func (a *above[G]) retrace(levels []cursor[G]) {
	from := &a.Level.Inner
	for i := range levels {
		levels[i] = *from
		levels[i].follow(uint8(i))
		from = &levels[i]
	}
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
