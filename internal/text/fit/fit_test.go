package fit_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/text/fit"
)

func TestASCII(t *testing.T) {
	for in, want := range map[string]string{
		"plain \x1b[1mtext":           "plain \x1b[1mtext",
		"¬p ∧ ⊤ ⊢ (p → ⊥) ∨ (p ↔ q)":  "~p & true |- (p -> false) | (p <-> q)",
		"» ✓ ✗ 80% × 50% … ←↑↓ ▸ α «": `> + x 80% * 50% ... <-^v > \u{3b1} <`,
	} {
		if got := fit.ASCII(in); got != want {
			t.Errorf("ASCII(%q) = %q, want %q", in, got, want)
		}
	}
	for box := '─'; box <= '▟'; box++ {
		if got := fit.ASCII(string(box)); len(got) != 1 {
			t.Errorf("%c becomes %q, which is not one cell", box, got)
		}
	}
}

func TestMarksKeepTheirWidthInASCII(t *testing.T) {
	const marks, want = "▸▾»«✓✗✂↺≡·×●○◆█░▒▓━⚑☠∅≈↑↓", ">v><+x/@=-**o##.:%=!X0~^v"
	if got := fit.ASCII(marks); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestASCIILeavesNothingElse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := rapid.String().Draw(t, "text") + string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"))
		if got := fit.ASCII(in); strings.ContainsFunc(got, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Fatalf("%q became %q", in, got)
		}
	})
}

func TestWrapSpellsBeforeItMeasures(t *testing.T) {
	got := fit.Room{Width: 10, ASCII: true}.Wrap("p ⊢ q → r")
	if want := []string{"p |- q ->", "r"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClip(t *testing.T) {
	for _, c := range []struct {
		in    string
		width int
		want  string
	}{
		{"abc", 3, "abc"}, {"abcd", 3, "ab…"}, {"雨が降る", 6, "雨が…"}, {"e\u0301e\u0301e\u0301", 2, "e\u0301…"}, {"abc", 0, ""}, {"abc", -1, ""},
	} {
		if got := fit.Clip(c.in, c.width); got != c.want {
			t.Errorf("Clip(%q, %d) = %q, want %q", c.in, c.width, got, c.want)
		}
	}
}

func TestWrap(t *testing.T) {
	got := fit.Wrap("  one two three\n\nunbreakable", 9)
	if want := []string{"  one two", "  three", "", "unbreakab", "le"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	rapid.Check(t, func(t *rapid.T) {
		in := strings.Join(rapid.SliceOf(rapid.SampledFrom([]string{" ", "a", "word", "雨", "e\u0301", "👩‍👩‍👧", "\n"})).Draw(t, "text"), "")
		width := rapid.IntRange(2, 20).Draw(t, "width")
		lines := fit.Wrap(in, width)
		for _, line := range lines {
			if fit.Width(line) > width {
				t.Fatalf("%q is wider than %d", line, width)
			}
		}
		if got, want := squeeze(strings.Join(lines, "\n")), squeeze(in); got != want {
			t.Fatalf("wrapping turned %q into %q", want, got)
		}
	})
}

func squeeze(s string) string { return strings.Join(strings.Fields(s), "") }
