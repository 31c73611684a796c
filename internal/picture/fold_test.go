package picture

import (
	"strconv"
	"strings"
	"testing"
)

// bush returns a binary tree of one status.
func bush(status string, depth int) *Node {
	n := &Node{Kind: KindState, Status: status, Text: "a goal that takes some room"}
	if depth > 0 {
		n.Children = []*Node{bush(status, depth-1), bush(status, depth-1)}
	}
	return n
}

func TestFoldingTakesWhatMattersLeast(t *testing.T) {
	for _, c := range []struct {
		root                 string
		proved, open, failed int // depths
		note                 string
	}{
		{StatusProved, 1, 1, 1, ""},
		{StatusProved, 4, 0, 0, "what failed; what was never needed"},
		{StatusProved, 1, 1, 8, "what failed"},
		{StatusProved, 1, 8, 8, "what failed; what was never needed"},
		{StatusOpen, 1, 8, 8, "what failed; the deepest nodes"},
		{StatusFailed, 1, 1, 8, "the deepest nodes"},
	} {
		branches := []*Node{bush(StatusFailed, c.failed), bush(StatusOpen, c.open), bush(StatusProved, c.proved)}
		var g Graph
		g.AddFoldedTree(&Node{Kind: KindState, Status: c.root, Text: "root", Children: branches})
		_, note, _ := strings.Cut(strings.Join(g.Title, ""), "folded: ")
		if note != c.note {
			t.Errorf("%+v: the note is %q", c, note)
		}
		if c.proved < 4 && !g.fits(usable) {
			t.Errorf("%+v is still too large", c)
		}
		accounted, proved := 0, 0
		for _, v := range g.Vertices[1:] {
			count := 1
			if v.Kind == KindOmitted {
				count, _ = strconv.Atoi(strings.ReplaceAll(strings.Fields(v.Label[0])[1], ",", ""))
			}
			accounted += count
			if v.Status == StatusProved {
				proved++
			}
		}
		size := func(depth int) int { return 2<<depth - 1 }
		if accounted != size(c.proved)+size(c.open)+size(c.failed) || proved != size(c.proved) {
			t.Errorf("%+v: %d nodes are drawn or counted, and %d of the proof drawn", c, accounted, proved)
		}
	}
}
