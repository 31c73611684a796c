package tui

import (
	"fmt"
	"math"
	"strconv"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/themes"
)

// An overview is the whole tree as an icicle: depth runs down, and each goal
// state is as wide as its share of the nodes. A column shows the states whose
// span holds its middle, so only those are visited.
type overview struct {
	snap    debugger.Snapshot
	columns [][]patch // by column, then by depth
	// credit pays for following a branch that is one column wide down to its
	// leaf. When it runs out, a column takes the length of the last.
	credit, lastLength int
	// The focus's path and the proof are drawn however thin they are.
	path, proof []spot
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

func drawMap(a area, snap debugger.Snapshot) {
	if a.h >= 6 {
		var last area
		a, last = a.cut(a.h - 1)
		drawMapLegend(last.padded())
	}
	scale, plot := a.part(0, 0, a.w-1, a.h).split(5)
	if plot.w == 0 || plot.h == 0 {
		return
	}
	o := &overview{snap: snap, columns: make([][]patch, plot.w)}
	o.visit(snap.Root, 0, float64(plot.w), true)
	depths := snap.Focus.Depth() + 1
	for _, column := range o.columns {
		depths = max(depths, len(column))
	}
	for _, s := range o.proof {
		depths = max(depths, s.depth+1)
	}
	rows := min(plot.h, 2*depths)
	depthAt := func(y int) int { return y * depths / rows }
	for y := range rows {
		if depth := depthAt(y); y == 0 || depth != depthAt(y-1) && (y%2 == 0 || rows > depths) {
			scale.right(y, strconv.Itoa(depth)+" ", themes.Dim)
		}
		o.drawRow(plot.row(y), depthAt(y))
	}
	mark := func(s spot, sign string, role themes.Role) {
		plot.put(s.column, min((s.depth*rows+depths-1)/depths, rows-1), sign, role)
	}
	for _, s := range o.proof {
		mark(s, shades[search.Proved], themes.Proof)
	}
	for _, s := range o.path {
		mark(s, "•", themes.Next)
	}
	mark(o.path[len(o.path)-1], "◆", themes.Focus)
	plot.onClick(func(m *model, x, y int) {
		if column := o.columns[x]; y < rows && depthAt(y) < len(column) {
			m.send(fmt.Sprint("focus ", column[depthAt(y)].id))
		}
	})
}

var shades = [...]string{search.Open: "▒", search.Proved: "█", search.Failed: "░", search.Cut: "▓"}

func drawMapLegend(a area) {
	x := a.put(a.put(0, 0, "◆", themes.Focus), 0, " focus ", themes.Dim)
	for status, shade := range shades {
		x = a.put(a.put(x, 0, shade, statusRole(search.Status(status))), 0, " "+search.Status(status).String()+" ", themes.Dim)
	}
}

// drawRow parts neighbours that are wide enough to spare a column.
func (o *overview) drawRow(a area, depth int) {
	at := func(x int) patch {
		if x < 0 || x >= len(o.columns) || depth >= len(o.columns[x]) {
			return patch{id: -1}
		}
		return o.columns[x][depth]
	}
	for x := range o.columns {
		if p := at(x); p.id >= 0 && (at(x+1).id == p.id || at(x+1).id < 0 || at(x-2).id != p.id) {
			a.put(x, 0, shades[p.status], statusRole(p.status))
		}
	}
}

// visit maps z onto the columns from left to right. It is told whether its parent is in the proof.
func (o *overview) visit(z prover.Zipper, left, right float64, inProof bool) {
	first, end := int(math.Ceil(left-0.5)), min(int(math.Ceil(right-0.5)), len(o.columns))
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
	// A node's own share goes to its children, so that they fill its width.
	unit := (right - left) / float64(max(z.Size()-1, 1))
	for child := range z.Children() {
		o.visit(child, left, left+unit*float64(child.Size()), inProof)
		left += unit * float64(child.Size())
	}
}

// tail follows the larger part of a thin branch.
func (o *overview) tail(z prover.Zipper, x int) {
	column := o.columns[x]
	if o.credit += creditPerColumn; o.credit < 0 {
		for range min(o.lastLength, z.Size()/4) {
			column = append(column, column[len(column)-1])
		}
		o.columns[x] = column
		return
	}
	for ; z.Width() > 0; o.credit-- {
		half := (z.Size() - 1) / 2
		for z, _ = z.Down(); half >= z.Size() && z.Index()+1 < z.Siblings(); z, _ = z.Right() {
			half -= z.Size()
		}
		if z.Kind() == search.State {
			column = append(column, patch{int32(z.ID()), z.Status()})
		}
	}
	o.lastLength, o.columns[x] = len(column)-len(o.columns[x]), column
}
