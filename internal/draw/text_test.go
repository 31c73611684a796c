package draw_test

import (
	"strconv"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

var p, q, r = logic.Atom("p"), logic.Atom("q"), logic.Atom("r")

func options(t *rapid.T) fit.Room {
	return fit.Room{Width: rapid.IntRange(10, 120).Draw(t, "width"), ASCII: rapid.Bool().Draw(t, "ascii")}
}

// fits checks what every picture promises.
func fits(t rapid.TB, lines []string, o fit.Room) {
	t.Helper()
	for _, line := range lines {
		if fit.Width(line) > o.Width || strings.ContainsFunc(line, unicode.IsControl) || o.ASCII && fit.ASCII(line) != line {
			t.Fatalf("%q does not suit %+v", line, o)
		}
	}
}

func text(lines []string) string { return strings.Join(lines, "\n") + "\n" }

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
		if got := draw.Sequent(c.goal, fit.Room{Width: c.width}); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		s, o := drawtest.Sequent().Draw(t, "sequent"), options(t)
		got, whole, turnstile := draw.Sequent(s, o), s.String(), "⊢"
		if o.ASCII {
			whole, turnstile = fit.ASCII(whole), "|-"
		}
		fits(t, []string{got}, o)
		if !strings.Contains(got, turnstile) || fit.Width(whole) <= o.Width && got != whole {
			t.Fatalf("%q became %q", whole, got)
		}
	})
}
