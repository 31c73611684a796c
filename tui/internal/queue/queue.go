// Package queue is the pane of the actions that wait to be run, best first.
package queue

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Pane gives each action two rows: its rank, rule and goal, and how the
// strategy came to that rank. It scrolls only while it is active.
type Pane struct {
	// top is the place in the queue of the first action shown.
	top int
}

// farthest bounds the cost of a key, since the queue is read from its start.
const farthest = 2000

// firstActions returns up to most actions, and at least one if there is any.
func firstActions(snap *debugger.Snapshot, most int) (actions []tree.Node) {
	for action := range snap.Root.Queue() {
		actions = append(actions, action)
		if len(actions) >= most {
			break
		}
	}
	return actions
}

// Draw reads only as much of the queue as it shows.
func (p *Pane) Draw(a canvas.Area, snap *debugger.Snapshot, active bool) {
	a = a.Box("Queue "+english.Short(snap.Root.Pending()), view.Rule(snap.Options), active)
	top := 0
	if active {
		top = p.top
	}
	actions := firstActions(snap, top+(a.H+1)/2)
	if len(actions) == 0 {
		a.Padded().Wrapped(0, "No action is left.", themes.Dim)
		return
	}
	for i, action := range actions[min(top, len(actions)-1):] {
		drawAction(a.Part(0, 2*i, a.W, 2), snap, action)
	}
}

func drawAction(a canvas.Area, snap *debugger.Snapshot, action tree.Node) {
	role := themes.Action
	if action.ID() == snap.Next {
		role = themes.Next
		a.Put(0, 0, "▸", role)
	}
	if action.ID() == snap.Focus.ID() {
		role = themes.Focus
		a.Put(1, 0, "»", role)
	}
	x := a.Put(2, 0, view.Rank(action, snap.Options)+" "+fit.Clip(view.Name(action), a.W/2), role) + 1
	beside, below := a.Part(x, 0, a.W-x-1, 1), a.Part(4, 1, a.W-5, 1)
	// A long name leaves the goal no room, and the goal matters more than the reason.
	const legible = 12
	goal, _ := action.Target()
	if beside.W < legible && a.Measure(goal.Clip(legible+1)) > beside.W && a.H > 1 {
		below.Goal(0, 0, snap.Shape.Target(action, below.Room()), themes.Goal)
	} else {
		beside.Goal(0, 0, snap.Shape.Target(action, beside.Room()), themes.Goal)
		below.Clipped(0, 0, view.Reason(action, snap.Options), themes.Dim)
	}
	pane.SelectOnClick(a, action)
}

// Key moves the focus along the queue.
func (p *Pane) Key(name string, a canvas.Area, snap *debugger.Snapshot) (tea.Msg, bool) {
	shown := max((a.H-2)/2, 1)
	rows, ok := pane.Vertical(name, shown)
	if !ok {
		return nil, false
	}
	actions := firstActions(snap, min(p.top+shown+max(rows, 0), farthest))
	if len(actions) == 0 {
		return nil, true
	}
	to := 0
	if from := slices.IndexFunc(actions, func(z tree.Node) bool { return z.ID() == snap.Focus.ID() }); from >= 0 {
		to = min(max(from+rows, 0), len(actions)-1)
	}
	p.top = min(max(p.top, to-shown+1), to)
	return pane.Focus(actions[to].ID()), true
}

// Hints names the pane's keys.
func (*Pane) Hints() []pane.Hint { return pane.ActionListHints() }
