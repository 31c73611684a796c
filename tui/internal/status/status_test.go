package status_test

import (
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screentest"
	"github.com/zippy/zippy/tui/internal/status"
)

func TestTheStepAndTheStateOutlastTheRest(t *testing.T) {
	snap := screentest.After(t, "step", 7)
	for width, want := range map[int][]string{
		80: {"countdown", "watching · step 1 · searching"},
		24: {"!countdown", "!watching", "step 1 · searching"},
		16: {"step 1 searching"},
	} {
		a := screentest.Area(width, 1)
		status.Draw(a, snap, "watching")
		screentest.Shows(t, screentest.Text(a), want...)
	}
}

func TestACaveatOutlastsTheStep(t *testing.T) {
	snap := screentest.After(t, "step", 7)
	snap.Outcome.Verdict, snap.Outcome.Assumes = subject.Proved, []string{"magic", "wishful_thinking"}
	for width, want := range map[int][]string{
		80: {"countdown", "step 1 · proved, assuming magic and wishful_thinking"},
		50: {"countdown", "step 1 · proved, assuming 2 rules"},
		28: {"!step", "proved, assuming 2 rules"},
		16: {"!proved", "assumed"},
	} {
		a := screentest.Area(width, 1)
		status.Draw(a, snap)
		screentest.Shows(t, screentest.Text(a), want...)
	}
}

func TestTheFooterHasOnlyWhatExistsAndFits(t *testing.T) {
	table := screentest.After(t, "", 7).Table
	hints := []pane.Hint{{Key: "M", Does: "countermodel", Command: "model"}, {Key: "u", Does: "back", Command: "back"}, {Key: "?", Does: "help"}}
	for width, want := range map[int]string{80: " u back   ? help", 12: " ? help"} {
		if got := ansi.Strip(status.Footer(hints, table, screentest.Area(1, 1).Palette, width)); got != want {
			t.Errorf("at width %d: %q", width, got)
		}
	}
}
