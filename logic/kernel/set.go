package kernel

import (
	"math/bits"

	"github.com/zippy/zippy/logic"
)

// A set is an open-addressed table of formulas that is never more than half
// full. Checking a long proof is little but lookups in it, and a map is several
// times slower.
type set []*logic.Formula

// newSet returns a set of fs with room for this many more. It lives in blank,
// which must be all nil, if that is long enough.
func newSet(fs []*logic.Formula, room int, blank ...*logic.Formula) set {
	size := 2 << bits.Len(uint(len(fs)+room))
	if size > len(blank) {
		blank = make(set, size)
	}
	s := set(blank[:size])
	for _, f := range fs {
		s.add(f)
	}
	return s
}

// slot returns the place that holds f, or else the empty place where it belongs.
func (s set) slot(f *logic.Formula) uint64 {
	mask := uint64(len(s) - 1)
	i := f.Hash() & mask
	for s[i] != f && s[i] != nil {
		i = (i + 1) & mask
	}
	return i
}

func (s set) add(f *logic.Formula) { s[s.slot(f)] = f }

func (s set) has(f *logic.Formula) bool { return s[s.slot(f)] != nil }

func (s set) hasAll(fs []*logic.Formula) bool {
	for _, f := range fs {
		if !s.has(f) {
			return false
		}
	}
	return true
}
