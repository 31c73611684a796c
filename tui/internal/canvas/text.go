package canvas

import (
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// Put writes text, and returns the column after it.
func (a Area) Put(x, y int, text string, role themes.Role) int {
	if y < 0 || y >= a.H {
		return x
	}
	line := a.line(a.Y + y)
	text = a.Spell(source.Visible(text))
	for text != "" && x < a.W {
		size, width := grapheme(text)
		if width > 0 && x >= 0 && x+width <= a.W {
			place(line, a.X+x, width, cell{text: text[:size], role: uint8(role)})
		}
		text = text[size:]
		x += width
	}
	return x
}

// Clipped is Put for text that ends in "…" if it does not fit.
func (a Area) Clipped(x, y int, text string, role themes.Role) int {
	const leastForEllipsis = 10
	text = a.Spell(source.Visible(text))
	if a.W-x >= leastForEllipsis {
		text = fit.Room{Width: a.W - x, ASCII: a.ASCII}.Clip(text)
	}
	return a.Put(x, y, text, role)
}

// Right is Put for text that ends at the right edge. It returns the first column.
func (a Area) Right(y int, text string, role themes.Role) int {
	x := a.W - a.Measure(text)
	a.Put(x, y, text, role)
	return x
}

// Goal is Put for goals, whose metavariables stand out.
func (a Area) Goal(x, y int, text string, role themes.Role) int {
	for role == themes.Goal {
		start := strings.IndexByte(text, '?')
		if start < 0 {
			break
		}
		end := start + strings.IndexAny(text[start:]+" ", " ,;)]}")
		x = a.Put(x, y, text[:start], role)
		x = a.Put(x, y, text[start:end], themes.Meta)
		text = text[end:]
	}
	return a.Put(x, y, text, role)
}

// Lines writes lines from row y on, and returns the row after them.
func (a Area) Lines(y int, lines []string, role themes.Role) int {
	for i := max(-y, 0); i < len(lines) && y+i < a.H; i++ {
		a.Goal(0, y+i, lines[i], role)
	}
	return y + len(lines)
}

// Wrapped is Lines for text that runs on.
func (a Area) Wrapped(y int, text string, role themes.Role) int {
	return a.Lines(y, a.Room().Wrap(text), role)
}

// Underline underlines what has been drawn in a.
func (a Area) Underline() {
	for y := range a.H {
		line := a.line(a.Y + y)
		for x := range a.W {
			line[a.X+x].underlined = true
		}
	}
}

// Fill repeats a character of our own, one cell wide, over the whole of a.
func (a Area) Fill(text string, role themes.Role) {
	filler := cell{text: a.Spell(text), role: uint8(role)}
	for y := range a.H {
		line := a.line(a.Y + y)
		for x := range a.W {
			place(line, a.X+x, 1, filler)
		}
	}
}
