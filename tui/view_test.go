package tui

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/debugger"
)

func TestLongGoalsOpenInTheOutlineUnlessAViewIsChosen(t *testing.T) {
	const long = "Show(user_identifier), Ord(session_token), Monoid(audit_log) |- Eq(int) & Eq(bool)"
	for _, c := range []struct {
		what   string
		chosen debugger.View
		title  string
	}{
		{"figure-1", "", "Tree"},
		{"lesson 7", "", "Tree"},
		{long, "", "Outline"},
		{long, debugger.Diagram, "Tree"},
	} {
		if frame := explore(t, c.what, 80, 24, Config{View: c.chosen}).Text(); !strings.Contains(frame, "─ "+c.title+" ") {
			t.Errorf("%s with view %q has no pane %q:\n%s", c.what, c.chosen, c.title, frame)
		}
	}
}
