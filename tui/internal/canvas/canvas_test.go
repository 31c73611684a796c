package canvas_test

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/screentest"
)

func TestTextStaysInItsArea(t *testing.T) {
	a := screentest.Area(8, 2)
	a.Fill(".", themes.Text)
	a.Part(2, 1, 4, 5).Put(-1, 0, "abcd雨f", themes.Text)
	if got := screentest.Text(a); got != "........\n..bcd..." {
		t.Errorf("%q", got)
	}
}

func TestHalfOfAWideCharacterIsBlanked(t *testing.T) {
	a := screentest.Area(6, 1)
	a.Put(0, 0, "雨雨x", themes.Text)
	a.Put(1, 0, "ab", themes.Text)
	if got := screentest.Text(a); got != " ab x" {
		t.Errorf("%q", got)
	}
}

func TestTextCannotActOnTheTerminal(t *testing.T) {
	a := screentest.Area(30, 1)
	a.Put(0, 0, "a\x1b[31mb", themes.Text)
	screentest.Shows(t, a.String(), "!\x1b[31m", "[31mb")
}

func TestAClickGoesToTheTopmostTarget(t *testing.T) {
	a := screentest.Area(10, 4)
	a.Row(1).OnClick(func(int, int) tea.Msg { return "row" })
	a.Part(4, 1, 3, 2).OnClick(func(x, y int) tea.Msg { return [2]int{x, y} })
	screentest.Answers(t, a.Click(3, 1), "row")
	screentest.Answers(t, a.Click(6, 1), [2]int{2, 0})
	screentest.Answers(t, a.Click(7, 2), nil)
}
