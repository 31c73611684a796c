package screen

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// column has the side panes from top to bottom. They share one frame.
var column = [...]paneID{goalPane, clustersPane, queuePane}

// columnWidth goes by the problem's own goals, so that it stays the same while stepping.
func columnWidth(body canvas.Area, snap *debugger.Snapshot) int {
	const longGoal, leastToWiden, goalsLookedAt = 60, 100, 4
	for _, goal := range tree.First(snap.Root.Goals(), goalsLookedAt) {
		if body.W >= leastToWiden && fit.Clipped(goal.Clip(longGoal)) {
			return min(body.W*2/5, 80)
		}
	}
	return min(max(body.W/3, 30), 54)
}

func (p *panes) want(id paneID, a canvas.Area, snap *debugger.Snapshot) pane.Want {
	return p.all[id].(pane.Side).Want(a, snap, p.active == id)
}

// stack gives each side pane its part of the column.
func (p *panes) stack(areas *paneAreas, side canvas.Area, snap *debugger.Snapshot) {
	var wanted [paneCount]int
	for _, id := range column {
		wanted[id] = p.want(id, side, snap).Rows
	}
	rows := shareRows(side.H-len(column)-1, wanted, p.active, snap.Lesson != nil)
	for i, a := range side.Stack(rows[goalPane], rows[clustersPane], rows[queuePane]) {
		areas[column[i]] = a
	}
}

// shareRows makes each list sure of a share, gives the goal what it wants of the
// rest, and the lists what is then left. Rows that none wants go to the goal, so
// the lines between the panes move only when something would not fit.
func shareRows(total int, wanted [paneCount]int, active paneID, inLesson bool) (rows [paneCount]int) {
	const listRows, notch = 2, 4
	free := total
	grow := func(id paneID, upTo int) {
		more := max(min(upTo, wanted[id])-rows[id], 0)
		more = min(more, free) / listRows * listRows
		rows[id] += more
		free -= more
	}
	if active == queuePane || active == clustersPane {
		grow(active, total/2)
	}
	if inLesson { // whose goals are short, and which has the learner watch the queue
		grow(queuePane, min(total*3/5, 4*listRows))
		grow(clustersPane, total/6)
	} else {
		grow(queuePane, max(total/4, listRows))
		grow(clustersPane, total/4)
	}
	forGoal := min((wanted[goalPane]+notch-1)/notch*notch, free)
	free -= forGoal
	grow(clustersPane, total/3)
	grow(queuePane, total)
	grow(clustersPane, total)
	rows[goalPane] = forGoal + free
	return rows
}

// drawPosition writes the focus's position in the last line of a pane's frame.
// A lesson gets the paper's form, which it teaches, as long as that fits.
func drawPosition(a canvas.Area, snap *debugger.Snapshot) {
	const lead = " at "
	line := a.Part(2, a.H-1, a.W-4, 1)
	room := line.Room().Of(line.W - len(lead) - 1)
	text := view.CompactPosition(snap.Focus, room)
	if snap.Lesson != nil && 4*(len(snap.Focus.Path())+1) < room.Width {
		text = view.PositionText(snap.Focus, 2*room.Width)
	}
	x := line.Put(0, 0, lead, themes.Dim)
	line.Put(x, 0, text+" ", themes.Text)
}
