package search_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
)

// In these tests a goal is a digit, and odd ones share a metavariable.
type (
	zipperT  = search.Zipper[int]
	searchT  = search.Search[int]
	optionsT = search.Options[int]
)

// rewrite is a rule with one alternative for each list of subgoals.
func rewrite(name string, percent float64, alternatives ...[]int) *search.Rule[int] {
	return &search.Rule[int]{Name: name, Cost: search.Percent(percent), Action: search.TacticAction(func(at zipperT) *search.Alternatives[int] {
		goal, i := at.Target()
		var results []search.Result[int]
		for n, subgoals := range alternatives {
			goals := slices.Concat(at.Goals()[:i], subgoals, at.Goals()[i+1:])
			results = append(results, search.Result[int]{Goals: goals, Binds: goal%2 == 1 && n == 0})
		}
		return search.Results(results...)
	})}
}

func spaceOf(rules map[int][]*search.Rule[int]) search.Space[int] {
	return search.Space[int]{
		Rules: func(goal int) []*search.Rule[int] { return rules[goal] },
		Same:  func(a, b int) bool { return a == b },
		Metas: func(goal int) []string { return []string{"x"}[:goal%2] },
	}
}

func drawSpace(t *rapid.T) search.Space[int] {
	subgoals := rapid.SliceOfN(rapid.IntRange(0, 5), 0, 3)
	rules := map[int][]*search.Rule[int]{}
	for goal := range 6 {
		for i := range rapid.IntRange(1, 4).Draw(t, "rules") - goal/5 {
			percent := rapid.SampledFrom([]float64{50, 80, 40, 100, 12.5}).Draw(t, "percent")
			rule := rewrite(fmt.Sprint("r", i), percent, rapid.SliceOfN(subgoals, 0, 3).Draw(t, "alternatives")...)
			rule.Safe = rapid.IntRange(0, 7).Draw(t, "safe") == 7
			rules[goal] = append(rules[goal], rule)
		}
	}
	return spaceOf(rules)
}

var strategies = map[string]search.Strategy[int]{
	"best-first": search.BestFirst[int], "depth-first": search.DepthFirst[int], "breadth-first": search.BreadthFirst[int],
	"iterative": search.Iterative[int](2), "astar": search.AStar(func(goals []int) search.Cost { return search.Half * search.Cost(len(goals)) }),
}

func drawOptions(t *rapid.T) optionsT {
	flag := func(name string) bool { return rapid.Bool().Draw(t, name) }
	return optionsT{
		Strategy:      strategies[rapid.SampledFrom([]string{"best-first", "depth-first", "breadth-first", "iterative", "astar"}).Draw(t, "strategy")],
		LocalPriority: flag("local"), FirstGoal: flag("first"), NoClusters: flag("whole"), PruneLoops: flag("loops"), Exhaustive: flag("exhaustive"),
		MaxDepth: rapid.IntRange(0, 5).Draw(t, "depth"),
	}
}

func actions(s searchT) (all []zipperT) {
	for z := range s.Root().Walk(nil) {
		if z.Kind() == search.Action {
			all = append(all, z)
		}
	}
	return all
}

// checkQueue tests the fast selection, the paper's scan and the queue against each other.
func checkQueue(t *rapid.T, s searchT) {
	if err := s.Check(); err != nil {
		t.Fatal(err)
	}
	fast, ok := s.Next()
	slow, found := s.Scan()
	queue := slices.Collect(s.Root().Queue())
	if ok != found || ok != (len(queue) > 0) || len(queue) != s.Root().Pending() {
		t.Fatalf("Next finds %v, Scan %v, and the queue has %d of %d", ok, found, len(queue), s.Root().Pending())
	}
	if ok && (fast.ID() != slow.ID() || fast.ID() != queue[0].ID()) {
		t.Fatalf("Next takes %d, Scan %d, and the queue starts with %d", fast.ID(), slow.ID(), queue[0].ID())
	}
	for i, z := range queue[:min(len(queue), 12)] {
		if !z.Queued() || z.Ahead() != i {
			t.Fatalf("place %d of the queue has %d ahead of it", i, z.Ahead())
		}
	}
}

func TestInvariantsHoldAndSelectionMatchesTheScan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := search.New(rapid.SliceOfN(rapid.IntRange(0, 4), 1, 4).Draw(t, "goals"), drawSpace(t), drawOptions(t))
		for range 40 {
			checkQueue(t, s)
			var step search.Step[int]
			var err error
			switch all, what := actions(s), rapid.IntRange(0, 15).Draw(t, "what"); {
			case what == 15:
				s = s.Reconfigure(drawSpace(t), drawOptions(t))
				continue
			case what == 14 && len(all) > 0:
				s = rapid.SampledFrom(all).Draw(t, "action").WithPriority(search.Percent(30)).Search()
				continue
			case what == 13 && len(all) > 0:
				cluster, _ := rapid.SampledFrom(all).Draw(t, "action").Up()
				step, err = cluster.Offer(0, rewrite("extra", 50, []int{2})).Apply(t.Context())
			case what > 10 && len(all) > 0:
				step, err = rapid.SampledFrom(all).Draw(t, "action").Apply(t.Context())
			default:
				step, err = s.Step(t.Context())
			}
			if errors.Is(err, search.ErrNoAction) {
				continue
			}
			if err != nil || step.After.Steps() != s.Steps()+1 || s.Check() != nil {
				t.Fatalf("step %d: %v; the search before it: %v", s.Steps()+1, err, s.Check())
			}
			s = step.After
		}
	})
}

