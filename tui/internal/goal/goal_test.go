package goal_test

import (
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/goal"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestWhatIsShown(t *testing.T) {
	for _, c := range []struct {
		snap *debugger.Snapshot
		want []string
	}{
		{screentest.After(t, "", 7), []string{"node 0", "made at step 0, depth 0", "count 7", "!press"}},
		{screentest.After(t, "find halve", 7), []string{"action", "halve", "queued", "count 7", "!+"}},
		{screentest.After(t, "step", 7), []string{"lower", "count 7", "+ count 6"}},
		{screentest.After(t, "step", 1), []string{"closes the goal"}},
		{screentest.After(t, "", 1, 2, 3, 4, 5, 6, 7, 8, 9), []string{"count 8", "!count 9", "press I for more"}},
	} {
		a := screentest.Area(40, 10)
		new(goal.Pane).Draw(a, c.snap, false)
		screentest.Shows(t, screentest.Text(a), c.want...)
	}
}

func TestScrolling(t *testing.T) {
	snap := screentest.After(t, "", 1, 2, 3, 4, 5, 6, 7, 8, 9)
	var p goal.Pane
	for _, c := range []struct{ key, first, last, hidden string }{
		{"down", "count 1", "count 4", "!count 5"},
		{"down", "count 2", "count 5", "!count 1"},
		{"end", "count 6", "count 9", "!count 5"},
		{"down", "count 6", "count 9", "!count 5"},
		{"up", "count 5", "count 8", "!count 9"},
		{"home", "count 1", "count 4", "press j"},
	} {
		a := screentest.Area(40, 6)
		p.Key(c.key, a, snap)
		p.Draw(a, snap, true)
		screentest.Shows(t, screentest.Text(a), c.first, c.last, c.hidden)
	}
}
