package term_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/term"
)

func TestShorten(t *testing.T) {
	deep := func(leaf string) string {
		return "Show(" + strings.Repeat("list(", 30) + leaf + strings.Repeat(")", 31)
	}
	for _, c := range []struct {
		text, unlike string
		width        int
		want         string
	}{
		{"Ord(pair(token, user))", "", 22, "Ord(pair(token, user))"},
		{"Ord(pair(token, user))", "", 13, "Ord(pair(…))"},
		{"Map(key(alpha), value(beta))", "Map(key(alpha), value(gamma))", 20, "Map(…, value(beta))"},
		{"Map(key(alpha), value(beta))", "Map(key(gamma), value(beta))", 19, "Map(key(alpha), …)"},
		{"Show (list (prod nat unit))", "", 21, "Show (list (prod …))"},
		{"Show (prod (list nat) unit)", "Show (prod (list nat) bool)", 20, "Show (prod (…) unit)"},
		{"(alpha ∧ beta) → (gamma ∨ delta)", "(alpha ∧ beta) → (gamma ∨ omega)", 16, "… → (… ∨ delta)"},
		{"append([one,two,three],[four],Rest)", "append([one,two,three],[five],Rest)", 19, "append(…,[four],…)"},
		{"Pair ⟨first_one, second⟩", "Pair ⟨first_one, third⟩", 17, "Pair ⟨…, second⟩"},
		{"f('a, (b', second_one)", "f('a, (b', other)", 17, "f(…, second_one)"},
		{deep("int"), deep("bool"), 23, "Show(…list(list(int))…)"},
		{"Coercible(list(int), other_type)", "Coercible(text, other_type)", 16, "Coerc…list(int)…"},
		{"a_very_long_name_indeed", "", 10, "a_very_lo…"},
		{"a_very_long_name_one", "a_very_long_name_two", 10, "…one"},
	} {
		var unlike []string
		if c.unlike != "" {
			unlike = []string{c.unlike}
		}
		if got := term.Shorten(c.text, fit.Room{Width: c.width}, unlike...); got != c.want {
			t.Errorf("%q at %d gives %q, want %q", c.text, c.width, got, c.want)
		}
	}
}

func TestAnyTextIsShortenedToFit(t *testing.T) {
	pieces := []string{"(", ")", "[", "]", "{", "⟨", "⟩", ",", ", ", " ", " → ", " : ", "'", `"`, `\`, "…", "f", "name", "日本", "é"}
	texts := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 40), func(s []string) string { return strings.Join(s, "") })
	rapid.Check(t, func(t *rapid.T) {
		text, other := texts.Draw(t, "text"), texts.Draw(t, "other")
		start := texts.Draw(t, "start")
		room := fit.Room{Width: rapid.IntRange(-1, 60).Draw(t, "width"), ASCII: rapid.Bool().Draw(t, "ascii")}
		got := term.Shorten(start+text, room, start+other, other)
		if fit.Width(got) > max(room.Width, 0) || !utf8.ValidString(got) || room.Spell(got) != got {
			t.Fatalf("got %q", got)
		}
	})
}

func TestAMillionLevelsAreShortened(t *testing.T) {
	open := strings.Repeat("s(", 1_000_000)
	for _, text := range []string{open, open + "z" + strings.Repeat(")", 1_000_000)} {
		if got := term.Shorten(text, fit.Room{Width: 10}, open+"y"); got != "s(s(s(…)))" {
			t.Errorf("got %q", got)
		}
	}
}

func TestSides(t *testing.T) {
	for text, want := range map[string][]string{
		"a, f(b, c) ⊢ d, e":                 {"a", "f(b, c)", "⊢", "d", "e"},
		"|- p":                              {"⊢", "p"},
		"∀ x, P x, Q |- forall y, R y":      {"∀ x, P x", "Q", "⊢", "forall y, R y"},
		"a b : Nat\r\nh : p,\n  q\n⊢ r, s":  {"a b : Nat", "h : p,\n  q", "⊢", "r, s"},
		"  x' : T\n  y' : T\n  ⊢ x' = y'\n": {"x' : T", "y' : T", "⊢", "x' = y'"},
		"holds(a ⊢ b)":                      nil,
		"x |-> y, w ||- p, '⊢'":             nil,
	} {
		var got []string
		if hypotheses, conclusions, ok := term.Sides(text); ok {
			got = slices.Concat(hypotheses, []string{"⊢"}, conclusions)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
