package term

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"
)

func TestWrapBreaksAtBrackets(t *testing.T) {
	for _, c := range []struct {
		text  string
		width int
		want  string
	}{
		{"f(a, b)", 7, "f(a, b)"},
		{"Ord(pair(session_token, user_identifier))", 34, "Ord(pair(session_token,\n         user_identifier))"},
		{"((b1 → a2) → a1) ∧ (b2 → a3)", 24, "((b1 → a2) → a1) ∧\n(b2 → a3)"},
		{"append([1,2,3],[4,5,6],Result)", 24, "append([1,2,3],[4,5,6],\n       Result)"},
		{"forall n m : nat, plus n (S m) = S (plus n m)", 30, "forall n m : nat,\nplus n (S m) = S (plus n m)"},
		{"⟨first_part, second_part⟩", 20, "⟨first_part,\n second_part⟩"},
		{"a_long_function(a_long_argument)", 20, "a_long_function(\n  a_long_argument)"},
		{"1 2\n  3", 9, "1 2\n  3"},
	} {
		if got := strings.Join(Wrap(c.text, c.width), "\n"); got != c.want {
			t.Errorf("%s at %d:\n%s", c.text, c.width, got)
		}
	}
}

func TestWrapFitsAndLosesNothing(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"(", ")", "[", "⟩", ", ", ",", " ", " → ", "name", "雨", "e\u0301", "\n", "(((((((("})
	unspaced := strings.NewReplacer(" ", "", "\n", "").Replace
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(pieces, 0, 80).Draw(t, "text"), "")
		width := rapid.IntRange(2, 40).Draw(t, "width")
		lines := Wrap(text, width)
		for _, line := range lines {
			if ansi.StringWidth(line) > width {
				t.Fatalf("too wide: %q", line)
			}
		}
		if unspaced(strings.Join(lines, "")) != unspaced(text) {
			t.Fatalf("%q", lines)
		}
	})
}

func TestWrapOfAVeryDeepTerm(t *testing.T) {
	const depth = 100_000
	lines := Wrap(strings.Repeat("s(", depth)+"0"+strings.Repeat(")", depth), 60)
	if most := 3 * depth / 30; len(lines) > most {
		t.Errorf("%d lines are less than half full", len(lines))
	}
}
