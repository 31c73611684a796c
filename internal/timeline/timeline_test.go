package timeline

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
)

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func begin(t rapid.TB, setup subject.Setup) *Timeline {
	t.Helper()
	line, err := New(setup)
	must(t, err)
	return line
}

func advance(t rapid.TB, line *Timeline, steps int) {
	t.Helper()
	for range steps {
		step, err := line.Peek(context.Background())
		must(t, err)
		line.Take(step)
	}
}

func byHand(t rapid.TB, line *Timeline, action tree.Node) {
	t.Helper()
	step, err := Try(context.Background(), action)
	must(t, err)
	line.Extend(step, ByHand)
}

// A row is what is compared of one node.
type row struct {
	id, step, width, goal int
	status                search.Status
	hold                  search.Hold
	cost                  search.Cost
}

func rows(s tree.Search) []row {
	all := make([]row, 0, s.Nodes())
	for z := range tree.Typed[int](s).Root().Walk(nil) {
		r := row{id: z.ID(), step: z.Step(), width: z.Width(), status: z.Status()}
		if z.Kind() == search.Action {
			r.goal, _ = z.Target()
			r.hold = z.Hold()
			r.cost = z.Rule().Cost
		}
		all = append(all, r)
	}
	return all
}

func sameTree(t rapid.TB, got, want tree.Search) {
	t.Helper()
	if !slices.Equal(rows(got), rows(want)) {
		t.Fatalf("the tree is\n%+v\nwant\n%+v", rows(got), rows(want))
	}
	gotNext, gotAny := got.Next()
	wantNext, wantAny := want.Next()
	if gotAny != wantAny || gotAny && gotNext.ID() != wantNext.ID() {
		t.Fatal("the queues begin with different actions")
	}
}

func endless() *treetest.Setup {
	return treetest.New([]int{1 << 20}, treetest.Lower, treetest.Split, treetest.Raise)
}

// A straight run keeps every step whole, and so never replays.
type kept struct {
	search tree.Search
	setup  subject.Setup
	move   tree.Move
}

// A pair does each thing both to a timeline and to a straight run.
type pair struct {
	line *Timeline
	run  []kept
	at   int
}

func (p *pair) forget(*rapid.T) {
	p.line.Forget()
	p.run = p.run[:p.at+1]
}

func (p *pair) keep(step tree.Step) {
	p.run = append(p.run[:p.at+1], kept{step.After, p.run[p.at].setup, step.Move})
	p.at++
}

func (p *pair) step(t *rapid.T) {
	for range rapid.IntRange(1, 4).Draw(t, "steps") {
		if p.at < len(p.run)-1 {
			p.at++
		} else if step, err := p.run[p.at].search.Step(t.Context()); err == nil {
			p.keep(step)
		} else {
			return
		}
		advance(t, p.line, 1)
	}
}

func (p *pair) seek(t *rapid.T) {
	p.at = rapid.IntRange(0, len(p.run)-1).Draw(t, "target")
	if rapid.Bool().Draw(t, "replay") {
		p.line.checkpoints.near = newCheckpoints().near // a short run is otherwise all checkpoints
	}
	must(t, p.line.Seek(t.Context(), p.at))
}

func (p *pair) byHand(t *rapid.T) {
	queue := slices.Collect(p.run[p.at].search.Root().Queue())
	if len(queue) == 0 {
		return
	}
	action := queue[rapid.IntRange(0, len(queue)-1).Draw(t, "action")]
	step, err := action.Apply(t.Context())
	must(t, err)
	p.keep(step)
	twin, _ := p.line.Root().Follow(action.Path())
	byHand(t, p.line, twin)
}

func (p *pair) change(t *rapid.T) {
	change := rapid.SampledFrom([]settings.Change{
		{Rule: "lower", Value: "10%"}, {Rule: "split", Value: "99%"},
		{Option: "strategy", Value: "depth-first"}, {Option: "strategy", Value: "breadth-first"},
		{Option: "max-depth", Value: "3"}, {Option: "prune-loops", Value: "on"}, {Option: "timeout", Value: "1s"},
	}).Draw(t, "change")
	must(t, p.line.Change(context.Background(), change))
	p.run = p.run[:p.at+1]
	now := &p.run[p.at]
	var err error
	now.setup, err = now.setup.(subject.Tunable).With(change)
	must(t, err)
	if p.at == 0 {
		now.search, err = now.setup.Start()
	} else if change.Option != "timeout" {
		now.search, err = now.setup.(subject.Tunable).Adopt(context.Background(), now.search)
	}
	must(t, err)
}

