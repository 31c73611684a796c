// Package treepane draws the search tree as a diagram, an outline or a map, or one
// proof in it in Fitch form, with the timeline in its frame. Each view of the tree
// stops at the edge of the pane, so a frame costs the same in any tree.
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
	scroll      pageScroll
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
func (p *Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	chosen, known := views[snap.View]
	if !known {
		chosen = views[debugger.Diagram]
	}
	title, remark := titled(chosen.title, snap), note(snap)
	if snap.View == debugger.Fitch {
		title, remark = "Proof", pageNote(snap)
		chosen.draw = func(a canvas.Area, snap *debugger.Snapshot) { drawPage(a, snap, p.scroll.at(snap)) }
	}
	body, foot := bodyAndFoot(a.Box(title, remark, active), snap)
	if a.Framed() {
		drawTimeline(a.Part(2, a.H-1, a.W-4, 1), snap)
	}
	if foot.H > 0 {
		foot.Padded().Clipped(0, 0, p.OverlayLine(), themes.Warning)
	}
	chosen.draw(body, snap)
}

// bodyAndFoot keeps a row for the dead ends, while they are shown.
func bodyAndFoot(inside canvas.Area, snap *debugger.Snapshot) (body, foot canvas.Area) {
	if snap.Overlay != nil && inside.H > 4 {
		return inside.Cut(inside.H - 1)
	}
	return inside.Cut(inside.H)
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
