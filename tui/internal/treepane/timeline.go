package treepane

import (
	"fmt"
	"sort"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// drawTimeline shows the steps taken, heavy up to the present one. A ◆ is a
// step by hand, and a ◇ a change of setting.
func drawTimeline(a canvas.Area, snap *debugger.Snapshot) {
	if snap.End == 0 {
		return
	}
	left := a.Put(0, 0, " 0 ", themes.Dim)
	right := a.Right(0, " "+english.Number(snap.End)+" ", themes.Dim)
	track := a.Part(left, 0, right-left, 1)
	if track.W < 2 {
		return
	}
	lastColumn, lastStep := int64(track.W-1), int64(snap.End)
	column := func(step int) int { return int(int64(step) * lastColumn / lastStep) }
	now := column(snap.Step)
	track.Fill("┄", themes.Border)
	track.Put(0, 0, strings.Repeat("━", now), themes.ActiveBorder)
	for events := snap.Events; len(events) > 0; {
		sign := "◆"
		if events[0].Setting {
			sign = "◇"
		}
		x := column(events[0].Step)
		track.Put(x, 0, sign, themes.Key)
		inThisColumn := sort.Search(len(events), func(i int) bool { return column(events[i].Step) > x })
		events = events[inThisColumn:]
	}
	track.Put(now, 0, "●", themes.Next)
	track.OnClick(func(x, _ int) tea.Msg {
		nearest := (int64(x)*lastStep + lastColumn/2) / lastColumn
		return pane.Command(fmt.Sprint("goto ", nearest))
	})
}
