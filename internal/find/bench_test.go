package find_test

import (
	"fmt"
	"testing"

	"github.com/zippy/zippy/internal/find"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
)

// BenchmarkIndex compares the first reading of a tree with what a key costs after it.
func BenchmarkIndex(b *testing.B) {
	text, _ := find.NewText("count")
	for _, steps := range []int{150, 15_000} {
		before := treetest.New([]int{1 << 30}, treetest.Split).After(b, steps)
		step, _ := before.Step(b.Context())
		roots := []tree.Node{before.Root(), step.After.Root()}
		index := find.NewIndex(find.Query{Text: text})
		index.Update(b.Context(), roots[1])
		b.Run(fmt.Sprint("read/", before.Nodes()), func(b *testing.B) {
			for b.Loop() {
				find.NewIndex(find.Query{Text: text}).Update(b.Context(), roots[1])
			}
		})
		b.Run(fmt.Sprint("travel-and-next/", before.Nodes()), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				index.Update(b.Context(), roots[i%2])
				matches := index.Matches()
				matches.Before(matches.At(roots[i%2], i%matches.Len()))
			}
		})
	}
}
