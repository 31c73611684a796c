package solve

import (
	"iter"
	"math/bits"
	"slices"
)

// A bitset is a set of small numbers. Sets that meet have the same length.
type bitset []uint64

func (s bitset) add(i int32) { s[i>>6] |= 1 << (i & 63) }

func (s bitset) remove(i int32) { s[i>>6] &^= 1 << (i & 63) }

func (s bitset) has(i int32) bool { return s[i>>6]>>(i&63)&1 == 1 }

func (s bitset) within(t bitset) bool {
	for i, word := range s {
		if word&^t[i] != 0 {
			return false
		}
	}
	return true
}

// meet intersects s with t, and returns it. A nil s stands for everything.
func (s bitset) meet(t bitset) bitset {
	if s == nil {
		return slices.Clone(t)
	}
	for i := range s {
		s[i] &= t[i]
	}
	return s
}

func (s bitset) all() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
