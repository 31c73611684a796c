package screen

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/clusters"
	"github.com/zippy/zippy/tui/internal/focus"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/queue"
	"github.com/zippy/zippy/tui/internal/treepane"
)

// A paneID is a pane's place in the order of the tab key. A new pane needs one
// of these, a line in newPanes, and an area from divide.
type paneID int

const (
	treePane paneID = iota
	queuePane
	clustersPane
	focusPane
	paneCount
)

// panes are the parts that tab goes through, and which of them takes the keys.
type panes struct {
	all    [paneCount]pane.Pane
	active paneID
}

func newPanes(overlayLine func() string) panes {
	return panes{all: [paneCount]pane.Pane{
		treePane:     treepane.Pane{OverlayLine: overlayLine},
		queuePane:    &queue.Pane{},
		clustersPane: clusters.Pane{},
		focusPane:    focus.Pane{},
	}}
}

// paneAreas has no size for a pane that is not shown.
type paneAreas [paneCount]canvas.Area

func (p *panes) current() pane.Pane { return p.all[p.active] }

// turn goes to the next pane, or for -1 the one before.
func (p *panes) turn(by paneID) { p.active = (p.active + by + paneCount) % paneCount }

// activateAt makes the pane at a place active, if there is one.
func (p *panes) activateAt(areas paneAreas, x, y int) {
	for id, a := range areas {
		if a.Holds(x, y) {
			p.active = paneID(id)
		}
	}
}

// divide puts the tree beside the other panes, or shows the active one alone.
func (p *panes) divide(body canvas.Area) (areas paneAreas) {
	if body.W < 70 || body.H < 9 {
		areas[p.active] = body
		return areas
	}
	var side canvas.Area
	sideWidth := min(max(body.W/3, 30), 54)
	areas[treePane], side = body.Split(body.W - sideWidth)
	switch {
	case side.H >= 18:
		focusHeight := min(max(side.H*2/5, 9), 16)
		side, areas[focusPane] = side.Cut(side.H - focusHeight)
		clustersHeight := max(side.H/3, 4)
		areas[queuePane], areas[clustersPane] = side.Cut(side.H - clustersHeight)
	case p.active == clustersPane:
		areas[clustersPane], areas[focusPane] = side.Cut(side.H / 2)
	default:
		areas[queuePane], areas[focusPane] = side.Cut(max(side.H/2, side.H-6))
	}
	return areas
}

// draw shows no pane as active unless the panes have the keys.
func (p *panes) draw(areas paneAreas, snap *debugger.Snapshot, haveKeys bool) {
	for id, a := range areas {
		if a.H > 0 {
			p.all[id].Draw(a, snap, haveKeys && p.active == paneID(id))
		}
	}
}
