package problem_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/source"
)

// goalsOf writes out the goals of a file with " // " between them, a faulty one as
// its place, and then the kind of each note on the file.
func goalsOf(file *problem.File) string {
	var parts []string
	for _, goal := range file.Goals {
		if placed, ok := errors.AsType[*source.Error](goal.Err); ok {
			parts = append(parts, fmt.Sprintf("%d:%d", placed.Line, placed.Column))
			continue
		}
		var sequents []string
		for _, s := range goal.Sequents {
			sequents = append(sequents, s.String())
		}
		parts = append(parts, strings.Join(sequents, " ; "))
	}
	for _, note := range file.Notes {
		parts = append(parts, string(note.Kind))
	}
	return strings.Join(parts, " // ")
}

var pastedGoals = [][2]string{
	// Arguments.
	{"P → Q\n¬Q\n∴ ¬P", "P → Q, ¬Q ⊢ ¬P"},
	{"p\nq\nTherefore, r\n\ns\n/∴ t\nu,\nw,\nso x", "p, q ⊢ r // s ⊢ t // u, w ⊢ x"},
	{"a\n\np\nq\n-----\nr\n\np\n____\n∴ q", "⊢ a // p, q ⊢ r // p ⊢ q"},
	{"p\n\nq\n\n∴ r", "p, q ⊢ r"},
	{"1. A ⊃ B\n2. ~B / ~A\n1. p\n2. q /∴ r", "A → B, ¬B ⊢ ¬A // p, q ⊢ r"},
	{"1. p → p\n2. p / q\n3. q", "⊢ p → p // p ⊢ q // ⊢ q"},
	{"Argument 1:\nP1: p\nP2: q\nC: r", "p, q ⊢ r"},
	{"1. p\n2. q\n3. ∴ r", "p, q ⊢ r"},
	{"goal mp:\n  p -> q\n  p # why\n  ∴ q", "p → q, p ⊢ q"},
	{"p\n∴ q\nr\n∴ s", "p ⊢ q // r ⊢ s"},
	{"1. p → q  Premise\n2. p (premise)\n∴\nq", "p → q, p ⊢ q"},
	{"p → q\np\n⊢ q", "⊢ p → q // ⊢ p // ⊢ q // argument"},
	// Lists.
	{"Homework 3\nProve the following:\n- (a) p ⊢ p,\n- (b) $q \\mathbin{\\&} r$", "p ⊢ p // ⊢ q ∧ r"},
	{"(iv) p\n* q\n• r\n+ s\nb) t\n1.2 u\n3.(p)\n1. (a) w", "⊢ p // ⊢ q // ⊢ r // ⊢ s // ⊢ t // ⊢ u // ⊢ p // ⊢ w"},
	{"(a) ⊢ a\n(b) ⊢ b", "⊢ a // ⊢ b"},
	{"# Sheet\n\n- p\n- -q ⊢ r", "⊢ p // ¬q ⊢ r // bullets"},
	{"- p -> q\n- p\n∴ q", "p → q, p ⊢ q // bullets"},
	{"- p\n- q\nr", "⊢ ¬p // ⊢ ¬q // ⊢ r // bullets"},
	{"Exercises\n=========\n\n- `p`\n\n---\n\n```\nq\n```\n**1.** r", "⊢ p // ⊢ q // ⊢ r"},
	// LaTeX.
	{"% c\n\\begin{enumerate}[(a)]\n\\item[(i)] \\(p\\,\\to\\, q\\) % why\n\\item Prove $\\neg\\alpha_{1} \\vdash p_{12}$.\n\\end{enumerate}", "⊢ p → q // ¬α_1 ⊢ p_12"},
	{"\\[\n\\left(p \\lor q\\right) \\land \\lnot\\text{rain}\n\\]", "⊢ (p ∨ q) ∧ ¬rain"},
	{"\\begin{align*}\np &\\vdash q \\\\\nr &\\vdash {\\sim}s\n\\end{align*}", "p ⊢ q // r ⊢ ¬s"},
	{"\\begin{array}{l}\np \\\\\nq \\\\ \\hline\nr\n\\end{array}", "p, q ⊢ r"},
	{"$p \\dashv\\vdash q$\n$\\emptyset \\vDash p$\n$$q$$", "p ⊢ q ; q ⊢ p // ⊢ p // ⊢ q"},
	// Other notations.
	{"p, q ⊣⊢ r", "p, q ⊢ r ; r ⊢ p ∧ q"},
	{"p, q ⇒ r, s\n⇒ p\np |-- q\nP . Q <> R", "p, q ⊢ r, s // ⊢ p // p ⊢ q // ⊢ (P ∧ Q) ↔ R"},
	{"[| P; Q |] ==> R ==> S\n\\<lbrakk>P\\<rbrakk> \\<Longrightarrow> \\<not> Q", "P, Q ⊢ R → S // P ⊢ ¬Q"},
	{"goal (2 subgoals):\n 1. ⟦P; Q⟧ ⟹ P\n 2. Q", "P, Q ⊢ P // ⊢ Q"},
	// Lean and Coq.
	{"2 goals\ncase inl\np q : Prop\nh✝ :\n  p ∧\n    q\n⊢ True\n\ncase inr\nα : Type\nx : α\n⊢ p →\n  False", "p ∧ q ⊢ ⊤ // ⊢ ¬p"},
	{"1 goal\n\n  P : Prop\n  H1, H2 : P /\\\n           Q\n  ======\n  P -> Q <-> R", "P ∧ Q ⊢ P → (Q ↔ R)"},
	{"2 goals (ID 4)\nH : P\n======\nQ\n\ngoal 2 (ID 5) is:\n R", "P ⊢ Q // P ⊢ R // hidden-hypotheses"},
	{"1 subgoal\n______(1/1)\nTrue", "⊢ ⊤"},
	// DIMACS.
	{"c x\np cnf 3 3\n1 -2\n 3 0 -1 0\nc y\n0\n%\n0", "x1 ∨ ¬x2 ∨ x3, ¬x1, ⊥ ⊢ ⊥"},
	// What has a plain meaning keeps it.
	{"- p", "⊢ ¬p"},
	{"-p -> q\n-q", "⊢ ¬p → q // ⊢ ¬q"},
	{"p ⇒ q\n⊢ q", "⊢ p → q // ⊢ q"},
	{"(p) ⊢ p\n(a) v b\n{p} ⊢ q", "p ⊢ p // ⊢ a ∨ b // p ⊢ q"},
	{"(p &\nq) |- r\n(p\n• q)\np &\n- q", "p ∧ q ⊢ r // ⊢ p ∧ q // ⊢ p ∧ ¬q"},
	{"so -> therefore\nso, hence |- '$a > b.'", "⊢ so → therefore // so, hence ⊢ '$a > b.'"},
	{"goal a : p | q\n⊢ _ & Γ", "⊢ p ∨ q // ⊢ _ ∧ Γ"},
	// Faults keep their places.
	{"1. $\\alpha \\to @$\n2. p\n3. q\n\n(a) p\n(b) q @\n∴ r", "1:16 // ⊢ p // ⊢ q // 6:7"},
	{"p : Prop\nh : p ∧\n  @\n⊢ p", "3:3"},
	{"p => q, p => q\nx > 3", "1:7 // 2:3"},
}

