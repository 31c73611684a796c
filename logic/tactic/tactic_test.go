package tactic_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/certify"
	"github.com/zippy/zippy/logic/tactic"
	"github.com/zippy/zippy/parser"
)

var a, b = logic.Var("A"), logic.Var("B")

func right(f *logic.Formula) logic.Sequent { return logic.Sequent{Right: []*logic.Formula{f}} }

var (
	andRule  = &logic.Rule{Name: "∧I", Premises: []logic.Sequent{right(a), right(b)}, Conclusion: right(logic.And(a, b))}
	assmRule = &logic.Rule{Name: "Assm", Conclusion: logic.Sequent{Left: []*logic.Formula{a}, Right: []*logic.Formula{a}}}

	andI   = tactic.Rule(andRule)
	assm   = tactic.Rule(assmRule)
	orL    = tactic.Rule(&logic.Rule{Name: "∨L", Premises: []logic.Sequent{right(a)}, Conclusion: right(logic.Or(a, b))})
	orR    = tactic.Rule(&logic.Rule{Name: "∨R", Premises: []logic.Sequent{right(b)}, Conclusion: right(logic.Or(a, b))})
	double = tactic.Rule(&logic.Rule{Name: "double", Premises: []logic.Sequent{right(logic.Or(a, a))}, Conclusion: right(a)})
)

func goals(text string) []logic.Sequent {
	sequents, err := parser.Goals(text)
	if err != nil {
		panic(err)
	}
	return sequents
}

// results writes out the first results of a tactic.
func results(t *tactic.Tactic, goal logic.Sequent, most int) (texts []string) {
	set := tactic.NewSet([]tactic.Entry{{Tactic: t}}, tactic.Config{MaxSteps: 10_000})
	for _, subgoals := range set.Results(context.Background(), 0, goal, 0) {
		if texts = append(texts, fmt.Sprint(subgoals)); len(texts) == most {
			break
		}
	}
	return texts
}

func TestCombinators(t *testing.T) {
	var endless *tactic.Tactic
	endless = tactic.Alt(double, tactic.Then(double, tactic.Later(func() *tactic.Tactic { return endless })))
	for _, c := range []struct {
		name       string
		tactic     *tactic.Tactic
		goal, want string
	}{
		{"then runs on every goal", tactic.Then(andI, orL), "(p | q) & (r | s)", "[⊢ p ⊢ r]"},
		{"then fails if one goal does", tactic.Then(andI, orL), "(p | q) & r", ""},
		{"orelse stops at a result", tactic.OrElse(orL, orR), "p | q", "[⊢ p]"},
		{"orelse goes on without one", tactic.OrElse(andI, orR), "p | q", "[⊢ q]"},
		{"orelse does not come back", tactic.Then(tactic.OrElse(orL, orR), assm), "q |- p | q", ""},
		{"alt comes back", tactic.Then(tactic.Alt(orL, orR), assm), "q |- p | q", "[]"},
		{"alt gives both", tactic.Alt(orL, orR), "p | q", "[⊢ p] / [⊢ q]"},
		{"try leaves a goal", tactic.Then(andI, tactic.Try(assm)), "p |- p & q", "[p ⊢ q]"},
		{"doing nothing is no result", tactic.Try(assm), "p", ""},
		{"repeat goes to the leaves", tactic.Repeat(andI), "(p & q) & r", "[⊢ p ⊢ q ⊢ r]"},
		{"a binding reaches later goals", tactic.Then(andI, tactic.Try(assm)), "p(a), p(b) |- p(?X) & q(?X)", "[p(a), p(b) ⊢ q(a)] / [p(a), p(b) ⊢ q(b)]"},
		{"a rule waits on a metavariable", andI, "?X", ""},
		{"endless results are lazy", endless, "p", "[⊢ p ∨ p] / [⊢ (p ∨ p) ∨ p ∨ p]"},
		{"decide closes a valid goal", tactic.Decide(), "p | ~p", "[]"},
		{"decide leaves a false one", tactic.Decide(), "p | q", ""},
	} {
		if got := strings.Join(results(c.tactic, goals(c.goal)[0], 2), " / "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func anyTactic(depth int) *rapid.Generator[*tactic.Tactic] {
	return rapid.Custom(func(t *rapid.T) *tactic.Tactic {
		if depth == 0 || rapid.Bool().Draw(t, "leaf") {
			return rapid.SampledFrom([]*tactic.Tactic{andI, assm, orL, orR}).Draw(t, "rule")
		}
		x, y := anyTactic(depth-1).Draw(t, "a"), anyTactic(depth-1).Draw(t, "b")
		return rapid.SampledFrom([]*tactic.Tactic{tactic.Then(x, y), tactic.OrElse(x, y), tactic.Alt(x, y), tactic.Then(x, tactic.Try(y))}).Draw(t, "op")
	})
}

func TestLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y, z := anyTactic(2).Draw(t, "x"), anyTactic(2).Draw(t, "y"), anyTactic(2).Draw(t, "z")
		goal := logictest.Sequent(3).Draw(t, "goal")
		for name, sides := range map[string][2]*tactic.Tactic{
			"alt is associative":    {tactic.Alt(x, tactic.Alt(y, z)), tactic.Alt(tactic.Alt(x, y), z)},
			"orelse is associative": {tactic.OrElse(x, tactic.OrElse(y, z)), tactic.OrElse(tactic.OrElse(x, y), z)},
			"then distributes":      {tactic.Then(tactic.Alt(x, y), z), tactic.Alt(tactic.Then(x, z), tactic.Then(y, z))},
			"repeat unfolds":        {tactic.Repeat(x), tactic.Try(tactic.Then(x, tactic.Repeat(x)))},
		} {
			if left, right := results(sides[0], goal, 20), results(sides[1], goal, 20); !slices.Equal(left, right) {
				t.Fatalf("%s: %q, but %q", name, left, right)
			}
		}
	})
}

