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
