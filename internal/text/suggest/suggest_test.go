package suggest_test

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/text/suggest"
)

func TestNearest(t *testing.T) {
	known := []string{"step", "set", "strategy", "max-steps", "max-depth", "continue", "u", "lk"}
	for word, want := range map[string]string{
		"setp": "step", "STEP": "step", "stratgy": "strategy", "max-step": "max-steps", "cont": "continue", "U": "u",
		"max": "", "x": "", "zz": "", "banana": "", "": "", strings.Repeat("step", 100): "",
	} {
		if got, ok := suggest.Nearest(word, known); got != want || ok != (want != "") {
			t.Errorf("%q: got %q; want %q", word, got, want)
		}
	}
}

func TestRule(t *testing.T) {
	names := []string{"∧I", "∨R1", "→I", "→→L", "↔E", "¬L", "⊥L", "⊤R", "Assm", "k", "K", "aa", "AA"}
	for typed, want := range map[string]string{
		"&I": "∧I", `/\I`: "∧I", "andI": "∧I", "conj_i": "∧I", "orR₁": "∨R1", "vR1": "∨R1", "->I": "→I", "impI": "→I",
		"->->L": "→→L", "<->E": "↔E", "~L": "¬L", "_|_L": "⊥L", `\topR`: "⊤R", "assm": "Assm", "K": "K",
		"Aa": "", "Asm": "", "": "",
	} {
		if got, ok := suggest.Rule(typed, names); got != want || ok != (want != "") {
			t.Errorf("%q: got %q; want %q", typed, got, want)
		}
	}
}

func TestHint(t *testing.T) {
	names := []string{"∧I", "Assm", "red\x1b"}
	for word, want := range map[string]string{
		"andI": ` (did you mean "∧I"?)`, "Asm": ` (did you mean "Assm"?)`, "red": ` (did you mean "red\x1b"?)`, "other": "",
	} {
		if got := suggest.Hint(word, names); got != want {
			t.Errorf("%q: got %q; want %q", word, got, want)
		}
	}
}
