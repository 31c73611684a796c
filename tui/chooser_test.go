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

func TestProofsFromTheKeysAlone(t *testing.T) {
	for rules, keys := range map[string]string{
		"fitch": "enter right enter  enter left left enter  enter down enter  enter enter",
		"nd":    "enter right enter  enter down enter  enter right right enter  enter enter  enter enter",
	} {
		frame := explore(t, "use "+rules+"\n"+cases, 80, 24, Config{}).Press(keys).Text()
		if status, _, _ := strings.Cut(frame, "\n"); !strings.Contains(status, "proved") {
			t.Errorf("under %s:\n%s", rules, frame)
		}
	}
}

func TestTheCauseIsFoundFromTheKeys(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	if frame := explore(t, "lesson causes", 80, 24, Config{}).Press("D enter").Text(); !strings.Contains(frame, "enter go on") {
		t.Error(frame)
	}
}
