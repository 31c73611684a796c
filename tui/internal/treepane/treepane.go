// Package treepane draws the search tree as a diagram, an outline or a map, with
// the timeline in its frame. Each view stops at the edge of the pane, so a frame
// costs the same in any tree.
package treepane

import (
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/flame"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Pane shows the tree. The keys that move in it are the debugger's commands.
type Pane struct {
	pane.Keyless
	// OverlayLine says what is known of the dead ends, while those are shown.
	OverlayLine func() string
}

var views = map[debugger.View]struct {
	title string
	draw  func(canvas.Area, *debugger.Snapshot)
}{
	debugger.Diagram: {"Tree", drawDiagram},
	debugger.Outline: {"Outline", drawOutline},
	debugger.Map:     {"Map", flame.Draw},
}

// Draw draws the snapshot's view.
func (p Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	chosen, known := views[snap.View]
	if !known {
		chosen = views[debugger.Diagram]
	}
	inside := a.Box(titled(chosen.title, snap), note(snap), active)
	if a.Framed() {
		drawTimeline(a.Part(2, a.H-1, a.W-4, 1), snap)
	}
	if snap.Overlay != nil && inside.H > 4 {
		var last canvas.Area
		inside, last = inside.Cut(inside.H - 1)
		last.Padded().Clipped(0, 0, p.OverlayLine(), themes.Warning)
	}
	chosen.draw(inside, snap)
}

// note gives the size of the tree, and any setting that one might forget.
func note(snap *debugger.Snapshot) string {
	notes := []string{english.Count(snap.Outcome.Nodes, "node")}
	if snap.Found.Note != "" {
		notes = []string{snap.Found.Note}
	}
	if snap.Breakpoints > 0 {
		notes = append(notes, english.Count(snap.Breakpoints, "break"))
	}
	if snap.Shape.HideFailed {
		notes = append(notes, "no failed")
	}
	if !snap.Follow {
		notes = append(notes, "no follow")
	}
	return strings.Join(notes, " · ")
}
