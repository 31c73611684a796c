package canvas

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// An Area is a rectangle of a canvas. What is drawn in it is cut off at its
// edges. Its methods count columns and rows from its own corner.
type Area struct {
	*Canvas
	X, Y, W, H int
	// stacked says that it comes from Stack, and joined that it is not the first from there.
	stacked, joined bool
}

// Part returns as much of a rectangle as lies within a.
func (a Area) Part(x, y, w, h int) Area {
	left := min(max(x, 0), a.W)
	top := min(max(y, 0), a.H)
	return Area{Canvas: a.Canvas, X: a.X + left, Y: a.Y + top, W: max(min(x+w, a.W)-left, 0), H: max(min(y+h, a.H)-top, 0)}
}

// Cut divides a after h rows.
func (a Area) Cut(h int) (top, bottom Area) { return a.Part(0, 0, a.W, h), a.Part(0, h, a.W, a.H-h) }

// Split divides a after w columns.
func (a Area) Split(w int) (left, right Area) { return a.Part(0, 0, w, a.H), a.Part(w, 0, a.W-w, a.H) }

// Stack divides a into boxes with these numbers of rows inside. The last line of
// each is the first of the next, so they are to be drawn from the top.
func (a Area) Stack(rows ...int) []Area {
	boxes := make([]Area, len(rows))
	y := 0
	for i, inside := range rows {
		boxes[i] = a.Part(0, y, a.W, inside+2)
		boxes[i].stacked = true
		boxes[i].joined = i > 0
		y += inside + 1
	}
	return boxes
}

// Stacked reports whether a is one of the boxes of an [Area.Stack].
func (a Area) Stacked() bool { return a.stacked }

// Row returns one row of a.
func (a Area) Row(y int) Area { return a.Part(0, y, a.W, 1) }

// Padded leaves a column free on each side.
func (a Area) Padded() Area { return a.Part(1, 0, a.W-2, a.H) }

// Room says how to lay text out for a.
func (a Area) Room() fit.Room { return fit.Room{Width: a.W, ASCII: a.ASCII} }

// Holds reports whether a place, counted from the canvas's corner, is in a.
func (a Area) Holds(x, y int) bool { return x >= a.X && x < a.X+a.W && y >= a.Y && y < a.Y+a.H }

// OnClick says what a click in a means. The function is given the place within a.
func (a Area) OnClick(click func(x, y int) tea.Msg) {
	a.targets = append(a.targets, target{a, click})
}

// Framed reports whether a is large enough for [Area.Box] to give it a frame.
func (a Area) Framed() bool { return a.stacked || a.H >= 4 && a.W >= 24 }

// Inside returns what [Area.Box] would, without drawing.
func (a Area) Inside() Area {
	if !a.Framed() {
		return a
	}
	return a.Part(1, 1, a.W-2, a.H-2)
}

// Box draws a frame with a title, and a note at the right if there is room. It
// returns the inside.
func (a Area) Box(title, note string, active bool) Area {
	if !a.Framed() {
		return a
	}
	role := themes.Border
	if active {
		role = themes.ActiveBorder
	}
	b := a.border
	if a.joined {
		b.TopLeft, b.TopRight = b.MiddleLeft, b.MiddleRight
	}
	right, bottom := a.W-1, a.H-1
	a.Row(0).Fill(b.Top, role)
	a.Row(bottom).Fill(b.Bottom, role)
	a.Part(0, 0, 1, a.H).Fill(b.Left, role)
	a.Part(right, 0, 1, a.H).Fill(b.Right, role)
	a.Put(0, 0, b.TopLeft, role)
	a.Put(right, 0, b.TopRight, role)
	a.Put(0, bottom, b.BottomLeft, role)
	a.Put(right, bottom, b.BottomRight, role)
	top := a.Part(2, 0, a.W-4, 1)
	titleEnd := top.Clipped(0, 0, " "+title+" ", themes.Title)
	if note != "" && titleEnd+a.Measure(note)+3 <= top.W {
		top.Right(0, " "+note+" ", themes.Dim)
	}
	return a.Inside()
}
