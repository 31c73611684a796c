package view

import "github.com/zippy/zippy/internal/tree"

// An inheritance says how one side of a goal came from the same side of its parent.
type inheritance struct {
	// added and moved index the goal's terms, and removed the parent's.
	added, moved, removed []int
}

// inherit compares two sides in linear time. It walks them together, so that it
// needs a map only for the terms that are out of step.
func inherit(terms, parent tree.Terms) inheritance {
	var ours, theirs []int
	i, j := 0, 0
	count, parentCount := terms.Len(), parent.Len()
	for i < count && j < parentCount {
		hash, parentHash := terms.Hash(i), parent.Hash(j)
		if hash == parentHash {
			i++
			j++
			continue
		}
		// Skip on the side where the other's term comes sooner, or on both.
		inParent, inGoal := distance(hash, parent, j), distance(parentHash, terms, i)
		if inGoal <= inParent {
			ours = append(ours, i)
			i++
		}
		if inParent <= inGoal {
			theirs = append(theirs, j)
			j++
		}
	}
	ours = append(ours, indexes(i, count)...)
	theirs = append(theirs, indexes(j, parentCount)...)
	unmatched := map[uint64]int{}
	for _, j := range theirs {
		unmatched[parent.Hash(j)]++
	}
	var result inheritance
	for _, i := range ours {
		if unmatched[terms.Hash(i)] > 0 {
			unmatched[terms.Hash(i)]--
			result.moved = append(result.moved, i)
		} else {
			result.added = append(result.added, i)
		}
	}
	for _, j := range theirs {
		if unmatched[parent.Hash(j)] > 0 {
			unmatched[parent.Hash(j)]--
			result.removed = append(result.removed, j)
		}
	}
	return result
}

// distance says how far after an index a term comes, up to a bound.
func distance(hash uint64, terms tree.Terms, after int) int {
	const far = 8
	for d := 1; d < far && after+d < terms.Len(); d++ {
		if terms.Hash(after+d) == hash {
			return d
		}
	}
	return far
}

// sameGoal reports whether two goals have the same terms in the same order.
func sameGoal(a, b tree.Goal) bool {
	ours, theirs := a.Sides(), b.Sides()
	return sameTerms(ours.Conclusions, theirs.Conclusions) && sameTerms(ours.Hypotheses, theirs.Hypotheses)
}

func sameTerms(a, b tree.Terms) bool {
	if a.Len() != b.Len() {
		return false
	}
	for i := a.Len() - 1; i >= 0; i-- {
		if a.Hash(i) != b.Hash(i) {
			return false
		}
	}
	return true
}

func sameGoals(a, b tree.Goals) bool {
	if a.Len() != b.Len() {
		return false
	}
	for i, goal := range tree.All(a) {
		if !sameGoal(goal, b.At(i)) {
			return false
		}
	}
	return true
}
