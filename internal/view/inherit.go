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
	for i < count || j < parentCount {
		switch {
		case i < count && j < parentCount && terms.Hash(i) == parent.Hash(j):
			i++
			j++
		case i == count || j < parentCount && comesSoon(terms.Hash(i), parent, j):
			theirs = append(theirs, j)
			j++
		case j == parentCount || comesSoon(parent.Hash(j), terms, i):
			ours = append(ours, i)
			i++
		default:
			ours = append(ours, i)
			theirs = append(theirs, j)
			i++
			j++
		}
	}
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

func comesSoon(hash uint64, terms tree.Terms, after int) bool {
	const soon = 4
	for i := after + 1; i < min(after+1+soon, terms.Len()); i++ {
		if terms.Hash(i) == hash {
			return true
		}
	}
	return false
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
