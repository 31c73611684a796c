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

// with replaces the focused node, and works out its status.
func (c cursor[G]) with(n node[G]) cursor[G] {
	n = n.judged(c.run.options.Exhaustive)
	c.changed = c.changed || n.status != c.focus.status
	c.row = c.row.with(int(c.index), n)
	c.focus = c.row.at(int(c.index))
	return c
}

// enter opens the focused node's children, and extends the caches past it.
func (c cursor[G]) enter() (cursor[G], bool) {
	n := c.focus
	if n.children == nil {
		return c, false
	}
	c.outside = c.outside.min(c.row.bestExcept(int(c.index))).min(n.ownKey())
	c.closed = c.closed || n.closed
	c.stale = c.stale || c.changed
	c.changed = false
	if n.kind == Action {
		c.depth++
		c.cost += n.action().rule.cost()
	}
	c.row = n.children
	c.focus = &n.children.first
	c.index = 0
	return c, true
}

// leave stores the children back. If nothing was edited it builds nothing.
func (c cursor[G]) leave(lower cursor[G]) cursor[G] {
	c.run = lower.run
	if lower.row == c.focus.children {
		return c
	}
	n := *c.focus
	n.children = lower.row
	return c.with(n)
}
