package debugger_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/tree/treetest"
)

func counting() *treetest.Setup {
	return treetest.New([]int{9}, treetest.Lower, treetest.Split, treetest.Stay)
}

func TestTheMovesOfAFocusLeadToIt(t *testing.T) {
	root := counting().After(t, 4).Root()
	for from := range root.Walk(nil) {
		for to := range root.Walk(nil) {
			focus, follower := debugger.NewFocus(from), debugger.NewFocus(from)
			focus.MoveTo(to)
			moves := focus.Moves().Last(focus.Moves().Len())
			for _, d := range moves {
				follower.Zip(d)
			}
			if follower.At().ID() != to.ID() || follower.Moves().Len() != len(moves) {
				t.Fatalf("%v does not lead from %v to %v", moves, from.Path(), to.Path())
			}
		}
	}
	focus := debugger.NewFocus(root)
	if focus.Zip(zipper.Up) || focus.Moves().Len() != 0 {
		t.Error("a move up from the root counts")
	}
}

func TestJumpsAreTakenBackAndMadeAgain(t *testing.T) {
	root := counting().After(t, 1).Root()
	deep, _ := root.Follow([]int{0, 0, 0, 0})
	near, _ := root.Follow([]int{0, 2})
	focus := debugger.NewFocus(root)
	expect := func(jumped, want bool, path ...int) {
		t.Helper()
		if jumped != want || !slices.Equal(focus.At().Path(), path) {
			t.Fatalf("got %v at %v, want %v at %v", jumped, focus.At().Path(), want, path)
		}
	}
	focus.JumpTo(deep)
	focus.JumpTo(deep)
	expect(focus.JumpBack(root), true)
	expect(focus.JumpBack(root), false)
	expect(focus.JumpForward(counting().After(t, 0).Root()), true, 0, 0) // as near as that tree goes
	expect(focus.JumpBack(root), true)
	focus.JumpTo(near)
	expect(focus.JumpForward(root), false, 0, 2)
}

func TestMarksAreReplacedNeverChanged(t *testing.T) {
	root := counting().After(t, 0).Root()
	cluster, _ := root.Down()
	marks := debugger.Marks(nil).With("c", root).With("a", root)
	moved, fewer := marks.With("a", cluster), marks.Without("a")
	got := fmt.Sprint(marks.On(0), moved.On(0), moved.On(cluster.ID()), fewer.Names())
	if want := "[a c] [c] [a] [c]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for range 24 {
		marks = marks.With(marks.Unused(), root)
	}
	if name := marks.Unused(); name != "aa" {
		t.Errorf("after z comes %q", name)
	}
}

func TestFoldsAreReplacedNeverChanged(t *testing.T) {
	first := debugger.Folds(nil).With(1, true)
	second := first.With(2, true).With(1, false)
	if got, want := fmt.Sprint(first, second), "map[1:true] map[1:false 2:true]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestABreakpointMeetsOnlyItsSteps(t *testing.T) {
	var moves []tree.Move
	root := counting().After(t, 1).Root()
	for _, path := range [][]int{{0, 1}, {0, 2}, {0, 0, 0, 0, 0, 0}} { // split 9, stay 9, lower 8
		action, _ := root.Follow(path)
		step, err := action.Apply(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		moves = append(moves, step.Move)
	}
	for condition, want := range map[string]string{
		"rule SPLIT": "split", "goal count 9": "split stay", "depth 2": "lower", "loop": "stay", "bind": "",
	} {
		var breaks debugger.Breakpoints
		if _, _, err := breaks.Add(condition, counting()); err != nil {
			t.Fatal(err)
		}
		var met []string
		for _, move := range moves {
			if _, ok := breaks.Met(move); ok {
				met = append(met, move.Name())
			}
		}
		if got := strings.Join(met, " "); got != want {
			t.Errorf("%s meets %q, want %q", condition, got, want)
		}
	}
}

func TestBreakpointsKeepTheirNumbers(t *testing.T) {
	var breaks, carried debugger.Breakpoints
	for _, condition := range []string{"loop", "rule split", "rule lower"} {
		if _, added, err := breaks.Add(condition, counting()); !added {
			t.Fatalf("%s: %v", condition, err)
		}
	}
	for _, bad := range []string{"", "rule", "rule none", "depth x", "loop 2", "when"} {
		if _, _, err := breaks.Add(bad, counting()); err == nil {
			t.Errorf("%q is taken", bad)
		}
	}
	if b, added, _ := breaks.Add("rule SPLIT", counting()); added || b.Number != 2 {
		t.Errorf("a repeat is breakpoint %d", b.Number)
	}
	if !breaks.Delete(1) || breaks.Delete(1) || breaks.Len() != 2 {
		t.Errorf("deleting one leaves %d", breaks.Len())
	}
	carried.CarryOver(breaks, treetest.New(nil, treetest.Lower))
	if all := carried.All(); len(all) != 1 || all[0].Number != 3 {
		t.Errorf("carried over %+v, want number 3 alone", all)
	}
}

func smallTable() *debugger.Table {
	return &debugger.Table{Owner: "a toy", Groups: []debugger.Group{
		{Commands: []debugger.Command{{Name: "step", Args: "[N]", Help: "go on"}, {Name: "goto", Args: "N"}}},
		{Commands: []debugger.Command{{Name: "quit"}}},
	}}
}

func TestATableParsesALine(t *testing.T) {
	for line, want := range map[string]string{
		" :STEP  3 ": "step(3)", "s": "step()", "exit": "quit()", "goto": "usage: goto N",
		"quit now": "quit takes nothing after it", "c": `there is no command "c" for a toy`,
	} {
		c, arg, err := smallTable().Parse(line)
		got := c.Name + "(" + arg + ")"
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q gives %q, want %q", line, got, want)
		}
	}
	if got := smallTable().Synopsis("quit; s 1"); got != "step [N]: go on" {
		t.Errorf("the synopsis is %q", got)
	}
}

func TestATableIsEditedWithoutTouchingAnother(t *testing.T) {
	table := smallTable()
	table.InsertBefore("step", debugger.Command{Name: "first"})
	table.InsertAfter("step", debugger.Command{Name: "next"})
	table.Remove("quit")
	if got := strings.Join(table.Names(), " "); got != "first step next goto" || len(table.Groups) != 1 {
		t.Errorf("it has %q in %d groups", got, len(table.Groups))
	}
	edited := debugger.NewTable()
	edited.Command("step").Help = "edited"
	edited.Remove("back")
	if fresh := debugger.NewTable(); fresh.Command("step").Help == "edited" || !fresh.Has("back") {
		t.Error("new tables share their rows")
	}
}
