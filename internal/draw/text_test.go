package draw_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/logic"
)

var p, q, r = logic.Atom("p"), logic.Atom("q"), logic.Atom("r")

func options(t *rapid.T) draw.Options {
	return draw.Options{Width: rapid.IntRange(10, 120).Draw(t, "width"), ASCII: rapid.Bool().Draw(t, "ascii")}
}

// fits checks what every picture promises.
func fits(t rapid.TB, lines []string, o draw.Options) {
	t.Helper()
	for _, line := range lines {
		if draw.Width(line) > o.Width || strings.ContainsFunc(line, unicode.IsControl) || o.ASCII && draw.ASCII(line) != line {
			t.Fatalf("%q does not suit %+v", line, o)
		}
	}
}

func text(lines []string) string { return strings.Join(lines, "\n") + "\n" }

func TestASCII(t *testing.T) {
	for in, want := range map[string]string{
		"plain \x1b[1mtext":           "plain \x1b[1mtext",
		"¬p ∧ ⊤ ⊢ (p → ⊥) ∨ (p ↔ q)":  "~p & true |- (p -> false) | (p <-> q)",
		"» ✓ ✗ 80% × 50% … ←↑↓ ▸ α «": `> + x 80% * 50% ... <-^v > \u{3b1} <`,
	} {
		if got := draw.ASCII(in); got != want {
			t.Errorf("ASCII(%q) = %q, want %q", in, got, want)
		}
	}
	for box := '─'; box <= '▟'; box++ {
		if got := draw.ASCII(string(box)); len(got) != 1 {
			t.Errorf("%c becomes %q, which is not one cell", box, got)
		}
	}
}

func TestMarksKeepTheirWidthInASCII(t *testing.T) {
	const marks, want = "▸▾»«✓✗✂↺≡·×●○◆█░▒▓━⚑☠∅≈↑↓", ">v><+x/@=-**o##.:%=!X0~^v"
	if got := draw.ASCII(marks); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestASCIILeavesNothingElse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := rapid.String().Draw(t, "text") + string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"))
		if got := draw.ASCII(in); strings.ContainsFunc(got, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Fatalf("%q became %q", in, got)
		}
	})
}

func TestWrapSpellsBeforeItMeasures(t *testing.T) {
	got := draw.Options{Width: 10, ASCII: true}.Wrap("p ⊢ q → r")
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
		if got := draw.Clip(c.in, c.width); got != c.want {
			t.Errorf("Clip(%q, %d) = %q, want %q", c.in, c.width, got, c.want)
		}
	}
}

func TestWrap(t *testing.T) {
	got := draw.Wrap("  one two three\n\nunbreakable", 9)
	if want := []string{"  one two", "  three", "", "unbreakab", "le"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	rapid.Check(t, func(t *rapid.T) {
		in := strings.Join(rapid.SliceOf(rapid.SampledFrom([]string{" ", "a", "word", "雨", "e\u0301", "👩‍👩‍👧", "\n"})).Draw(t, "text"), "")
		width := rapid.IntRange(2, 20).Draw(t, "width")
		lines := draw.Wrap(in, width)
		fits(t, lines, draw.Options{Width: width})
		if got, want := squeeze(text(lines)), squeeze(in); got != want {
			t.Fatalf("wrapping turned %q into %q", want, got)
		}
	})
}

func squeeze(s string) string { return strings.Join(strings.Fields(s), "") }

func TestSequentKeepsTheTurnstile(t *testing.T) {
	var many []*logic.Formula
	for i := range 100_000 {
		many = append(many, logic.Atom("h"+strconv.Itoa(i)))
	}
	huge := drawtest.Doubled(200)
	for _, c := range []struct {
		goal  logic.Sequent
		width int
		want  string
	}{
		{drawtest.Goal(r, p, q), 8, "p, q ⊢ r"},
		{drawtest.Goal(r, many...), 22, "…, h99998, h99999 ⊢ r"},
		{drawtest.Goal(logic.Conjunction(many[:9]...), many[:9]...), 30, "…, h7, h8 ⊢ h0 ∧ h1 ∧ h2 ∧ h3…"},
		{drawtest.Goal(huge, p), 12, "p ⊢ (((((((…"},
		{drawtest.Goal(p, huge), 12, "(((((((… ⊢ p"},
		{logic.Sequent{Left: many}, 12, "…, h99999 ⊢"},
	} {
		if got := draw.Sequent(c.goal, c.width); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		s, o := drawtest.Sequent().Draw(t, "sequent"), options(t)
		got, whole, turnstile := o.Sequent(s), s.String(), "⊢"
		if o.ASCII {
			whole, turnstile = draw.ASCII(whole), "|-"
		}
		fits(t, []string{got}, o)
		if !strings.Contains(got, turnstile) || draw.Width(whole) <= o.Width && got != whole {
			t.Fatalf("%q became %q", whole, got)
		}
	})
}
