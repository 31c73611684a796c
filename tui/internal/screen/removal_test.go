package screen_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/program"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
	"github.com/zippy/zippy/tui/internal/screen"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func openRules(t rapid.TB, options search.Options[int], goals []int, rules ...treetest.Rule) *debugger.Session {
	var offered []*treetest.Rule
	for _, rule := range rules {
		offered = append(offered, &rule)
	}
	space := search.Space[int]{
		Rules: func(int) []*treetest.Rule { return offered },
		Same:  func(a, b int) bool { return a == b },
		Metas: func(goal int) []string { return []string{"x"}[:goal%2] },
	}
	s, err := program.Program[int]{Goals: goals, Space: space, Options: options, Text: func(n int) string { return fmt.Sprint("count ", n) }}.Open()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestRemovalsAreToldAndUndone(t *testing.T) {
	// The actions are nodes 2 to 5. Step 1 is quit's, step 2 is cut's, and the goal that it leaves is node 8.
	s := openRules(t, search.Options[int]{}, []int{4}, treetest.Quit, treetest.Raise, treetest.Stay, treetest.Cut)
	for _, c := range []struct{ commands, want string }{
		{"follow off; focus 3; mark r; focus 5; mark c; step", "quit on count 4 gave no result; removed itself"},
		{"focus c", "node 5, action"},
		{"focus r; step", "left count 3; removed raise (node 3) and stay (node 4)"},
		{"back; focus r; step", "node 3 was removed at step 2; its nearest ancestor, node 1, stands in for it"},
		{"marks", "node 3 was removed at step 2"},
		{"root; focus r", "node 1, cluster"},
		{"why", "quit (node 2) at step 1, raise (node 3) at step 2"},
		{"why-not stay", "node 4, was removed at step 2"},
		{"focus 4", "node 4 has been removed"},
		{"matches raise", "1 match"},
		{"break rule quit; rewind", "step 1 will run quit"},
		{"focus r", "node 3, action"},
	} {
		var r debugger.Result
		for _, line := range debugger.Split(c.commands) {
			r = s.Do(t.Context(), line)
		}
		if got := strings.Join(strings.Fields(fmt.Sprintln(r.Output, r.Err)), " "); !strings.Contains(got, c.want) {
			t.Errorf("%s gives %q, want %q", c.commands, got, c.want)
		}
	}
}

// drawVandal draws a rule that climbs some way, and there removes or replaces what it finds.
func drawVandal(t *rapid.T, name string) treetest.Rule {
	up, aside := rapid.IntRange(0, 6).Draw(t, "up"), rapid.Bool().Draw(t, "aside")
	goals := rapid.SliceOfN(rapid.IntRange(1, 6), 1, 3).Draw(t, "goals")
	return treetest.Does(name, rapid.SampledFrom([]float64{55, 75}).Draw(t, "percent"), func(z search.Zipper[int]) (search.Zipper[int], error) {
		for range up {
			z, _ = z.Up()
		}
		if aside {
			z, _ = z.Left()
		}
		z, removed := z.Remove()
		if !removed {
			z, _ = z.ReplaceGoals(goals)
		}
		return z, nil
	})
}

var commandsUnderRemovals = strings.Split("step,step,step 3,step 8,back,back 3,goto 2,goto end,origin,forget,apply,"+
	"mark,mark a,focus a,focus 7,focus 20,marks,jump goal,jump action,jump proof,jump back,jump forward,up,down,down,right,"+
	"find count 3,find lower,filter count 2,find-clear,why,why,why-not cut,profile,diagnose,diagnose 1,"+
	"priority lower 30%,priority split safe,set prune-loops on,break rule quit,break loop,break growth,rewind,"+
	"fold,kinds,view map,view outline,view diagram,tree,queue,show,clusters,export json -,export svg -,export dot -", ",")

func TestASessionSurvivesRemovals(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		options := search.Options[int]{Exhaustive: rapid.Bool().Draw(t, "exhaustive"), MaxSteps: 40}
		s := openRules(t, options, rapid.SliceOfN(rapid.IntRange(2, 7), 1, 3).Draw(t, "goals"),
			treetest.Quit, treetest.Lower, treetest.Split, treetest.Shift, treetest.Cut, drawVandal(t, "one"), drawVandal(t, "other"))
		s.Look.Follow = rapid.Bool().Draw(t, "follow")
		var readers sync.WaitGroup
		defer readers.Wait()
		for range 25 {
			line := rapid.SampledFrom(commandsUnderRemovals).Draw(t, "command")
			before := s.Snapshot()
			readers.Go(func() { // while the command runs
				for n := range before.Root.Walk(nil) {
					before.Signs(n)
				}
			})
			r := s.Do(context.Background(), line)
			if r.Err != nil && strings.Contains(r.Err.Error(), "panic") {
				t.Fatalf("%s: %v", line, r.Err)
			}
			checkSession(t, s)
			if !s.Look.Follow && strings.HasPrefix(line, "step") {
				checkFocusStayed(t, before.Focus, s, r.Output)
			}
			if rapid.IntRange(0, 5).Draw(t, "frame") == 0 {
				frame := screentest.Drive(screen.Config{Session: s}, 100, 30).Text()
				if strings.Contains(frame, "panic") || !strings.Contains(frame, fmt.Sprint("step ", s.Time.Step())) {
					t.Fatalf("after %s:\n%s", line, frame)
				}
			}
		}
	})
}

// checkSession tests that the tree is sound, and that the focus and the matches are in it.
func checkSession(t *rapid.T, s *debugger.Session) {
	if err := s.Time.Now().Check(); err != nil {
		t.Fatal(err)
	}
	snap := s.Snapshot()
	if n, ok := snap.Root.FollowRoute(snap.Focus.Route()); !ok || !slices.Equal(n.Path(), snap.Focus.Path()) || n.Size() != snap.Focus.Size() {
		t.Fatalf("the focus, %v, is not in the tree", snap.Focus.Route())
	}
	matches := 0
	for n := range snap.Root.Walk(nil) {
		if snap.Found.Has(n.ID()) {
			matches++
		}
	}
	if matches != snap.Found.Len() {
		t.Fatalf("%d of %d matches are in the tree", matches, snap.Found.Len())
	}
}

func checkFocusStayed(t *rapid.T, was tree.Node, s *debugger.Session, output string) {
	want, present := s.Time.Root().FollowRoute(was.Route())
	if told := strings.Contains(output, "nearest ancestor"); s.Focus.At().ID() != want.ID() || told == present {
		t.Fatalf("the focus went from %v to %v: %s", was.Route(), s.Focus.At().Route(), output)
	}
}
