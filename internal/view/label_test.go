package view_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
)

// descent returns the cluster of each goal, in a tree where each is the only child of the last.
func descent(goals ...tree.Goal) []tree.Node { return descentAmong([]int{0}, goals) }

// descentAmong starts from a cluster of goal 0 and others, numbered below 0, that no rule fits.
func descentAmong(root []int, goals []tree.Goal) (clusters []tree.Node) {
	rule := &search.Rule[int]{Name: "next", Cost: search.Percent(90)}
	rule.Action = func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) {
		n, _ := at.Target()
		return at.Attach(search.Result[int]{Goals: []int{n + 1}}), nil
	}
	rules := func(n int) []*search.Rule[int] {
		if n < 0 {
			return nil
		}
		return []*search.Rule[int]{rule}
	}
	space := search.Space[int]{Rules: rules, Metas: func(int) []string { return []string{"?x"} }}
	language := &tree.Language[int]{Goal: func(n int) tree.Goal { return goals[max(n, 0)] }}
	now := language.Search(search.New(root, space, search.Options[int]{}))
	for range len(goals) - 1 {
		step, err := now.Step(context.Background())
		if err != nil {
			panic(err)
		}
		now = step.After
	}
	for z := range now.Root().Walk(nil) {
		if z.Kind() == search.Cluster {
			clusters = append(clusters, z)
		}
	}
	return clusters
}

func text(written string) tree.Goal { return tree.Text{Written: written} }

func TestALabelTellsWhatTheStepChanged(t *testing.T) {
	const a, b, c = "Show(user_identifier)", "Ord(session_token)", "Monoid(audit_log)"
	all := a + ", " + b + ", " + c
	for _, test := range []struct{ parent, child, want string }{
		{"p ⊢ q", "p, r ⊢ q", "{p, r ⊢ q}"},
		{all + " ⊢ p → q", all + ", p ⊢ q", "{Γ, p ⊢ q}"},
		{all + " ⊢ q", a + ", " + c + " ⊢ q", "{Γ − Ord(session_token) ⊢ q}"},
		{all + " ⊢ q", c + ", " + a + ", " + b + " ⊢ q", "{Γ ⇄ Monoid(audit_log) ⊢ q}"},
		{all + " ⊢ q", all + " ⊢ Monoid(list(user_identifier))", "{Monoid(list(user_identifier))}"},
		{"p ⊢ " + all + ", q ∨ r", "p ⊢ " + all + ", q, r", "{p ⊢ Δ, q, r}"},
		{all + " |- Eq(" + a + ", list(int))", all + " |- Eq(" + a + ", list(bool))", "{Γ ⊢ Eq(Show(…), list(bool))}"},
		{"a b : Nat\nh : a ≤ b + 100000\n⊢ p → q", "a b : Nat\nh : a ≤ b + 100000\nhp : p\n⊢ q", "{Γ, hp : p ⊢ q}"},
	} {
		child := descent(text(test.parent), text(test.child))[1]
		if got := (view.Shape{}).Label(child, fit.Room{Width: 32}); got != test.want {
			t.Errorf("%q after %q is %q, want %q", test.child, test.parent, got, test.want)
		}
	}
	root := descent(text(all + " ⊢ Eq(int)"))[0]
	if got := (view.Shape{}).Label(root, fit.Room{Width: 40, ASCII: true}); got != "{Gamma, Monoid(audit_log) |- Eq(int)}" {
		t.Errorf("the root is %q", got)
	}
}

