package treepane

import (
	"math"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// An overview is the whole tree as an icicle: depth runs down, and each goal
// state is as wide as its share of the nodes. A column shows the states whose
// span holds its middle, so only those are visited.
type overview struct {
	snap    *debugger.Snapshot
	columns [][]patch // by column, then by depth
	// credit pays for following a branch that is one column wide down to its
	// leaf. When it runs out, a column takes the length of the last.
	credit, lastLength int
	// The focus's path and the proof are drawn however thin they are.
	path, proof []spot
	// children is a stack, with those of each node being visited.
	children []tree.Brief
}

type patch struct {
	id     int32
	status search.Status
}

type spot struct{ column, depth int }

const (
	creditPerColumn = 6
	mostProofSpots  = 2000
)

func drawMap(a canvas.Area, snap *debugger.Snapshot) {
	if a.H >= 6 {
		var last canvas.Area
		a, last = a.Cut(a.H - 1)
		drawMapLegend(last.Padded())
	}
	scale, plot := a.Part(0, 0, a.W-1, a.H).Split(5)
	if plot.W == 0 || plot.H == 0 {
		return
	}
	o := &overview{snap: snap, columns: make([][]patch, plot.W)}
	o.visit(snap.Root, 0, float64(plot.W), true)
	o.draw(scale, plot)
}

// depths counts the levels that there is something to draw at.
func (o *overview) depths() int {
	depths := o.snap.Focus.Depth() + 1
	for _, column := range o.columns {
		depths = max(depths, len(column))
	}
	for _, s := range o.proof {
		depths = max(depths, s.depth+1)
	}
	return depths
}

func (o *overview) draw(scale, plot canvas.Area) {
	depths := o.depths()
	rows := min(plot.H, 2*depths)
	depthAt := func(y int) int { return y * depths / rows }
	for y := range rows {
		depth := depthAt(y)
		hasRoom := y%2 == 0 || rows > depths
		if y == 0 || depth != depthAt(y-1) && hasRoom {
			scale.Right(y, strconv.Itoa(depth)+" ", themes.Dim)
		}
		o.drawRow(plot.Row(y), depth)
	}
	mark := func(s spot, sign string, role themes.Role) {
		plot.Put(s.column, min((s.depth*rows+depths-1)/depths, rows-1), sign, role)
	}
	for _, s := range o.proof {
		mark(s, shades[search.Proved], themes.Proof)
	}
	for _, s := range o.path {
		mark(s, "•", themes.Next)
	}
	mark(o.path[len(o.path)-1], "◆", themes.Focus)
	plot.OnClick(func(x, y int) tea.Msg {
		column := o.columns[x]
		if y >= rows || depthAt(y) >= len(column) {
			return nil
		}
		return pane.Focus(int(column[depthAt(y)].id))
	})
}

var shades = [...]string{search.Open: "▒", search.Proved: "█", search.Failed: "░", search.Cut: "▓"}

func drawMapLegend(a canvas.Area) {
	x := a.Put(0, 0, "◆", themes.Focus)
	x = a.Put(x, 0, " focus ", themes.Dim)
	for status, shade := range shades {
		x = a.Put(x, 0, shade, pane.StatusRole(search.Status(status)))
		x = a.Put(x, 0, " "+search.Status(status).String()+" ", themes.Dim)
	}
}

// drawRow parts neighbours that are wide enough to spare a column.
func (o *overview) drawRow(a canvas.Area, depth int) {
	at := func(x int) patch {
		if x < 0 || x >= len(o.columns) || depth >= len(o.columns[x]) {
			return patch{id: -1}
		}
		return o.columns[x][depth]
	}
	for x := range o.columns {
		p := at(x)
		touchesAnother := at(x+1).id >= 0 && at(x+1).id != p.id
		spared := touchesAnother && at(x-2).id == p.id
		if p.id >= 0 && !spared {
			a.Part(x, 0, 1, 1).Fill(shades[p.status], pane.StatusRole(p.status))
		}
	}
}

// visit maps z onto the columns from left to right. It is told whether its parent is in the proof.
func (o *overview) visit(z tree.Node, left, right float64, inProof bool) {
	first := int(math.Ceil(left - 0.5))
	end := min(int(math.Ceil(right-0.5)), len(o.columns))
	onPath := o.snap.Shape.OnPath(z)
	inProof = inProof && z.Status() == search.Proved && len(o.proof) < mostProofSpots
	if first >= end && !onPath && !inProof {
		return
	}
	if z.Kind() == search.State {
		here := spot{min(int((left+right)/2), len(o.columns)-1), z.Depth()}
		if onPath {
			o.path = append(o.path, here)
		}
		if inProof {
			o.proof = append(o.proof, here)
		}
		for x := first; x < end; x++ {
			o.columns[x] = append(o.columns[x], patch{int32(z.ID()), z.Status()})
		}
		if end-first == 1 && !onPath && !inProof {
			o.tail(z, first)
			return
		}
	}
	if z.Width() == 1 {
		child, _ := z.Down()
		o.visit(child, left, right, inProof)
		return
	}
	// A node's own share goes to its children, so that they fill its width.
	unit := (right - left) / float64(max(z.Size()-1, 1))
	outer := len(o.children)
	o.children = z.AppendChildren(o.children)
	defer func() { o.children = o.children[:outer] }()
	for _, child := range o.children[outer:] {
		right := left + unit*float64(child.Size)
		holdsColumn := math.Ceil(left-0.5) < math.Ceil(right-0.5)
		if holdsColumn || inProof || o.snap.Shape.PathHas(child.ID) {
			node, _ := z.Child(child.Index)
			o.visit(node, left, right, inProof)
		}
		left = right
	}
}

// tail follows the larger part of a thin branch.
func (o *overview) tail(z tree.Node, x int) {
	column := o.columns[x]
	o.credit += creditPerColumn
	if o.credit < 0 {
		for range min(o.lastLength, z.Size()/4) {
			column = append(column, column[len(column)-1])
		}
		o.columns[x] = column
		return
	}
	for ; z.Width() > 0; o.credit-- {
		z = o.middleChild(z)
		if z.Kind() == search.State {
			column = append(column, patch{int32(z.ID()), z.Status()})
		}
	}
	o.lastLength = len(column) - len(o.columns[x])
	o.columns[x] = column
}

// middleChild returns the child that holds the middle one of the nodes below z.
func (o *overview) middleChild(z tree.Node) tree.Node {
	if z.Width() == 1 {
		child, _ := z.Down()
		return child
	}
	half := (z.Size() - 1) / 2
	index := 0
	for _, child := range z.AppendChildren(o.children)[len(o.children):] {
		index = child.Index
		half -= child.Size
		if half < 0 {
			break
		}
	}
	child, _ := z.Child(index)
	return child
}
