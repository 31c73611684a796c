package diagnose_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
	"github.com/zippy/zippy/internal/workbench"
)

func rootAfter(tb testing.TB, setup subject.Setup, steps int) tree.Node {
	tb.Helper()
	s, err := setup.Start()
	if err != nil {
		tb.Fatal(err)
	}
	for range steps {
		step, err := s.Step(tb.Context())
		if errors.Is(err, search.ErrNoAction) {
			break
		}
		if err != nil {
			tb.Fatal(err)
		}
		s = step.After
	}
	return s.Root()
}

func reportOn(tb testing.TB, setup subject.Setup, steps int) diagnose.Report {
	tb.Helper()
	report, err := diagnose.Run(tb.Context(), setup, rootAfter(tb, setup, steps))
	if err != nil {
		tb.Fatal(err)
	}
	return report
}

func setupOf(tb testing.TB, text string, goal int) subject.Setup {
	tb.Helper()
	session, err := workbench.New(workbench.Source{Input: problem.Input{Name: "test.zippy", Text: text}, Goal: goal})
	if err != nil {
		tb.Fatal(err)
	}
	return session.Time.Setup()
}

func fileOf(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/" + name + ".zippy")
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func sketch(report diagnose.Report) string {
	var b strings.Builder
	for _, f := range report.Findings {
		fmt.Fprintf(&b, "\n%s: %s", f.Kind, f.Cause)
	}
	return b.String()
}

func has(report diagnose.Report, kind diagnose.Kind) bool {
	return slices.ContainsFunc(report.Findings, func(f diagnose.Finding) bool { return f.Kind == kind })
}

func first(t *testing.T, report diagnose.Report) diagnose.Finding {
	t.Helper()
	if len(report.Findings) == 0 {
		t.Fatal("there is no finding")
	}
	return report.Findings[0]
}

// axioms writes a problem from clauses such as "name: p(X) <- q(X) ; r", and other statements.
func axioms(lines ...string) string {
	var b strings.Builder
	for _, line := range lines {
		name, clause, ok := strings.Cut(line, ": ")
		if !ok {
			fmt.Fprintln(&b, line)
			continue
		}
		conclusion, premises, ok := strings.Cut(clause, " <- ")
		fmt.Fprintln(&b, "axiom", name)
		if ok {
			fmt.Fprintln(&b, "  |-", strings.ReplaceAll(premises, ";", "; |-"))
		}
		fmt.Fprintln(&b, "  ---\n  |-", conclusion)
	}
	return b.String()
}

func TestProblemsGiveTheirCauseFirst(t *testing.T) {
	const shows = "list: show(list(A)) <- show(A)"
	for _, c := range []struct {
		name, text string
		goal       int
		// want is the first finding's kind and brief, or "" if there should be none.
		want  string
		never diagnose.Kind
	}{
		{name: "missing instance", text: fileOf(t, "instances"), want: "missing: nothing gives Ord(user_identifier)"},
		{name: "coercions", text: fileOf(t, "instances"), goal: 1, want: "loop: Coercible("},
		{name: "cycle", text: fileOf(t, "cycle"), want: "loop: send(node) comes back through node, box", never: diagnose.Repeat},
		{name: "pruned cycle", text: "set prune-loops\n" + fileOf(t, "cycle"), want: "loop: send(node) comes back through node, box", never: diagnose.Missing},
		{name: "left recursion", text: fileOf(t, "left-recursion"), want: "comes back through step", never: diagnose.Missing},
		{name: "growing goal", text: fileOf(t, "growing-goal"), want: "growth: tr(u8) keeps growing through deref", never: diagnose.Loop},
		{name: "growth to a depth limit", text: "set max-depth 4\n" + fileOf(t, "growing-goal"), want: "growth: tr(u8)", never: diagnose.Missing},
		{name: "diamond", text: fileOf(t, "diamond"), want: "repeat: t0 is worked on 4,096 times"},
		{
			name: "a growing hypothesis", want: "growth: n(z) ⊢ q keeps growing through next",
			text: "axiom next\n  n(s(X)) |- C\n  ---\n  n(X) |- C\ngoal n(z) |- q\n",
		},
		{
			name: "more and more hypotheses", want: "growth: n(z) ⊢ q keeps growing through next",
			text: "axiom next\n  n(s(X)), old(X) |- C\n  ---\n  n(X) |- C\ngoal n(z) |- q\n",
		},
		{
			name: "taken apart beats a rule for every goal", want: "missing: nothing gives show(unit)",
			text: axioms("any 90%: show(list(A)) <- pretty(list(A))", "flag 90%: show(list(A)) <- debug", shows, "goal show(list(unit))"),
		},
		{
			name: "one change beats two", want: "missing: nothing gives c",
			text: axioms("both 90%: p <- a ; b", "one: p <- c", "goal p"),
		},
		{
			name: "the commonest dead end is not the cause", want: "missing: nothing gives c",
			text: axioms("r1: p <- a ; x", "r2: p <- a ; y", "r3: p <- a ; z", "r4: p <- c", "goal p"),
		},
		{
			name: "values that disagree", want: "missing: ",
			text: axioms("pa: p(a)", "qb: q(b)", "both: r <- p(X) ; q(X)", "goal r"),
		},
		{
			name: "a rule that is off", want: "dead-end: unit fits show(unit), but is off", never: diagnose.Missing,
			text: axioms(shows, "unit off: show(unit)", "goal show(list(unit))"),
		},
		{
			name: "a shrinking argument at a limit", want: "dead-end: a recursion through list meets the limit", never: diagnose.Growth,
			text: axioms("set max-depth 4", shows, "goal show(list(list(list(list(list(list(unit)))))))"),
		},
		{name: "a pruned loop beside a proof", text: axioms("set prune-loops", "again 90%: p <- p", "done 10%: p", "goal p")},
		{name: "nothing wasted", text: axioms(shows, "unit: show(unit)", "goal show(list(list(unit)))")},
		{
			name: "a dead end before the proof", want: "dead-end: a branch through bus fails at runs",
			text: axioms("bus 90%: there <- runs", "walk 10%: there", "goal there"),
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			steps := 2000
			if c.name == "diamond" {
				steps = 20_000
			}
			report := reportOn(t, setupOf(t, c.text, c.goal), steps)
			t.Log(sketch(report))
			if has(report, c.never) {
				t.Errorf("want no finding of the kind %s", c.never)
			}
			if c.want == "" {
				if len(report.Findings) > 0 {
					t.Error("want no finding")
				}
				return
			}
			f := first(t, report)
			if got := string(f.Kind) + ": " + f.Brief; !strings.Contains(got, c.want) {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestTheDiamondIsCounted(t *testing.T) {
	report := reportOn(t, setupOf(t, fileOf(t, "diamond"), 0), 20_000)
	busiest := report.Busiest[0]
	if report.Goals != 16_381 || report.Distinct != 37 || busiest.Times != 4096 || busiest.Steps != 4096 {
		t.Errorf("%d goals, %d distinct, the busiest %+v", report.Goals, report.Distinct, busiest)
	}
}

func TestAProgramIsAdvisedInItsOwnTerms(t *testing.T) {
	f := first(t, reportOn(t, treetest.New([]int{3}, treetest.Stay), 10))
	if f.Kind != diagnose.Loop || !slices.Equal(f.Rules, []string{"stay"}) || !strings.Contains(f.Advice, "PruneLoops") {
		t.Errorf("got %+v", f)
	}
}

func TestGrowsOnlyAfterThreeRoundsThatEnlarge(t *testing.T) {
	for _, c := range []struct {
		text  string
		steps int
		want  string
	}{
		{fileOf(t, "growing-goal"), 2, ""},
		{fileOf(t, "growing-goal"), 3, "deref"},
		{fileOf(t, "cycle"), 20, ""},
		{axioms("down: n(s(X)) <- n(X)", "goal n(s(s(s(s(s(z))))))"), 4, ""},
		{axioms("pq: p(X) <- q(f(X))", "qp: q(X) <- p(X)", "goal p(a)"), 6, "pq qp"},
		{axioms("set goals first", "wrap: p(X, Y) <- p(f(X), Z) ; q(Z, Y)", "goal p(a, ?W)"), 3, "wrap"},
	} {
		newest := rootAfter(t, setupOf(t, c.text, 0), c.steps)
		for n := range newest.Walk(nil) {
			if n.Kind() == search.Cluster && n.ID() > newest.ID() {
				newest = n
			}
		}
		rules, ok := diagnose.Grows(newest, 0)
		if got := strings.Join(rules, " "); got != c.want || ok != (c.want != "") {
			t.Errorf("after %d steps of\n%s\ngot %q, %v; want %q", c.steps, c.text, got, ok, c.want)
		}
	}
}

func TestRunCanBeCancelled(t *testing.T) {
	setup := treetest.New([]int{9}, treetest.Split)
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(search.TimeLimit)
	if _, err := diagnose.Run(ctx, setup, rootAfter(t, setup, 5)); !errors.Is(err, search.TimeLimit) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkProblem diagnoses a wide search and two deep ones, each at two sizes.
func BenchmarkProblem(b *testing.B) {
	for _, name := range []string{"instances", "cycle", "growing-goal"} {
		for _, steps := range []int{2000, 20_000} {
			b.Run(fmt.Sprint(name, "/", steps), func(b *testing.B) {
				text := fileOf(b, name)
				setup := setupOf(b, text, strings.Count(text, "\ngoal ")-1)
				root := rootAfter(b, setup, steps)
				for b.Loop() {
					if _, err := diagnose.Run(b.Context(), setup, root); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
