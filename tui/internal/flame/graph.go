package flame

import (
	"cmp"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A graph is the blocks below one node.
type graph struct {
	snap   *debugger.Snapshot
	blocks []block
	// focus is the index of the focus's block, or -1 if it is too deep to have one.
	focus int
	// rows is the height with a row for the goals between each two of actions.
	rows int
	// total is the number of nodes that shares are counted against.
	total int
}

type block struct {
	view.Block
	look look
	// owner is the index of the block that stands for this one when goals are
	// left out: itself if it is an action or the top, or else the action that made it.
	owner int
	// ownerLook is an owner's look once it stands for its goals too.
	ownerLook look
	// matched says that find has found the node, and ownerMatched that it has found any that an owner stands for.
	matched, ownerMatched bool
	// cycle has the rules by which a goal repeats an ancestor.
	cycle []tree.Turn
}

func newGraph(snap *debugger.Snapshot, top tree.Node, columns, levels int) graph {
	laidOut := snap.Shape.Flame(top, columns, levels)
	g := graph{snap: snap, blocks: make([]block, len(laidOut)), focus: -1, total: top.Size()}
	focus := snap.Shape.Shown(snap.Focus).ID()
	for i, place := range laidOut {
		b := &g.blocks[i]
		*b = block{Block: place, look: statusLook(place), owner: i}
		if b.Node.Kind() != search.Action && i > 0 {
			b.owner = g.blocks[b.Parent].owner
		}
		b.ownerLook = b.look
		if snap.Matched(b.Node) {
			b.matched = true
			g.blocks[b.owner].ownerMatched = true
		}
		if seen, ok := b.noteRepeat(snap); ok {
			b.look = min(b.look, seen)
			g.blocks[b.owner].ownerLook = min(g.blocks[b.owner].ownerLook, seen)
		}
		if b.Node.ID() == focus {
			g.focus = i
		}
		g.rows = max(g.rows, b.Row+1)
	}
	return g
}

// noteRepeat finds out whether the block's goals have been met before, and keeps any cycle.
func (b *block) noteRepeat(snap *debugger.Snapshot) (look, bool) {
	if b.Last.Kind() != search.Cluster {
		return open, false
	}
	r, repeats := snap.Repeat(b.Last)
	b.cycle = r.Loop
	if r.Loop != nil {
		return loop, true
	}
	return repeat, repeats
}

// draw gives the goals rows of their own if all then fit.
func (g graph) draw(a canvas.Area) {
	withGoals := g.rows <= a.H
	focus := g.focus
	if !withGoals && focus >= 0 {
		focus = g.blocks[focus].owner
	}
	row := func(b block) int {
		if withGoals {
			return b.Row
		}
		return b.Level
	}
	var onTop []int
	paint := func(i int) {
		b := g.blocks[i]
		if !withGoals {
			b.look = b.ownerLook
			b.matched = b.ownerMatched
		}
		g.drawBlock(a.Part(b.X, row(b), b.Width, 1), b, i == focus)
	}
	for _, b := range g.blocks {
		if b.More {
			a.Put(b.X+b.Width/2, row(b)+1, signMore, themes.Dim)
		}
	}
	for i, b := range g.blocks {
		switch {
		case !withGoals && b.owner != i:
		case b.Thin:
			onTop = append(onTop, i)
		default:
			paint(i)
		}
	}
	for _, i := range onTop {
		paint(i)
	}
	for i, b := range g.blocks {
		hasRow := withGoals || b.owner == i
		if hasRow && b.Width == 1 && g.snap.Shape.OnPath(b.Node) {
			paint(i) // no thin block may hide the way to the focus
		}
	}
}

// drawBlock writes a block's left edge, its sign and its label, as far as they fit.
func (g graph) drawBlock(a canvas.Area, b block, focused bool) {
	if a.H == 0 {
		return
	}
	pane.SelectOnClick(a, b.Node)
	style := looks[b.look]
	edge, edgeRole, role := signEdge, style.role, style.role
	switch {
	case focused:
		edge, edgeRole, role = signFocus, themes.Focus, themes.Focus
	case g.snap.Shape.OnPath(b.Node):
		edge, edgeRole = signPath, themes.Next
	case a.W == 1 && b.matched:
		edge = debugger.SignMatch
	case a.W == 1:
		edge = cmp.Or(style.sign, style.fill)
	}
	a.Fill(style.fill, role)
	x := a.Put(0, 0, edge, edgeRole)
	sign := style.sign
	if b.Node.ID() == g.snap.Next {
		sign = "▸"
	}
	x = a.Put(x, 0, sign, role)
	if b.matched {
		x = a.Put(x, 0, debugger.SignMatch, role)
		defer a.Underline()
	}
	room := a.Room().Of(a.W - x)
	const leastForGoal = 9
	switch {
	case b.Node.Kind() == search.Action:
		a.Put(x, 0, g.ruleLabel(b, room), role)
	case room.Width >= leastForGoal:
		if b.look == open && !focused {
			role = themes.Goal
		}
		a.Goal(x, 0, g.snap.Shape.Label(b.Node, room), role)
	}
}

// ruleLabel gives the rule with its share of the work, or the rule alone, or the
// last words of its name, which tell the rules of a family apart, or their first letters.
func (g graph) ruleLabel(b block, room fit.Room) string {
	const leastLetters = 2
	if room.Width < leastLetters {
		return ""
	}
	name := room.Spell(view.Name(b.Node))
	if b.Node.Width() > 0 && fit.Fits(name, room.Width-len(" 100% ")) {
		return name + " " + percent(b.Node.Size(), g.total) + " "
	}
	for !fit.Fits(name, room.Width) {
		end := strings.IndexAny(name, "_. ")
		if end < 0 || end == len(name)-1 {
			break
		}
		name = name[end+1:]
	}
	return name // the block's edge cuts off the rest
}
