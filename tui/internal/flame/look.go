package flame

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// A look is what a block tells of its node. Of two that hold, the earlier is shown.
type look int

const (
	proof look = iota
	loop
	failed
	repeat
	proved
	cut
	open
	waiting
)

// The fills differ in ASCII too.
var looks = [...]struct {
	name, sign, fill string
	role             themes.Role
}{
	proof:   {"proof", "✓", "█", themes.Proof},
	loop:    {"loop", debugger.SignLoop, "▓", themes.Warning},
	failed:  {"failed", "✗", "╱", themes.Failed},
	repeat:  {"repeat", debugger.SignRepeat, "═", themes.Meta},
	proved:  {"proved", "✓", "▒", themes.Proved},
	cut:     {"cut", "⊘", "╲", themes.Cut},
	open:    {"open", "", "░", themes.Action},
	waiting: {"not run", "", "_", themes.Dim},
}

// The signs of the map that are no look.
const (
	signEdge  = "▏"
	signFocus = "●"
	signPath  = "○"
	signMore  = "·"
)

func statusLook(b view.Block) look {
	switch {
	case b.InProof:
		return proof
	case b.Node.Kind() == search.Action && b.Node.Width() == 0 && b.Node.Status() == search.Open:
		return waiting
	}
	return [...]look{search.Open: open, search.Proved: proved, search.Failed: failed, search.Cut: cut}[b.Node.Status()]
}

// drawLegend explains the looks that the graphs have, as far as there is room.
func drawLegend(a canvas.Area, graphs []graph) {
	var used [len(looks)]bool
	more := false
	for _, g := range graphs {
		for _, b := range g.blocks {
			used[b.look] = true
			more = more || b.More
		}
	}
	x := 0
	explain := func(sample, name string, role themes.Role) {
		if x+a.Measure(sample+" "+name) <= a.W {
			x = a.Put(x, 0, sample, role)
			x = a.Put(x, 0, " "+name+" ", themes.Dim)
		}
	}
	explain(signFocus, "focus", themes.Focus)
	for i, l := range looks {
		if used[i] {
			explain(l.sign+l.fill, l.name, l.role)
		}
	}
	if more {
		explain(signMore, "more", themes.Dim)
	}
	explain(signPath, "way to the focus", themes.Next)
	explain(". ,", "zoom", themes.Key)
}
