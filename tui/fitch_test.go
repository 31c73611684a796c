package tui

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

const (
	byCases  = "use fitch\ngoal p ∨ q, p → r ⊢ q ∨ r"
	longWork = "use fitch\ngoal (raining ∧ windy) ∨ (snowing ∧ freezing ∧ windy), windy → (cold ∧ miserable) ⊢ (a → b → c → d → e → cold) ∧ miserable"
)

func TestFitchFrames(t *testing.T) {
	for _, c := range []struct{ name, what, keys string }{
		{"start", byCases, ""},
		{"chooser", byCases, "enter right enter enter left"},
		{"dead-end", byCases, "enter right enter enter enter d"},
		{"proved", byCases, "H enter H enter H enter H enter H enter H enter H enter H enter esc"},
		{"long", longWork, ":apply_&I enter" + strings.Repeat(" :apply_->I enter", 5)},
	} {
		logictest.Golden(t, "../testdata/frames/fitch-"+c.name+".txt", explore(t, c.what, 80, 24, Config{}).Press(c.keys).Text()+"\n")
	}
}

func TestArrowsAndClicksGoFromGapToGap(t *testing.T) {
	m := explore(t, byCases, 80, 24, Config{})
	shows := func(want string) {
		t.Helper()
		if !strings.Contains(m.Text(), want) {
			t.Fatalf("no %q in\n%s", want, m.Text())
		}
	}
	m.Press(":apply_vE enter")
	shows("» 4 ")
	m.Press("down")
	shows("» 6 ")
	m.Press("down")
	shows("no gap below")
	m.Click(t, "4 │ │ q ∨ r")
	shows("» 4 ")
	m.Press("v")
	shows("─ Tree ─")
	m.Press("v v v")
	shows("» 4 ")
	m.Press(":set_rules_lk enter")
	shows("─ Tree ─")
}

func TestTheFitchFormScrolls(t *testing.T) {
	m := explore(t, longWork, 80, 12, Config{}).Press(":apply_&I enter" + strings.Repeat(" :apply_->I enter", 5))
	if text := m.Text(); strings.Contains(text, " PR") || !strings.Contains(text, "» ") {
		t.Errorf("the gap should be in sight, and the premises not:\n%s", text)
	}
	if text := m.Press("home").Text(); !strings.Contains(text, " PR") {
		t.Errorf("home should show the premises:\n%s", text)
	}
}
