package search_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
)

// A cut, as in Prolog: the first clause commits to itself by removing its
// siblings. Its subgoal fails, and so does the search, though "fact" would do.
func ExampleZipper_RemoveSiblings() {
	cut := &search.Rule[int]{Name: "cut", Action: func(_ context.Context, at zipperT) (zipperT, error) {
		at, _ = at.RemoveSiblings()
		return at.Attach(search.Result[int]{Goals: []int{2}}), nil
	}}
	space := spaceOf(map[int][]*search.Rule[int]{0: {cut, rewrite("fact", 50, nil)}})
	end, _ := search.New([]int{0}, space, optionsT{}).Run(context.Background())
	for removal := range end.Root().Removals() {
		fmt.Println("step", removal.Step, "removed the", removal.Kind, removal.Rule)
	}
	fmt.Println(end.Root().Status(), end.Check())
	// Output:
	// step 1 removed the action fact
	// failed <nil>
}

func nodesOf(z zipperT) []zipperT { return slices.Collect(z.Root().Walk(nil)) }

// drawEditor draws a rule that edits the tree near itself or anywhere, and ends where it happens to be.
func drawEditor(t *rapid.T, name string) *search.Rule[int] {
	moves := rapid.SliceOfN(rapid.IntRange(0, 10), 1, 7).Draw(t, "moves")
	goals := rapid.SliceOfN(rapid.IntRange(0, 5), 0, 3).Draw(t, "goals")
	far := rapid.IntRange(0, 1000).Draw(t, "far")
	act := func(_ context.Context, z zipperT) (zipperT, error) {
		for _, move := range moves {
			switch move {
			case 0, 1:
				z, _ = z.Up()
			case 2:
				z, _ = z.Child(far % max(z.Width(), 1))
			case 3:
				z, _ = z.Left()
			case 4:
				all := nodesOf(z)
				z = all[far%len(all)]
			case 5, 6:
				z, _ = z.Remove()
			case 7:
				z, _ = z.RemoveSiblings()
			case 8:
				z, _ = z.ReplaceGoals(goals)
			default:
				if z.Kind() == search.Action {
					_, i := z.Target()
					z = z.Attach(search.Result[int]{Goals: slices.Concat(z.Goals()[:i], goals, z.Goals()[i+1:]), Binds: move == 9})
				}
			}
		}
		return z, nil
	}
	return &search.Rule[int]{Name: name, Cost: search.Percent(60), Safe: far%5 == 0, Action: act}
}

func drawEditingSpace(t *rapid.T) search.Space[int] {
	plain := drawSpace(t)
	rules := map[int][]*search.Rule[int]{}
	for goal := range 6 {
		rules[goal] = append(plain.Rules(goal), drawEditor(t, "e0"), drawEditor(t, "e1"))
	}
	return spaceOf(rules)
}

// checkRoutes tests that each node of an earlier tree is still found, or else is on record as removed.
func checkRoutes(t *rapid.T, before, after searchT) {
	root := after.Root()
	gone := map[int]bool{}
	for removal := range root.Removals() {
		gone[removal.ID] = true
	}
	for _, z := range nodesOf(before.Root()) {
		route := z.Route()
		now, found := root.FollowRoute(route)
		removed := slices.ContainsFunc(route, func(id int) bool { return gone[id] })
		if found == removed || !slices.Equal(now.Route(), route[:len(now.Route())]) || found && now.ID() != z.ID() {
			t.Fatalf("%v leads to %v; removed: %v", route, now.Route(), gone)
		}
	}
}

func checkApplication(t *rapid.T, before searchT, step search.Step[int]) {
	want := -1
	for _, z := range nodesOf(step.After.Root()) {
		if parent, _ := z.Up(); parent.ID() == step.Action.ID() && z.ID() >= before.Made() {
			want = z.ID()
		}
	}
	if got, ok := step.Application(); ok != (want >= 0) || ok && got.ID() != want {
		t.Fatalf("the application is %d, %v; want %d", got.ID(), ok, want)
	}
}

func TestInvariantsHoldUnderActionsThatRemoveAndReplace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := search.New(rapid.SliceOfN(rapid.IntRange(0, 4), 1, 4).Draw(t, "goals"), drawEditingSpace(t), drawOptions(t))
		for range 25 {
			before := s
			all := nodesOf(s.Root())
			z := all[rapid.IntRange(0, len(all)-1).Draw(t, "node")]
			switch what := rapid.IntRange(0, 11).Draw(t, "what"); what {
			case 11:
				s = s.Reconfigure(drawEditingSpace(t), drawOptions(t))
			case 10:
				z, _ = z.Remove()
				s = z.Search()
			case 9:
				z, _ = z.ReplaceGoals(rapid.SliceOfN(rapid.IntRange(0, 5), 0, 3).Draw(t, "goals"))
				s = z.Search()
			default:
				if what < 6 {
					z, _ = s.Next()
				}
				step, err := z.Apply(t.Context())
				if errors.Is(err, search.ErrNoAction) {
					continue
				}
				checkApplication(t, before, step)
				s = step.After
			}
			checkQueue(t, s)
			checkQueue(t, before)
			checkRoutes(t, before, s)
			for _, z := range nodesOf(s.Root()) {
				if z.Kind() == search.State && z.Width() == 0 && len(z.Goals()) > 0 {
					t.Fatalf("state %d is proved for nothing", z.ID())
				}
				if z.Kind() == search.Cluster {
					checkLoop(t, z)
				}
			}
		}
	})
}

