package draw_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

func TestDerivationPictures(t *testing.T) {
	proof := drawtest.Derive(drawtest.Distribution())
	unfinished := drawtest.Step("a-rule-with-a-very-long-name", drawtest.Goal(logic.And(p, logic.Or(q, logic.Not(q))), r),
		&logic.Derivation{Goal: drawtest.Goal(p, r)}, &logic.Derivation{Goal: drawtest.Goal(logic.Or(q, logic.Not(q)), r), Decided: true})
	for name, lines := range map[string][]string{
		"proof-170":      draw.Derivation(proof, fit.Room{Width: 170}),
		"proof-78":       draw.Derivation(proof, fit.Room{Width: 78}),
		"proof-30-ascii": draw.Derivation(proof, fit.Room{Width: 30, ASCII: true}),
		"unfinished":     draw.Derivation(unfinished, fit.Room{Width: 60}),
	} {
		drawtest.Golden(t, name+".txt", text(lines))
	}
}

func TestInferencePictures(t *testing.T) {
	proof := drawtest.Derive(drawtest.Distribution())
	premises := []logic.Sequent{proof.Premises[0].Goal, proof.Premises[1].Goal}
	pictures := []string{text(draw.Rule(proof.Rule, fit.Room{Width: 40}))}
	for _, width := range []int{80, 50, 24} {
		pictures = append(pictures, text(draw.Inference("↔R", premises, proof.Goal, fit.Room{Width: width})))
	}
	drawtest.Golden(t, "inferences.txt", strings.Join(pictures, "\n"))
}

func TestPicturesFit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, o := drawtest.Derivation().Draw(t, "derivation"), options(t)
		fits(t, draw.Derivation(d, o), o)
		var premises []logic.Sequent
		for _, premise := range d.Premises {
			premises = append(premises, premise.Goal)
		}
		fits(t, draw.Inference(draw.Label(d), premises, d.Goal, o), o)
	})
}

// Each step has one bar and its goal, and each part but the first one reference.
func TestSplittingLosesNothing(t *testing.T) {
	bars, references := regexp.MustCompile(`─+|═+|┄+`), regexp.MustCompile(`\(\d+\)`)
	rapid.Check(t, func(t *rapid.T) {
		d := drawtest.Derivation().Draw(t, "derivation")
		steps := draw.Flatten(d)
		for i, s := range steps {
			s.Goal = drawtest.Goal(logic.Atom(fmt.Sprintf("g%d_", i)), slices.Repeat([]*logic.Formula{logic.Conjunction(p, q, r)}, i%2)...)
		}
		lines := draw.Derivation(d, fit.Room{Width: rapid.IntRange(26, 100).Draw(t, "width")})
		lines = slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "Part") || strings.HasPrefix(line, "[") })
		picture := text(lines)
		if got := len(bars.FindAllString(picture, -1)); got != len(steps) {
			t.Fatalf("%d bars for %d steps:\n%s", got, len(steps), picture)
		}
		for i := range steps {
			if !strings.Contains(picture, fmt.Sprintf("g%d_", i)) {
				t.Fatalf("goal %d is missing:\n%s", i, picture)
			}
		}
		used := references.FindAllString(picture, -1)
		for n := range used {
			if !slices.Contains(used, "("+strconv.Itoa(n+2)+")") {
				t.Fatalf("nothing refers to part %d:\n%s", n+2, picture)
			}
		}
	})
}

func TestLargeDerivations(t *testing.T) {
	o := fit.Room{Width: 60}
	leaf := func() *logic.Derivation { return drawtest.Step("Assm", drawtest.Goal(p, p)) }
	comb, fan := leaf(), drawtest.Step("all", drawtest.Goal(q))
	for range 50_000 {
		comb = drawtest.Step("∧R", drawtest.Goal(q, p), leaf(), comb)
		fan.Premises = append(fan.Premises, leaf())
	}
	shared := leaf()
	for range 100 {
		shared = drawtest.Step("twice", drawtest.Goal(q), shared, shared)
	}
	for rule, c := range map[string]struct {
		d    *logic.Derivation
		uses int
	}{"next": {drawtest.Chain(100_000), 100_000}, "∧R": {comb, 50_000}, "Assm": {fan, 50_000}, "twice": {shared, 100}} {
		lines := draw.Derivation(c.d, o)
		fits(t, lines, o)
		if got := strings.Count(text(lines), rule); got != c.uses {
			t.Errorf("%s is drawn %d times, want %d", rule, got, c.uses)
		}
	}
}

func TestAbridgingIsAnnounced(t *testing.T) {
	o := fit.Room{Width: 100}
	lines := draw.Derivation(drawtest.Step("Assm", drawtest.Goal(drawtest.Doubled(99), drawtest.Doubled(99))), o)
	fits(t, lines, o)
	if len(lines) > 20 || !strings.Contains(text(lines), "abridged") {
		t.Errorf("got:\n%s", text(lines))
	}
}

func BenchmarkDerivation(b *testing.B) {
	for _, steps := range []int{10_000, 100_000} {
		d := drawtest.Chain(steps)
		b.Run(strconv.Itoa(steps), func(b *testing.B) {
			for b.Loop() {
				draw.Derivation(d, fit.Room{Width: 100})
			}
		})
	}
}
