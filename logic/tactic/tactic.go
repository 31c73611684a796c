// Package tactic runs the rules of package logic, and tactics made of them, as
// the actions of package search. Nothing here is trusted: what a search finds
// is a [logic.Derivation], which still has to pass the kernel.
package tactic

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// Zipper is a focus in a search over sequents.
type Zipper = search.Zipper[logic.Sequent]

// A Tactic turns a goal into a lazy stream of alternatives, each a list of
// subgoals. A result in which no rule was applied is not offered to the search.
type Tactic struct {
	op    op
	a, b  *Tactic
	rule  *pattern
	later func() *Tactic
	steer []Entry
}

type op uint8

const (
	opRule op = iota
	opThen
	opOrElse
	opAlt
	opSkip
	opLater
	opDecide
	opSteer
)

// Rule applies r once. Each way of matching it is one alternative.
func Rule(r *logic.Rule) *Tactic { return &Tactic{op: opRule, rule: newPattern(r)} }

// Then runs b on every goal that a leaves.
func Then(a, b *Tactic) *Tactic { return &Tactic{op: opThen, a: a, b: b} }

// OrElse runs b only if a has no result.
func OrElse(a, b *Tactic) *Tactic { return &Tactic{op: opOrElse, a: a, b: b} }

// Alt gives the results of a and then those of b.
func Alt(a, b *Tactic) *Tactic { return &Tactic{op: opAlt, a: a, b: b} }

// Try leaves the goal as it is if a has no result.
func Try(a *Tactic) *Tactic { return OrElse(a, &Tactic{op: opSkip}) }

// Repeat is Try(Then(a, Repeat(a))).
func Repeat(a *Tactic) *Tactic {
	var again *Tactic
	again = Try(Then(a, Later(func() *Tactic { return again })))
	return again
}

// Later looks a tactic up each time it is needed, so that one can call itself.
func Later(find func() *Tactic) *Tactic { return &Tactic{op: opLater, later: find} }

// Decide closes a goal that the decision procedure finds valid. It binds no
// metavariable.
func Decide() *Tactic { return &Tactic{op: opDecide} }

// Steer applies one of the given rules to a valid goal: the first that works on
// a formula that the goal needs, and leaves only valid subgoals. With a calculus
// that is complete and terminates, repeating it finds a proof with no
// backtracking. Entries that are not plain rules are passed over.
func Steer(rules []Entry) *Tactic { return &Tactic{op: opSteer, steer: rules} }

// An Inference is one rule application, on its own or inside a tactic.
type Inference struct {
	// Rule is nil where the decision procedure closed the goal.
	Rule     *logic.Rule
	Goal     logic.Sequent
	Subgoals []logic.Sequent
	// Instance gives values to the rule's variables, and Bindings to
	// metavariables. Goal and Subgoals have the bindings applied.
	Instance, Bindings logic.Subst
	// place is the index of Goal among the goals that the tactic had then.
	place int
}

// Name returns the name of the rule, or "decide".
func (i Inference) Name() string {
	if i.Rule == nil {
		return "decide"
	}
	return i.Rule.Name
}
