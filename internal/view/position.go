package view

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/zipper"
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
