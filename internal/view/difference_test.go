package view_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/view"
)

// numberTerms are terms that are their own hashes.
type numberTerms []uint64

func (n numberTerms) Len() int             { return len(n) }
func (n numberTerms) Clip(i, _ int) string { return fmt.Sprint(n[i]) }
func (n numberTerms) Hash(i int) uint64    { return n[i] }

func TestADifferenceIsTheLeastThatTurnsOneSideIntoTheOther(t *testing.T) {
	side := rapid.SliceOfN(rapid.Uint64Range(0, 5), 0, 10)
	rapid.Check(t, func(t *rapid.T) {
		before, after := side.Draw(t, "before"), side.Draw(t, "after")
		d := view.Differ(numberTerms(before), numberTerms(after))
		var made, removed []uint64
		for i, term := range before {
			if slices.Contains(d.Removed, i) {
				removed = append(removed, term)
			} else {
				made = append(made, term)
			}
		}
		for _, i := range d.Added {
			if slices.Contains(removed, after[i]) {
				t.Fatalf("%d is both removed and added", after[i])
			}
			made = append(made, after[i])
		}
		slices.Sort(made)
		if !slices.Equal(made, slices.Sorted(slices.Values(after))) {
			t.Fatalf("%+v makes %v", d, made)
		}
	})
}
