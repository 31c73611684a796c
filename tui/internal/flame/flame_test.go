package flame_test

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/flame"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func drawn(t *testing.T, commands string, goal int) (canvas.Area, *debugger.Snapshot) {
	t.Helper()
	s := screentest.Session(t, goal)
	s.Screen = true
	for _, line := range debugger.Split(commands) {
		if err := s.Do(t.Context(), line).Err; err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
	a, snap := screentest.Area(60, 20), new(s.Snapshot())
	flame.Draw(a, snap)
	return a, snap
}

func TestTheFocusIsMarkedAndCanBeClicked(t *testing.T) {
	a, snap := drawn(t, "step 3", 7)
	screentest.Shows(t, screentest.Text(a), "○lower", "●lower", "work below", "● focus", "!proof")
	screentest.Answers(t, screentest.Click(t, a, "●lower"), pane.Select(snap.Focus.ID()))
}

func TestZoomsNestAndHoldWhileTheFocusIsInside(t *testing.T) {
	const twice = "step 9; focus 2; map in; move down; move down; map in"
	for commands, want := range map[string]int{
		"step 9; map in; map out":           10, // a stage on the way
		"step 9; map in; map out; map out":  0,
		"step 9; focus 2; map in":           2,
		twice + "; map in; map out":         2,
		twice + "; move up":                 2,
		twice + "; root":                    0,
		twice + "; map all":                 0,
		twice + "; restart; step; map all ": 0,
	} {
		if _, snap := drawn(t, commands, 70); snap.MapTop != want {
			t.Errorf("after %q the top is node %d, not %d", commands, snap.MapTop, want)
		}
	}
	a, _ := drawn(t, twice, 70)
	screentest.Shows(t, screentest.Text(a), "% ↑ lower", "●lower 100%", "!count 70")
}

func TestAFocusBelowThePaneGetsTheLowerHalf(t *testing.T) {
	a, _ := drawn(t, "apply lower"+strings.Repeat("; move down; apply lower", 40), 1000)
	screentest.Shows(t, screentest.Text(a), "count 1000", "⋮ depth", "lower×", "●")
}
