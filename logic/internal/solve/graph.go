package solve

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
)

// A node is a numbered subformula. Its operands have smaller numbers. A ↔ B is
// the conjunction of A → B and B → A, and all atomic formulas are atoms.
type node struct {
	op       logic.Op
	uses     uint8 // as an operand or a root, counted up to shared
	operands [2]int32
}

const shared = 2

// Every graph starts with the guard, ⊥ and ⊤.
const (
	bottom = iota + 1
	top
)

// A graph is the subformulas of a goal.
type graph struct {
	nodes                  []node
	atoms                  bitset
	hypothesis, conclusion int32
}

// newGraph numbers the subformulas of a frame, and fills in its Formulas.
func newGraph(ctx context.Context, frame *proof.Frame) (*graph, error) {
	expected := min(frame.Hypothesis.Size()+frame.Conclusion.Size(), 64) + top + 1
	g := &graph{nodes: make([]node, 0, expected)}
	g.nodes = append(g.nodes, node{op: logic.OpFalse}, node{op: logic.OpFalse, uses: shared}, node{op: logic.OpTrue, uses: shared})
	frame.Formulas = append(make([]*logic.Formula, 0, expected), nil, logic.False(), logic.True())
	number := make(map[*logic.Formula]int32, expected)
	number[logic.False()] = bottom
	number[logic.True()] = top

	type task struct {
		f       *logic.Formula
		entered bool
	}
	tasks := append(make([]task, 0, 32), task{f: frame.Conclusion}, task{f: frame.Hypothesis})
	results := make([]int32, 0, 32)
	for count := 1; len(tasks) > 0; count++ {
		if count%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		t := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		n := node{op: logic.OpAtom, uses: 1}
		if t.entered {
			n.op = t.f.Op()
			n.operands = [2]int32(results[len(results)-2:])
			results = results[:len(results)-2]
		} else if known, ok := number[t.f]; ok {
			g.nodes[known].uses = shared
			results = append(results, known)
			continue
		} else if t.f.Op().Binary() {
			a, b := t.f.Left(), t.f.Right()
			if t.f.Op() == logic.OpIff {
				a, b = logic.Implies(a, b), logic.Implies(b, a)
			}
			tasks = append(roomy(tasks), task{t.f, true}, task{f: b}, task{f: a})
			continue
		}
		if n.op == logic.OpIff {
			n.op = logic.OpAnd
		}
		number[t.f] = int32(len(g.nodes))
		results = append(roomy(results), int32(len(g.nodes)))
		g.nodes = append(roomy(g.nodes), n)
		frame.Formulas = append(roomy(frame.Formulas), t.f)
	}
	g.hypothesis = results[0]
	g.conclusion = results[1]
	g.atoms = g.newSet()
	for i, n := range g.nodes {
		if n.op == logic.OpAtom {
			g.atoms.add(int32(i))
		}
	}
	return g, nil
}

// roomy doubles a slice that is nearly full. Left to append, a long slice grows
// by a quarter, and is copied five times over.
func roomy[T any](s []T) []T {
	if cap(s)-len(s) < 4 {
		return slices.Grow(s, len(s))
	}
	return s
}

func (g *graph) newSet() bitset { return make(bitset, len(g.nodes)/64+1) }

// evaluate completes forced, a set of atoms, to all that a world forces. The
// set above is what every later world forces, and is nil if there is none.
func (g *graph) evaluate(forced, above bitset) {
	forced.add(top)
	for i := int32(top + 1); int(i) < len(g.nodes); i++ {
		n := &g.nodes[i]
		a, b := forced.has(n.operands[0]), forced.has(n.operands[1])
		holds := false // an atom that holds is in forced already
		switch n.op {
		case logic.OpAnd:
			holds = a && b
		case logic.OpOr:
			holds = a || b
		case logic.OpImplies:
			holds = (!a || b) && (above == nil || above.has(i))
		}
		if holds {
			forced.add(i)
		}
	}
}

// refutes reports whether a world that forces this set is a countermodel.
func (g *graph) refutes(forced bitset) bool {
	return forced.has(g.hypothesis) && !forced.has(g.conclusion)
}
