package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// coqLargest is the most symbols that a theorem is stated with. Only bindings
// that share subformulas can make a goal larger than its input.
const coqLargest = 64_000_000

// Coq writes doc as one theorem, named after the problem or else "goal", over
// the goal's atoms in order of first appearance. Each rule is a lemma, or a
// hypothesis of the theorem if it does not follow from the logic. No step is
// automated, and only a classical proof uses an axiom. Open goals are admitted,
// and a refuted goal is stated and abandoned beside its countermodel.
func Coq(ctx context.Context, w io.Writer, doc Document) error {
	t := &coqTheorem{coqScope: newCoqScope(ctx), logic: doc.Logic, rules: map[*logic.Rule]*coqRule{}, facts: map[coqFact]string{}}
	name := t.names.fresh(doc.Name, "goal")
	var claims []*logic.Formula
	size := 0
	for _, goal := range doc.Goals {
		claims = append(claims, coqCurry(goal.Left, logic.Disjunction(goal.Right...)))
		size += goal.Size()
	}
	if size > coqLargest {
		return fmt.Errorf("%w: written out, the goal has more than %d million symbols", ErrTooLarge, coqLargest/1_000_000)
	}
	claim := t.full(logic.Conjunction(claims...))

	var text []string
	if doc.Model != nil {
		text = []string{coqCountermodel(doc), "Goal ", t.binders(len(t.order)), claim, ".\nAbort.\n"}
	} else {
		text = t.prove(name, claim, doc)
	}
	if !t.alive() {
		return t.err
	}
	for _, part := range text {
		if _, err := io.WriteString(w, part); err != nil {
			return err
		}
	}
	return nil
}

// A coqTheorem is the scope of the one theorem, with what its derivations need.
type coqTheorem struct {
	*coqScope
	logic logic.Logic
	// refuting says that the Coq goal is False throughout, and that each formula
	// on a sequent's right is a negated hypothesis. Otherwise the right side is
	// the Coq goal, which reads better but cannot keep a classical context.
	refuting bool
	rules    map[*logic.Rule]*coqRule
	lemmas   strings.Builder
	admitted int

	facts map[coqFact]string
	trail []coqFact // the keys of facts, oldest first
}

// prove returns the parts of the file for a problem that is not refuted.
func (t *coqTheorem) prove(name, claim string, doc Document) []string {
	var assumed, hypotheses []string
	for _, r := range t.survey(doc.Proofs) {
		if statement := t.declare(r); statement != "" {
			assumed = append(assumed, t.rules[r].hypothesis)
			hypotheses = append(hypotheses, "("+statement+") ->\n  ")
		}
	}
	stated := len(t.order)
	for i, goal := range doc.Goals {
		d := &logic.Derivation{Goal: goal}
		if i < len(doc.Proofs) && doc.Proofs[i] != nil {
			d = doc.Proofs[i]
		}
		last := i == len(doc.Goals)-1
		if !last {
			t.line("split.")
		}
		t.branch(last, func() {
			t.introduce(goal.Left, nil)
			t.derive(d, t.aim(goal.Right))
		})
	}
	if len(doc.Goals) == 0 {
		t.line("exact I.")
	}

	head := ""
	end := "Qed.\n"
	if t.classical {
		head = "Require Import Coq.Logic.Classical_Prop.\n\n"
	}
	if len(assumed) > 0 {
		head += "(* This proof rests on assumed rules, which the theorem takes as hypotheses: " + strings.Join(assumed, ", ") + ". *)\n\n"
	}
	if t.admitted > 0 {
		head += "(* This proof is unfinished: each open goal is admitted. *)\n\n"
		end = "Admitted.\n"
	}
	binders := t.binders(stated)
	if len(hypotheses) > 0 && binders != "" {
		binders = strings.TrimSpace(binders) + "\n  "
	}
	return []string{
		head, t.lemmas.String(),
		"Theorem ", name, " : ", binders, strings.Join(hypotheses, ""), claim, ".\nProof.\n",
		t.opening(stated, assumed), t.body.String(), end,
	}
}

// survey returns the rules of some derivations in order of first use, and
// chooses how right sides are represented.
func (t *coqTheorem) survey(proofs []*logic.Derivation) (rules []*logic.Rule) {
	todo := slices.Clone(proofs)
	for slices.Reverse(todo); len(todo) > 0 && t.alive(); {
		d := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if d == nil || d.Rule == nil {
			continue
		}
		if len(d.Premises) != len(d.Rule.Premises) || slices.Contains(d.Premises, nil) {
			t.err = fmt.Errorf("a use of %s lacks a premise", d.Rule.Name)
			break
		}
		if t.rules[d.Rule] == nil {
			t.rules[d.Rule] = &coqRule{}
			rules = append(rules, d.Rule)
		}
		for i, premise := range slices.Backward(d.Premises) {
			todo = append(todo, premise)
			if t.logic == logic.Classical && !d.Rule.CarriesRight(logic.Intuitionistic, i) {
				t.refuting = t.refuting || len(premise.Goal.Right) > min(len(d.Rule.Premises[i].Right), 1)
			}
		}
	}
	return rules
}

// coqCountermodel describes doc's model in a comment.
func coqCountermodel(doc Document) string {
	var text strings.Builder
	fmt.Fprintf(&text, "(* This goal has no proof in %s logic. A countermodel:", doc.Logic)
	for w, world := range doc.Model.Worlds {
		atoms := "no atom"
		if len(world.Atoms) > 0 {
			atoms = strings.TrimSuffix(logic.Sequent{Left: world.Atoms}.String(), " ⊢")
		}
		fmt.Fprintf(&text, "\n   world %d makes %s true", w, coqRemark(atoms))
		if len(world.Next) > 0 {
			fmt.Fprintf(&text, ", and lies below %s", strings.ReplaceAll(strings.Trim(fmt.Sprint(world.Next), "[]"), " ", ", "))
		}
	}
	for _, note := range doc.Notes {
		text.WriteString("\n   Note: " + coqRemark(note))
	}
	return text.String() + " *)\n"
}

// coqCurry returns a₁ → … → aₙ → end.
func coqCurry(antecedents []*logic.Formula, end *logic.Formula) *logic.Formula {
	for _, a := range slices.Backward(antecedents) {
		end = logic.Implies(a, end)
	}
	return end
}
