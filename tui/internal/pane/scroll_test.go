package pane

import (
	"testing"

	"pgregory.net/rapid"
)

func TestTheWindowHoldsTheSelectionAndIsFull(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(1, 50).Draw(t, "count")
		height := rapid.IntRange(1, 50).Draw(t, "height")
		selected := rapid.IntRange(0, count-1).Draw(t, "selected")
		first, end := Window(selected, count, height)
		if selected < first || selected >= end || end-first != min(count, height) {
			t.Fatalf("rows %d to %d", first, end)
		}
	})
}
