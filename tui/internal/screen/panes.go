package screen

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/clusters"
	"github.com/zippy/zippy/tui/internal/goal"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/queue"
	"github.com/zippy/zippy/tui/internal/treepane"
)

// A paneID is a pane's place in the order of the tab key. A new pane needs one
// of these, a line in newPanes, and a place in column.
type paneID int

const (
	treePane paneID = iota
	queuePane
	clustersPane
	goalPane
	paneCount
)

// panes are the parts that tab goes through, and which of them takes the keys.
type panes struct {
	all    [paneCount]pane.Pane
	active paneID
	// zoomed shows the active pane alone, and sideHidden does so if that is the tree.
	zoomed, sideHidden bool
}

func newPanes(overlayLine func() string) panes {
	return panes{all: [paneCount]pane.Pane{
		treePane:     &treepane.Pane{OverlayLine: overlayLine},
		queuePane:    &queue.Pane{},
		clustersPane: clusters.Pane{},
		goalPane:     &goal.Pane{},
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

var paneNames = map[string]paneID{"tree": treePane, "queue": queuePane, "clusters": clustersPane, "goal": goalPane}

// zoom does the command of that name. Asked for what is already so, it goes back.
func (p *panes) zoom(word string) {
	id, named := paneNames[word]
	switch {
	case word == "":
		p.zoomed = !p.zoomed
	case named && (!p.zoomed || p.active != id):
		p.zoomed = true
		p.active = id
	default:
		p.zoomed = false
		p.active = treePane
	}
}

// showSide does the command side.
func (p *panes) showSide(word string) {
	p.sideHidden = word == "off" || word == "" && !p.sideHidden
	p.zoomed = false
	p.active = treePane
}

// divide puts the tree beside the other panes, or shows the active one alone.
func (p *panes) divide(body canvas.Area, snap *debugger.Snapshot) (areas paneAreas) {
	cramped := body.W < 70 || body.H < 9
	treeAlone := p.sideHidden && p.active == treePane
	if cramped || treeAlone || p.zoomed || snap.Root == nil {
		areas[p.active] = body
		return areas
	}
	var side canvas.Area
	areas[treePane], side = body.Split(body.W - columnWidth(body, snap))
	p.stack(&areas, side, snap)
	return areas
}

// draw shows no pane as active unless the panes have the keys.
func (p *panes) draw(areas paneAreas, snap *debugger.Snapshot, haveKeys bool) {
	if a := areas[treePane]; a.H > 0 {
		p.all[treePane].Draw(a, snap, haveKeys && p.active == treePane)
	}
	var lowest canvas.Area
	for _, id := range column {
		a := areas[id]
		active := haveKeys && p.active == id
		switch {
		case a.H == 0:
			continue
		case a.Inside().H == 0:
			want := p.want(id, a, snap)
			a.Box(want.Title, want.Note, active)
		default:
			p.all[id].Draw(a, snap, active)
		}
		lowest = a
	}
	if lowest.Framed() {
		drawPosition(lowest, snap)
	}
}
