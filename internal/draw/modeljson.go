package draw

import "github.com/zippy/zippy/logic"

// A JSONModel is a countermodel as reports and exports give it. Its fields are
// a promise to scripts.
type JSONModel struct {
	Worlds []JSONWorld `json:"worlds"`
}

// A JSONWorld is one world of a [JSONModel].
type JSONWorld struct {
	// Atoms is never nil, so that it is a list even when it is empty.
	Atoms []string `json:"atoms"`
	Next  []int    `json:"next,omitempty"`
}

// NewJSONModel writes out the atoms of m with spell.
func NewJSONModel(m logic.Model, spell func(*logic.Formula) string) *JSONModel {
	var out JSONModel
	for _, world := range m.Worlds {
		atoms := make([]string, len(world.Atoms))
		for i, atom := range world.Atoms {
			atoms[i] = spell(atom)
		}
		out.Worlds = append(out.Worlds, JSONWorld{Atoms: atoms, Next: world.Next})
	}
	return &out
}