func TestPastedGoals(t *testing.T) {
	for _, c := range pastedGoals {
		for form, data := range logictest.SavedForms(c[0]) {
			movesPlaces := form == "blank-lines" || form == "indented"
			partsThePage := form == "blank-lines" && (strings.Contains(c[0], "\n---\n"))
			if form == "tabs" || partsThePage || movesPlaces && strings.Contains(c[1], ":") {
				continue
			}
			if file, err := piped(data); err != nil {
				t.Errorf("%q, %s: %v", c[0], form, err)
				break
			} else if got := goalsOf(file); got != c[1] {
				t.Errorf("%q, %s:\n got %s\nwant %s", c[0], form, got, c[1])
				break
			}
		}
	}
}

func TestContextsAndWildcards(t *testing.T) {
	for figure, want := range map[string]string{
		"Γ, A ⊢ B, Δ\n---\nΓ ⊢ A → B, Δ":                                       "[A ⊢ B] ⊢ A → B ",
		"\\Gamma, A, \\Gamma' \\vdash \\Delta\n---\nGamma2, Γ, A & A, Γ' |- Δ": "[A ⊢] A ∧ A ⊢ context",
		"Γ ⊢ A ; Δ ⊢ B\n---\nΓ, Δ ⊢ A ∧ B":                                     "[⊢ A ⊢ B] ⊢ A ∧ B context",
		"⊢ Γ ; ⊢ Δ\n---\n⊢ Γ ∧ Δ":                                              "[⊢ Γ ⊢ Δ] ⊢ Γ ∧ Δ ",
		"---\n⊢ f(_, ?_1, _, '_')":                                             "[] ⊢ f(_2, _1, _3, _) ",
	} {
		file := load(t, "rule r\n"+figure, "")
		rule := file.Entries[0].Rule
		got := fmt.Sprint(rule.Premises, " ", rule.Conclusion, " ", goalsOf(file))
		if got = strings.ReplaceAll(got, "?", ""); got != want {
			t.Errorf("%q:\n got %s\nwant %s", figure, got, want)
		}
	}
}

