package fitchtest

import (
	"strings"
	"testing"
)

const (
	goal  = "p ∨ q, ¬p ⊢ q"
	proof = `
1 │ p ∨ q   PR
2 │ ¬p      PR
  ├────
3 │ │ p     AS
4 │ │ │ ¬q  AS
5 │ │ │ ⊥   ¬E 2, 3
6 │ │ q     IP 4–5
7 │ │ q     AS
8 │ │ q     R 7
9 │ q       ∨E 1, 3–6, 7–8
`
)

func TestAProofIsAcceptedOnlyForItsGoalAndLogic(t *testing.T) {
	if err := Check(proof, goal, true); err != nil {
		t.Fatal(err)
	}
	if Check(proof, goal, false) == nil {
		t.Error("IP passed as intuitionistic")
	}
	for _, other := range []string{"p ∨ q ⊢ q", "p ∨ q, ¬p ⊢ p", "p ∨ q, ¬q ⊢ q"} {
		if Check(proof, other, true) == nil {
			t.Errorf("it passed as a proof of %s", other)
		}
	}
}

func TestTamperingIsFound(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"R 7", "R 6", "line 8: 6 is out of scope"},
		{"R 7", "R 8", "not an earlier line"},
		{"R 7", "R 1", "does not follow"},
		{"R 7", "PR", "too late"},
		{"     R 7", "", "does not follow"},
		{"¬E 2, 3", "→E 2, 3", "does not follow"},
		{"¬E 2, 3", "¬E 2, 4", "does not follow"},
		{"IP 4–5", "¬I 4–5", "does not follow"},
		{"IP 4–5", "X 5", "out of scope"},
		{"3–6", "3–5", "not a finished subproof"},
		{"3–6", "4–5", "out of scope"},
		{"3–6, 7–8", "7–8, 7–8", "does not follow"},
		{"3 │ │ p", "3 │ p", "scope bars"},
		{"8 │ │ q", "8 │ │ │ q", "scope bars"},
		{"9 │ q       ∨E 1, 3–6, 7–8", "", "ends inside"},
		{"5 │", "6 │", "not the next line"},
	} {
		err := Check(strings.Replace(proof, c.old, c.new, 1), goal, true)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q for %q: got %v, want %q", c.new, c.old, err, c.want)
		}
	}
}

func TestNoRuleGivesAnUnrelatedFormula(t *testing.T) {
	p, q, z := &formula{key: "p"}, &formula{key: "q"}, &formula{key: "z"}
	for rule, step := range map[string]struct {
		cited []citation
		gives *formula
	}{
		"∧I": {[]citation{{nil, p}, {nil, q}}, join("∧", p, q)},
		"∧E": {[]citation{{nil, join("∧", p, q)}}, q},
		"∨I": {[]citation{{nil, p}}, join("∨", q, p)},
		"→I": {[]citation{{p, q}}, join("→", p, q)},
		"→E": {[]citation{{nil, join("→", p, q)}, {nil, p}}, q},
		"↔I": {[]citation{{p, q}, {q, p}}, join("↔", p, q)},
		"↔E": {[]citation{{nil, join("↔", p, q)}, {nil, q}}, p},
		"¬I": {[]citation{{p, falsum}}, not(p)},
	} {
		if !follows(rule, step.cited, step.gives) || follows(rule, step.cited, z) {
			t.Errorf("%s is misjudged", rule)
		}
		for i := range step.cited {
			kept := step.cited[i].shown
			step.cited[i].shown = z
			if follows(rule, step.cited, step.gives) {
				t.Errorf("%s ignores citation %d", rule, i+1)
			}
			step.cited[i].shown = kept
		}
	}
}
