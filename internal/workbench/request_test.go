package workbench

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/prover"
)

const (
	byCases = "use nd\ngoal p ∨ q, p → r ⊢ q ∨ r"
	withCut = "use lk\nrule cut off\n⊢ A ; A ⊢\n---\n⊢\ngoal p ⊢ q"
	chain   = "axiom trans\n⊢ less(X, Y) ; ⊢ less(Y, Z)\n---\n⊢ less(X, Z)\ngoal less(a, c)"
)

func TestApplyWith(t *testing.T) {
	for _, c := range [][3]string{
		{byCases, "apply vE with p | q", "p ∨ q, p → r, p ⊢ q ∨ r ; p ∨ q, p → r, q ⊢ q ∨ r"},
		{byCases, "apply vI with r", "∨I2 on"},
		{"use nd\ngoal r", "apply →E with p → r", "left ⊢ p → r ; ⊢ p"},
		{"use nd\ngoal r", "apply →E with p", "left ⊢ p → r ; ⊢ p"},
		{"use nd\ngoal r", "apply →E with r", "left ⊢ r → r ; ⊢ r"},
		{"use nd\ngoal q", "apply &E with p & q", "∧E2 on ⊢ q left ⊢ p ∧ q"},
		{"use nd\ngoal ¬p", "apply ~I", "left p ⊢ ⊥"},
		{"use nd\ngoal ?X ; ?X → s", "apply →E goal 1 with p → r", "left ⊢ p → r ; ⊢ p ; ⊢ r → s"},
		{"use hilbert\ngoal q", "apply MP with p", "left ⊢ p → q ; ⊢ p"},
		{"goal c ∧ d, a ∧ b ⊢ e", "apply ∧L with a ∧ b", "left c ∧ d, a, b ⊢ e"},
		{"use fitch\ngoal p ∨ q", "apply ∨I with q", "left ⊢ q"},
		{withCut, "apply cut with r", "left p ⊢ q, r ; p, r ⊢ q"},
		{chain, "apply trans with b", "left ⊢ less(a, b) ; ⊢ less(b, c)"},
		{chain, "apply trans with less(a, b)", "left ⊢ less(a, b) ; ⊢ less(b, c)"},
	} {
		if got := do(t, open(t, c[0]), c[1]); !strings.Contains(got, c[2]) {
			t.Errorf("%s: %s", c[1], got)
		}
	}
}

func TestApplyRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{byCases, "apply ∨E with (p ∨ q", `1:15: this "(" is never closed`},
		{byCases, "apply ∨E with p", "1:15: ∨E needs a formula of the shape A ∨ B"},
		{byCases, "apply ∨E with", "type a formula"},
		{byCases, "apply →E with ?Z", "only those metavariables"},
		{byCases, "apply ∧I with p", "∧I does not fit"},
		{byCases, "apply decide with p", "is a tactic"},
		{byCases, "apply vI", "∨I1, which leaves p ∨ q, p → r ⊢ q; or ∨I2"},
		{byCases, "apply raa", `RAA needs classical logic: type "set logic classical"`},
		{"use nd\ngoal p → p", "apply ¬I", "it needs a negation"},
		{"use fitch\nlogic intuitionistic\ngoal p", "apply IP", "IP needs classical logic"},
		{"goal c ∧ d, a ∧ b ⊢ e", "apply ∧L with e ∧ e", "it works on c ∧ d or a ∧ b"},
	} {
		s := open(t, c[0])
		err := s.Do(t.Context(), c[1]).Err
		if err == nil || !strings.Contains(err.Error(), c[2]) || s.Time.End() > 0 {
			t.Errorf("%s: %v", c[1], err)
		}
	}
	do(t, open(t, byCases), "set logic classical; apply RAA")
}

func TestSuppliedStepsLast(t *testing.T) {
	dir := t.TempDir()
	file, saved, script := filepath.Join(dir, "a.zippy"), filepath.Join(dir, "a.zrec"), filepath.Join(dir, "a.txt")
	if err := os.WriteFile(file, []byte(byCases), 0o600); err != nil {
		t.Fatal(err)
	}
	s := reopen(t, file)
	do(t, s, "apply ∨E with p ∨ q; priority ∨E 5%; apply ∨I2; apply →E with p; set strategy astar; apply ∨I1; apply Assm")
	want := state(s)
	if s.Snapshot().Outcome.Verdict != prover.Proved {
		t.Fatal(want)
	}
	for _, commands := range []string{"goto 0; goto 8", "reload"} {
		do(t, s, commands)
		if got := state(s); got != want {
			t.Errorf("after %s:\n%s\nwant:\n%s", commands, got, want)
		}
	}
	do(t, s, "save "+saved+"; export script "+script)
	if got := state(reopen(t, saved)); got != want {
		t.Errorf("the recording gives:\n%s\nwant:\n%s", got, want)
	}
	commands, _ := os.ReadFile(script)
	replay := open(t, byCases)
	do(t, replay, string(commands))
	if state(replay); replay.Snapshot().Outcome.Verdict != prover.Proved {
		t.Errorf("this script proves nothing:\n%s", commands)
	}
}

func TestApplyCompletesFormulas(t *testing.T) {
	snap := open(t, byCases).Snapshot()
	for line, want := range map[string][]string{
		"apply ∨E w":        {"apply ∨E with"},
		"apply ∨E with p":   {"apply ∨E with p ∨ q", "apply ∨E with p → r", "apply ∨E with p"},
		"apply ∨E with q ":  {"apply ∨E with q ∨ r"},
		"apply ∨E with p -": {"apply ∨E with p → r"},
	} {
		if got := snap.Complete(line); !slices.Equal(got, want) {
			t.Errorf("%q gives %q", line, got)
		}
	}
}

func TestAMajorPremiseThatIsAHypothesisIsNoWork(t *testing.T) {
	s := open(t, byCases)
	for _, c := range []struct {
		commands string
		step     int
	}{
		{"apply ∨E with p ∨ q", 2}, {"back", 0},
		{"apply ∨E with p ∨ q; apply ∨I2; apply →E with p → r", 6},
		{"apply ∨I1", 7}, {"apply Assm; back", 7},
	} {
		if do(t, s, c.commands); s.Time.Step() != c.step {
			t.Errorf("after %s the step is %d; want %d", c.commands, s.Time.Step(), c.step)
		}
	}
}
