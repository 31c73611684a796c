package prover_test

import (
	"context"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
)

const firstFigure = "rule R\n---\nA ⊢ A\nrule pick\n⊢ A\n---\n⊢ A ∨ B\n"

func TestEachFigureIsSearchedAndChecked(t *testing.T) {
	sound := load(t, firstFigure+"rule pick also\n⊢ A ; ⊢ B\n---\n⊢ A ∧ B\ngoal p ⊢ p ∧ (p ∨ q)")
	if o := prove(sound); o.Verdict != prover.Proved || o.Assumes != nil {
		t.Errorf("%s, assuming %v", o.Verdict, o.Assumes)
	}
	unsound := load(t, firstFigure+"rule pick also\n⊢ A\n---\n⊢ A ∧ B\ngoal p ⊢ p ∧ q")
	if findings, _, err := unsound.Lint(context.Background()); err != nil || len(findings) != 1 {
		t.Errorf("findings %v, error %v", findings, err)
	}
	if o := prove(unsound); len(o.Assumes) != 1 {
		t.Errorf("%s, assuming %v", o.Verdict, o.Assumes)
	}
}

func TestAFurtherFigureFollowsItsRule(t *testing.T) {
	for heading, want := range map[string]string{
		"rule pick":          "already defined",
		"rule R also":        "the rule just above",
		"rule other also":    "the rule just above",
		"rule pick 10% also": "shares the heading",
		"axiom pick also":    "shares the heading",
	} {
		_, err := problem.Load(problem.Inline(firstFigure+heading+"\n⊢ B\n---\n⊢ A ∨ B\ngoal p"), nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: want %q, got %v", heading, want, err)
		}
	}
}
