package treepane_test

import (
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screentest"
	"github.com/zippy/zippy/tui/internal/treepane"
)

func drawn(snap *debugger.Snapshot) canvas.Area {
	a := screentest.Area(60, 20)
	new(treepane.Pane).Draw(a, snap, true)
	return a
}

func TestANodeCanBeClickedInTheDiagramAndTheOutline(t *testing.T) {
	for name, title := range map[string]string{"diagram": " Tree ", "outline": " Outline "} {
		snap := screentest.After(t, "view "+name, 7)
		a := drawn(snap)
		screentest.Shows(t, screentest.Text(a), title, "»", "count 7", "halve")
		screentest.Answers(t, screentest.Click(t, a, "lower"), pane.Select(snap.Next))
	}
}

func TestTheMapAndTheTimelineCanBeClicked(t *testing.T) {
	a := drawn(screentest.After(t, "step 3; view map", 7))
	screentest.Answers(t, screentest.Click(t, a, "count 7"), pane.Select(0))
	a = drawn(screentest.After(t, "step 3; view outline", 7))
	screentest.Answers(t, screentest.Click(t, a, "━"), pane.Command("goto 0"))
	screentest.Answers(t, screentest.Click(t, a, "●"), pane.Command("goto 3"))
}

func TestOnlyWhatFitsIsVisited(t *testing.T) {
	a := drawn(screentest.After(t, "step 500; view outline", 1000))
	if len(a.Nodes) != 17 {
		t.Errorf("%d nodes were drawn in the 17 rows under the trail", len(a.Nodes))
	}
}
