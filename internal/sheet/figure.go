package sheet

import (
	"slices"

	"github.com/zippy/zippy/logic"
)

// sameFigure reports whether theirs is ours, but for the names of its variables and
// the order of its premises and formulas. It may be strict where ours is not.
func sameFigure(theirs, ours *logic.Rule) bool {
	if theirs.Axiom != ours.Axiom || ours.Strict && !theirs.Strict {
		return false
	}
	return matchSequent(theirs.Conclusion, ours.Conclusion, nil, func(r renaming) bool {
		return matchAnyOrder(theirs.Premises, ours.Premises, r, matchSequent, func(renaming) bool { return true })
	})
}

// A renaming pairs variables one to one.
type renaming []struct{ theirs, ours *logic.Formula }

// A matcher extends a renaming, in each way that makes two things equal, until rest accepts one.
type matcher[T any] func(theirs, ours T, r renaming, rest func(renaming) bool) bool

func matchAnyOrder[T any](theirs, ours []T, r renaming, match matcher[T], rest func(renaming) bool) bool {
	if len(theirs) != len(ours) {
		return false
	}
	if len(ours) == 0 {
		return rest(r)
	}
	for i := range ours {
		matchOthers := func(r renaming) bool {
			return matchAnyOrder(theirs[1:], slices.Concat(ours[:i], ours[i+1:]), r, match, rest)
		}
		if match(theirs[0], ours[i], r, matchOthers) {
			return true
		}
	}
	return false
}

func matchSequent(theirs, ours logic.Sequent, r renaming, rest func(renaming) bool) bool {
	return matchAnyOrder(theirs.Right, ours.Right, r, matchFormula, func(r renaming) bool {
		return matchAnyOrder(theirs.Left, ours.Left, r, matchFormula, rest)
	})
}

func matchFormula(theirs, ours *logic.Formula, r renaming, rest func(renaming) bool) bool {
	r, ok := r.extend(theirs, ours)
	return ok && rest(r)
}

func (r renaming) extend(theirs, ours *logic.Formula) (renaming, bool) {
	switch {
	case !theirs.HasVar() || !ours.HasVar():
		return r, theirs == ours
	case theirs.Op() != ours.Op():
		return r, false
	case ours.Op() == logic.OpVar:
		return r.pair(theirs, ours)
	}
	theirParts, ourParts := parts(theirs), parts(ours)
	ok := theirs.Name() == ours.Name() && len(theirParts) == len(ourParts)
	for i := 0; ok && i < len(ourParts); i++ {
		r, ok = r.extend(theirParts[i], ourParts[i])
	}
	return r, ok
}

func (r renaming) pair(theirs, ours *logic.Formula) (renaming, bool) {
	for _, known := range r {
		if known.theirs == theirs || known.ours == ours {
			return r, known.theirs == theirs && known.ours == ours
		}
	}
	return slices.Concat(r, renaming{{theirs, ours}}), true
}
