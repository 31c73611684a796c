package draw_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

func TestModelPictures(t *testing.T) {
	fork, linearity := drawtest.Fork()
	diamond, goal := drawtest.Diamond()
	assignment := logic.Model{Worlds: []logic.World{{Atoms: []*logic.Formula{q}}}}
	converse := drawtest.Goal(logic.Or(p, logic.And(r, q)), logic.Implies(p, q), q)
	for name, lines := range map[string][]string{
		"fork":          draw.Model(logic.Intuitionistic, fork, linearity, fit.Room{Width: 78}),
		"fork-26-ascii": draw.Model(logic.Intuitionistic, fork, linearity, fit.Room{Width: 26, ASCII: true}),
		"diamond":       draw.Model(logic.Intuitionistic, diamond, goal, fit.Room{Width: 78}),
		"assignment":    draw.Model(logic.Classical, assignment, converse, fit.Room{Width: 78}),
	} {
		drawtest.Golden(t, name+".txt", text(lines))
	}
}

func TestModelsFit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal, o := drawtest.Sequent().Draw(t, "goal"), options(t)
		m := drawtest.Model(logic.Atoms(goal.Formulas()...)).Draw(t, "model")
		fits(t, draw.Model(logic.Intuitionistic, m, goal, o), o)
		fits(t, draw.Model(logic.Classical, logic.Model{Worlds: m.Worlds[len(m.Worlds)-1:]}, goal, o), o)
	})
}

// Every "w forces A" and "w does not force A" in a reason is true.
func TestReasonsAreTrue(t *testing.T) {
	claim := regexp.MustCompile(`(?:^|because |higher up )w(\d+) (forces|does not force) $|^ and (forces|does not force) $`)
	rapid.Check(t, func(t *rapid.T) {
		goal, m := logictest.Sequent(3).Draw(t, "goal"), drawtest.Model([]*logic.Formula{p, q, r}).Draw(t, "model")
		account, err := draw.Explain(logic.Intuitionistic, m, goal)
		if err != nil {
			t.Fatal(err)
		}
		forces, _ := kernel.Forces(m, goal.Formulas()...)
		byText := map[string]*logic.Formula{}
		for f := range logic.Subformulas(goal.Formulas()...) {
			byText[f.String()] = f
		}
		for _, reason := range account.Reasons {
			world, words := 0, ""
			for _, span := range reason {
				if !span.Formula {
					words += span.Text
					continue
				}
				if match := claim.FindStringSubmatch(words); match != nil {
					if match[1] != "" {
						world, _ = strconv.Atoi(match[1])
					}
					if forces(world, byText[span.Text]) != (match[2]+match[3] == "forces") {
						t.Fatalf("wrong about %s: %s", span.Text, reason)
					}
				}
				words = ""
			}
		}
		refutes := !forces(0, goal.Right[0]) && !slices.ContainsFunc(goal.Left, func(f *logic.Formula) bool { return !forces(0, f) })
		if strings.HasPrefix(account.Closing.String(), "So ") != refutes {
			t.Fatalf("closes with %q", account.Closing)
		}
	})
}

func TestLargeModelsSayWhatIsLeftOut(t *testing.T) {
	m := logic.Model{Worlds: make([]logic.World, 1000)}
	for i := range 999 {
		m.Worlds[i].Next = []int{i + 1}
	}
	lines := draw.Model(logic.Intuitionistic, m, drawtest.Goal(logic.Disjunction(append(slices.Repeat([]*logic.Formula{q}, 20), logic.And(drawtest.Doubled(100), q))...)), fit.Room{Width: 100})
	for _, want := range []string{"too large to draw", "of the 1000 worlds", "123 subformulas", "first 12 reasons"} {
		if !strings.Contains(text(lines), want) {
			t.Errorf("no mention of %q", want)
		}
	}
	if len(lines) > 1000 {
		t.Errorf("the summary has %d lines", len(lines))
	}
}

func TestMalformedModel(t *testing.T) {
	got := text(draw.Model(logic.Classical, logic.Model{}, drawtest.Goal(p), fit.Room{Width: 80}))
	if !strings.HasPrefix(got, "This is not a model") {
		t.Errorf("got %q", got)
	}
}
