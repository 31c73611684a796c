// Package canvas is the grid of terminal cells that everything is drawn through,
// so that no frame can outgrow its terminal, and no text can act on the terminal.
package canvas

import (
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/rivo/uniseg"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A Canvas is one frame, with what a click on each part of it means.
type Canvas struct {
	*Palette
	width, height int
	cells         []cell
	// targets are in the order of drawing, so the topmost is last.
	targets []target
	// Nodes are those of the tree that were drawn with their signs.
	Nodes []tree.Node
}

// A cell holds one grapheme. The zero cell is blank.
type cell struct {
	text string
	role uint8
	// covered says that a wide grapheme to the left takes this cell too.
	covered    bool
	underlined bool
}

type target struct {
	Area
	click func(x, y int) tea.Msg
}

// New returns the whole of a blank canvas.
func New(p *Palette, width, height int) Area {
	a := Plan(p, width, height)
	a.cells = make([]cell, width*height)
	return a
}

// Plan returns an area with no cells: it can be divided and measured, but not drawn in.
func Plan(p *Palette, width, height int) Area {
	return Area{Canvas: &Canvas{Palette: p, width: width, height: height}, W: width, H: height}
}

// Click returns the message of the topmost target at a place, or nil.
func (c *Canvas) Click(x, y int) tea.Msg {
	for _, t := range slices.Backward(c.targets) {
		if t.Holds(x, y) {
			return t.click(x-t.X, y-t.Y)
		}
	}
	return nil
}

func (c *Canvas) line(y int) []cell { return c.cells[y*c.width:][:c.width] }

// String returns the rows with their styles.
func (c *Canvas) String() string {
	var b strings.Builder
	b.Grow(3 * len(c.cells))
	for y := range c.height {
		if y > 0 {
			b.WriteByte('\n')
		}
		c.writeLine(&b, c.line(y))
	}
	return b.String()
}

func (c *Canvas) writeLine(b *strings.Builder, line []cell) {
	for len(line) > 0 && line[len(line)-1] == (cell{}) {
		line = line[:len(line)-1]
	}
	var style sequences
	for _, cell := range line {
		next := c.roles[cell.role]
		if cell.underlined {
			next = sequences{next.on + c.underline.on, c.underline.off}
		}
		if next != style {
			b.WriteString(style.off)
			b.WriteString(next.on)
			style = next
		}
		if cell.text != "" {
			b.WriteString(cell.text)
		} else if !cell.covered {
			b.WriteByte(' ')
		}
	}
	b.WriteString(style.off)
}

// place blanks what is left of any wide grapheme that it writes over.
func place(line []cell, x, width int, c cell) {
	for i := x; line[i].covered; i-- {
		line[i] = cell{}
		line[i-1].text = ""
	}
	for i := x + width; i < len(line) && line[i].covered; i++ {
		line[i] = cell{}
	}
	line[x] = c
	for i := 1; i < width; i++ {
		line[x+i] = cell{role: c.role, covered: true}
	}
}

// grapheme returns the length and the width of the first grapheme of text.
func grapheme(text string) (size, width int) {
	r, size := utf8.DecodeRuneInString(text)
	next, _ := utf8.DecodeRuneInString(text[size:])
	standsAlone := size == len(text) || narrow(next)
	if narrow(r) && standsAlone {
		return size, 1
	}
	cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	return len(cluster), fit.Width(cluster)
}

// narrow knows the common runes that take one cell and combine with nothing.
func narrow(r rune) bool {
	return r < 0xA8 || r >= '←' && r <= '⋿' || r >= '─' && r <= '▟' || r == '¬'
}
