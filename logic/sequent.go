package logic

import "slices"

// A Sequent Γ ⊢ Δ claims that the conjunction of Left implies the disjunction
// of Right. Each side is a set that remembers its order. Sequents share their
// slices, so nothing may write to them.
type Sequent struct {
	Left, Right []*Formula
}

// NewSequent returns left ⊢ right, keeping the first of any repeated formulas.
func NewSequent(left, right []*Formula) Sequent {
	return Sequent{distinct(left), distinct(right)}
}

// fewFormulas is the size up to which scanning a side beats building a map.
const fewFormulas = 24

// distinct returns fs itself if it has no repeats.
func distinct(fs []*Formula) []*Formula {
	var seen map[*Formula]bool
	if len(fs) > fewFormulas {
		seen = make(map[*Formula]bool, len(fs))
	}
	var out []*Formula // nil until the first repeat
	for i, f := range fs {
		var repeat bool
		if seen == nil {
			repeat = slices.Contains(fs[:i], f)
		} else {
			repeat = seen[f]
			seen[f] = true
		}
		switch {
		case repeat && out == nil:
			out = slices.Clone(fs[:i])
		case !repeat && out != nil:
			out = append(out, f)
		}
	}
	if out == nil {
		return fs
	}
	return out
}

// Formulas returns the left side followed by the right side.
func (s Sequent) Formulas() []*Formula { return slices.Concat(s.Left, s.Right) }

// Formula returns ⋀Γ → ⋁Δ, or ⋁Δ alone if Γ is empty.
func (s Sequent) Formula() *Formula {
	if len(s.Left) == 0 {
		return Disjunction(s.Right...)
	}
	return Implies(Conjunction(s.Left...), Disjunction(s.Right...))
}

// HasMeta reports whether a metavariable occurs in s.
func (s Sequent) HasMeta() bool {
	return slices.ContainsFunc(s.Left, (*Formula).HasMeta) || slices.ContainsFunc(s.Right, (*Formula).HasMeta)
}

// Size is the number of symbols in s when written out.
func (s Sequent) Size() int {
	n := 0
	for _, side := range [...][]*Formula{s.Left, s.Right} {
		for _, f := range side {
			n += f.Size()
		}
	}
	return n
}

// Equal reports whether s and t have the same sides, in any order.
func (s Sequent) Equal(t Sequent) bool {
	return sameSet(s.Right, t.Right) && sameSet(s.Left, t.Left)
}

func sameSet(a, b []*Formula) bool {
	if len(a) != len(b) || hashSet(a) != hashSet(b) {
		return false
	}
	return slices.Equal(a, b) || len(distinct(slices.Concat(a, b))) == len(a)
}

// Hash is the same for equal sequents, and in every run.
func (s Sequent) Hash() uint64 { return mix(hashSet(s.Left), hashSet(s.Right)) }

func hashSet(fs []*Formula) uint64 {
	var h uint64
	for _, f := range fs {
		h += f.hash
	}
	return h
}