var refused = [][2]string{
	{"par(a, b).\npar(b, c).", "f:1:1: this is Prolog"},
	{"% facts\non(a, b).\nup(X) :-\n  on(X, _),\n  ok.\n", "f:2:1: this is Prolog"},
	{"from sympy import *\np, q = symbols('p q')\np >> q\np | ~p", "f:1:1: this is Python"},
	{"And(p, Not(p))", "f:1:1: this is Python"},
	{"; c\n(declare-const p Bool)\n(assert (and p (not p)))\n(check-sat)", "f:2:1: this is SMT-LIB"},
	{"∀x (Man(x) → Mortal(x))\nMan(s)\n∴ Mortal(s)", "f:1:1: this is first-order"},
	{"1. □p → p\n2. []p -> <>p", "f:1:4: this is modal"},
	{"theorem t (p q : Prop) : p ∧ q → p := by\n  intro h\n  exact h.1", "f:1:1: this is Lean"},
	{"import Aesop\naxiom P : Prop\n", "f:1:1: this is Lean"},
	{"Lemma t : forall P : Prop, P -> P.\nProof.\n  auto.\nQed.", "f:1:1: this is Coq"},
	{"Class C := {}.\nGoal p -> p.\n", "f:1:1: this is Coq"},
	{"theory A\nimports Main\nbegin\nlemma \"P ⟶ P\"\n  by auto\nend", "f:1:1: this is Isabelle"},
	{"p cnf 2\n1 0", "f:1:1: a DIMACS header has two numbers"},
	{"c x\n1 -2 0", "f:2:1: the DIMACS header is missing"},
	{"p wcnf 1 1\n1 1 0", "f:1:1: this is DIMACS in the format"},
	{"p cnf 2 2\n1 0", "f:1:1: the header gives the number of clauses as 2, but the file has 1"},
	{"p cnf 2 1\n1  -3 0", `f:2:4: "-3" is past`},
	{"p cnf 2 1\n1 x 0", `f:2:3: "x" is no literal`},
}

func TestOneMessageForWhatIsNotRead(t *testing.T) {
	for _, c := range refused {
		_, err := problem.Load(problem.Input{Name: "f", Text: c[0]}, nil)
		if err == nil || !strings.HasPrefix(err.Error(), c[1]) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%q gives %v; want %s", c[0], err, c[1])
		}
	}
	if got, want := goalsOf(load(t, "p → p\nq → q\n∀x p", "")), "⊢ p → p // ⊢ q → q // 3:1"; got != want {
		t.Errorf("one quantifier among goals gives %s", got)
	}
}
