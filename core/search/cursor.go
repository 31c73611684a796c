package search

import "github.com/zippy/zippy/core/zipper"

// The search tree is a 4-alternating zipper. Its four levels use the same
// container, so they share one Go type and one link, and a node says which
// kind it is. That lets one Zipper walk through all four.
type above[G any] zipper.Above[zipper.Level[cursor[G], above[G]]]

// A cursor is the simple zipper on a row, with what the context has cached.
type cursor[G any] struct {
	row   *row[G]
	focus *node[G]
	run   *run[G]
	index int32

	depth int32 // the number of applications from the root down to this row
	cost  Cost  // the sum of the costs of the actions above this row
	// outside is the best key of any queued action that is not in or below this row.
	outside key
	// closed says that some ancestor is, so that nothing here is queued.
	closed bool
	// changed says that a status in this row has changed, and stale that one in
	// a row above has. The ancestors learn of it on the way up.
	changed, stale bool
	// skipped counts the levels between this row and its frame; see travel.go.
	skipped uint8
}

// run is the state that every move carries along.
type run[G any] struct {
	*setup[G]
	step, nextID int32
	shared       Data
	removed      *removals
}

// setup is what stays the same from step to step.
type setup[G any] struct {
	space   Space[G]
	options Options[G]
	link    zipper.Link[zipper.Level[cursor[G], above[G]], zipper.Level[cursor[G], above[G]]]
}

func newSetup[G any](space Space[G], options Options[G]) *setup[G] {
	if options.Strategy == nil {
		options.Strategy = BestFirst[G]
	}
	return &setup[G]{space, options, zipper.ConnectWith[above[G]](cursor[G].enter, cursor[G].leave)}
}

func (c cursor[G]) Up() (cursor[G], bool)    { return c, false }
func (c cursor[G]) Down() (cursor[G], bool)  { return c, false }
func (c cursor[G]) Left() (cursor[G], bool)  { return c.seek(int(c.index) - 1) }
func (c cursor[G]) Right() (cursor[G], bool) { return c.seek(int(c.index) + 1) }

func (c cursor[G]) seek(i int) (cursor[G], bool) {
	if i < 0 || i >= c.row.len() {
		return c, false
	}
	c.index = int32(i)
	c.focus = c.row.at(i)
	return c, true
}

// enter and leave are the two halves of the link.
func (c cursor[G]) enter() (cursor[G], bool) {
	if c.focus.children == nil {
		return c, false
	}
	c.open()
	return c, true
}

func (c cursor[G]) leave(lower cursor[G]) cursor[G] {
	c.store(lower.row, lower.run)
	return c
}

// with replaces the focused node, and works out its status.
func (c cursor[G]) with(n node[G]) cursor[G] {
	c.put(&n)
	return c
}

// The methods below change a cursor in place, so they are only for a copy that
// nobody else has. They never write to the tree.

// open moves to the focused node's first child, and extends the caches past it.
func (c *cursor[G]) open() {
	n := c.focus
	if c.row.rest != nil {
		c.outside = c.outside.min(c.row.bestExcept(int(c.index)))
	}
	if n.kind == Action {
		c.outside = c.outside.min(n.ownKey())
		c.depth++
		c.cost += n.action().rule.cost()
	}
	c.closed = c.closed || n.closed
	c.stale = c.stale || c.changed
	c.changed = false
	c.row = n.children
	c.focus = &n.children.first
	c.index = 0
	c.skipped = 0
}

// store gives the focused node its children back. If nothing was edited it builds nothing.
func (c *cursor[G]) store(children *row[G], r *run[G]) {
	c.run = r
	if children == c.focus.children {
		return
	}
	n := *c.focus
	n.children = children
	c.put(&n)
}

func (c *cursor[G]) put(n *node[G]) {
	n.judge(c.run.options.Exhaustive)
	c.changed = c.changed || n.status != c.focus.status
	c.row = c.row.replaced(int(c.index), n)
	c.focus = c.row.at(int(c.index))
}
