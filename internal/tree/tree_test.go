package tree_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
)

type zipper = search.Zipper[int]

func grown(t *testing.T) tree.Node {
	return treetest.New([]int{1, 6, 4}, treetest.Lower, treetest.Split, treetest.Fail, treetest.Twice).After(t, 30).Root()
}

func TestANodeAgreesWithItsZipper(t *testing.T) {
	moves := []struct {
		node   func(tree.Node) (tree.Node, bool)
		zipper func(zipper) (zipper, bool)
	}{{tree.Node.Up, zipper.Up}, {tree.Node.Down, zipper.Down}, {tree.Node.Left, zipper.Left}, {tree.Node.Right, zipper.Right}}
	root := grown(t)
	for z := range tree.Zipper[int](root).Walk(nil) {
		n, ok := root.Follow(z.Path())
		if !ok || n.ID() != z.ID() || n.Root().ID() != 0 {
			t.Fatalf("the path %v leads to node %d, want %d", z.Path(), n.ID(), z.ID())
		}
		for i, move := range moves {
			got, moved := move.node(n)
			want, possible := move.zipper(z)
			if moved != possible || got.ID() != want.ID() || !moved && got.ID() != n.ID() {
				t.Errorf("move %d from node %d gives %d, %v; want %d, %v", i, n.ID(), got.ID(), moved, want.ID(), possible)
			}
		}
		var goals []string
		for _, goal := range z.Goals() {
			goals = append(goals, fmt.Sprint("count ", goal))
		}
		if got := tree.Texts(n.Goals(), 80); !slices.Equal(got, goals) {
			t.Errorf("node %d has the goals %q, want %q", n.ID(), got, goals)
		}
		if z.Kind() == search.Action && (n.Name() != z.Rule().Name || n.Standing().Cost != z.Candidate().Cost) {
			t.Errorf("action %d is %s at %v", n.ID(), n.Name(), n.Standing().Cost)
		}
	}
	sameNode := func(n tree.Node, z zipper) bool { return n.ID() == z.ID() }
	if !slices.EqualFunc(slices.Collect(root.Queue()), slices.Collect(tree.Zipper[int](root).Queue()), sameNode) {
		t.Error("the queues differ")
	}
}

func TestPreorderIsTheWalkAndBackwardsIsItsInverse(t *testing.T) {
	root := grown(t)
	shallow := func(n tree.Node) bool { return n.Depth() < 2 }
	for _, enter := range []func(tree.Node) bool{tree.Anywhere, shallow} {
		at := root
		for want := range root.Walk(enter) {
			if at.ID() != want.ID() {
				t.Fatalf("preorder came to node %d, the walk to %d", at.ID(), want.ID())
			}
			at = tree.Preorder(enter).Next(at)
		}
		if at.ID() != 0 {
			t.Errorf("it wrapped round to node %d", at.ID())
		}
	}
}

func TestAnErrorOrAPanicInARuleIsAFault(t *testing.T) {
	for want, run := range map[string]func(zipper) (zipper, error){
		`failed: no\\x1b luck`:                                 func(z zipper) (zipper, error) { return z, errors.New("no\x1b luck") },
		`failed: no action is left`:                            func(z zipper) (zipper, error) { return z, search.ErrNoAction },
		`panicked at tree_test.go:\d+: boom`:                   func(zipper) (zipper, error) { panic("boom") },
		`panicked at tree_test.go:\d+: .*index out of range.*`: func(z zipper) (zipper, error) { return z, fmt.Errorf("%d", z.Goals()[7]) },
	} {
		_, err := treetest.New([]int{5}, treetest.Lower, treetest.Does("bad", 70, run)).After(t, 1).Step(t.Context())
		if !errors.As(err, new(*tree.Fault)) || errors.Is(err, search.ErrNoAction) {
			t.Fatalf("got %#v, want a fault", err)
		}
		if !regexp.MustCompile("^step 2: the rule bad on count 5 " + want + "$").MatchString(err.Error()) {
			t.Errorf("got %q, want %q", err, want)
		}
	}
}

func TestAnInterruptedRuleIsNoFault(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(search.TimeLimit)
	obedient := treetest.Does("wait", 50, func(z zipper) (zipper, error) { return z, ctx.Err() })
	if _, err := treetest.New([]int{1}, obedient).After(t, 0).Step(ctx); !errors.Is(err, search.TimeLimit) {
		t.Errorf("got %v, want the time limit", err)
	}
}

func TestTakenPrefersAProofThenASafeStepThenTheNewest(t *testing.T) {
	safe := treetest.Raise
	safe.Safe = true
	for _, c := range []struct {
		goal  int
		rules []treetest.Rule
		want  string
	}{
		{1, []treetest.Rule{safe, treetest.Lower, treetest.Stay}, "lower"},
		{5, []treetest.Rule{treetest.Lower, safe, treetest.Stay}, "raise"},
		{5, []treetest.Rule{treetest.Lower, treetest.Stay, treetest.Fail}, "stay"},
		{5, []treetest.Rule{treetest.Fail}, ""},
	} {
		cluster, _ := treetest.New([]int{c.goal}, c.rules...).After(t, 0).Root().Down()
		for i := range c.rules {
			action, _ := cluster.Child(i)
			step, err := action.Apply(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			cluster, _ = step.After.Root().Down()
		}
		got := ""
		if application, ok := tree.Taken(cluster); ok {
			got = application.Name()
		}
		if got != c.want {
			t.Errorf("took %q, want %q", got, c.want)
		}
	}
}

func TestTextIsClippedAndKeepsControlCharactersVisible(t *testing.T) {
	for _, c := range []struct {
		written string
		limit   int
		clip    string
		lines   []string
	}{
		{"a\x1b[2Jb\x07", 80, `a\x1b[2Jb\x07`, []string{`a\x1b[2Jb\x07`}},
		{"a\rb\xff\u202e", 80, `a\rb\xff\u{202e}`, []string{`a\rb\xff\u{202e}`}},
		{"1 2\r\n\r\n\t3\r\n", 80, "1 2 / 3", []string{"1 2", "", "  3"}},
		{"αβγδ", 4, "αβγδ", []string{"αβγδ"}},
		{"αβγδε", 4, "αβγ…", []string{"αβγ…"}},
		{"\x1b\x1b\x1b", 6, `\x1b\…`, []string{`\x1b\…`}},
		{"a\t\t\tb", 5, "a   …", []string{"a   …"}},
	} {
		text := tree.Text{Written: c.written}
		if clip, lines := text.Clip(c.limit), text.Lines(c.limit); clip != c.clip || !slices.Equal(lines, c.lines) {
			t.Errorf("%q gives %q and %q, want %q and %q", c.written, clip, lines, c.clip, c.lines)
		}
	}
}
