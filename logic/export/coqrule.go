package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// A coqRule is how a rule is applied: as a lemma, as a hypothesis of the
// theorem, or as a lemma that takes an instance of that hypothesis.
type coqRule struct {
	lemma string
	atoms []*logic.Formula // what the lemma quantifies over

	hypothesis string
	vars       []*logic.Formula // what the hypothesis quantifies over
	formulas   []*logic.Formula // the atoms of its statement

	// target is the variable for the Coq goal, where the conclusion does not fix it.
	target *logic.Formula
}

// coqStatement returns r as a curried implication. It takes the conclusion's left
// side, a way from each formula on its right to the target, and the premises.
func coqStatement(r *logic.Rule, target *logic.Formula, refuting bool) *logic.Formula {
	takes := func(s logic.Sequent) []*logic.Formula {
		fs := slices.Clone(s.Left)
		for _, f := range s.Right {
			fs = append(fs, logic.Implies(f, target))
		}
		return fs
	}
	antecedents := takes(r.Conclusion)
	end := target
	if !refuting && len(r.Conclusion.Right) == 1 {
		antecedents = slices.Clone(r.Conclusion.Left)
		end = r.Conclusion.Right[0]
	}
	for i, premise := range r.Premises {
		if refuting || r.CarriesRight(logic.Intuitionistic, i) {
			antecedents = append(antecedents, coqCurry(takes(premise), target))
		} else {
			antecedents = append(antecedents, coqCurry(premise.Left, logic.Disjunction(premise.Right...)))
		}
	}
	return coqCurry(antecedents, end)
}

// declare prepares r for use. If r is an assumption it returns its statement.
func (t *coqTheorem) declare(r *logic.Rule) (assumption string) {
	c := t.rules[r]
	for c.target = logic.Var("G"); slices.Contains(r.Vars(), c.target); {
		c.target = logic.Var(c.target.Name() + "'")
	}
	statement := coqStatement(r, c.target, false)
	lemma := statement
	if t.refuting {
		lemma = coqStatement(r, logic.False(), true)
	}
	if !t.holds(t.logic, statement) {
		c.hypothesis = t.names.fresh(r.Name, "rule")
		c.vars = logic.Vars(statement)
		c.formulas = logic.Atoms(statement)
		assumption = t.quantified(statement, c)
		if !t.refuting {
			return assumption
		}
		lemma = logic.Implies(coqStatement(r, logic.False(), false), lemma)
	}

	l := logic.Intuitionistic
	if !t.holds(l, lemma) {
		l = logic.Classical
	}
	s := newCoqScope(t.ctx)
	s.whole = true
	claim := s.full(lemma)
	s.decide(l, logic.Sequent{Right: []*logic.Formula{lemma}}, nil)
	t.classical = t.classical || s.classical
	if t.err == nil {
		t.err = s.err
	}
	c.lemma = t.names.fresh("rule_"+r.Name, "")
	c.atoms = logic.Atoms(lemma)
	fmt.Fprintf(&t.lemmas, "(* The rule %s *)\nLemma %s : %s%s.\nProof.\n%s%sQed.\n\n",
		coqRemark(r.Name), c.lemma, s.binders(len(s.order)), claim, s.opening(len(s.order), nil), s.body.String())
	return assumption
}

func (t *coqTheorem) holds(l logic.Logic, f *logic.Formula) bool {
	valid, err := decide.Valid(t.ctx, l, logic.Sequent{Right: []*logic.Formula{f}})
	if t.err == nil {
		t.err = err
	}
	return valid
}

// quantified states an assumed rule for all values of its variables. Coq infers
// the type of those that are arguments.
func (t *coqTheorem) quantified(statement *logic.Formula, c *coqRule) string {
	t.bound = map[*logic.Formula]string{}
	defer func() { t.bound = nil }()
	var arguments []*logic.Formula
	for _, atom := range c.formulas {
		arguments = append(arguments, logic.Vars(atom.Args()...)...)
	}
	var binders []string
	for _, v := range c.vars {
		t.bound[v] = t.names.fresh(v.Name(), "X")
		if slices.Contains(c.formulas, v) {
			binders = append(binders, "("+t.bound[v]+" : Prop)")
			t.mixed = t.mixed || slices.Contains(arguments, v)
		} else {
			binders = append(binders, t.bound[v])
		}
	}
	if len(binders) == 0 {
		return t.full(statement)
	}
	return "forall " + strings.Join(binders, " ") + ", " + t.full(statement)
}

// instantiate returns the rule of d, applied to the values of its variables.
func (t *coqTheorem) instantiate(d *logic.Derivation, target *logic.Formula) []string {
	c := t.rules[d.Rule]
	instance := append(logic.Subst{{Variable: c.target, Value: target}}, d.Instance...)
	assumed := []string{c.hypothesis}
	for _, v := range c.vars {
		assumed = append(assumed, t.text(instance.Apply(v), coqPlace{true, !slices.Contains(c.formulas, v), true}))
	}
	if c.lemma == "" {
		return assumed
	}
	words := []string{c.lemma}
	for _, atom := range c.atoms {
		words = append(words, t.term(instance.Apply(atom)))
	}
	if c.hypothesis != "" {
		words = append(words, coqApply(assumed...))
	}
	return words
}

// coqApply returns the application of the first word to the others, as one token.
func coqApply(words ...string) string {
	if len(words) == 1 {
		return words[0]
	}
	return "(" + strings.Join(words, " ") + ")"
}
