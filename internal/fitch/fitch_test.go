package fitch_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/fitch/fitchtest"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/logic"
)

func TestMain(m *testing.M) { os.Exit(logictest.Homeless(m)) }

// exported does some commands on a problem, and returns its fitch export.
func exported(t rapid.TB, text string, ascii bool, commands ...string) (string, error) {
	t.Helper()
	s, err := workbench.Open(context.Background(), workbench.Source{Input: problem.Inline(text)})
	if err != nil {
		t.Fatal(err)
	}
	s.Text.ASCII = ascii
	for _, line := range commands {
		if r := s.Do(context.Background(), line); r.Err != nil && line != "continue" {
			t.Fatalf("%s: %v", line, r.Err)
		}
	}
	r := s.Do(context.Background(), "export fitch -")
	return r.Output, r.Err
}

// The search's proofs wander, so they try the pruning and the scopes harder than a person's do.
func TestTheCheckerAcceptsWhatTheSearchFinds(t *testing.T) {
	proofs := 0
	rapid.Check(t, func(t *rapid.T) {
		premises := rapid.SliceOfN(logictest.Formula(2), 0, 3).Draw(t, "premises")
		goal := logic.NewSequent(premises, []*logic.Formula{logictest.Formula(2).Draw(t, "conclusion")})
		rules := rapid.SampledFrom([]string{"fitch", "nd"}).Draw(t, "rules")
		l := rapid.SampledFrom([]logic.Logic{logic.Classical, logic.Intuitionistic}).Draw(t, "logic")
		file := fmt.Sprintf("use %s\nlogic %v\nset max-steps 300\ngoal %v", rules, l, goal)
		text, err := exported(t, file, rapid.Bool().Draw(t, "ascii"), "continue")
		if err != nil {
			t.Fatal(err)
		}
		proved := strings.Contains(text, "Verdict:  proved")
		if err := fitchtest.Check(text, goal.String(), l == logic.Classical); proved != (err == nil) {
			t.Fatalf("the checker says %v of\n%s", err, text)
		}
		if proved {
			proofs++
		}
	})
	if proofs == 0 {
		t.Error("no proof was checked")
	}
}

const ownRules = `
rule done
  ---
  A ⊢ A
rule split
  A ∧ B, A, B ⊢ C
  ---
  A ∧ B ⊢ C
rule detach
  ⊢ A ; ⊢ A → B
  ---
  ⊢ B
rule DS
  A ∨ B, ¬A, B ⊢ C
  ---
  A ∨ B, ¬A ⊢ C
`

func TestForms(t *testing.T) {
	for _, c := range []struct{ name, problem, commands, want string }{
		{"unfinished work is all shown", "use fitch\ngoal p ∧ q ⊢ r", "apply ∧E", "1 │ p ∧ q PR; ├───────; 2 │ p ∧E 1; 3 │ q ∧E 1; │ ⋮; 4 │ r"},
		{"a copy gets the textbook's name, and an unused line goes", ownRules + "goal p ∧ q ⊢ p", "apply split;apply done", "1 │ p ∧ q PR; ├───────; 2 │ p ∧E 1"},
		{"a derived rule keeps its own", ownRules + "goal ¬p, p ∨ q ⊢ q", "apply DS;apply done", "1 │ ¬p PR; 2 │ p ∨ q PR; ├───────; 3 │ q DS 2, 1"},
		{"the conditional is cited first", ownRules + "goal p, p → q ⊢ q", "apply detach;apply done;apply done", "1 │ p PR; 2 │ p → q PR; ├───────; 3 │ q →E 2, 1"},
		{"a subproof ends in a line from outside", "use nd\ngoal p ⊢ q → p", "continue", "1 │ p PR; ├───; 2 │ │ q AS; │ ├───; 3 │ │ p R 1; 4 │ q → p →I 2–3"},
		{"→I on a negation is ¬I", "use nd\ngoal ⊢ ¬⊥", "continue", "1 │ │ ⊥ AS; │ ├───; 2 │ │ ⊥ R 1; 3 │ ¬⊥ ¬I 1–2"},
	} {
		text, err := exported(t, c.problem, false, strings.Split(c.commands, ";")...)
		_, proof, _ := strings.Cut(text, "\nProof\n")
		got := strings.Join(strings.Fields(strings.ReplaceAll(strings.TrimSpace(proof), "\n", "; ")), " ")
		if err != nil || got != c.want {
			t.Errorf("%s: %v\n got %s\nwant %s", c.name, err, got, c.want)
		}
	}
}

func TestASequentCalculusIsRefused(t *testing.T) {
	for _, rules := range []string{"lk", "g4ip"} {
		_, err := exported(t, "use "+rules+"\ngoal p ∧ q ⊢ p", false, "continue")
		if !errors.Is(err, fitch.ErrNoForm) || !strings.Contains(err.Error(), "--rules fitch") {
			t.Errorf("%s: %v", rules, err)
		}
	}
}

// nested derives ⊢ p → p → … → p, with a subproof for each arrow.
func nested(depth int) *logic.Derivation {
	a, b, p := logic.Var("A"), logic.Var("B"), logic.Atom("p")
	one := func(f *logic.Formula) []*logic.Formula { return []*logic.Formula{f} }
	intro := &logic.Rule{Premises: []logic.Sequent{{Left: one(a), Right: one(b)}}, Conclusion: logic.Sequent{Right: one(logic.Implies(a, b))}}
	axiom := logic.Sequent{Left: one(a), Right: one(a)}
	d := &logic.Derivation{Goal: logic.Sequent{Left: one(p), Right: one(p)}, Rule: &logic.Rule{Conclusion: axiom}, Instance: logic.Subst{{Variable: a, Value: p}}}
	for range depth {
		shown := d.Goal.Right[0]
		goal := logic.Sequent{Left: one(p), Right: one(logic.Implies(p, shown))}
		d = &logic.Derivation{Goal: goal, Rule: intro, Instance: logic.Subst{{Variable: a, Value: p}, {Variable: b, Value: shown}}, Premises: []*logic.Derivation{d}}
	}
	d.Goal.Left = nil
	return d
}

func TestDeepProofsTakeLinearRoom(t *testing.T) {
	text := func(d *logic.Derivation, longest int) string {
		p, err := fitch.New(d)
		if err != nil {
			t.Fatal(err)
		}
		return strings.Join(p.Lines(fitch.Layout{Room: fit.Room{Width: 100}, Text: func(f *logic.Formula) string { return f.Clip(longest) }}), "\n")
	}
	if err := fitchtest.Check(text(nested(50), 1000), nested(50).Goal.String(), false); err != nil {
		t.Error(err)
	}
	if small, large := len(text(nested(2000), 10)), len(text(nested(20000), 10)); large > 11*small {
		t.Errorf("ten times the depth takes %d bytes, against %d", large, small)
	}
}
