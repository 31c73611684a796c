package prompt_test

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/prompt"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestTypingRecallAndCompletion(t *testing.T) {
	snap := screentest.After(t, "", 7)
	p := prompt.New()
	for _, c := range []struct {
		start, keys string
		want        pane.Script
	}{
		{"find ", "h a enter", pane.Script{"find ha"}},
		{"", "step;back enter", pane.Script{"step", "back"}},
		{"find ", "up l enter", pane.Script{"find hal"}},
		{"", "w h y up up down down enter", pane.Script{"why"}},
		{"", "why-n tab hal tab enter", pane.Script{"why-not halve"}},
	} {
		p.Begin(c.start)
		var answer tea.Msg
		for name := range strings.FieldsSeq(c.keys) {
			answer = p.Key(screentest.Key(name), snap, fit.Room{Width: 80})
		}
		screentest.Answers(t, answer, pane.Several{pane.Notice{}, c.want})
		if p.IsOpen() {
			t.Errorf("it is still open after %s", c.keys)
		}
	}
}