func (p *pair) agree(t *rapid.T) {
	if p.line.Step() != p.at || p.line.End() != len(p.run)-1 {
		t.Fatalf("at step %d of %d, want %d of %d", p.line.Step(), p.line.End(), p.at, len(p.run)-1)
	}
	if got, want := p.line.Setup().Options(), p.run[p.at].setup.Options(); got != want {
		t.Fatalf("the options are %+v, want %+v", got, want)
	}
	sameTree(t, p.line.Now(), p.run[p.at].search)
}

func (p *pair) findsEverything(t *rapid.T) {
	for want := range p.line.Root().Walk(nil) {
		if got, ok := p.line.Node(want.ID()); !ok || !slices.Equal(got.Path(), want.Path()) {
			t.Fatalf("node %d is not found at %v", want.ID(), want.Path())
		}
	}
	for _, id := range []int{-1, p.line.Now().Made()} {
		if _, ok := p.line.Node(id); ok {
			t.Fatalf("node %d is found", id)
		}
	}
	for n := 1; n <= p.at; n++ {
		got, want := p.line.Log.Move(p.line.Root(), n), p.run[n].move
		if p.idInTree(want.Action) != idOf(got.Action) || p.idInTree(want.Application) != idOf(got.Application) {
			t.Fatalf("step %d is found at node %d, want %v", n, idOf(got.Action), want.Action.Route())
		}
		again, err := p.line.Replay(t.Context(), n)
		if err != nil || idOf(again.Action) != idOf(want.Action) || idOf(again.Application) != idOf(want.Application) {
			t.Fatalf("step %d is replayed at node %d: %v", n, idOf(again.Action), err)
		}
	}
	if p.at > 0 && idOf(p.line.LastMove().Action) != p.run[p.at].move.Action.ID() {
		t.Fatal("the last move has another action")
	}
}

func idOf(n tree.Node) int {
	if n == nil {
		return -1
	}
	return n.ID()
}

// idInTree is idOf for a node that is in the present tree, and -1 for any other.
func (p *pair) idInTree(n tree.Node) int {
	for present := range p.line.Root().Walk(nil) {
		if present.ID() == idOf(n) {
			return n.ID()
		}
	}
	return -1
}

func TestAnyHistoryGivesTheTreesOfAStraightRun(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rules := []treetest.Rule{treetest.Lower, treetest.Split, treetest.Fail}
		if rapid.Bool().Draw(t, "detours") {
			rules = append(rules, treetest.Twice, treetest.Aside)
		}
		if rapid.Bool().Draw(t, "removals") {
			rules = append(rules, treetest.Cut, treetest.Quit, treetest.Shift)
		}
		setup := treetest.New(rapid.SliceOfN(rapid.IntRange(1, 9), 1, 2).Draw(t, "goals"), rules...)
		start, _ := setup.Start()
		p := &pair{line: begin(t, setup), run: []kept{{search: start, setup: setup}}}
		t.Repeat(map[string]func(*rapid.T){
			"step": p.step, "seek": p.seek, "by hand": p.byHand, "change": p.change, "forget": p.forget, "": p.agree,
		})
		p.findsEverything(t)

		again := begin(t, setup)
		again.Retrace(t.Context(), p.line)
		sameTree(t, again.Now(), p.line.Now())
	})
}

func TestALongRunKeepsFewCheckpointsAndThinsThem(t *testing.T) {
	const steps, middle = 10_000, 4321
	line := begin(t, endless())
	advance(t, line, middle)
	want := line.Now()
	advance(t, line, steps-middle)
	if n := len(line.checkpoints.far); n < 32 || n > 66 {
		t.Errorf("there are %d checkpoints, want 32 to 66", n)
	}
	for had := len(line.checkpoints.far); line.Thin(); had = len(line.checkpoints.far) {
		if left := len(line.checkpoints.far); left > 1+had/3 {
			t.Fatalf("Thin left %d checkpoints of %d", left, had)
		}
	}
	if n := len(line.checkpoints.far); n != 1 {
		t.Errorf("Thin gave up with %d checkpoints left", n)
	}
	must(t, line.Seek(t.Context(), middle))
	sameTree(t, line.Now(), want)
}

// atStep is a search of which only the number of steps is known.
type atStep struct {
	tree.Search
	step int
}

func (s atStep) Steps() int { return s.step }

