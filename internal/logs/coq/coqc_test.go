package coq

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func compile(t *testing.T, program string) string {
	t.Helper()
	if _, err := exec.LookPath("coqc"); err != nil {
		t.Skip("coqc is not installed")
	}
	path := filepath.Join(t.TempDir(), "Fresh.v")
	if err := os.WriteFile(path, []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	log, err := exec.CommandContext(t.Context(), "coqc", "-q", "-noglob", path).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, log)
	}
	return string(log)
}

const classes = `
Class Pick (n : nat) := {}. Class Good (n : nat) := {}. Class Via (n : nat) := {}.
Class Top := {}. Class Moded (n : nat) := {}. Class Loop := {}. Class Last := {}.
#[local] Instance p2 : Pick 2 := {}.
#[local] Instance p1 : Pick 1 := {}.
#[local] Instance g2 : Good 2 := {}.
#[local] Instance m2 : Moded 2 := {}.
#[local] Hint Mode Moded + : typeclass_instances.
#[local] Instance loop (_ : Loop) : Loop := {}.
Lemma via n : Pick n -> Via n. Proof. constructor. Qed.
#[local] Hint Extern 1 (Via _) => eapply via; typeclasses eauto : typeclass_instances.
#[local] Instance top n (_ : Via n) (_ : Good n) : Top := {}.
Definition both {n} {_ : Moded n} {_ : Pick n} {_ : Good n} := n.
Definition moded {n} {_ : Moded n} := n.
`

func TestFreshClassSearches(t *testing.T) {
	cases := []struct{ name, commands, want string }{
		{"backtracking into an inner search", "Goal Top. typeclasses eauto. Qed.", "proved"},
		{"a goal that is put off", "Definition x := both.", "proved"},
		{"a goal that is left for later", "Check moded.", "postponed"},
		{"the same limit twice", "Goal Loop. Fail typeclasses eauto 3. Fail typeclasses eauto 3. Abort.", "limit,limit"},
		{"deepening up to a limit", "Goal Loop. Fail typeclasses eauto bfs 3. Abort.", "limit"},
	}
	const last = " Goal Last. Fail typeclasses eauto. Abort."
	for _, verbosity := range []string{"1", "2"} {
		program := classes + "Set Printing Width 40. Set Typeclasses Debug Verbosity " + verbosity + ".\n"
		for _, c := range cases {
			program += c.commands + last + ` Goal True. idtac "=====". Abort.` + "\n"
		}
		logs := strings.Split(compile(t, program), "=====")
		for i, c := range cases {
			if in := readText(logs[i]); outcomes(in) != c.want+",failed" || in.Unplaced > 0 {
				t.Errorf("%s, at verbosity %s: unplaced %v in\n%s", c.name, verbosity, in.FirstUnplaced, trees(in))
			}
		}
	}
}

func TestFreshAutoSearches(t *testing.T) {
	in := readText(compile(t, `
Parameters p q r s : Prop. Axiom a : p -> q -> r. Axiom b : p. Axiom c : p -> s -> q.
#[local] Hint Resolve a b c : core.
Goal s -> r. debug auto. Qed.
Goal r. debug auto. debug auto 2. debug trivial. debug eauto 1. debug eauto. Abort.
Goal s -> s. debug eauto. Qed.
Goal s. debug eauto. Abort.`))
	// The second eauto fails on s, of which it prints nothing.
	const want = "proved,failed,limit,failed,limit,unknown,proved,failed"
	if outcomes(in) != want || in.Unplaced > 0 {
		t.Errorf("unplaced %v in\n%s", in.FirstUnplaced, trees(in))
	}
}
