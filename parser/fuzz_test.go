package parser_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// checkError wants a place, a cause, and nothing that a terminal would act on.
func checkError(t *testing.T, err error) {
	t.Helper()
	var placed *parser.Error
	if !errors.As(err, &placed) || placed.Line < 1 || placed.Column < 1 || placed.Cause == "" {
		t.Fatalf("the error has no place or no cause: %v", err)
	}
	if detail := source.Detail(err); strings.ContainsFunc(detail, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
		t.Fatalf("the error holds a control character: %q", detail)
	}
}

func FuzzGoals(f *testing.F) {
	for _, seed := range []string{
		"p, ¬q ⊢ [p v q] <-> _|_ ; ?X -> f(a, ?'b c')", `\neg p \to $true |= NOT 'it\'s \u{1b}\xff'`,
		"forall x. x = y", "(p & q]", "_ & {_} |- # why\n", "p↔\ufe0fe\u0301′", "'\x8e\u0300'",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, _, err := parser.Pattern(text); err != nil {
			checkError(t, err)
		}
		goals, err := parser.Goals(text)
		formula, formulaErr := parser.Formula(text)
		if formulaErr != nil {
			checkError(t, formulaErr)
		} else if err != nil || goals[0].Formula() != formula {
			t.Fatalf("the formula %v is the goal %v, %v", formula, goals, err)
		}
		if err != nil {
			checkError(t, err)
		} else if again, err := parser.Goals(written(goals)); !slices.EqualFunc(again, goals, same) {
			t.Fatalf("%s reads back as %s, %v", written(goals), written(again), err)
		}
	})
}

func FuzzTPTP(f *testing.F) {
	for _, seed := range []string{
		"% c\nfof(a,axiom,(p <= ~q) <~> ('r s' ~| $true)).\ncnf(2,negated_conjecture,~p(1.5,\"x\",f (a))|q).",
		"include('a.ax',[a,'b']). /* c */ fof(a,plain-x,p&q&r,inference(r,[],[a:b]),[x]).",
		"tff(a,type,p:$o).fof(a,axiom,![X]:X!=a).",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		recognised := parser.IsTPTP(text)
		for in := range parser.TPTP("f", text) {
			if in.Err != nil {
				checkError(t, in.Err)
				recognised = true // a faulty beginning may be anything
				continue
			}
			if !recognised {
				t.Fatal("TPTP is not recognised")
			}
			if in.Formula == nil {
				continue
			}
			if again, err := parser.Formula(in.Formula.String()); again != in.Formula {
				t.Fatalf("%v reads back as %v, %v", in.Formula, again, err)
			}
		}
	})
}

func FuzzSheet(f *testing.F) {
	for _, seed := range []string{
		"1. A ⊃ B\n(b) ~B / ~A\n\np\n---\nq\n- r\n- s\ntherefore, t.", "{p, q} ⊣⊢ r\n⟦P; Q⟧ ⟹ R\np, q => r",
		"% c\n\\begin{align*}\\item $\\left(\\alpha_{1} &\\to \\text{a}\\right)$ \\\\ \\hline\nq",
		"case a\np : Prop\nh : p ∧\n  q\n⊢ p\n\nH : a <-> b\n====\nc\n\ngoal 2 is:\n d",
		"rule r\nΓ, A ⊢ Δ ; \\Gamma ⊢ f(_)\n---\nΓ' , Γ ⊢ _, Δ\ngoal a: p",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		sheet := parser.ReadSheet(t.Context(), "f", text)
		lines := 1 + strings.Count(source.Clean(text), "\n")
		for s := range sheet.Statements() {
			if s.Err != nil {
				checkError(t, s.Err)
			}
			if s.Start.Line() > lines {
				t.Fatalf("a statement begins on line %d of %d", s.Start.Line(), lines)
			}
		}
		for _, note := range sheet.Notes {
			checkError(t, note.At.ErrorAt(note.String()))
		}
	})
}

func FuzzDIMACS(f *testing.F) {
	f.Add("c x\np cnf 3 2\n1 -2\n3 0 -1 0\n%\n0\n")
	f.Add("1 2 0\np cnf -1 x")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := parser.DIMACS("f", text); err != nil {
			checkError(t, err)
		} else if !parser.IsDIMACS(text) {
			t.Fatal("DIMACS is not recognised")
		}
	})
}
