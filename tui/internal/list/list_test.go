package list_test

import (
	"errors"
	"fmt"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/tui/internal/list"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screentest"
)

// numbers are a million items, of which the second cannot be chosen.
type numbers struct{ worded int }

var errSecond = errors.New("not this one")

func (*numbers) Len() int { return 1_000_000 }

func (n *numbers) Line(i int) string {
	n.worded++
	return fmt.Sprint("item-", i)
}

func (*numbers) Err(i int) error {
	if i == 1 {
		return errSecond
	}
	return nil
}

func TestChoosing(t *testing.T) {
	items := &numbers{}
	d := &list.Dialog{Items: items, Choose: func(i int) tea.Msg { return i }}
	d.Key(screentest.Key("down"))
	screentest.Answers(t, d.Key(screentest.Key("enter")), pane.Failure{Err: errSecond})
	screentest.Answers(t, d.Key(screentest.Key("q")), pane.Close{Then: screentest.Key("q")})
	d.Key(screentest.Key("end"))
	a := screentest.Area(40, 7)
	d.Draw(a)
	screentest.Shows(t, screentest.Text(a), "»1000000 item-999999")
	screentest.Answers(t, screentest.Click(t, a, "item-999997"), pane.Close{Then: 999997})
	if items.worded != 5 {
		t.Errorf("%d lines were worded for 5 rows", items.worded)
	}
}