func TestSpinningObeysLimitsAndCancellation(t *testing.T) {
	var spin *tactic.Tactic
	spin = tactic.Later(func() *tactic.Tactic { return spin })
	run := func(ctx context.Context, t *tactic.Tactic, c tactic.Config) error {
		set := tactic.NewSet([]tactic.Entry{{Name: "t", Tactic: t}}, c)
		_, err := search.New(goals("p"), set.Space(), search.Options[logic.Sequent]{}).Run(ctx)
		return err
	}
	if err := run(t.Context(), spin, tactic.Config{MaxSteps: 1000}); !errors.Is(err, search.StepLimit) {
		t.Errorf("with a limit on steps: %v", err)
	}
	if err := run(t.Context(), tactic.Repeat(double), tactic.Config{MaxDepth: 50}); !errors.Is(err, search.DepthLimit) {
		t.Errorf("with a limit on depth: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	var cancelling *tactic.Tactic
	cancelling = tactic.Later(func() *tactic.Tactic { cancel(); return cancelling })
	if err := run(ctx, cancelling, tactic.Config{}); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}

func TestVariants(t *testing.T) {
	for text, want := range map[string]bool{
		"p, q |- r ; q, p |- r":           true,
		"f(?X, ?Y) ; f(?Y, ?Z)":           true,
		"f(?X, ?X) ; f(?X, ?Y)":           false,
		"p(?X) |- q(?X) ; p(?Y) |- q(?Z)": false,
		"p |- q ; q |- p":                 false,
	} {
		if pair := goals(text); tactic.Variants(pair[0], pair[1]) != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

// A search over sequents, with its proof taken to the kernel.
func Example() {
	set := tactic.NewSet([]tactic.Entry{
		{Name: "∧I", Tactic: tactic.Rule(andRule), Safe: true},
		{Name: "Assm", Tactic: tactic.Rule(assmRule), Cost: search.Percent(30)},
	}, tactic.Config{})
	problem := goals("p(a), p(b), q(b) |- p(?X) & q(?X)")
	s, _ := search.New(problem, set.Space(), search.Options[logic.Sequent]{}).Run(context.Background())

	proof := tactic.Best(s.Root())
	theorem, err := certify.New(logic.Classical).Derivation(context.Background(), proof.Derivations[0])
	fmt.Println(proof.Derivations[0].Goal, err, theorem.Proves(logic.Classical, proof.Bindings.ApplySequent(problem[0])))
	// Output: p(a), p(b), q(b) ⊢ p(b) ∧ q(b) <nil> <nil>
}
