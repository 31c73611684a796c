package search

import "github.com/zippy/zippy/core/zipper"

// Next returns the action that the next step will run. It walks only the path
// from the last step to that action: up while the context has cached a better
// key than the subtree, then down along the subtree's best key.
func (s Search[G]) Next() (Zipper[G], bool) {
	z := s.at
	z.climb()
	if z.level.Inner.row.sum.best == noKey {
		return z, false
	}
	z.descend()
	return z, true
}

// climb and descend make the moves of the link, Up and Down, on a zipper that
// nobody else has yet. A step makes a hundred of them, so they spare it the
// copies that a move from one value to another takes.

// climb goes up to the first row that holds the best key of all.
func (z *Zipper[G]) climb() {
	c := &z.level.Inner
	for z.level.Parent != nil && (c.closed || !c.row.sum.best.less(c.outside)) {
		children, r := c.row, c.run
		z.level = z.level.Parent.Level
		c.store(children, r)
	}
}

// descend goes down to the action that has the best key of the row.
func (z *Zipper[G]) descend() {
	c := &z.level.Inner
	best := c.row.sum.best
	var frames []above[G]
	for {
		i := c.row.indexOfBest()
		c.index = int32(i)
		c.focus = c.row.at(i)
		if c.focus.ownKey() == best {
			return
		}
		if len(frames) == 0 {
			frames = make([]above[G], 4) // enough to get from one action to the next
		}
		frames[0].Level = z.level
		z.level.Parent = &frames[0]
		frames = frames[1:]
		c.open()
	}
}

// Scan is the paper's maxAction. It finds the same action as [Search.Next], but
// by going to the top, enumerating the whole tree and ranking each action
// afresh. It is the reference that Next is tested and timed against.
func (s Search[G]) Scan() (best Zipper[G], found bool) {
	bestKey := noKey
	for z := range zipper.Postorder(s.Root()) {
		if !z.Queued() {
			continue
		}
		if k := z.freshKey(); k.less(bestKey) {
			best = z
			bestKey = k
			found = true
		}
	}
	return best, found
}

func (z Zipper[G]) freshKey() key { return z.level.Inner.run.key(z.Candidate(), int32(z.ID())) }
