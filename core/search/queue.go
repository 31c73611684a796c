package search

import (
	"container/heap"
	"iter"
)

// Queue yields the queued actions at and below the focus, in the order of their
// ranks. There is no queue apart from the tree: this reads the cached keys, and
// opens only the subtrees that hold what it yields.
func (z Zipper[G]) Queue() iter.Seq[Zipper[G]] {
	return func(yield func(Zipper[G]) bool) {
		if z.Pending() == 0 {
			return
		}
		var open leads[G]
		for l := open.best(ownLead(z), childrenLead(z)); l.key != noKey; {
			switch {
			case l.part == nil:
				if !yield(l.at) {
					return
				}
				l = open.best(lead[G]{key: noKey})
			case l.part.first.closed:
				odd, even := l.halves()
				l = open.best(odd, even)
			default:
				first := l.at.sibling(l.index)
				odd, even := l.halves()
				l = open.best(ownLead(first), childrenLead(first), odd, even)
			}
		}
	}
}

// A lead is a piece of the tree that Queue has not opened yet. It is the action
// in focus or, if part is set, the siblings index, index+stride, … of that row.
type lead[G any] struct {
	key           key
	at            Zipper[G]
	part          *row[G]
	index, stride int
}

func ownLead[G any](z Zipper[G]) lead[G] { return lead[G]{key: z.node().ownKey(), at: z} }

func childrenLead[G any](z Zipper[G]) lead[G] {
	children := z.node().children
	z, _ = z.Down()
	return lead[G]{children.summary().best, z, children, 0, 1}
}

func (l lead[G]) halves() (lead[G], lead[G]) {
	odd, even := l.part.halves()
	return l.half(odd, 1), l.half(even, 2)
}

func (l lead[G]) half(part *row[G], offset int) lead[G] {
	return lead[G]{part.summary().best, l.at, part, l.index + offset*l.stride, 2 * l.stride}
}

// leads is a heap.
type leads[G any] []lead[G]

// best adds some leads and takes out the best of all. Usually that is one of
// the new ones, which then never enters the heap.
func (h *leads[G]) best(first lead[G], others ...lead[G]) lead[G] {
	for _, l := range others {
		if l.key.less(first.key) {
			first, l = l, first
		}
		h.add(l)
	}
	if len(*h) == 0 || first.key.less((*h)[0].key) {
		return first
	}
	h.add(first)
	return heap.Pop(h).(lead[G])
}

func (h *leads[G]) add(l lead[G]) {
	if l.key != noKey {
		*h = append(*h, l)
		heap.Fix(h, len(*h)-1)
	}
}

func (h *leads[G]) Len() int           { return len(*h) }
func (h *leads[G]) Less(i, j int) bool { return (*h)[i].key.less((*h)[j].key) }
func (h *leads[G]) Swap(i, j int)      { (*h)[i], (*h)[j] = (*h)[j], (*h)[i] }
func (h *leads[G]) Push(l any)         { *h = append(*h, l.(lead[G])) }
func (h *leads[G]) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// Ahead counts the queued actions that come before the focused one, which must
// be queued. It takes time in proportion to their number.
func (z Zipper[G]) Ahead() int {
	own := z.node().ownKey()
	count := 0
	for pending := []*row[G]{z.Root().level.Inner.row}; len(pending) > 0; {
		r := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !r.summary().best.less(own) {
			continue
		}
		odd, even := r.halves()
		pending = append(pending, odd, even)
		if !r.first.closed {
			pending = append(pending, r.first.children)
			if r.first.ownKey().less(own) {
				count++
			}
		}
	}
	return count
}
