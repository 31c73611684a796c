package find

import "github.com/zippy/zippy/internal/tree"

// Matches are the nodes of one tree that match, in preorder. They are immutable,
// and the zero value has none.
type Matches struct {
	Text    Text
	Reading Reading

	nodes   int
	tallies tallies
}

// Len counts them.
func (m Matches) Len() int { return m.Within(0) }

// Has reports whether the numbered node is one.
func (m Matches) Has(id int) bool { return m.tallies.of(id).own > 0 }

// Within counts those at or below the numbered node.
func (m Matches) Within(id int) int { return int(m.tallies.of(id).within) }

// Before counts those that come before n. It visits the path to n, and its siblings.
func (m Matches) Before(n tree.Node) int {
	count := 0
	var siblings []tree.Brief
	for parent, ok := n.Up(); ok; parent, ok = n.Up() {
		count += int(m.tallies.of(parent.ID()).own)
		if n.Index() > 0 {
			siblings = parent.AppendChildren(siblings[:0])
			for _, elder := range siblings[:n.Index()] {
				count += m.Within(elder.ID)
			}
		}
		n = parent
	}
	return count
}

// At returns match number i, counted from 0, at the cost of [Matches.Before].
func (m Matches) At(root tree.Node, i int) tree.Node {
	n := root
	for more := true; more; {
		here := m.tallies.of(n.ID())
		switch {
		case i >= int(here.within):
			i -= int(here.within)
			n, more = n.Right()
		case i < int(here.own):
			return n
		default:
			i -= int(here.own)
			n, more = n.Down()
		}
	}
	return n
}
