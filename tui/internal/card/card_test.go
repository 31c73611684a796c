package card_test

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/card"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestFeedbackMovesNothingAndTheTaskStaysInSight(t *testing.T) {
	task := debugger.Card{Title: "Trees", Task: 2, Tasks: 5, Text: strings.Repeat("Some explanation. ", 12), Ask: "Take a step."}
	a := screentest.Area(40, 5)
	card.Draw(a, &task)
	screentest.Shows(t, screentest.Text(a), "2 of 5", "▸ Take a step.")

	done := task
	done.Done = true
	done.Feedback = "Right."
	if before, after := card.Height(&task, a), card.Height(&done, a); before != after {
		t.Errorf("the height went from %d to %d", before, after)
	}
	a = screentest.Area(40, 5)
	card.Draw(a, &done)
	screentest.Shows(t, screentest.Text(a), "✓ Right.", "Press enter to go on.", "!explanation")
}
