// Package proof is the log that the decision procedure keeps: clauses over the
// subformulas of a goal, each with the inference that gave it. The kernel
// replays it, and the Coq export translates it.
package proof

import "github.com/zippy/zippy/logic/kernel"

// A Lit claims that a numbered formula is true, or that it is false. A clause
// is a sequent: its false literals are the left side, its true ones the right.
type Lit int32

// True returns the literal that calls a formula true.
func True(node int32) Lit { return Lit(node << 1) }

// False returns the literal that calls a formula false.
func False(node int32) Lit { return Lit(node<<1 | 1) }

// Node returns the number of l's formula.
func (l Lit) Node() int32 { return int32(l >> 1) }

// Positive reports whether l calls its formula true.
func (l Lit) Positive() bool { return l&1 == 0 }

// Not returns the opposite claim.
func (l Lit) Not() Lit { return l ^ 1 }

// Guard stands for no formula. A clause that needs classical logic has
// Guard.Not() in it, unless the whole proof is classical.
const Guard Lit = 0

// A Kind is the inference that gave a clause.
type Kind uint8

// The inferences. Intro and Elim list the formula Node first in their clause,
// and then its operands in order.
const (
	// Given is the hypothesis or, in a classical proof, the denied conclusion.
	Given Kind = iota
	// Intro is kernel.Intro. For A → B, operand 1 is B ⊢ A → B, and operand 0
	// is the classical ⊢ A → B, A.
	Intro
	// Elim is kernel.Elim.
	Elim
	// Cut is kernel.Cut: once the clause is denied, each step of From in turn
	// has one literal left, and the last has none.
	Cut
	// Discharge is kernel.Discharge, of N antecedents.
	Discharge
	// Glivenko drops the guard from a clause with no true literal.
	Glivenko
)

// A Step is a clause and its reason.
type Step struct {
	Kind Kind
	// Node is the formula that Intro, Elim or Discharge is about, and N the
	// operand or the number of antecedents.
	Node, N int32
	Clause  []Lit
	From    []*Step

	checked bool
	theorem kernel.Theorem
}

// Walk visits root and the steps that it rests on, each after its premises. It
// passes over steps that are done, and visit must leave its step done.
func Walk(root *Step, done func(*Step) bool, visit func(*Step) error) error {
	type frame struct {
		step *Step
		next int
	}
	if done(root) {
		return nil
	}
	for stack := []frame{{step: root}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		for top.next < len(top.step.From) && done(top.step.From[top.next]) {
			top.next++
		}
		if top.next < len(top.step.From) {
			stack = append(stack, frame{step: top.step.From[top.next]})
			continue
		}
		if err := visit(top.step); err != nil {
			return err
		}
		stack = stack[:len(stack)-1]
	}
	return nil
}
