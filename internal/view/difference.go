package view

import "github.com/zippy/zippy/internal/tree"

// A Difference is what one side of a goal lost and gained.
type Difference struct {
	// Removed indexes the terms before, and Added those after.
	Removed, Added []int
}

// Differ compares two sides by their hashes, without writing any term. Order
// does not count, but a term that stands twice counts twice.
func Differ(before, after tree.Terms) Difference {
	start, beforeEnd, afterEnd := 0, before.Len(), after.Len()
	for start < min(beforeEnd, afterEnd) && before.Hash(start) == after.Hash(start) {
		start++
	}
	for start < min(beforeEnd, afterEnd) && before.Hash(beforeEnd-1) == after.Hash(afterEnd-1) {
		beforeEnd--
		afterEnd--
	}
	unmatched := map[uint64]int{}
	for i := start; i < beforeEnd; i++ {
		unmatched[before.Hash(i)]++
	}
	var d Difference
	for i := start; i < afterEnd; i++ {
		if hash := after.Hash(i); unmatched[hash] > 0 {
			unmatched[hash]--
		} else {
			d.Added = append(d.Added, i)
		}
	}
	for i := start; i < beforeEnd; i++ {
		if hash := before.Hash(i); unmatched[hash] > 0 {
			unmatched[hash]--
			d.Removed = append(d.Removed, i)
		}
	}
	return d
}
