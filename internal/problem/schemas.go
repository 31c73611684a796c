package problem

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/text/notation"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// The kinds of note on a rule whose variables are not the ones that were meant.
const (
	noteCapital    parser.NoteKind = "capital"
	noteFitsAll    parser.NoteKind = "fits-all"
	noteNoVariable parser.NoteKind = "no-variable"
)

// A leaf is a name with no arguments, where it stands.
type leaf struct {
	name                 string
	variable, isArgument bool
}

// A census counts the leaves of some formulas.
type census struct {
	leaves                  []leaf // in order of first appearance
	counts                  map[leaf]int
	connectives, predicates bool
	stack                   []pendingFormula
}

type pendingFormula struct {
	*logic.Formula
	isArgument bool
}

func (c *census) clear() {
	*c = census{leaves: c.leaves[:0], stack: c.stack}
}

func (c *census) add(formulas []*logic.Formula) {
	if c.counts == nil {
		c.counts = map[leaf]int{}
	}
	for _, root := range formulas {
		c.stack = append(c.stack, pendingFormula{root, false})
		for len(c.stack) > 0 {
			f := c.stack[len(c.stack)-1]
			c.stack = c.stack[:len(c.stack)-1]
			c.visit(f)
		}
	}
}

func (c *census) visit(f pendingFormula) {
	switch op := f.Op(); {
	case op.Binary():
		c.connectives = true
		c.stack = append(c.stack, pendingFormula{f.Right(), f.isArgument}, pendingFormula{f.Left(), f.isArgument})
	case op == logic.OpAtom && len(f.Args()) > 0:
		c.predicates = true
		for _, arg := range slices.Backward(f.Args()) {
			c.stack = append(c.stack, pendingFormula{arg, true})
		}
	case op == logic.OpAtom, op == logic.OpVar:
		l := leaf{f.Name(), op == logic.OpVar, f.isArgument}
		if c.counts[l] == 0 {
			c.leaves = append(c.leaves, l)
		}
		c.counts[l]++
	}
}

// uses counts a variable, as a formula and as an argument.
func (c *census) uses(variable string) int {
	return c.counts[leaf{variable, true, true}] + c.counts[leaf{variable, true, false}]
}

func (c *census) every(holds func(leaf) bool) bool {
	return !slices.ContainsFunc(c.leaves, func(l leaf) bool { return !holds(l) })
}

// A ruleReview holds each rule against the file's goals.
type ruleReview struct {
	*loader
	rule census
	// These are counted when they are first needed. The facts are the rules with no premise.
	hypotheses, claims, facts *census
}

// reviewRules notes the rules that have variables where atoms were meant, or the reverse.
func (l *loader) reviewRules() {
	r := ruleReview{loader: l}
	found := map[parser.NoteKind]int{}
	for i := range l.definitions {
		d := &l.definitions[i]
		if d.Rule == nil {
			continue
		}
		if note, ok := r.review(d); ok && found[note.Kind] < MostNotes {
			found[note.Kind]++
			l.file.Notes = append(l.file.Notes, note)
		}
	}
}

func (r *ruleReview) review(d *parser.Statement) (parser.Note, bool) {
	r.rule.clear()
	for _, s := range d.Sequents() {
		r.rule.add(s.Left)
		r.rule.add(s.Right)
	}
	if r.rule.every(func(l leaf) bool { return !l.variable }) {
		return r.noVariable(d)
	}
	if note, ok := r.fitsAll(d); ok {
		return note, true
	}
	return r.capital(d)
}

// inGoals reports on which sides of the goals an atom of l's name stands as l does.
func (r *ruleReview) inGoals(l leaf) (assumed, claimed bool) {
	if r.claims == nil {
		r.hypotheses, r.claims = &census{}, &census{}
		for _, goal := range r.file.Goals {
			for _, s := range goal.Sequents {
				r.hypotheses.add(s.Left)
				r.claims.add(s.Right)
			}
		}
	}
	l.variable = false
	return r.hypotheses.counts[l] > 0, r.claims.counts[l] > 0
}

func (r *ruleReview) inFacts(l leaf) bool {
	if r.facts == nil {
		r.facts = &census{}
		for _, d := range r.definitions {
			if d.Rule != nil && len(d.Rule.Premises) == 0 {
				r.facts.add(d.Rule.Conclusion.Right)
			}
		}
	}
	return r.facts.counts[l] > 0
}

