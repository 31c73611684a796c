package clusters_test

import (
	"testing"

	"github.com/zippy/zippy/tui/internal/clusters"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestKeysAndClicksChooseACluster(t *testing.T) {
	s := screentest.Session(t, 7, 8, 9)
	snap := s.Snapshot()
	a := screentest.Area(40, 4)
	for _, name := range []string{"down", "end"} {
		answer, _ := clusters.Pane{}.Key(name, a, &snap)
		s.Do(t.Context(), string(answer.(pane.Command)))
		snap = s.Snapshot()
	}
	clusters.Pane{}.Draw(a, &snap, true)
	screentest.Shows(t, screentest.Text(a), "!count 7", "count 8", "count 9")
	screentest.Answers(t, screentest.Click(t, a, "count 9"), pane.Select(snap.Focus.ID()))
}
