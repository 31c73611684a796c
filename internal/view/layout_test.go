package view_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
	"github.com/zippy/zippy/internal/view"
)

// lookedAt draws a tree with chains, branches, proofs and failures, a focus in it, and a shape.
func lookedAt(t *testing.T, r *rapid.T) (view.Shape, tree.Node) {
	setup := treetest.New([]int{rapid.IntRange(1, 30).Draw(r, "goal")}, []treetest.Rule{
		treetest.Gives("lower", 80, func(n int) []int { return []int{n - 1}[:min(max(n, 0), 1)] }),
		treetest.Gives("split", 70, func(n int) []int { return []int{n / 2, n / 3} }),
	}[:rapid.IntRange(1, 2).Draw(r, "rules")]...)
	search := setup.After(t, 0)
	for range rapid.IntRange(0, 80).Draw(r, "steps") {
		step, err := search.Step(t.Context())
		if err != nil {
			break
		}
		search = step.After
	}
	nodes := slices.Collect(search.Root().Walk(nil))
	focus := nodes[rapid.IntRange(0, len(nodes)-1).Draw(r, "focus")]
	shape := view.Shape{AllKinds: rapid.Bool().Draw(r, "kinds"), HideFailed: rapid.Bool().Draw(r, "hide"), FoldSettled: rapid.Bool().Draw(r, "fold")}
	return shape.Around(focus), focus
}

// parentRow reads a row's parent off the guides, as a person would. It is -1 if that is out of sight.
func parentRow(rows []view.Row, i int) int {
	guide := []rune(rows[i].Guide)
	if !strings.ContainsAny(rows[i].Guide, "├└") {
		return i - 1
	}
	column := len(guide) - 2
	for i--; i >= 0; i-- {
		above := []rune(rows[i].Guide)
		if len(above) <= column || !strings.ContainsRune("│├", above[column]) {
			break
		}
	}
	return i
}

func TestAnOutlinesGuidesTellEachRowsParent(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		shape, focus := lookedAt(t, r)
		count := rapid.IntRange(1, 60).Draw(r, "rows")
		rows, focusRow := shape.Outline(focus, count/2, count, 1000)
		if rows[focusRow].Node.ID() != shape.Shown(focus).ID() {
			r.Fatalf("row %d is not the focus", focusRow)
		}
		for i, row := range rows {
			parent, _ := shape.Parent(row.Node)
			want := slices.IndexFunc(rows[:i], func(above view.Row) bool { return above.Node.ID() == parent.ID() })
			if got := parentRow(rows, i); got != want {
				r.Fatalf("row %d, %q, reads as a child of row %d, not %d", i, row.Guide, got, want)
			}
		}
		narrow, _ := shape.Outline(focus, count/2, count, 3)
		for _, row := range narrow {
			if fit.Width(row.Guide) > 6 {
				r.Fatalf("%q is deeper than 3 levels", row.Guide)
			}
		}
	})
}

func TestBlocksNestAndShareTheWidth(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		shape, focus := lookedAt(t, r)
		columns, levels := rapid.IntRange(1, 120).Draw(r, "columns"), rapid.IntRange(1, 40).Draw(r, "levels")
		blocks := shape.Flame(focus.Root(), columns, levels)
		rowEnds := map[int]int{}
		for _, b := range blocks[1:] {
			if b.X < 0 || b.Width < 1 || b.X+b.Width > columns || b.Level >= levels || b.Level != view.Depth(b.Node) {
				r.Fatalf("%+v is out of place", b)
			}
			if b.Thin {
				continue
			}
			parent := blocks[b.Parent]
			if b.X < max(parent.X, rowEnds[b.Row]) || b.X+b.Width > parent.X+parent.Width {
				r.Fatalf("%+v overlaps a neighbour, or sticks out from %+v", b, parent)
			}
			rowEnds[b.Row] = b.X + b.Width
			if share := columns * b.Node.Size() / focus.Root().Size(); b.Width < share-1 {
				r.Fatalf("%+v has less than its %d columns", b, share)
			}
		}
		hasFocus := slices.ContainsFunc(blocks, func(b view.Block) bool { return b.Node.ID() == shape.Shown(focus).ID() })
		if hasFocus != (view.Depth(focus) < levels) {
			r.Fatalf("the focus, at depth %d of %d, has a block: %t", view.Depth(focus), levels, hasFocus)
		}
	})
}

func TestAChainIsNotIndented(t *testing.T) {
	root := treetest.New([]int{1}, treetest.Gives("up", 90, func(n int) []int { return []int{n + 1} })).After(t, 50).Root()
	rows, _ := view.Shape{}.Around(root).Outline(root, 0, 100, 10)
	if len(rows) != 100 || slices.ContainsFunc(rows, func(row view.Row) bool { return row.Guide != "" }) {
		t.Errorf("the rows are %v", rows)
	}
}
