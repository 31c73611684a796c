package problem

import (
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// What each role of the TPTP syntax makes of its formula. A "type" counts as $true.
var (
	assumedRoles = []string{
		"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary",
		"negated_conjecture", "plain", "interpretation", "fi_domain", "fi_functors", "fi_predicates",
	}
	claimedRoles = []string{"conjecture", "question"}
)

// An annotated is a formula with its name and role.
type annotated struct {
	name, role string
	formula    *logic.Formula
	at         parser.Word
}

// readTPTP makes the one goal of a TPTP problem: all its conjectures, from all the rest.
func (l *loader) readTPTP(text string) {
	formulas := l.annotated(l.input(), l.in.Name, text, map[string][]*annotated{})
	var assumed, claimed []*logic.Formula
	goal := Goal{Line: 1}
	for _, a := range formulas {
		switch {
		case slices.Contains(assumedRoles, a.role):
			assumed = append(assumed, a.formula)
		case slices.Contains(claimedRoles, a.role):
			if claimed = append(claimed, a.formula); len(claimed) == parser.MaxDepth+1 {
				l.fail(a.at.ErrorAt("there are more conjectures than the limit of 100,000"))
			}
		}
	}
	if len(formulas)+len(l.errs) == 0 {
		l.fail(&source.Error{File: l.in.Name, Cause: "the file holds no formula"})
	}
	right := logic.False()
	if l.file.NoConjecture = claimed == nil; claimed != nil && len(l.errs) == 0 {
		right = logic.Conjunction(claimed...)
	}
	goal.Sequents = []logic.Sequent{logic.NewSequent(assumed, []*logic.Formula{right})}
	l.file.Goals = []Goal{goal}
}

// annotated returns the formulas of a file and of those that it includes, each
// once. Files are read once, so that includes of includes cannot multiply.
func (l *loader) annotated(r ref, name, text string, done map[string][]*annotated) []*annotated {
	var formulas []*annotated
	included := map[*annotated]bool{}
	for in := range parser.TPTPContext(l.ctx, name, text) {
		switch role := in.Role.Text; {
		case l.hopeless():
			return nil
		case errors.Is(in.Err, parser.ErrUnsupported):
			l.refuse(in.Err)
		case in.Err != nil:
			l.fail(in.Err)
		case in.Formula == nil:
			for _, a := range l.include(r, in, done) {
				if !included[a] {
					formulas, included[a] = append(formulas, a), true
				}
			}
		case slices.Contains(assumedRoles, role), slices.Contains(claimedRoles, role), role == "type":
			formulas = append(formulas, &annotated{in.Name.Text, role, in.Formula, in.Name})
		case role == "unknown":
			l.refuseRole(in.Role, `the role "unknown" does not say whether to assume the formula or to prove it; write axiom or conjecture`)
		case role == "logic":
			l.refuseRole(in.Role, `a formula with the role "logic" cannot be read; choose the logic with --logic`)
		default:
			l.fail(in.Role.ErrorAt(fmt.Sprintf("there is no role %s%s", source.Quote(role), suggest.Hint(role, slices.Concat(assumedRoles, claimedRoles)))))
		}
	}
	return formulas
}

// refuse reports the first few inputs that are valid but cannot be read. The rest
// leave room for any real fault that comes after them.
func (l *loader) refuse(err error) {
	const mostRefusals = 20
	if len(l.errs) < mostRefusals {
		l.fail(err)
	}
}

func (l *loader) refuseRole(role parser.Word, cause string) {
	err := role.ErrorAt(cause)
	err.Err = parser.ErrUnsupported
	l.refuse(err)
}

func unsupported(err error) bool { return errors.Is(err, parser.ErrUnsupported) }

// Unsupported reports whether an error of [Load] says only that valid TPTP cannot be read.
func Unsupported(err error) bool {
	if list, ok := err.(interface{ Unwrap() []error }); ok {
		return !slices.ContainsFunc(list.Unwrap(), func(part error) bool { return !Unsupported(part) })
	}
	return unsupported(err)
}

// include returns the formulas that an include selects.
func (l *loader) include(from ref, in parser.TPTPInput, done map[string][]*annotated) []*annotated {
	path := in.Name.Text
	r, text, err := l.read(from.beside(path), l.input().beside(path), ref{root: underTPTP}.beside(path))
	switch cycle, cyclic := l.cycle(r); {
	case cyclic:
		l.fail(in.Name.ErrorAt("these files include each other in a cycle: " + cycle))
		return nil
	case len(l.reading) > mostNested:
		l.fail(in.Name.ErrorAt(fmt.Sprintf("files include each other more than %d deep", mostNested)))
		return nil
	case notFound(err):
		l.fail(in.Name.ErrorAt(fmt.Sprintf("there is no file %q beside this one or under $TPTP", path)))
		return nil
	case err != nil:
		l.failToRead(err, l.name(r), in.Name.ErrorAt)
		return nil
	}
	faults := len(l.errs)
	formulas, known := done[l.identity(r)]
	if !known {
		l.reading = append(l.reading, r)
		formulas = l.annotated(r, l.name(r), text, done)
		l.reading, done[l.identity(r)] = l.reading[:len(l.reading)-1], formulas
	}
	if in.Selection == nil || len(l.errs) > faults || slices.ContainsFunc(l.errs, unsupported) {
		return formulas
	}
	return l.selected(formulas, in)
}

func (l *loader) selected(formulas []*annotated, in parser.TPTPInput) []*annotated {
	found := map[string]bool{}
	for _, w := range in.Selection {
		found[w.Text] = false
	}
	var names []string
	var chosen []*annotated
	for _, a := range formulas {
		names = append(names, a.name)
		if _, wanted := found[a.name]; wanted {
			chosen, found[a.name] = append(chosen, a), true
		}
	}
	for _, w := range in.Selection {
		if !found[w.Text] && !l.hopeless() {
			l.fail(w.ErrorAt(fmt.Sprintf("%q has no formula %s%s", in.Name.Text, source.Quote(w.Text), suggest.Hint(w.Text, names))))
		}
	}
	return chosen
}
