package solve

import (
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/sat"
)

// A span is a stretch of a slice.
type span struct{ from, to int32 }

// An encoding says what each literal demands of a world, and gives the same to
// the SAT solver as clauses. The variables are the subformulas themselves, each
// only with the signs that it occurs with. One that is used once is written
// into its parent's clauses and gets none of its own.
//
// A literal demands one literal from each of its choices. The exception is a
// false implication in intuitionistic logic, a wish: it has a single choice,
// which lists its antecedents and its denied consequent, and demands some world,
// this one or a later one, where all of those hold.
type encoding struct {
	*graph
	sat       *sat.Solver
	classical bool
	logging   bool

	demands []span // by literal, into choices
	choices []span // into lits
	lits    []proof.Lit
	defined []bool // by literal

	todo   []proof.Lit
	parts  []part
	stack  []proof.Lit
	clause []proof.Lit
}

// A part is a literal that follows from the one being defined, and the proof of
// that. The proof is nil for that literal itself.
type part struct {
	lit proof.Lit
	why *proof.Step
}

func (e *encoding) choice(i int32) []proof.Lit { return e.lits[e.choices[i].from:e.choices[i].to] }

// wish reports whether l needs a witness that may be another world.
func (e *encoding) wish(l proof.Lit) bool {
	return !e.classical && !l.Positive() && e.nodes[l.Node()].op == logic.OpImplies
}

// encode defines every literal that the goal leads to.
func (e *encoding) encode() {
	n := len(e.nodes)
	e.demands = make([]span, 2*n)
	e.defined = make([]bool, 2*n)
	e.choices = make([]span, 0, n)
	e.lits = make([]proof.Lit, 0, 2*n)
	e.unit(proof.Intro, proof.True(top))
	e.unit(proof.Elim, proof.False(bottom))
	e.unit(proof.Given, proof.True(e.hypothesis))
	if e.classical {
		e.unit(proof.Given, proof.False(e.conclusion))
	}
	e.require(proof.False(e.conclusion))
	e.require(proof.True(e.hypothesis))
	for len(e.todo) > 0 && e.sat.Spend(1) {
		l := e.todo[len(e.todo)-1]
		e.todo = e.todo[:len(e.todo)-1]
		from := int32(len(e.choices))
		if e.wish(l) {
			e.defineWish(l)
		} else {
			e.define(l)
		}
		e.demands[l] = span{from, int32(len(e.choices))}
	}
}

func (e *encoding) unit(kind proof.Kind, l proof.Lit) {
	var step *proof.Step
	if e.logging {
		step = &proof.Step{Kind: kind, Node: l.Node(), Clause: []proof.Lit{l}}
	}
	e.sat.Add([]proof.Lit{l}, step)
}

func (e *encoding) require(l proof.Lit) {
	if !e.defined[l] && e.nodes[l.Node()].op.Binary() {
		e.defined[l] = true
		e.todo = append(e.todo, l)
	}
}

// operands returns the literals that l leads to, and whether it implies both.
// If not, it implies one or the other.
func (e *encoding) operands(l proof.Lit) (lits [2]proof.Lit, both bool) {
	n := &e.nodes[l.Node()]
	sign := l & 1
	lits = [2]proof.Lit{proof.True(n.operands[0]) | sign, proof.True(n.operands[1]) | sign}
	if n.op == logic.OpImplies {
		lits[0] = lits[0].Not()
	}
	return lits, (n.op == logic.OpAnd) == l.Positive()
}

// negation reports whether l is about some ¬A in a classical proof, where it
// says no more and no less than a literal about A.
func (e *encoding) negation(l proof.Lit) bool {
	n := &e.nodes[l.Node()]
	return e.classical && n.op == logic.OpImplies && n.operands[1] == bottom
}

// inline reports whether l is to be written into its parent's clauses.
func (e *encoding) inline(l proof.Lit) bool {
	n := &e.nodes[l.Node()]
	if e.negation(l) && e.nodes[n.operands[0]].op == logic.OpAtom {
		return true
	}
	return n.op.Binary() && n.uses < shared && !e.wish(l)
}

// axiom proves that l implies the given operands of it.
func (e *encoding) axiom(l proof.Lit, operand int32, implied ...proof.Lit) *proof.Step {
	if !e.logging {
		return nil
	}
	kind := proof.Intro
	if l.Positive() {
		kind = proof.Elim
	}
	clause := append(append(make([]proof.Lit, 0, 1+len(implied)), l.Not()), implied...)
	return &proof.Step{Kind: kind, Node: l.Node(), N: operand, Clause: clause}
}

