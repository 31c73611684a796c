package modeltext

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
)

const (
	example = "w0 {} < w1 {p}, w2 {q}"
	// mostWorlds is far more than anyone types.
	mostWorlds = 1000
)

var worldName = regexp.MustCompile(`^w\d+$`)

// isBelow reports whether a token puts one world below another.
func (r *reader) isBelow(token string) bool {
	return token == "<" || token == "≤" || token == "below" && !r.isAtom(token)
}

func (r *reader) isAtom(token string) bool {
	_, err := r.atom(token)
	return err == nil
}

func (r *reader) isWorld(token string) bool { return worldName.MatchString(token) && !r.isAtom(token) }

func (r *reader) isKripke() bool {
	namesWorld := r.isWorld(r.peek(0)) && r.peek(1) == ":" || worldName.MatchString(r.peek(0)) && r.peek(1) == "{"
	return namesWorld || slices.ContainsFunc(r.tokens, r.isBelow)
}

// A world is one that the text mentions.
type world struct {
	name  string
	atoms []*logic.Formula
	// valued says that its atoms have been given.
	valued       bool
	above, below []*world
}

// A frame has the worlds in the order of their first mention.
type frame []*world

// kripke reads worlds joined by "<" and by commas. After "a < b", a comma and
// c put c above a too, unless c begins a chain or only has its atoms given.
func (r *reader) kripke() (logic.Model, error) {
	var worlds frame
	var lower *world
	chained := false
	for {
		known, before := len(worlds), len(r.tokens)
		w, err := r.mention(&worlds)
		if err != nil {
			return logic.Model{}, err
		}
		isNew, isBare := len(worlds) > known, len(r.tokens) == before-1
		if r.peek(0) == "," && r.isBelow(r.peek(1)) {
			r.next() // as in "w0, below w1"
		}
		beginsChain := r.isBelow(r.peek(0))
		if !chained && (beginsChain || !isNew && !isBare) {
			lower = nil
		}
		if lower != nil && lower != w && !slices.Contains(lower.above, w) {
			lower.above = append(lower.above, w)
			w.below = append(w.below, lower)
		}
		if r.peek(0) == "" {
			return worlds.model()
		}
		chained = beginsChain
		if chained {
			lower = w
			r.next()
		} else {
			r.take(",")
		}
	}
}

// mention reads a world's name, its atoms, or both.
func (r *reader) mention(worlds *frame) (*world, error) {
	name := fmt.Sprint("the world in place ", len(*worlds)+1)
	switch token := r.peek(0); {
	case worldName.MatchString(token):
		name = r.next()
	case token == "":
		return nil, fmt.Errorf("a world is missing at the end; write a model as in %s", example)
	case token != "{" && token != "∅":
		return nil, fmt.Errorf("%s is not a world; write a model as in %s", source.Quote(token), example)
	}
	i := slices.IndexFunc(*worlds, func(w *world) bool { return w.name == name })
	if i < 0 {
		i = len(*worlds)
		*worlds = append(*worlds, &world{name: name})
	}
	if i >= mostWorlds {
		return nil, fmt.Errorf("a model can have at most %d worlds", mostWorlds)
	}
	w := (*worlds)[i]
	if !r.take(":", "=") && r.peek(0) != "{" && r.peek(0) != "∅" {
		return w, nil
	}
	atoms, err := r.valuation(func() bool { return r.isWorld(r.peek(0)) || r.isBelow(r.peek(0)) })
	if err == nil && w.valued && !slices.Equal(atoms, w.atoms) {
		err = fmt.Errorf("the atoms of %s are given twice", name)
	}
	w.atoms, w.valued = atoms, true
	return w, err
}

// model numbers the worlds upward from the root, and checks that atoms persist.
func (f frame) model() (logic.Model, error) {
	order := slices.DeleteFunc(slices.Clone(f), func(w *world) bool { return len(w.below) > 0 })
	if len(order) > 1 {
		return logic.Model{}, fmt.Errorf("neither %s nor %s is above another world, but a model has one root; order them as in %s", order[0].name, order[1].name, example)
	}
	reached := map[*world]int{}
	for i := 0; i < len(order); i++ {
		for _, upper := range order[i].above {
			reached[upper]++
			if reached[upper] == len(upper.below) {
				order = append(order, upper)
			}
		}
	}
	if len(order) < len(f) {
		return logic.Model{}, fmt.Errorf("the order goes round in a circle: %s is below itself", f.onCircle(order).name)
	}
	m := logic.Model{Worlds: make([]logic.World, len(order))}
	for i, w := range order {
		m.Worlds[i].Atoms = w.atoms
		for _, upper := range w.above {
			if err := persists(w, upper); err != nil {
				return logic.Model{}, err
			}
			m.Worlds[i].Next = append(m.Worlds[i].Next, slices.Index(order, upper))
		}
	}
	return m, nil
}

// onCircle goes down among the worlds that could not be ordered, until it must be on a circle.
func (f frame) onCircle(ordered []*world) *world {
	unordered := func(w *world) bool { return !slices.Contains(ordered, w) }
	w := f[slices.IndexFunc(f, unordered)]
	for range f {
		w = w.below[slices.IndexFunc(w.below, unordered)]
	}
	return w
}

func persists(lower, upper *world) error {
	for _, atom := range lower.atoms {
		if !slices.Contains(upper.atoms, atom) {
			return fmt.Errorf("%s is true at %s but not at %s, above it; what a world forces, every world above it must force too", draw.Brief(atom), lower.name, upper.name)
		}
	}
	return nil
}
