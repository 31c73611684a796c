package search

// A row is the container of a node's children; nil is the empty one.
//
// The paper uses lists. A row is a Braun tree instead, so that reading,
// replacing or appending a child takes logarithmic time even under a tactic
// with a million results: child 0 is here, the odd children are in one half
// and the even ones in the other. Each part caches a summary of what it holds.
type row[G any] struct {
	first node[G]
	// rest is nil if first is the only child, as in most rows. Keeping it apart
	// lets a row fit in a cache line.
	rest *halves[G]
	sum  summary
}

// halves are the children of a row after the first. Only even may be empty.
type halves[G any] struct {
	odd, even *row[G]
	width     int32
	statuses  statusSet
}

// A summary describes some siblings and everything below them.
type summary struct {
	// best is the smallest key of any queued action. Every edit restores it,
	// so finding the next action never leaves the path to it.
	best   key
	nodes  int32
	queued int32
}

func (s summary) plus(t summary) summary {
	s.add(&t)
	return s
}

func (s *summary) add(t *summary) {
	s.best = s.best.min(t.best)
	s.nodes += t.nodes
	s.queued += t.queued
}

func (r *row[G]) summary() summary {
	if r == nil {
		return summary{best: noKey}
	}
	return r.sum
}

func (r *row[G]) len() int {
	switch {
	case r == nil:
		return 0
	case r.rest == nil:
		return 1
	}
	return 1 + int(r.rest.width)
}

// statuses returns those of the children themselves.
func (r *row[G]) statuses() statusSet {
	switch {
	case r == nil:
		return 0
	case r.rest == nil:
		return 1 << r.first.status
	}
	return 1<<r.first.status | r.rest.statuses
}

func (r *row[G]) halves() (odd, even *row[G]) {
	if r.rest == nil {
		return nil, nil
	}
	return r.rest.odd, r.rest.even
}

func (r *row[G]) best() key {
	if r == nil {
		return noKey
	}
	return r.sum.best
}

func join[G any](first node[G], odd, even *row[G]) *row[G] { return first.before(pair(odd, even)) }

func pair[G any](odd, even *row[G]) *halves[G] {
	if odd == nil {
		return nil
	}
	return &halves[G]{odd, even, int32(odd.len() + even.len()), odd.statuses() | even.statuses()}
}

// before returns the row of a copy of n and some more children.
func (n *node[G]) before(rest *halves[G]) *row[G] {
	r := new(row[G])
	r.first = *n
	n.summarize(&r.sum)
	if rest == nil {
		return r
	}
	r.rest = rest
	r.sum.add(&rest.odd.sum)
	if rest.even != nil {
		r.sum.add(&rest.even.sum)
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
			r = r.rest.odd
		} else {
			r = r.rest.even
		}
	}
	return &r.first
}

// with returns a row whose child i is n. If i is the length, n is appended.
func (r *row[G]) with(i int, n node[G]) *row[G] { return r.replaced(i, &n) }

func (r *row[G]) replaced(i int, n *node[G]) *row[G] {
	if r == nil {
		return n.before(nil)
	}
	if i == 0 {
		return n.before(r.rest)
	}
	odd, even := r.halves()
	if i%2 == 1 {
		odd = odd.replaced((i-1)/2, n)
	} else {
		even = even.replaced((i-1)/2, n)
	}
	return r.first.before(pair(odd, even))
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
		toward, other := r.halves()
		if i%2 == 0 {
			toward, other = other, toward
		}
		best = best.min(r.first.best()).min(other.best())
		r = toward
	}
	odd, even := r.halves()
	return best.min(odd.best()).min(even.best())
}

// indexOfBest returns the child under which the row's best key lies.
func (r *row[G]) indexOfBest() int {
	best := r.sum.best
	for i, stride := 0, 1; ; stride *= 2 {
		odd, even := r.halves()
		switch {
		case odd != nil && odd.sum.best == best:
			r = odd
			i += stride
		case even != nil && even.sum.best == best:
			r = even
			i += 2 * stride
		default:
			return i
		}
	}
}
