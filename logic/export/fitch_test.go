package export_test

import (
	"io"
	"strings"
	"testing"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

// staircase assumes some formulas one inside another, and ends in a step by a rule of this name, above a gap.
func staircase(rule string, assumed ...*logic.Formula) export.Document {
	a, b, q := logic.Var("A"), logic.Var("B"), logic.Atom("q")
	shows := func(f *logic.Formula) logic.Sequent { return logic.Sequent{Right: []*logic.Formula{f}} }
	intro := &logic.Rule{Premises: []logic.Sequent{{Left: []*logic.Formula{a}, Right: []*logic.Formula{b}}}, Conclusion: shows(logic.Implies(a, b))}
	own := &logic.Rule{Name: rule, Premises: []logic.Sequent{shows(q)}, Conclusion: shows(logic.Or(logic.And(q, q), logic.False()))}
	d := &logic.Derivation{Goal: own.Conclusion, Rule: own, Premises: []*logic.Derivation{{Goal: shows(q)}}}
	for _, f := range assumed {
		shown := d.Goal.Right[0]
		instance := logic.Subst{{Variable: a, Value: f}, {Variable: b, Value: shown}}
		d = &logic.Derivation{Goal: shows(logic.Implies(f, shown)), Rule: intro, Instance: instance, Premises: []*logic.Derivation{d}}
	}
	return export.Document{Name: rule, Goals: []logic.Sequent{d.Goal}, Verdict: "searching", Proofs: []*logic.Derivation{d}}
}

func TestPdflatexSetsFitchProofsInsideTheMargins(t *testing.T) {
	var many []*logic.Formula
	for i := range 60 {
		many = append(many, logic.Atom(strings.Repeat("w", 1+i%7)))
	}
	docs := []export.Document{
		staircase("DS", many...),
		staircase(`\end{document}%$&#_^~{`+strings.Repeat("long ", 30), logic.Atom(`\input{x} % 雨`), logic.Atom(strings.Repeat("W", 300))),
	}
	for _, doc := range trials() {
		if export.Fitch(io.Discard, doc) == nil {
			docs = append(docs, doc)
		}
	}
	var all strings.Builder
	if err := export.FitchLaTeX(&all, docs); err != nil {
		t.Fatal(err)
	}
	body := strings.TrimSuffix(all.String(), "\\end{document}\n")
	typeset(t, body+"\\typeout{Reached the end}\\end{document}\n")
}
