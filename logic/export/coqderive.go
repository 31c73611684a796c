package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// A coqFact is a hypothesis in Coq's context. With no target it proves a formula
// on the left of the sequent. With one it leads from a formula on the right to
// that target, which is the Coq goal.
type coqFact struct{ formula, target *logic.Formula }

// coqQuoted is how many characters of a sequent a comment or an error quotes.
const coqQuoted = 200

// know returns the name for a new fact, which lasts until its branch ends.
func (t *coqTheorem) know(fact coqFact) string {
	letter := "H"
	if fact.target != nil {
		letter = "N"
	}
	name := t.names.serial(letter, len(t.trail)+1)
	if _, known := t.facts[fact]; known {
		fact = coqFact{}
	}
	t.facts[fact] = name
	t.trail = append(t.trail, fact)
	return name
}

// recall returns the proof of a fact.
func (t *coqTheorem) recall(fact coqFact) string {
	switch name, known := t.facts[fact]; {
	case known:
		return name
	case fact.formula == fact.target:
		return "(fun x : " + t.term(fact.target) + " => x)"
	case fact.formula == logic.False() && fact.target != nil:
		return coqApply("False_ind", t.term(fact.target))
	case t.err == nil:
		t.err = fmt.Errorf("the proof uses %s where its goal has no such formula", fact.formula.Clip(coqQuoted))
	}
	return "_"
}

// branch proves one Coq goal, in braces unless it is the last of its siblings.
func (t *coqTheorem) branch(last bool, prove func()) {
	mark := len(t.trail)
	if last {
		prove()
	} else {
		t.line("{")
		t.depth++
		prove()
		t.depth--
		t.line("}")
	}
	for _, fact := range t.trail[mark:] {
		delete(t.facts, fact)
	}
	t.trail = t.trail[:mark]
}

// introduce names the antecedents of the Coq goal: these formulas, and then
// these denied ones.
func (t *coqTheorem) introduce(left, denied []*logic.Formula) {
	var names []string
	for _, f := range left {
		names = append(names, t.know(coqFact{formula: f}))
	}
	for _, f := range denied {
		names = append(names, t.know(coqFact{f, logic.False()}))
	}
	if len(names) > 0 {
		t.line("intros ", strings.Join(names, " "), ".")
	}
}

// aim starts on a Coq goal that is the disjunction of right. It returns the
// target, and leaves a way to it from each formula.
func (t *coqTheorem) aim(right []*logic.Formula) *logic.Formula {
	rest := logic.Disjunction(right...)
	target := rest
	if t.refuting && rest != logic.False() {
		target = logic.False()
		t.classical = true
		t.line("refine (NNPP _ _).")
		t.introduce(nil, []*logic.Formula{rest})
	}
	for ; len(right) > 1 && t.alive(); right, rest = right[1:], rest.Right() {
		way := t.recall(coqFact{rest, target})
		for i, f := range [...]*logic.Formula{rest.Left(), rest.Right()} {
			t.line("pose proof (fun x : ", t.term(f), " => ", way, " (", coqInjections[i], " x)) as ", t.know(coqFact{f, target}), ".")
		}
	}
	return target
}

var coqInjections = [2]string{"or_introl", "or_intror"}

// derive writes the steps of d. It loops on the last premise, so a derivation
// recurses only as deep as its braces nest.
func (t *coqTheorem) derive(d *logic.Derivation, target *logic.Formula) {
	for d.Rule != nil && t.alive() {
		t.apply(d, target)
		last := len(d.Premises) - 1
		if last < 0 {
			return
		}
		for i, premise := range d.Premises[:last] {
			t.branch(false, func() { t.derive(premise, t.enter(d, i, target)) })
		}
		target = t.enter(d, last, target)
		d = d.Premises[last]
	}
	if !d.Decided {
		t.admitted++
		t.line("admit. (* ", coqRemark(d.Goal.Clip(coqQuoted)), " *)")
		return
	}
	var given []string
	for _, f := range d.Goal.Left {
		given = append(given, t.recall(coqFact{formula: f}))
	}
	t.narrow(d.Goal.Right, target)
	t.decide(t.logic, d.Goal, given)
}

// narrow makes the disjunction of right the Coq goal.
func (t *coqTheorem) narrow(right []*logic.Formula, target *logic.Formula) {
	if logic.Disjunction(right...) == target {
		return
	}
	if len(right) == 0 {
		right = []*logic.Formula{logic.False()}
	}
	var way strings.Builder
	for _, f := range right[:len(right)-1] {
		way.WriteString("(or_ind " + t.recall(coqFact{f, target}) + " ")
	}
	t.line("refine (", way.String(), t.recall(coqFact{right[len(right)-1], target}), strings.Repeat(")", len(right)-1), " _).")
}

// apply writes the step of d, which leaves a Coq goal for each premise.
func (t *coqTheorem) apply(d *logic.Derivation, target *logic.Formula) {
	words := t.instantiate(d, target)
	for _, f := range coqInstances(d, d.Rule.Conclusion.Left) {
		words = append(words, t.recall(coqFact{formula: f}))
	}
	if right := coqInstances(d, d.Rule.Conclusion.Right); !t.refuting && len(right) == 1 {
		t.narrow(right, target)
	} else {
		for _, f := range right {
			words = append(words, t.recall(coqFact{f, target}))
		}
	}
	tactic := "exact "
	if len(d.Premises) > 0 {
		tactic = "refine "
		words = append(words, slices.Repeat([]string{"_"}, len(d.Premises))...)
	}
	t.line(tactic, coqApply(words...), ".")
}

// enter starts on a premise of d, and returns its target.
func (t *coqTheorem) enter(d *logic.Derivation, i int, target *logic.Formula) *logic.Formula {
	left, right := coqInstances(d, d.Rule.Premises[i].Left), coqInstances(d, d.Rule.Premises[i].Right)
	if t.refuting || d.Rule.CarriesRight(logic.Intuitionistic, i) {
		t.introduce(left, right)
		return target
	}
	t.introduce(left, nil)
	return t.aim(right)
}

// coqInstances applies d's instance to each of fs, and keeps any repeats.
func coqInstances(d *logic.Derivation, fs []*logic.Formula) []*logic.Formula {
	instances := make([]*logic.Formula, len(fs))
	for i, f := range fs {
		instances[i] = d.Instance.Apply(f)
	}
	return instances
}
