package tui

import (
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
)

// queued returns the first actions of the queue.
func queued(snap debugger.Snapshot, most int) (actions []prover.Zipper) {
	for action := range snap.Root.Queue() {
		if actions = append(actions, action); len(actions) >= most {
			break
		}
	}
	return actions
}

// drawQueue gives each action two rows: its rank, rule and goal, and how the
// strategy came to that rank. It scrolls only while it is active.
func drawQueue(a area, snap debugger.Snapshot, top int, active bool) {
	o := snap.Prover.Options
	title := "Queue " + english.Short(snap.Root.Pending())
	a = a.box(title, view.Rule(o), active)
	if !active {
		top = 0
	}
	actions := queued(snap, top+(a.h+1)/2)
	if len(actions) == 0 {
		a.padded().wrapped(0, "No action is left.", themes.Dim)
	}
	for i, action := range actions[min(top, max(len(actions)-1, 0)):] {
		y, role := 2*i, themes.Action
		if action.ID() == snap.Next {
			role = themes.Next
			a.put(0, y, "▸", role)
		}
		if action.ID() == snap.Focus.ID() {
			role = themes.Focus
			a.put(1, y, "»", role)
		}
		x := a.put(2, y, view.Rank(action, o)+" "+fit.Clip(view.Name(action), a.w/2), role) + 1
		goal, _ := action.Target()
		a.goal(x, y, draw.Sequent(goal, a.part(x, y, a.w-x-1, 1).room()), themes.Goal)
		a.part(0, 0, a.w-1, a.h).clipped(4, y+1, view.Reason(action, o), themes.Dim)
		a.part(0, y, a.w, 2).focuses(action, queuePane)
	}
}

// queueKey moves the focus along the queue, and reports whether the key was for that.
func (m *model) queueKey(name string) bool {
	const farthest = 2000
	shown := max((m.layout().panes[queuePane].h-2)/2, 1)
	rows, ok := vertical(name, shown)
	if !ok {
		return false
	}
	actions := queued(m.snap, min(m.queueTop+shown+max(rows, 0), farthest))
	if len(actions) == 0 {
		return true
	}
	at := slices.IndexFunc(actions, func(z prover.Zipper) bool { return z.ID() == m.snap.Focus.ID() })
	if at < 0 {
		rows = 0
	}
	at = min(max(at+rows, 0), len(actions)-1)
	m.queueTop = min(max(m.queueTop, at-shown+1), at)
	m.send(fmt.Sprint("focus ", actions[at].ID()))
	return true
}
