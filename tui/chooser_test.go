package tui

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

const cases = "goal p ∨ q, p → r ⊢ q ∨ r"

func TestChooserFrames(t *testing.T) {
	for _, c := range []struct{ name, rules, keys string }{
		{"nd-hypothesis", "nd", "enter right"},
		{"nd-asks", "nd", "enter down down down down enter"},
		{"nd-later", "nd", "enter left"},
		{"fitch-goal", "fitch", "enter"},
		{"fitch-line", "fitch", "enter right"},
	} {
		frame := explore(t, "use "+c.rules+"\n"+cases, 80, 24, Config{}).Press(c.keys).Text()
		if strings.Contains(frame, "?A") {
			t.Errorf("%s shows a metavariable:\n%s", c.name, frame)
		}
		logictest.Golden(t, "../testdata/frames/chooser-"+c.name+".txt", frame+"\n")
	}
}
