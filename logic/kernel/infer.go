package kernel

import (
	"slices"

	"github.com/zippy/zippy/logic"
)

type side = []*logic.Formula

func axiom(left, right side) Theorem { return Theorem{fact: newFact(left, right)} }

// halves returns the operands of f, reading A ↔ B as (A → B) ∧ (B → A).
func halves(f *logic.Formula) [2]*logic.Formula {
	a, b := f.Left(), f.Right()
	if f.Op() == logic.OpIff {
		a, b = logic.Implies(a, b), logic.Implies(b, a)
	}
	return [2]*logic.Formula{a, b}
}

// Intro returns the axiom that has f on its right. Where there are two,
// operand, which is 0 or 1, chooses. [Discharge] introduces implications.
//
//	⊢ ⊤      A, B ⊢ A ∧ B      A → B, B → A ⊢ A ↔ B      A ⊢ A ∨ B      B ⊢ A ∨ B
func Intro(f *logic.Formula, operand int) Theorem {
	parts := halves(f)
	switch f.Op() {
	case logic.OpTrue:
		return axiom(nil, side{f})
	case logic.OpAnd, logic.OpIff:
		return axiom(side{parts[0], parts[1]}, side{f})
	case logic.OpOr:
		return axiom(side{parts[operand&1]}, side{f})
	default:
		return reject("no axiom introduces %s", f.Clip(clipped))
	}
}

// Elim returns the axiom that has f on its left. Where there are two, operand,
// which is 0 or 1, chooses.
//
//	⊥ ⊢      A ∧ B ⊢ A      A ↔ B ⊢ A → B      A ∨ B ⊢ A, B
//	         A ∧ B ⊢ B      A ↔ B ⊢ B → A      A → B, A ⊢ B
func Elim(f *logic.Formula, operand int) Theorem {
	parts := halves(f)
	switch f.Op() {
	case logic.OpFalse:
		return axiom(side{f}, nil)
	case logic.OpAnd, logic.OpIff:
		return axiom(side{f}, side{parts[operand&1]})
	case logic.OpOr:
		return axiom(side{f}, side{parts[0], parts[1]})
	case logic.OpImplies:
		return axiom(side{f, parts[0]}, side{parts[1]})
	default:
		return reject("no axiom eliminates %s", f.Clip(clipped))
	}
}

// Cut proves goal by a chain of cuts, in time linear in its arguments.
//
// A lemma that is part of the goal Γ ⊢ Δ proves it, by weakening. A lemma that
// is part of Γ ⊢ A, Δ leaves Γ, A ⊢ Δ for the later lemmas to prove, and one
// that is part of Γ, A ⊢ Δ leaves Γ ⊢ A, Δ. A goal with the same formula on
// both sides needs no lemma.
func Cut(goal logic.Sequent, lemmas ...Theorem) Theorem {
	f := newFact(goal.Left, goal.Right)
	var blank [2][256]*logic.Formula // most cuts fit on the stack
	left := newSet(f.left, len(lemmas), blank[0][:]...)
	right := newSet(f.right, len(lemmas), blank[1][:]...)
	proved := slices.ContainsFunc(f.right, left.has)
	for _, lemma := range lemmas {
		if lemma.fact == nil {
			return lemma
		}
		f.restOn(lemma.fact)
		if proved {
			continue
		}
		needs, oneLeft := outside(lemma.fact.left, left)
		gives, oneRight := outside(lemma.fact.right, right)
		outsideOnBothSides := needs != nil && gives != nil
		switch {
		case !oneLeft || !oneRight || outsideOnBothSides:
			return reject("%s is no cut for %s", lemma.Sequent().Clip(clipped), goal.Clip(clipped))
		case needs != nil:
			right.add(needs)
		case gives != nil:
			left.add(gives)
		default:
			proved = true
		}
	}
	if !proved {
		return reject("the cuts do not reach %s", goal.Clip(clipped))
	}
	return Theorem{fact: f}
}

// outside returns the formula of fs that s lacks, or nil if there is none. It
// fails if there are several.
func outside(fs side, s set) (only *logic.Formula, ok bool) {
	for _, f := range fs {
		if !s.has(f) {
			if only != nil && only != f {
				return nil, false
			}
			only = f
		}
	}
	return only, true
}

// Discharge turns Γ, A₁, …, Aₙ ⊢ B, Δ into Γ ⊢ f, Δ, where f is
// A₁ → … → Aₙ → B. The step is classical unless Δ is empty, and nothing else
// tells the two logics apart.
func Discharge(t Theorem, f *logic.Formula, n int) Theorem {
	if t.fact == nil {
		return t
	}
	var antecedents side
	consequent := f
	for range n {
		if consequent.Op() != logic.OpImplies {
			return reject("%s does not have %d antecedents", f.Clip(clipped), n)
		}
		antecedents = append(antecedents, consequent.Left())
		consequent = consequent.Right()
	}
	gamma := slices.DeleteFunc(slices.Clone(t.fact.left), newSet(antecedents, 0).has)
	delta := slices.DeleteFunc(slices.Clone(t.fact.right), func(g *logic.Formula) bool { return g == consequent })
	result := &fact{left: gamma, right: append(delta, f), classical: len(delta) > 0}
	result.restOn(t.fact)
	return Theorem{fact: result}
}

// Glivenko makes a classical theorem Γ ⊢, with nothing on its right, an
// intuitionistic one: the two logics have the same contradictions.
func Glivenko(t Theorem) Theorem {
	switch {
	case t.fact == nil:
		return t
	case len(t.fact.right) > 0:
		return reject("%s is not a contradiction", t.Sequent().Clip(clipped))
	}
	return Theorem{fact: &fact{left: t.fact.left, assumed: t.fact.assumed}}
}

// Substitute replaces rule variables in t. Nothing else can be replaced, so an
// assumption yields the instances of its rule and no more.
func Substitute(t Theorem, s logic.Subst) Theorem {
	if t.fact == nil {
		return t
	}
	for _, b := range s {
		if b.Variable.Op() != logic.OpVar || b.Value == nil {
			return reject("cannot substitute for %s", b.Variable.Clip(clipped))
		}
	}
	instance := s.ApplySequent(logic.Sequent{Left: t.fact.left, Right: t.fact.right})
	f := &fact{left: instance.Left, right: instance.Right}
	f.restOn(t.fact)
	return Theorem{fact: f}
}

// Statement returns the sequent that holds, in either logic, exactly when r is
// sound in every context. It is r's conclusion with one more formula for each
// premise Γ ⊢ Δ: ⋀Γ on the right if the premise carries the right context in
// both logics, and otherwise ⋀Γ → ⋁Δ on the left.
func Statement(r *logic.Rule) logic.Sequent {
	var left, right side
	for i, premise := range r.Premises {
		if r.CarriesRight(logic.Intuitionistic, i) {
			right = append(right, logic.Conjunction(premise.Left...))
		} else {
			left = append(left, premise.Formula())
		}
	}
	return logic.NewSequent(append(left, r.Conclusion.Left...), append(right, r.Conclusion.Right...))
}

// Assume returns r's [Statement] without proof. Every theorem inferred from it
// has r's name among its assumptions.
func Assume(r *logic.Rule) Theorem {
	s := Statement(r)
	return Theorem{fact: &fact{left: s.Left, right: s.Right, assumed: []string{r.Name}}}
}
