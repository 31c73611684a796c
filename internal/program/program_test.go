package program

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/settings"
)

// adding makes a rule that adds to its goal, and closes it at zero.
func adding(name string, percent float64, amount int) *search.Rule[int] {
	tactic := func(at search.Zipper[int]) *search.Alternatives[int] {
		n, _ := at.Target()
		if n+amount == 0 {
			return search.Results(search.Result[int]{})
		}
		return search.Results(search.Result[int]{Goals: []int{n + amount}})
	}
	return &search.Rule[int]{Name: name, Cost: search.Percent(percent), Action: search.TacticAction(tactic)}
}

func offering(goal int, rules ...*search.Rule[int]) Program[int] {
	return Program[int]{Goals: []int{goal}, Space: search.Space[int]{Rules: func(int) []*search.Rule[int] { return rules }}}
}

// countdown offers "late" at 1 alone, and "down" elsewhere.
func countdown(from int) Program[int] {
	p := offering(from)
	p.Space.Rules = func(n int) []*search.Rule[int] {
		if n == 1 {
			return []*search.Rule[int]{adding("late", 30, -1)}
		}
		return []*search.Rule[int]{adding("down", 100, -1)}
	}
	return p
}

func open(t *testing.T, p Program[int]) *debugger.Session {
	t.Helper()
	s, err := p.Open()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// expect does some commands, and looks for a text in the last one's output or error.
func expect(t *testing.T, s *debugger.Session, script, want string) {
	t.Helper()
	var got string
	for _, line := range debugger.Split(script) {
		r := s.Do(t.Context(), line)
		got = r.Output
		if r.Err != nil {
			got = "error: " + r.Err.Error()
			break
		}
	}
	if !strings.Contains(strings.Join(strings.Fields(got), " "), want) {
		t.Errorf("%s gave\n%s\nwant %q", script, got, want)
	}
}

func TestABrokenSpaceIsAnError(t *testing.T) {
	panics := offering(1)
	panics.Space.Rules = func(int) []*search.Rule[int] { panic("oops") }
	for want, p := range map[string]Program[int]{"no Rules function": {}, "oops": panics, "step 0": offering(1, nil)} {
		if _, err := p.Open(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestARulesOwnLimitIsNamed(t *testing.T) {
	tire := func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) {
		return at.GiveUp("fuel"), nil
	}
	s := open(t, offering(1, &search.Rule[int]{Name: "tire", Action: tire}))
	expect(t, s, "continue", "A rule gave up at its fuel limit.")
	expect(t, s, "why", "cut by its fuel limit")
}

func TestText(t *testing.T) {
	p := countdown(3)
	expect(t, open(t, p), "step", "down on 3 left 2")
	p.Text = func(n int) string { return fmt.Sprint("n=", 6/(n-2)) }
	expect(t, open(t, p), "step", "down on n=6 left Text panicked")
}

func TestOptionsCarryOver(t *testing.T) {
	p := countdown(3)
	p.Options = search.Options[int]{
		Strategy: search.DepthFirst[int], LocalPriority: true, FirstGoal: true, NoClusters: true, Exhaustive: true,
		MaxSteps: 7, MaxDepth: 8, Timeout: time.Minute,
	}
	s := open(t, p)
	expect(t, s, "set", "strategy own priority local goals first no-clusters on prune-loops off exhaustive on "+
		"max-steps 7 max-depth 8 max-memory 2GiB timeout 60s")
	expect(t, s, "set strategy best-first; set strategy own", "strategy is own")
	expect(t, open(t, countdown(3)), "set strategy own", "error: strategy takes")
}

func TestLoopsArePrunedAsInTheProgramsOwnRun(t *testing.T) {
	p := offering(1, adding("stay", 100, 0))
	p.Options = search.Options[int]{PruneLoops: true, MaxSteps: 5}
	expect(t, open(t, p), "continue", "limit after 5 steps")
	expect(t, open(t, p), "set prune-loops on; continue", "stuck after 1 step")
	p.Space.Same = func(a, b int) bool { return a == b }
	expect(t, open(t, p), "continue", "stuck after 1 step")
}

func TestAPriorityLeavesTheProgramsRuleAlone(t *testing.T) {
	one, two := adding("one", 90, -1), adding("two", 10, -2)
	s := open(t, offering(4, one, two))
	expect(t, s, "priority two 100%; continue", "proved after 2 steps")
	expect(t, s, "restart; priority two off; continue", "proved after 4 steps")
	if two.Cost != search.Percent(10) {
		t.Errorf("the rule now costs %v", two.Cost)
	}
}

func TestRulesAreFoundByLookingAhead(t *testing.T) {
	expect(t, open(t, countdown(20)), "break rule late; continue", "step 20 will run late")
	expect(t, open(t, countdown(20)), "break rule ltae", `no rule "ltae" in this search (did you mean "late"?)`)
	far := open(t, countdown(2*lookAheadSteps))
	expect(t, far, "break rule late", "put a later one in double quotes")
	expect(t, far, `break rule "late"`, "breakpoint 1")
}

func TestAPriorityForARuleNotYetOfferedStaysInItsSetup(t *testing.T) {
	first := newSetup(countdown(3))
	changed, err := first.With(settings.Change{Rule: "late", Value: "5%"})
	if err != nil {
		t.Fatal(err)
	}
	if rules := changed.Rules(); len(rules) != 1 || rules[0].Priority.Percent != 5 {
		t.Errorf("the changed setup has %+v", rules)
	}
	first.rulesFor(1)
	if rules := first.Rules(); len(rules) != 1 || rules[0].Priority.Percent != 30 {
		t.Errorf("the first setup has %+v", rules)
	}
}

func TestWhyNot(t *testing.T) {
	expect(t, open(t, countdown(3)), "why-not late", "Space.Rules does not offer it")
}

func TestNoFlagAndNoSequentIsMentioned(t *testing.T) {
	expect(t, open(t, countdown(9)), "set max-depth 2; continue; why", "cut by max-depth 2")
	loop := offering(1, adding("stay", 100, 0))
	expect(t, open(t, loop), "set prune-loops on; step; down; down; why-not stay", "under prune-loops")
	if legend := fmt.Sprint(newTable().Legend); strings.ContainsAny(legend, "⊢∧") || !strings.Contains(legend, "[goal]") {
		t.Errorf("the legend is %s", legend)
	}
}
