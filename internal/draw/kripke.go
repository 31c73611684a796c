package draw

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// kripke draws the worlds as boxes, root at the bottom. It tries ever smaller
// boxes, and says so if even bare names do not fit.
func kripke(o fit.Room, m logic.Model) []string {
	for _, inner := range []int{24, 10, 0} {
		if len(m.Worlds) > 2*maxWorlds {
			break
		}
		k := kripkeTree{Room: o, model: m, inner: min(inner, o.Columns()-4), drawn: map[int]bool{}}
		root := k.grow(0)
		if root.width > o.Columns() || k.crowded {
			continue
		}
		var c canvas
		k.paint(&c, root, 0, 0)
		lines := c.lines()
		if k.repeats {
			lines = append(lines, paragraph(o, "", "A dotted box repeats a world that is above more than one other.")...)
		}
		return lines
	}
	return paragraph(o, "", "The model is too large to draw here.")
}

// A kripkeTree is a model unfolded into a tree. A world that is reached again
// is a dotted leaf, so that no two edges cross.
type kripkeTree struct {
	fit.Room
	model   logic.Model
	inner   int // the room for atoms in a box; 0 leaves them out
	drawn   map[int]bool
	repeats bool
	crowded bool // some box is too tall
}

// A branch is a box with all that is above it.
type branch struct {
	text        []string
	repeat      bool
	above       []branch
	x           int // from the left edge of the branch below
	width, axis int
}

const (
	worldGap     = 2
	maxAtomLines = 4
)

func (k *kripkeTree) grow(w int) branch {
	b := branch{text: []string{WorldName(w)}, repeat: k.drawn[w]}
	world := k.model.Worlds[w]
	k.drawn[w] = true
	if b.repeat {
		k.repeats = true
		world = logic.World{}
	}
	if len(world.Atoms) > 0 && k.inner > 0 {
		b.text = wrapSequent(k.Spell(b.text[0]+": "+List(world.Atoms)), k.inner)
		k.crowded = k.crowded || len(b.text) > maxAtomLines
	}
	for i, next := range world.Next {
		child := k.grow(next)
		if i > 0 {
			b.width += worldGap
		}
		child.x = b.width
		b.width += child.width
		b.above = append(b.above, child)
	}
	if n := len(b.above); n > 0 {
		b.axis = (b.above[0].foot() + b.above[n-1].foot()) / 2
	}
	half := b.half()
	shift := max(half-b.axis, 0)
	for i := range b.above {
		b.above[i].x += shift
	}
	b.axis += shift
	b.width = max(b.width+shift, b.axis+half+1)
	return b
}

func (b branch) foot() int { return b.x + b.axis }

// half is the distance from a box's middle column to its border.
func (b branch) half() int { return widest(b.text)/2 + 2 }

func (k *kripkeTree) paint(c *canvas, b branch, x, y int) {
	across, side := "─", "│"
	if b.repeat {
		across, side = "┄", "┆"
	}
	border := func(left, right, joint string, joined bool) string {
		if !joined {
			joint = across
		}
		run := strings.Repeat(across, b.half()-1)
		return k.Spell(left + run + joint + run + right)
	}
	lines := []string{border("╭", "╮", "┴", len(b.above) > 0)}
	for _, text := range b.text {
		pad := 2*b.half() - 1 - fit.Width(text)
		lines = append(lines, k.Spell(side)+fit.Spaces(pad/2)+text+fit.Spaces(pad-pad/2)+k.Spell(side))
	}
	y = c.centre(x+b.axis, y, append(lines, border("╰", "╯", "┬", y > 0))...)
	if len(b.above) > 1 {
		c.put(x+b.above[0].foot(), y, k.Spell(b.fork()))
		y++
	}
	for _, child := range b.above {
		k.paint(c, child, x+child.x, y)
	}
}

// fork is the line that joins a box to several above it.
func (b branch) fork() string {
	from := b.above[0].foot()
	line := slices.Repeat([]rune{'─'}, b.above[len(b.above)-1].foot()-from+1)
	line[b.axis-from] = '┬'
	for _, child := range b.above {
		line[child.foot()-from] = '┴'
		if child.foot() == b.axis {
			line[b.axis-from] = '┼'
		}
	}
	line[0], line[len(line)-1] = '╰', '╯'
	return string(line)
}
