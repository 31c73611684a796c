package view

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/text/fit"
)

func TestATrailIsCompressedAndThenElided(t *testing.T) {
	for _, c := range []struct {
		rules string
		room  fit.Room
		want  string
	}{
		{"a " + strings.Repeat("sym ", 12) + "b", fit.Room{Width: 40}, "a › sym×12 › b"},
		{strings.Repeat("node box ", 40) + "node", fit.Room{Width: 40}, "(node › box)×40 › node"},
		{strings.Repeat("a a b ", 5000), fit.Room{Width: 40, ASCII: true}, "(a > a > b)*5,000"},
		{"a b c d e f g h", fit.Room{Width: 17}, "a › b › … › g › h"},
	} {
		if got := elided(runsOf(strings.Fields(c.rules)), c.room); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestRunsLoseNoRuleAndATrailFits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rules := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "∧L", "long_name"}), 1, 200).Draw(t, "rules")
		var unrolled []string
		for _, r := range runsOf(rules) {
			unrolled = append(unrolled, slices.Repeat(r.cycle, r.times)...)
		}
		if !slices.Equal(unrolled, rules) {
			t.Fatalf("the runs unroll to %q", unrolled)
		}
		room := fit.Room{Width: rapid.IntRange(0, 100).Draw(t, "width"), ASCII: rapid.Bool().Draw(t, "ascii")}
		if line := elided(runsOf(rules), room); fit.Width(line) > room.Width {
			t.Fatalf("%q is too wide", line)
		}
	})
}