func TestEqualProductsTie(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.IntRange(1, 100).Draw(t, "a"), rapid.IntRange(1, 100).Draw(t, "b")
		product := search.Percent(float64(a)) + search.Percent(float64(b))
		if product != search.Percent(float64(a*b)/100) || product.Fraction() != float64(a*b)/10000 {
			t.Fatalf("%d%% × %d%% is %v", a, b, product.Fraction())
		}
	})
	for cost, want := range map[search.Cost]string{0: "100%", search.Percent(12.5): "12.5%", 5000 * search.Half: "7.1e-1504%", 3 * search.Percent(1): "1e-4%"} {
		if cost.String() != want {
			t.Errorf("got %v, want %s", cost, want)
		}
	}
}

func TestDepthLimitCutsUnderEveryStrategy(t *testing.T) {
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("again", 50, []int{0}), rewrite("dead", 50, []int{2})}})
	for name, strategy := range strategies {
		s, err := search.New([]int{0}, space, optionsT{Strategy: strategy, MaxDepth: 4}).Run(t.Context())
		if !errors.Is(err, search.DepthLimit) || s.Root().Status() != search.Cut || s.Steps() != 8 {
			t.Errorf("%s: %v, %v after %d steps", name, err, s.Root().Status(), s.Steps())
		}
	}
}

func TestStrategiesTakeTheirOwnOrder(t *testing.T) {
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("a", 90, []int{0}), rewrite("b", 50, []int{0})}})
	for name, want := range map[string]string{
		"best-first": "a0 a1 a2 b0 b1 a1", "depth-first": "a0 a1 a2 b2 b1 a2", "breadth-first": "a0 b0 a1 a1 b1 b1", "iterative": "a0 a1 b1 b0 a1 b1",
	} {
		var got []string
		_, err := search.New([]int{0}, space, optionsT{Strategy: strategies[name], MaxDepth: 3, MaxSteps: 6}).Run(t.Context(), func(s search.Step[int]) error {
			got = append(got, fmt.Sprint(s.Action.Rule().Name, s.Action.Depth()))
			return nil
		})
		if fmt.Sprint(got) != "["+want+"]" || !errors.Is(err, search.StepLimit) {
			t.Errorf("%s takes %v and ends with %v; want [%s]", name, got, err, want)
		}
	}
}

func TestEndlessResultsDoNotStarveTheirSubgoals(t *testing.T) {
	var endless search.Pull[int]
	endless = func(context.Context) (search.Result[int], *search.Alternatives[int], error) {
		return search.Result[int]{Goals: []int{2}}, search.Lazy(endless), nil
	}
	fountain := &search.Rule[int]{Name: "fountain", Action: search.TacticAction(func(zipperT) *search.Alternatives[int] { return search.Lazy(endless) })}
	space := spaceOf(map[int][]*search.Rule[int]{0: {fountain}, 2: {rewrite("close", 30, nil)}})
	for name, strategy := range strategies {
		if s, err := search.New([]int{0}, space, optionsT{Strategy: strategy, MaxSteps: 500}).Run(t.Context()); s.Root().Status() != search.Proved {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestFailedSearchHandsBackPromisingGoals(t *testing.T) {
	split := rewrite("split", 50, []int{2, 4, 6})
	split.Safe = true
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("guess", 90, []int{8}), split}, 2: {rewrite("close", 50, nil)}, 4: {rewrite("guess", 50, []int{8})}, 6: {rewrite("guess", 10, []int{8})}})
	s, err := search.New([]int{0}, space, optionsT{}).Run(t.Context())
	if got := slices.Collect(s.Remaining()); err != nil || !slices.Equal(got, []int{4, 6}) || actions(s)[0].Hold() != search.Dropped {
		t.Fatalf("remaining %v, error %v", got, err)
	}
}

func TestLoopsFollowAGoalThroughItsCluster(t *testing.T) {
	// Goal 3 is only carried along while 1 → 5 → 1 goes round.
	space := spaceOf(map[int][]*search.Rule[int]{1: {rewrite("there", 50, []int{5})}, 5: {rewrite("back", 50, []int{7, 1})}})
	s, _ := search.New([]int{3, 1}, space, optionsT{PruneLoops: true}).Run(t.Context())
	last, _ := s.Root().Follow(make([]int, 9))
	if loop := last.Loop(2); s.Steps() != 2 || last.Loop(0) != nil || len(loop) != 2 || loop[0].Rule.Name != "there" || loop[0].Cluster != 1 {
		t.Fatalf("%d steps; loops %v and %v in %v", s.Steps(), last.Loop(0), loop, last.Goals())
	}
}

func TestMemoryLimitEndsARun(t *testing.T) {
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("a", 70, []int{0}), rewrite("b", 60, []int{0})}})
	if _, err := search.New([]int{0}, space, optionsT{MaxMemory: 16 << 20}).Run(t.Context()); !errors.Is(err, search.MemoryLimit) {
		t.Fatal(err)
	}
}