func TestOnlyAScreenLeavesOutWhatWouldFit(t *testing.T) {
	const hypotheses = "Show(user_identifier), Ord(session_token), Monoid(audit_log)"
	child := descent(text(hypotheses+" ⊢ p → q"), text(hypotheses+", p ⊢ q"))[1]
	for terse, want := range map[bool]string{false: "{" + hypotheses + ", p ⊢ q}", true: "{Γ, p ⊢ q}"} {
		if got := (view.Shape{Terse: terse}).Label(child, fit.Room{Width: 100}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

type sequent struct{ logic.Sequent }

func (s sequent) Lines(limit int) []string { return []string{s.Clip(limit)} }
func (s sequent) Key() uint64              { return s.Hash() }
func (s sequent) Unknowns() []string       { return nil }
func (s sequent) Sides() tree.Sides {
	return tree.Sides{Hypotheses: draw.Formulas(s.Left), Conclusions: draw.Formulas(s.Right), Turnstile: true}
}

var names = rapid.SampledFrom([]string{"p", "q", "list", "reader_transformer_of_the_application_one", "reader_transformer_of_the_application_two", "session_token"})

func formula(t *rapid.T, depth int) *logic.Formula {
	if depth > 0 && rapid.Bool().Draw(t, "connective") {
		return logic.Implies(formula(t, depth-1), formula(t, depth-1))
	}
	f := logic.Atom(names.Draw(t, "leaf"))
	head := names.Draw(t, "head")
	for range rapid.SampledFrom([]int{0, 1, 2, 30, 31, 400}).Draw(t, "nesting") {
		f = logic.Atom(head, f)
	}
	if rapid.Bool().Draw(t, "pair") {
		return logic.Atom("pair", logic.Atom(names.Draw(t, "first")), f)
	}
	return f
}

// changed adds, removes, moves or wraps one formula.
func changed(t *rapid.T, side []*logic.Formula) []*logic.Formula {
	side = slices.Clone(side)
	change := rapid.IntRange(0, 4).Draw(t, "change")
	if change == 0 || len(side) == 0 {
		return append(side, formula(t, 2))
	}
	i := rapid.IntRange(0, len(side)-1).Draw(t, "place")
	f := side[i]
	switch change {
	case 1:
		return slices.Delete(side, i, i+1)
	case 2:
		return append(slices.Delete(side, i, i+1), f)
	case 3:
		side[i] = logic.Atom("list", f)
	default:
		side[i] = formula(t, 2)
	}
	return side
}

var writings = map[string]func(logic.Sequent) tree.Goal{
	"sequent": func(s logic.Sequent) tree.Goal { return sequent{s} },
	"text":    func(s logic.Sequent) tree.Goal { return text(s.String()) },
	"no turnstile": func(s logic.Sequent) tree.Goal {
		return text(strings.NewReplacer("(", " (", ",", "", "⊢", "gives").Replace(s.String()))
	},
	"lines": func(s logic.Sequent) tree.Goal {
		var lines strings.Builder
		for _, f := range s.Left {
			fmt.Fprintf(&lines, "h : %v\n", f)
		}
		return text(lines.String() + logic.Sequent{Right: s.Right}.String())
	},
}

// On 100 columns a label has 20 cells or more, in a crowded diagram or deep in
// the outline. In a diagram a parent's width is not tied to its child's.
func TestAGoalAndItsParentHaveDifferentLabels(t *testing.T) {
	for name, write := range writings {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			var s logic.Sequent
			for range rapid.IntRange(0, 12).Draw(t, "hypotheses") {
				s.Left = append(s.Left, formula(t, 2))
			}
			s.Right = []*logic.Formula{formula(t, 2)}
			var goals []tree.Goal
			for range 6 {
				s = logic.NewSequent(s.Left, s.Right)
				goals = append(goals, write(s))
				if rapid.Bool().Draw(t, "left") {
					s.Left = changed(t, s.Left)
				} else {
					s.Right = changed(t, s.Right)
				}
			}
			room := fit.Room{Width: rapid.IntRange(20, 100).Draw(t, "width"), ASCII: rapid.Bool().Draw(t, "ascii")}
			root := rapid.SampledFrom([][]int{{0}, {0}, {0, -1}, {-1, 0}, {-1, -2, 0, -3}}).Draw(t, "root")
			shape := view.Shape{Terse: rapid.Bool().Draw(t, "terse")}
			clusters := descentAmong(root, goals)
			for i := 1; i < len(goals); i++ {
				label := shape.Label(clusters[i], room)
				if fit.Width(label) > room.Width {
					t.Fatalf("%q is too wide", label)
				}
				if goals[i].Clip(1<<30) == goals[i-1].Clip(1<<30) {
					continue
				}
				parent := shape.Labeller(clusters[i-1])
				for _, width := range []int{20, 26, room.Width, room.Width + 2, room.Width + 4, rapid.IntRange(20, 100).Draw(t, "other")} {
					if parent.Fit(room.Of(width)) == label {
						t.Fatalf("goal %d at %d and its parent at %d are both %q", i, room.Width, width, label)
					}
				}
			}
		}))
	}
}

// BenchmarkLabelOfALargeGoal gives the cost of a label as a multiple of that for 10 hypotheses.
func BenchmarkLabelOfALargeGoal(b *testing.B) {
	label := func(write func(logic.Sequent) tree.Goal, hypotheses, nesting int) func() {
		var left []*logic.Formula
		for i := range hypotheses + 2 {
			left = append(left, logic.Atom("Show", logic.Atom(fmt.Sprint("user_identifier_", i))))
		}
		right := logic.Atom("int")
		for range nesting {
			right = logic.Atom("ordered_map", logic.Atom("session_token"), right)
		}
		var goals []tree.Goal
		for i := range 3 {
			right = logic.Atom(fmt.Sprint("step", i), right)
			goals = append(goals, write(logic.NewSequent(left[i:i+hypotheses], []*logic.Formula{right})))
		}
		z := descent(goals...)[2]
		return func() { view.Shape{}.Label(z, fit.Room{Width: 60}) }
	}
	for _, writing := range []string{"sequent", "text"} {
		small := label(writings[writing], 10, 3)
		for name, large := range map[string]func(){"10000-hypotheses": label(writings[writing], 10_000, 3), "1MB-formula": label(writings[writing], 10, 37_500)} {
			b.Run(writing+"/"+name, func(b *testing.B) {
				var smallTime, largeTime time.Duration
				large()
				for b.Loop() {
					start := time.Now()
					small()
					middle := time.Now()
					large()
					smallTime += middle.Sub(start)
					largeTime += time.Since(middle)
				}
				b.ReportMetric(float64(largeTime)/float64(smallTime), "×small")
			})
		}
	}
}
