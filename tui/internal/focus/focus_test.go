package focus_test

import (
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/focus"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestWhatIsShown(t *testing.T) {
	for _, c := range []struct {
		snap *debugger.Snapshot
		want []string
	}{
		{screentest.After(t, "", 7), []string{"node 0", "made at step 0, depth 0", "count 7"}},
		{screentest.After(t, "find halve", 7), []string{"action halve", "queued", "on count 7"}},
		{screentest.After(t, "", 1, 2, 3, 4, 5), []string{"count 3", "!count 4", "press i to read it all"}},
	} {
		a := screentest.Area(40, 10)
		focus.Pane{}.Draw(a, c.snap, false)
		screentest.Shows(t, screentest.Text(a), c.want...)
	}
}