func TestCheckpointsStayFewAndEvenHoweverSlowTheSteps(t *testing.T) {
	const steps = 50_000
	for _, slow := range []bool{false, true} {
		c := newCheckpoints()
		c.pin(atStep{})
		for step := 1; step <= steps; step++ {
			c.visit(atStep{step: step}, slow)
			if len(c.far) > 66 {
				t.Fatalf("slow %v: %d checkpoints at step %d", slow, len(c.far), step)
			}
		}
		for step := range steps {
			if gap := step - c.farBefore(step).step; gap > steps/32 {
				t.Fatalf("slow %v: step %d is %d from a checkpoint", slow, step, gap)
			}
		}
	}
}

func TestAnInterruptedSeekChangesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	runs := 0
	interrupting := treetest.Gives("raise", 50, func(n int) []int {
		runs++
		if runs == 110 { // ten steps into the replay
			cancel()
		}
		return []int{n + 1}
	})
	line := begin(t, treetest.New([]int{1}, interrupting))
	advance(t, line, 100)
	now, moment := line.Now(), line.Moment()
	if err := line.Seek(ctx, 30); !errors.Is(err, context.Canceled) {
		t.Fatalf("Seek gave %v", err)
	}
	if line.Now() != now || line.Moment() != moment || line.End() != 100 {
		t.Errorf("it moved to step %d of %d", line.Step(), line.End())
	}
}

func TestARefusedChangeKeepsTheFuture(t *testing.T) {
	line := begin(t, endless())
	advance(t, line, 5)
	must(t, line.Seek(t.Context(), 2))
	moment := line.Moment()
	if line.Change(t.Context(), settings.Change{Option: "strategy", Value: "luck"}) == nil {
		t.Fatal("the change was made")
	}
	root, err := line.RootAtEnd(t.Context())
	must(t, err)
	if root.Size() != endless().After(t, 5).Nodes() || line.Moment() != moment || len(line.Events()) != 0 {
		t.Errorf("%d nodes at the end, moment %v, events %v", root.Size(), line.Moment(), line.Events())
	}
}

func TestForgetDropsTheEventsAndExpansionsOfTheFuture(t *testing.T) {
	line := begin(t, treetest.New([]int{9}, treetest.Lower))
	advance(t, line, 2)
	next, _ := line.Upcoming()
	byHand(t, line, next)
	must(t, line.Change(t.Context(), settings.Change{Rule: "lower", Value: "5%"}))
	if want := []Event{{3, false}, {3, true}}; !slices.Equal(line.Events(), want) || line.ByUser() != 1 {
		t.Fatalf("the events are %v, %d by hand", line.Events(), line.ByUser())
	}
	must(t, line.Seek(t.Context(), 2))
	moment := line.Moment()
	line.Forget()
	second, _ := line.Expanded.Find(treetest.Numbers.Goal(8).Key())
	_, third := line.Expanded.Find(goalKey(next))
	if second.Step != 2 || third || len(line.Events()) != 0 || line.Moment() == moment {
		t.Errorf("expansions %v and %v, events %v, moment %v", second, third, line.Events(), line.Moment())
	}
}

func TestOnlyAStateThatIsNotItsStepsResultNeedsADetour(t *testing.T) {
	for result, want := range []int{1, 0} {
		setup := treetest.New([]int{1}, treetest.Twice)
		line := begin(t, setup)
		advance(t, line, 1)
		path := []int{0, 0, result, 0, 0, 0}
		action, _ := line.Root().Follow(path)
		byHand(t, line, action)
		if got := line.LastMove().Action.Path(); !slices.Equal(got, path) || len(line.Log.detours) != want {
			t.Errorf("result %d: the path is %v, with the detours %v", result, got, line.Log.detours)
		}
		if earlier := line.Log.UpTo(1); len(earlier.detours) != 0 || len(line.Log.detours) != want {
			t.Errorf("result %d: a copy up to step 1 has the detours %v", result, earlier.detours)
		}
	}
}

func TestRetraceLetsTheSearchChooseWhereAGoalHasGone(t *testing.T) {
	old := begin(t, treetest.New([]int{9}, treetest.Lower, treetest.Raise))
	raise, _ := old.Root().Follow([]int{0, 1})
	byHand(t, old, raise)
	must(t, old.Change(t.Context(), settings.Change{Rule: "raise", Value: "1%"}))
	advance(t, old, 4)

	edited := treetest.New([]int{3}, treetest.Lower)
	line := begin(t, edited)
	line.Retrace(t.Context(), old)
	sameTree(t, line.Now(), edited.After(t, 3))
	if line.Root().Status() != search.Proved || len(line.Events()) != 0 {
		t.Errorf("it is %v, with the events %v", line.Root().Status(), line.Events())
	}
}
