package tui

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// A canvas is a grid of terminal cells. Everything is drawn through it, so no
// frame can outgrow its terminal, and no text can act on the terminal.
type canvas struct {
	*palette
	width, height int
	cells         []cell
	// targets are what a click does, the topmost last.
	targets []target
	// nodes are those of the tree that were drawn.
	nodes []prover.Zipper
}

// A cell holds one grapheme. The zero cell is blank.
type cell struct {
	text string
	role uint8
	// covered says that a wide grapheme to the left takes this cell too.
	covered bool
}

type target struct {
	area
	// click is given the place within the area.
	click func(m *model, x, y int)
}

// An area is a rectangle of a canvas. What is drawn in it is cut off at its edges.
type area struct {
	*canvas
	x, y, w, h int
}

func newCanvas(p *palette, width, height int) area {
	return area{&canvas{palette: p, width: width, height: height, cells: make([]cell, width*height)}, 0, 0, width, height}
}

// part returns as much of a rectangle as lies within a.
func (a area) part(x, y, w, h int) area {
	left, top := min(max(x, 0), a.w), min(max(y, 0), a.h)
	return area{a.canvas, a.x + left, a.y + top, max(min(x+w, a.w)-left, 0), max(min(y+h, a.h)-top, 0)}
}

// cut splits a after h rows.
func (a area) cut(h int) (top, bottom area) { return a.part(0, 0, a.w, h), a.part(0, h, a.w, a.h-h) }

// split splits a after w columns.
func (a area) split(w int) (left, right area) { return a.part(0, 0, w, a.h), a.part(w, 0, a.w-w, a.h) }

func (a area) row(y int) area { return a.part(0, y, a.w, 1) }

// room says how to lay text out for a.
func (a area) room() fit.Room { return fit.Room{Width: a.w, ASCII: a.ascii} }

func (a area) onClick(click func(m *model, x, y int)) {
	a.targets = append(a.targets, target{a, click})
}

// put writes text, and returns the column after it.
func (a area) put(x, y int, text string, role themes.Role) int {
	if y < 0 || y >= a.h {
		return x
	}
	line := a.cells[(a.y+y)*a.width:][:a.width]
	for text = a.spell(source.Visible(text)); text != "" && x < a.w; {
		size, w := grapheme(text)
		if w > 0 && x >= 0 && x+w <= a.w {
			place(line, a.x+x, w, cell{text: text[:size], role: uint8(role)})
		}
		text, x = text[size:], x+w
	}
	return x
}

// place blanks what is left of any wide grapheme that it writes over.
func place(line []cell, x, w int, c cell) {
	for i := x; line[i].covered; i-- {
		line[i], line[i-1].text = cell{}, ""
	}
	for i := x + w; i < len(line) && line[i].covered; i++ {
		line[i] = cell{}
	}
	line[x] = c
	for i := 1; i < w; i++ {
		line[x+i] = cell{role: c.role, covered: true}
	}
}

// grapheme returns the length and the width of the first grapheme of text.
func grapheme(text string) (size, width int) {
	narrow := func(r rune) bool {
		return r < 0xA8 || r >= '←' && r <= '⋿' || r >= '─' && r <= '▟' || r == '¬'
	}
	r, size := utf8.DecodeRuneInString(text)
	if next, _ := utf8.DecodeRuneInString(text[size:]); narrow(r) && (size == len(text) || narrow(next)) {
		return size, 1
	}
	cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	return len(cluster), fit.Width(cluster)
}

// clipped is put for text that ends in "…" if it does not fit.
func (a area) clipped(x, y int, text string, role themes.Role) int {
	if text = a.spell(source.Visible(text)); a.w-x >= 10 {
		text = fit.Room{Width: a.w - x, ASCII: a.ascii}.Clip(text)
	}
	return a.put(x, y, text, role)
}

// right is put for text that ends at the right edge. It returns the first column.
func (a area) right(y int, text string, role themes.Role) int {
	x := a.w - a.measure(text)
	a.put(x, y, text, role)
	return x
}

// goal is put for goals, whose metavariables stand out.
func (a area) goal(x, y int, text string, role themes.Role) int {
	for role == themes.Goal {
		start := strings.IndexByte(text, '?')
		if start < 0 {
			break
		}
		end := start + strings.IndexAny(text[start:]+" ", " ,;)]}")
		x = a.put(a.put(x, y, text[:start], role), y, text[start:end], themes.Meta)
		text = text[end:]
	}
	return a.put(x, y, text, role)
}

// lines writes lines from row y on, and returns the row after them.
func (a area) lines(y int, lines []string, role themes.Role) int {
	for i := max(-y, 0); i < len(lines) && y+i < a.h; i++ {
		a.goal(0, y+i, lines[i], role)
	}
	return y + len(lines)
}

// wrapped is lines for text that runs on.
func (a area) wrapped(y int, text string, role themes.Role) int {
	return a.lines(y, a.room().Wrap(text), role)
}

func (a area) fill(text string, role themes.Role) {
	for y := range a.h {
		a.put(0, y, strings.Repeat(text, a.w), role)
	}
}

// box draws a frame with a title, and a note at the right if there is room. It
// returns the inside. An area too small for a frame gets none.
func (a area) box(title, note string, active bool) area {
	if !a.framed() {
		return a
	}
	b, role := a.border, themes.Border
	if active {
		role = themes.ActiveBorder
	}
	a.put(0, 0, b.TopLeft+strings.Repeat(b.Top, a.w-2)+b.TopRight, role)
	a.put(0, a.h-1, b.BottomLeft+strings.Repeat(b.Bottom, a.w-2)+b.BottomRight, role)
	for y := 1; y < a.h-1; y++ {
		a.put(0, y, b.Left, role)
		a.put(a.w-1, y, b.Right, role)
	}
	top := a.part(2, 0, a.w-4, 1)
	if end := top.clipped(0, 0, " "+title+" ", themes.Title); note != "" && end+a.measure(note)+3 <= top.w {
		top.right(0, " "+note+" ", themes.Dim)
	}
	return a.part(1, 1, a.w-2, a.h-2)
}

func (a area) framed() bool { return a.h >= 4 && a.w >= 24 }

// padded leaves a column free on each side.
func (a area) padded() area { return a.part(1, 0, a.w-2, a.h) }

// String returns the rows with their styles.
func (c *canvas) String() string {
	var b strings.Builder
	b.Grow(3 * len(c.cells))
	for y := range c.height {
		line := c.cells[y*c.width:][:c.width]
		for len(line) > 0 && line[len(line)-1] == (cell{}) {
			line = line[:len(line)-1]
		}
		var style sequences
		for _, cell := range line {
			if next := c.roles[cell.role]; next != style {
				b.WriteString(style.off)
				b.WriteString(next.on)
				style = next
			}
			if b.WriteString(cell.text); cell.text == "" && !cell.covered {
				b.WriteByte(' ')
			}
		}
		b.WriteString(style.off)
		if y < c.height-1 {
			b.WriteByte('\n')
		}
	}
	return b.String()
}