// follow proves clause from p's proof and an axiom about p's literal.
func follow(p part, axiom *proof.Step, clause ...proof.Lit) *proof.Step {
	if p.why == nil {
		return axiom
	}
	return &proof.Step{Kind: proof.Cut, Clause: slices.Clone(clause), From: []*proof.Step{p.why, axiom}}
}

// define takes l apart into the choices that it implies.
func (e *encoding) define(l proof.Lit) {
	e.parts = append(e.parts[:0], part{lit: l})
	for len(e.parts) > 0 && e.sat.Spend(1) {
		p := e.parts[len(e.parts)-1]
		e.parts = e.parts[:len(e.parts)-1]
		if p.lit != l && !e.inline(p.lit) {
			e.clause = append(e.clause[:0], l.Not(), p.lit)
			e.emit(p.why)
			continue
		}
		operands, both := e.operands(p.lit)
		if !both {
			e.emit(e.flatten(l, p))
			continue
		}
		for i := int32(1); i >= 0; i-- {
			e.parts = append(e.parts, part{operands[i], follow(p, e.axiom(p.lit, i, operands[i]), l.Not(), operands[i])})
		}
	}
}

// flatten sets e.clause to the one choice that p offers, and returns its proof.
func (e *encoding) flatten(l proof.Lit, p part) *proof.Step {
	var axioms []*proof.Step
	if p.why != nil {
		axioms = append(axioms, p.why)
	}
	e.clause = append(e.clause[:0], l.Not())
	for e.stack = append(e.stack[:0], p.lit); len(e.stack) > 0 && e.sat.Spend(1); {
		m := e.stack[len(e.stack)-1]
		e.stack = e.stack[:len(e.stack)-1]
		pair, both := e.operands(m)
		operands := pair[:]
		if both { // a false negation
			operands = pair[:1]
		}
		if e.logging {
			axioms = append(axioms, e.axiom(m, 0, operands...))
		}
		for _, o := range operands {
			if e.merges(m, o) {
				e.stack = append(e.stack, o)
			} else {
				e.clause = append(e.clause, o)
			}
		}
	}
	switch len(axioms) {
	case 0:
		return nil
	case 1:
		return axioms[0]
	}
	slices.Reverse(axioms)
	return &proof.Step{Kind: proof.Cut, Clause: slices.Clone(e.clause), From: axioms}
}

// merges reports whether the choice that o offers can be part of its parent's.
// Intuitionistically A ∨ (B → C) is stronger than B → A ∨ C, so there it cannot.
func (e *encoding) merges(parent, o proof.Lit) bool {
	if !e.inline(o) {
		return false
	}
	if _, both := e.operands(o); both {
		return e.negation(o)
	}
	return e.classical || e.nodes[o.Node()].op != logic.OpImplies || e.nodes[parent.Node()].op == logic.OpImplies
}

// emit makes e.clause a clause, and all but its first literal a choice.
func (e *encoding) emit(why *proof.Step) {
	e.sat.Add(e.clause, why)
	e.offer(e.clause[1:])
}

func (e *encoding) offer(choice []proof.Lit) {
	from := int32(len(e.lits))
	e.lits = append(e.lits, choice...)
	e.choices = append(e.choices, span{from, int32(len(e.lits))})
	for _, l := range choice {
		e.require(l)
	}
}

// defineWish takes the antecedents off a false implication. That they are true
// here is a classical step, and so is guarded.
func (e *encoding) defineWish(l proof.Lit) {
	e.clause = e.clause[:0]
	p := part{lit: l}
	for (p.lit == l || e.wish(p.lit) && e.nodes[p.lit.Node()].uses < shared) && e.sat.Spend(1) {
		operands, _ := e.operands(p.lit)
		guarded := []proof.Lit{l.Not(), operands[0], proof.Guard.Not()}
		e.sat.Add(guarded, follow(p, e.axiom(p.lit, 0, guarded[1:]...), guarded...))
		e.clause = append(e.clause, operands[0])
		p = part{operands[1], follow(p, e.axiom(p.lit, 1, operands[1]), l.Not(), operands[1])}
	}
	e.sat.Add([]proof.Lit{l.Not(), p.lit}, p.why)
	e.clause = append(e.clause, p.lit)
	e.offer(e.clause)
}
