package picture

import (
	"slices"
	"sort"
	"strings"
)

// A tree is folded if it would be larger than usable, in pixels. A proof is
// worth more scrolling, and is kept whole up to usableProof.
var (
	usable      = Size{Width: 4000, Height: 8000}
	usableProof = Size{Width: 12000, Height: 24000}
)

// A rank says how much a node matters to a reader. Folding takes the highest first.
type rank uint8

const (
	needed rank = iota
	// unneeded is beside a proof, and has not failed.
	unneeded
	// failure is the top of a branch that failed, and inFailure is the rest of it.
	failure
	inFailure
)

// A ranked node is one of a list in which parents come before their children.
type ranked struct {
	*Node
	parent int
	rank   rank
}

// AddFoldedTree is [Graph.AddTree] for a search tree that is to be drawn as SVG
// by itself. If it would be too large to use, it folds what failed, then what a
// proof never needed, and then the deepest of the rest, and the title says so.
func (g *Graph) AddFoldedTree(root *Node) {
	g.AddTree(root)
	if len(g.Vertices) > maxVertices || g.fits(usable) {
		return
	}
	nodes := rankNodes(root)
	draw := func(most rank, count int) {
		g.Vertices = nil
		g.AddTree(fold(nodes, most, count))
	}
	most := inFailure
	for most > needed && !g.fits(usable) {
		most--
		draw(most, len(nodes))
	}
	room := usable
	if root.Status == StatusProved {
		room = usableProof
	}
	tooDeep := !g.fits(room)
	if tooDeep {
		count := sort.Search(len(nodes), func(count int) bool {
			draw(needed, count+1)
			return !g.fits(room)
		})
		draw(needed, max(count, 1))
	}
	g.Title = append(g.Title, foldNote(nodes, most, tooDeep)...)
}

func (g *Graph) fits(room Size) bool {
	l, err := g.svgLayout()
	return err == nil && l.Width <= room.Width && l.Height <= room.Height
}

// rankNodes lists a tree breadth first. If the root failed, the failure is what
// there is to see, and all of it is needed.
func rankNodes(root *Node) []ranked {
	nodes := []ranked{{Node: root}}
	for i := 0; i < len(nodes); i++ {
		parent := nodes[i]
		for _, child := range parent.Children {
			r := parent.rank
			switch {
			case parent.rank >= failure:
				r = inFailure
			case child.Status == StatusFailed && root.Status != StatusFailed:
				r = failure
			case parent.Status == StatusProved && child.Status != StatusProved:
				r = unneeded
			}
			nodes = append(nodes, ranked{child, i, r})
		}
	}
	return nodes
}

// fold copies those of the first count nodes that rank no higher than most. Each
// of the others is counted at its nearest ancestor that is kept.
func fold(nodes []ranked, most rank, count int) *Node {
	shownAt := make([]*Node, len(nodes))
	for i, n := range nodes {
		parent := shownAt[n.parent]
		if i >= count || n.rank > most {
			parent.Omitted += 1 + n.Omitted
			shownAt[i] = parent
			continue
		}
		kept := *n.Node
		kept.Children = nil
		shownAt[i] = &kept
		if i > 0 {
			parent.Children = append(parent.Children, &kept)
		}
	}
	return shownAt[0]
}

// foldNote returns the line that says what was folded, if anything was.
func foldNote(nodes []ranked, most rank, tooDeep bool) []string {
	folded := func(ranks ...rank) bool {
		return slices.ContainsFunc(nodes, func(n ranked) bool { return n.rank > most && slices.Contains(ranks, n.rank) })
	}
	var what []string
	if folded(failure, inFailure) {
		what = append(what, "what failed")
	}
	if folded(unneeded) {
		what = append(what, "what was never needed")
	}
	if tooDeep {
		what = append(what, "the deepest nodes")
	}
	if what == nil {
		return nil
	}
	return []string{"too large to draw whole, so folded: " + strings.Join(what, "; ")}
}
