package queue_test

import (
	"testing"

	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/queue"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestItScrollsOnlyWhileActive(t *testing.T) {
	s := screentest.Session(t, 7)
	snap := s.Snapshot()
	p := &queue.Pane{}
	for range 2 {
		answer, _ := p.Key("down", screentest.Area(40, 4), &snap)
		s.Do(t.Context(), string(answer.(pane.Command)))
		snap = s.Snapshot()
	}
	a := screentest.Area(40, 4)
	p.Draw(a, &snap, true)
	screentest.Shows(t, screentest.Text(a), "Queue 2", "»50% halve count 7", "!lower")
	screentest.Answers(t, screentest.Click(t, a, "halve"), pane.Select(snap.Focus.ID()))

	a = screentest.Area(40, 4)
	p.Draw(a, &snap, false)
	screentest.Shows(t, screentest.Text(a), "▸ 80% lower", "!halve")
	if _, used := p.Key("w", a, &snap); used {
		t.Error("it took the key of a command")
	}
}
