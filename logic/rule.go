package logic

import "slices"

// A Rule is an inference figure over rule variables. It names only the
// formulas that it touches; the rest of a goal is its context. The left
// context goes into every premise, and the right context into those for which
// [Rule.CarriesRight] holds.
type Rule struct {
	Name       string
	Premises   []Sequent
	Conclusion Sequent
	// Axiom says that the rule is meant as an assumption, so that it is no
	// mistake if it does not follow from the logic.
	Axiom bool
	// Strict says that the rule is applied as a textbook would: it does not take
	// ¬A for an implication, and makes no step that leaves the goal as it was.
	// This narrows where it is offered, and not what it proves.
	Strict bool
	// Also holds further figures that go by the same name, as ∨I has one for each
	// side. Each is a rule of its own in a [Derivation], and has no Also.
	Also []*Rule
}

// Figures returns r and its further figures.
func (r *Rule) Figures() []*Rule { return append([]*Rule{r}, r.Also...) }

// CarriesRight reports whether the given premise receives the formulas on the
// goal's right that the conclusion does not name. Classically it always does.
// Intuitionistically it does only if neither it nor the conclusion names a
// right side.
func (r *Rule) CarriesRight(l Logic, premise int) bool {
	return l == Classical || len(r.Premises[premise].Right)+len(r.Conclusion.Right) == 0
}

// Vars returns the rule's variables: first those of the conclusion, then those
// that only the premises mention.
func (r *Rule) Vars() []*Formula {
	fs := r.Conclusion.Formulas()
	for _, p := range r.Premises {
		fs = append(fs, p.Formulas()...)
	}
	return Vars(fs...)
}

// Subgoals returns what is left to prove when r is applied to goal. The
// instance must give every variable of r a value, and make the conclusion part
// of goal. A premise's formulas take the place of the first one taken out, and
// an empty right side becomes ⊥ in intuitionistic logic.
func (r *Rule) Subgoals(l Logic, goal Sequent, instance Subst) []Sequent {
	taken := instance.ApplySequent(r.Conclusion)
	subgoals := make([]Sequent, len(r.Premises))
	for i, premise := range r.Premises {
		sub := instance.ApplySequent(premise)
		sub.Left = exchange(goal.Left, taken.Left, sub.Left)
		if r.CarriesRight(l, i) {
			sub.Right = exchange(goal.Right, taken.Right, sub.Right)
		}
		if l == Intuitionistic && len(sub.Right) == 0 {
			sub.Right = []*Formula{bottom}
		}
		subgoals[i] = sub
	}
	return subgoals
}

// exchange returns side without taken and with added.
func exchange(side, taken, added []*Formula) []*Formula {
	if len(taken)+len(added) == 0 {
		return side
	}
	out := make([]*Formula, 0, max(len(side)-len(taken), 0)+len(added))
	place := func() {
		for _, f := range added {
			if slices.Contains(taken, f) || !slices.Contains(side, f) {
				out = append(out, f)
			}
		}
		added = nil
	}
	for _, f := range side {
		if slices.Contains(taken, f) {
			place()
		} else {
			out = append(out, f)
		}
	}
	place()
	return out
}

// A Derivation is a proof, or the beginning of one, as a tree of rule
// applications. It is plain data that proves nothing until the kernel has
// accepted it. Metavariables that remain in it stand for any formula.
type Derivation struct {
	Goal Sequent
	// Rule is the rule applied to Goal. It is nil if Goal is open or Decided.
	Rule *Rule
	// Instance gives a value to every variable of Rule.
	Instance Subst
	// Premises has one derivation for each premise of Rule. Its goal is the one
	// that Rule.Subgoals gives, except where a later binding made two formulas
	// equal: it may then have kept a formula that Subgoals would take out.
	Premises []*Derivation
	// Decided marks a goal that the decision procedure closed in one step.
	Decided bool
}

// Open reports whether nothing has been applied to d's goal.
func (d *Derivation) Open() bool { return d.Rule == nil && !d.Decided }
