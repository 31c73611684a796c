// Package kernel is the only code that can call a goal proved or refuted.
//
// A [Theorem] can be made in no other way than by the inferences here, so a
// mistake elsewhere can fail to prove a goal but cannot prove a false one. An
// inference that does not apply returns a theorem that proves nothing, and so
// does every inference from that one; [Theorem.Err] gives the first cause.
//
// [Refutes] evaluates a countermodel.
package kernel

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// A Theorem is a sequent Γ ⊢ Δ, read as ⋀Γ → ⋁Δ, that follows from the logic
// and from its assumptions. It is immutable. The zero value proves nothing.
type Theorem struct {
	fact *fact
	err  error
}

// A fact shares no slice with code outside this package.
type fact struct {
	left, right []*logic.Formula
	classical   bool     // it may not hold intuitionistically
	assumed     []string // sorted and distinct
}

// newFact copies both sides, in one allocation.
func newFact(left, right []*logic.Formula) *fact {
	both := append(append(make([]*logic.Formula, 0, len(left)+len(right)), left...), right...)
	return &fact{left: both[:len(left):len(left)], right: both[len(left):]}
}

// clipped is how many characters of a formula or sequent an error quotes.
const clipped = 120

var errNothing = errors.New("kernel: no theorem")

func reject(format string, args ...any) Theorem {
	return Theorem{err: fmt.Errorf("kernel: "+format, args...)}
}

// Err is nil if t is a theorem, and otherwise says which inference failed.
func (t Theorem) Err() error {
	if t.fact == nil && t.err == nil {
		return errNothing
	}
	return t.err
}

// Proves returns nil only if t gives goal, up to weakening, in l, granted t's
// [Theorem.Assumptions]. The goal may be false if there are any.
func (t Theorem) Proves(l logic.Logic, goal logic.Sequent) error {
	if t.fact == nil {
		return t.Err()
	}
	if t.fact.classical && l != logic.Classical {
		return errors.New("kernel: the proof takes a classical step")
	}
	left, right := newSet(goal.Left, 0), newSet(goal.Right, 0)
	if !left.hasAll(t.fact.left) || !right.hasAll(t.fact.right) {
		return fmt.Errorf("kernel: the proof is of %s, not of %s", t.Sequent().Clip(clipped), goal.Clip(clipped))
	}
	return nil
}

// ProvesOutright returns nil only if t proves goal and rests on no assumption,
// so that goal is valid in l.
func (t Theorem) ProvesOutright(l logic.Logic, goal logic.Sequent) error {
	if err := t.Proves(l, goal); err != nil {
		return err
	}
	if len(t.fact.assumed) > 0 {
		return fmt.Errorf("kernel: the proof assumes %s", strings.Join(t.fact.assumed, ", "))
	}
	return nil
}

// Assumptions returns the sorted names of the assumed rules that t rests on.
func (t Theorem) Assumptions() []string {
	if t.fact == nil {
		return nil
	}
	return slices.Clone(t.fact.assumed)
}

// Sequent returns a copy of what t states. It means nothing if Err is not nil.
func (t Theorem) Sequent() logic.Sequent {
	if t.fact == nil {
		return logic.Sequent{}
	}
	return logic.Sequent{Left: slices.Clone(t.fact.left), Right: slices.Clone(t.fact.right)}
}

// restOn makes f as weak as a fact that it was inferred from.
func (f *fact) restOn(premise *fact) {
	f.classical = f.classical || premise.classical
	switch {
	case len(f.assumed) == 0:
		f.assumed = premise.assumed
	case len(premise.assumed) > 0 && !slices.Equal(f.assumed, premise.assumed):
		both := slices.Concat(f.assumed, premise.assumed)
		slices.Sort(both)
		f.assumed = slices.Compact(both)
	}
}
