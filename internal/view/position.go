package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// PositionText writes z's position as the paper does, abridged to about width.
func PositionText(z tree.Node, width int) string {
	var levels []string
	for z := range tree.Lineage(z) {
		width -= len("[0],")
		if width < len("[0],") {
			levels = append(levels, "…")
			break
		}
		levels = append(levels, fmt.Sprintf("[%d]", z.Index()))
	}
	return "[" + strings.Join(levels, ",") + "]"
}

// MovesText writes the latest moves of a history.
func MovesText(history zipper.History, most int) string {
	var arrows []string
	if history.Len() > most {
		arrows = append(arrows, "…")
		most--
	}
	for _, d := range history.Last(most) {
		arrows = append(arrows, d.String())
	}
	if arrows == nil {
		return "none"
	}
	return strings.Join(arrows, " ")
}

// CompactPosition writes z's position with each run of equal levels once, as in
// "[0]×9 [1] [0]×2". The innermost level is first, and the outermost give way to "…".
func CompactPosition(z tree.Node, room fit.Room) string {
	levels := append([]int{0}, z.Path()...)
	slices.Reverse(levels)
	more := room.Spell(" …")
	text := ""
	for len(levels) > 0 {
		run := 1
		for run < len(levels) && levels[run] == levels[0] {
			run++
		}
		longer := fmt.Sprintf("%s [%d]", text, levels[0])
		if run > 1 {
			longer += room.Spell(fmt.Sprint("×", run))
		}
		longer = strings.TrimSpace(longer)
		levels = levels[run:]
		needed := fit.Width(longer)
		if len(levels) > 0 {
			needed += fit.Width(more)
		}
		if needed > room.Width {
			return strings.TrimSpace(text + more)
		}
		text = longer
	}
	return text
}
