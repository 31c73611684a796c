package search

// A row is the container of a node's children; nil is the empty one.
//
// The paper uses lists. A row is a Braun tree instead, so that reading,
// replacing or appending a child takes logarithmic time even under a tactic
// with a million results: child 0 is here, the odd children are in one half
// and the even ones in the other. Each part caches a summary of what it holds.
type row[G any] struct {
	first     node[G]
	odd, even *row[G]
	sum       summary
}

// A summary describes some siblings and everything below them.
type summary struct {
	// best is the smallest key of any queued action. Every edit restores it,
	// so finding the next action never leaves the path to it.
	best     key
	nodes    int32
	queued   int32
	width    int32     // the number of siblings
	statuses statusSet // of the siblings themselves
}

func (s summary) plus(t summary) summary {
	s.add(&t)
	return s
}

func (s *summary) add(t *summary) {
	s.best = s.best.min(t.best)
	s.nodes += t.nodes
	s.queued += t.queued
	s.width += t.width
	s.statuses |= t.statuses
}

func (r *row[G]) summary() summary {
	if r == nil {
		return summary{best: noKey}
	}
	return r.sum
}

func (r *row[G]) len() int {
	if r == nil {
		return 0
	}
	return int(r.sum.width)
}

func (r *row[G]) best() key {
	if r == nil {
		return noKey
	}
	return r.sum.best
}

func join[G any](first node[G], odd, even *row[G]) *row[G] { return first.before(odd, even) }

// before returns the row of a copy of n and two halves.
func (n *node[G]) before(odd, even *row[G]) *row[G] {
	r := new(row[G])
	r.first = *n
	n.summarize(&r.sum)
	if odd != nil {
		r.odd = odd
		r.sum.add(&odd.sum)
	}
	if even != nil {
		r.even = even
		r.sum.add(&even.sum)
	}
	return r
}

func rowOf[G any](nodes []node[G]) *row[G] { return everyNth(nodes, 0, 1) }

func everyNth[G any](nodes []node[G], start, n int) *row[G] {
	if start >= len(nodes) {
		return nil
	}
	return join(nodes[start], everyNth(nodes, start+n, 2*n), everyNth(nodes, start+2*n, 2*n))
}

// at returns child i, which must exist.
func (r *row[G]) at(i int) *node[G] {
	for ; i > 0; i = (i - 1) / 2 {
		if i%2 == 1 {
			r = r.odd
		} else {
			r = r.even
		}
	}
	return &r.first
}

// with returns a row whose child i is n. If i is the length, n is appended.
func (r *row[G]) with(i int, n node[G]) *row[G] { return r.replaced(i, &n) }

func (r *row[G]) replaced(i int, n *node[G]) *row[G] {
	switch {
	case r == nil:
		return n.before(nil, nil)
	case i == 0:
		return n.before(r.odd, r.even)
	case i%2 == 1:
		return r.first.before(r.odd.replaced((i-1)/2, n), r.even)
	}
	return r.first.before(r.odd, r.even.replaced((i-1)/2, n))
}

// nodes returns a copy of the children, in order.
func (r *row[G]) nodes() []node[G] {
	nodes := make([]node[G], r.len())
	for i := range nodes {
		nodes[i] = *r.at(i)
	}
	return nodes
}

// bestExcept returns the best key among all the children but child i.
func (r *row[G]) bestExcept(i int) key {
	best := noKey
	for ; i > 0; i = (i - 1) / 2 {
		toward, other := r.odd, r.even
		if i%2 == 0 {
			toward, other = other, toward
		}
		best = best.min(r.first.best()).min(other.best())
		r = toward
	}
	return best.min(r.odd.best()).min(r.even.best())
}

// indexOfBest returns the child under which the row's best key lies.
func (r *row[G]) indexOfBest() int {
	best := r.sum.best
	for i, stride := 0, 1; ; stride *= 2 {
		switch {
		case r.odd != nil && r.odd.sum.best == best:
			r = r.odd
			i += stride
		case r.even != nil && r.even.sum.best == best:
			r = r.even
			i += 2 * stride
		default:
			return i
		}
	}
}