// checkLoop tests that a loop begins at an ancestor that holds the same goal.
func checkLoop(t *rapid.T, cluster zipperT) {
	for i, goal := range cluster.Goals() {
		loop := cluster.Loop(i)
		if loop == nil {
			continue
		}
		route := cluster.Route()
		start, _ := cluster.Root().FollowRoute(route[:slices.Index(route, loop[0].Cluster)+1])
		if start.Kind() != search.Cluster || !slices.Contains(start.Goals(), goal) {
			t.Fatalf("goal %d is said to repeat %v", goal, start.Goals())
		}
	}
}

func TestRemovingASafeResultUndoesItsProofAndItsHold(t *testing.T) {
	safe := rewrite("safe", 50, nil)
	safe.Safe = true
	s, _ := search.New([]int{0}, spaceOf(map[int][]*search.Rule[int]{0: {safe, rewrite("other", 50, nil)}}), optionsT{}).Run(t.Context())
	for _, path := range [][]int{{0, 0, 0}, {0, 0}} {
		z, _ := s.Root().Follow(path)
		z, _ = z.Remove()
		next, ok := z.Search().Next()
		if !ok || next.Rule().Name != "other" || z.Root().Status() != search.Open || !z.Pruned() {
			t.Errorf("without %v the root is %v, and an action is queued: %v", path, z.Root().Status(), ok)
		}
	}
}

func TestGoalsCannotBeRemoved(t *testing.T) {
	root := search.New([]int{0}, spaceOf(nil), optionsT{}).Root()
	cluster, _ := root.Down()
	_, rootWent := root.Remove()
	_, clusterWent := cluster.Remove()
	_, siblingsWent := cluster.RemoveSiblings()
	_, emptied := cluster.ReplaceGoals(nil)
	if rootWent || clusterWent || siblingsWent || emptied {
		t.Error(rootWent, clusterWent, siblingsWent, emptied)
	}
}

func TestARemovedActionIsNotOfferedAgain(t *testing.T) {
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("a", 50), rewrite("b", 50)}})
	z, _ := actions(search.New([]int{0, 0}, space, optionsT{}))[0].Remove()
	if left := actions(z.Search().Reconfigure(space, optionsT{})); len(left) != 3 || left[0].Rule().Name != "b" {
		t.Errorf("%d actions are left", len(left))
	}
}

func TestReplacedGoalsAreClusteredAfresh(t *testing.T) {
	root := search.New([]int{1, 2, 3, 4}, spaceOf(nil), optionsT{}).Root()
	for _, c := range []struct {
		cluster int
		goals   []int
		want    string
	}{
		{0, []int{6, 8}, "[6 2 8 4] [[2] [4] [6] [8]]"},
		{0, []int{5}, "[5 2 4] [[2] [4] [5]]"},
		{1, []int{6, 5}, "[1 6 5 3 4] [[4] [1 5 3] [6]]"},
	} {
		z, _ := root.Child(c.cluster)
		z, _ = z.ReplaceGoals(c.goals)
		var clusters [][]int
		for cluster := range z.Children() {
			clusters = append(clusters, cluster.Goals())
			if z.Goals()[cluster.Place(0)] != cluster.Goals()[0] {
				t.Errorf("%v is out of place in %v", cluster.Goals(), z.Goals())
			}
		}
		if got := fmt.Sprint(z.Goals(), clusters); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestLoopsAreFollowedThroughReplacedGoals(t *testing.T) {
	// Goal 3 is carried past the step on 1, and then moves up a place.
	space := spaceOf(map[int][]*search.Rule[int]{1: {rewrite("on", 50, []int{2})}})
	s, _ := search.New([]int{1, 3}, space, optionsT{}).Run(t.Context())
	z, _ := s.Root().Follow(make([]int, 5))
	z, _ = z.ReplaceGoals([]int{4, 1})
	z, _ = z.Child(z.Width() - 1)
	if goals := z.Goals(); !slices.Equal(goals, []int{1, 3}) || len(z.Loop(0)) != 1 || z.Loop(1) != nil {
		t.Fatalf("%v has the loops %v and %v", goals, z.Loop(0), z.Loop(1))
	}
}

func TestSnapshotsAreReadWhileTheSearchSteps(t *testing.T) {
	prune := &search.Rule[int]{Name: "prune", Cost: search.Percent(60), Action: func(_ context.Context, at zipperT) (zipperT, error) {
		at, _ = at.Attach(search.Result[int]{Goals: []int{2}}).Down()
		at, _ = at.Follow([]int{0, 0})
		at, _ = at.ReplaceGoals([]int{0})
		at, _ = at.Follow([]int{0, 0})
		at, _ = at.Remove()
		return at, nil
	}}
	space := spaceOf(map[int][]*search.Rule[int]{0: {rewrite("a", 70, []int{0}, []int{0, 0}), rewrite("b", 60, []int{0}), prune}})
	snapshots := make(chan searchT)
	var readers sync.WaitGroup
	for range 3 {
		readers.Go(func() {
			for s := range snapshots {
				_, stepErr := s.Step(t.Context())
				next, _ := s.Next()
				scanned, _ := s.Scan()
				if err := s.Check(); err != nil || next.ID() != scanned.ID() || stepErr != nil && !errors.Is(stepErr, search.StepLimit) {
					t.Errorf("step %d: %v, %v; Next takes %d and Scan %d", s.Steps(), err, stepErr, next.ID(), scanned.ID())
				}
			}
		})
	}
	end, _ := search.New([]int{0}, space, optionsT{MaxSteps: 80}).Run(t.Context(), func(step search.Step[int]) error {
		snapshots <- step.After
		return nil
	})
	close(snapshots)
	readers.Wait()
	if end.Steps() != 80 || end.Made() == end.Nodes() {
		t.Errorf("%d steps removed %d nodes", end.Steps(), end.Made()-end.Nodes())
	}
}