// fitsAll notes an axiom that concludes a bare variable of which its premises say nothing.
func (r *ruleReview) fitsAll(d *parser.Statement) (parser.Note, bool) {
	right := d.Rule.Conclusion.Right
	if !d.Rule.Axiom || len(d.Rule.Conclusion.Left) > 0 || len(right) != 1 || right[0].Op() != logic.OpVar {
		return parser.Note{}, false
	}
	name := right[0].Name()
	if r.rule.uses(name) > 1 || contradictory(d.Rule.Premises) {
		return parser.Note{}, false
	}
	at, bare := d.Find(name)
	return at.Note(noteFitsAll, "%s is read as a variable that no premise mentions, so the axiom %s fits every goal; for the atom, write '%s' in quotes",
		name, d.Name.Text, name), bare
}

// contradictory reports whether premises claim ⊥, or a formula and its negation, from which anything does follow.
func contradictory(premises []logic.Sequent) bool {
	claimed := map[*logic.Formula]bool{}
	for _, p := range premises {
		if len(p.Left) == 0 {
			claimed[logic.Disjunction(p.Right...)] = true
		}
	}
	for f := range claimed {
		if inner, negation := f.Negated(); f == logic.False() || negation && claimed[inner] {
			return true
		}
	}
	return false
}

// capital notes a variable that seems meant as a constant.
func (r *ruleReview) capital(d *parser.Statement) (parser.Note, bool) {
	// Variables that are each used once tie nothing together, which is what a schema is for.
	untied := r.rule.every(func(l leaf) bool { return !l.variable || r.rule.uses(l.name) == 1 })
	namesOnly := untied && len(d.Rule.Premises) == 0 && r.rule.every(func(l leaf) bool { return !l.variable || isWord(l.name) })
	const mostTried = 8 // each costs a pass over the rule
	tried := 0
	for _, l := range r.rule.leaves {
		// Books use the same letters for formulas in their rules and in their goals.
		statesFact := d.Rule.Axiom && (isWord(l.name) || untied && len(r.rule.leaves) > 1)
		schematic := !l.isArgument && !statesFact
		if !l.variable || schematic || tried == mostTried {
			continue
		}
		assumed, claimed := r.inGoals(l)
		// A goal that assumes something of X may well mean any X.
		meansAny := assumed && !isWord(l.name) && r.rule.uses(l.name) > 1
		var format string
		switch {
		case (assumed || claimed) && !meansAny:
			format = "%s is read as a variable in %s, where it fits anything, but as a constant in the goals; for the constant, write '%s' in the rule, and for an unknown, ?%s in the goal"
		case namesOnly:
			format = "%s is read as a variable, so %s holds with anything in its place; for a constant, write '%s' in quotes, and for a variable, ?%s"
		default:
			continue
		}
		if at, bare := d.Find(l.name); bare {
			return at.Note(noteCapital, format, l.name, d.Name.Text, l.name, l.name), true
		}
		tried++
	}
	return parser.Note{}, false
}

// isWord tells Nat and IO from X, X1 and Xs.
func isWord(name string) bool {
	_, isLetter := notation.Letter(strings.TrimSuffix(name, "s"))
	return !isLetter
}

// noVariable notes a rule with no variables that has the look of a schema.
func (r *ruleReview) noVariable(d *parser.Statement) (parser.Note, bool) {
	i := slices.IndexFunc(r.rule.leaves, func(l leaf) bool { return r.standsForAny(d.Rule, l) })
	if i < 0 {
		return parser.Note{}, false
	}
	name := r.rule.leaves[i].name
	first, size := utf8.DecodeRuneInString(name)
	capital := string(unicode.ToUpper(first)) + name[size:]
	if first >= utf8.RuneSelf {
		capital = "A"
	}
	at, bare := d.Find(name)
	return at.Note(noteNoVariable, "%s is read as an atom, so %s has no variables and fits only what it spells out; for a variable, write ?%s or a capital, such as %s",
		name, d.Name.Text, name, capital), bare
}

// standsForAny reports whether an atom of the rule under review is used as a variable would be.
func (r *ruleReview) standsForAny(rule *logic.Rule, l leaf) bool {
	letter, isLetter := notation.Letter(l.name)
	if !isLetter || !unicode.IsLower(letter) {
		return false
	}
	greek := unicode.Is(unicode.Greek, letter)
	repeated := r.rule.counts[l] > 1
	if !l.isArgument {
		// A logic program has neither connectives nor hypotheses.
		aboutLogic := r.rule.connectives || len(rule.Conclusion.Left) > 0
		if repeated && aboutLogic && !r.rule.predicates {
			return true
		}
	}
	tiesArguments := l.isArgument && repeated
	if !greek && !tiesArguments {
		return false
	}
	if assumed, claimed := r.inGoals(l); assumed || claimed {
		return false
	}
	if len(rule.Premises) > 0 {
		return !r.inFacts(l)
	}
	return repeated && (greek || strings.ContainsRune(unknowns, letter))
}

// unknowns are the small letters that seldom name a constant. Zero is often z.
const unknowns = "xymn"
