package treepane

import (
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/find"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// titled adds to a view's title that the filter is on, if it is.
func titled(title string, snap *debugger.Snapshot) string {
	if snap.Shape.Only != nil {
		return title + " · filtered"
	}
	return title
}

// underline marks a match's label, which is drawn from column x: where the text
// looked for is in sight, or else all of it.
func underline(a canvas.Area, x, y int, label string, wanted *find.Text) {
	spans := wanted.FindAllStringIndex(label, -1)
	if spans == nil {
		spans = [][]int{{0, len(label)}}
	}
	for _, span := range spans {
		found := strings.TrimLeft(label[span[0]:span[1]], " ")
		start := fit.Width(label[:span[1]-len(found)])
		a.Part(x+start, y, fit.Width(strings.TrimRight(found, " ")), 1).Underline()
	}
}
