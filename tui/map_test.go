package tui

import (
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestTheMapShowsWhichRulesLoop(t *testing.T) {
	text, err := source.ReadFile("../testdata/instances.zippy")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, keys    string
		width, height int
		ascii         bool
	}{
		{"map-coerce", "", 80, 24, false},
		{"map-coerce-ascii", "", 80, 24, true},
		{"map-coerce-zoomed", "g down down down right .", 160, 50, false},
	} {
		m := explore(t, text, c.width, c.height, Config{ASCII: c.ascii})
		frame := m.Press("G down enter :step_1200;_view_map enter " + c.keys).Text()
		screentest.Shows(t, frame, "coerce_trans", "coerce_sym", "loops")
		logictest.Golden(t, "../testdata/frames/"+c.name+".txt", frame+"\n")
	}
}

func TestMovingUpTheOutlineKeepsTheFailureInSight(t *testing.T) {
	text, err := source.ReadFile("../testdata/instances.zippy")
	if err != nil {
		t.Fatal(err)
	}
	frame := explore(t, text, 100, 24, Config{}).Press("c :view_outline enter up up up up up up").Text()
	screentest.Shows(t, frame, "ord_pair", "Ord(user_identifier)")
}

func TestAShortMessageNamesTheGoalThatFailed(t *testing.T) {
	text, err := source.ReadFile("../testdata/instances.zippy")
	if err != nil {
		t.Fatal(err)
	}
	frame := explore(t, text, 80, 24, Config{}).Press("c").Text()
	screentest.Shows(t, frame, "user_identifier… +1, a dead end")
}
