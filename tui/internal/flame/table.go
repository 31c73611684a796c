package flame

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A tally is what a graph's blocks say of one rule. What is too thin or too
// deep to have a block is not in it, so each figure is a lower bound.
type tally struct {
	name string
	// nodes counts those at or below the rule's blocks, each once.
	nodes int
	// loops counts the loops that the rule is part of, and repeats the goals
	// that it made and that were expanded elsewhere.
	loops, repeats int
	// widest is the rule's largest block.
	widest *block
}

// tallies returns a tally for each rule that has run. Those in the most loops
// come first, then those with the most repeats, then those with the most work.
func (g graph) tallies() []*tally {
	byName := map[string]*tally{}
	// counted has, by rule, the last block whose nodes were added.
	counted := map[string]int{}
	for i := range g.blocks {
		b := &g.blocks[i]
		if b.Node.Kind() != search.Action || b.Node.Width() == 0 {
			continue
		}
		name := b.Node.Rule().Base
		t, known := byName[name]
		if !known {
			t = &tally{name: name, widest: b}
			byName[name] = t
		}
		if !known || !g.isBelow(i, counted[name]) {
			t.nodes += b.Node.Size()
			counted[name] = i
		}
		if b.Node.Size() > t.widest.Node.Size() {
			t.widest = b
		}
		if b.ownerLook == repeat {
			t.repeats++
		}
	}
	for _, b := range g.blocks {
		var blamed []*tally
		for _, turn := range b.cycle {
			if t := byName[turn.Rule]; t != nil && !slices.Contains(blamed, t) {
				t.loops++
				blamed = append(blamed, t)
			}
		}
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b *tally) int {
		return cmp.Or(b.loops-a.loops, b.repeats-a.repeats, b.nodes-a.nodes, cmp.Compare(a.name, b.name))
	})
}

// isBelow reports whether one block hangs from another.
func (g graph) isBelow(index, above int) bool {
	for index > above {
		index = g.blocks[index].Parent
	}
	return index == above
}

// drawTable lists the rules that are most to blame. A click goes to a rule's largest block.
func drawTable(a canvas.Area, g graph) {
	const shareWidth, countWidth, longestBar = len(" 100% "), len(" repeats"), 30
	tallies := g.tallies()
	tallies = tallies[:min(len(tallies), a.H-1)]
	if len(tallies) == 0 {
		return
	}
	a = a.Part(0, a.H-1-len(tallies), a.W, a.H)
	const heading = "as drawn" // the table counts blocks, and so depends on the pane's size
	nameWidth := len(heading)
	for _, t := range tallies {
		nameWidth = max(nameWidth, a.Measure(source.Visible(t.name)))
	}
	names, rest := a.Split(min(nameWidth, a.W/2))
	work, rest := rest.Split(max(min(rest.W-2*countWidth, shareWidth+longestBar), len(" work below")))
	loops, rest := rest.Split(countWidth)
	repeats, _ := rest.Split(countWidth)
	names.Put(0, 0, heading, themes.Dim)
	work.Put(1, 0, "work below", themes.Dim)
	shares, bars := work.Split(shareWidth)
	for i, t := range tallies {
		y := i + 1
		names.Clipped(0, y, t.name, themes.Action)
		shares.Right(y, fmt.Sprint(percent(t.nodes, g.total), " "), themes.Text)
		bars.Part(0, y, int(int64(bars.W)*int64(t.nodes)/int64(g.total)), 1).Fill("■", themes.Action)
		drawCount(loops, y, "loops", t.loops, loop)
		drawCount(repeats, y, "repeats", t.repeats, repeat)
		pane.SelectOnClick(a.Row(y), t.widest.Node)
	}
}

// drawCount heads a column only once it has a figure.
func drawCount(column canvas.Area, y int, heading string, count int, l look) {
	if count == 0 || column.W <= len(heading) {
		return
	}
	column.Right(0, heading, themes.Dim)
	column.Right(y, looks[l].sign+" "+english.Short(count), looks[l].role)
}
