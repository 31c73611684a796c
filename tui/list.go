package tui

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/themes"
)

// window returns the first of the rows to show, so that the selected one is
// near the middle.
func window(selected, count, height int) int { return max(min(selected-height/2, count-height), 0) }

// A goalList offers the goals of a file. It words only the rows that it shows.
type goalList struct {
	goals    []problem.Goal
	selected int
	// open is the goal that the session is on.
	open int
}

func newGoalList(goals []problem.Goal, snap debugger.Snapshot) *goalList {
	return &goalList{goals, snap.Problem - 1, snap.Problem - 1}
}

func (l *goalList) hints() []hint {
	return []hint{{"↑↓", "choose"}, {"enter", "open"}, {"q", "quit"}, {"esc", "close"}}
}

func (l *goalList) key(m *model, key tea.KeyMsg) {
	if rows, ok := vertical(key.String(), 10); ok {
		l.selected = min(max(l.selected+rows, 0), len(l.goals)-1)
		return
	}
	if key.Type == tea.KeyEnter {
		l.take(m, l.selected)
		return
	}
	m.dialog = nil
	m.key(key)
}

func (l *goalList) take(m *model, i int) {
	if l.selected = i; l.goals[i].Err != nil {
		m.fail(l.goals[i].Err)
		return
	}
	if m.dialog = nil; i != l.open {
		m.send(fmt.Sprint("problem ", i+1))
	}
}

func (l *goalList) draw(a area) {
	a = a.box("Goals in this file", "G comes back here", true)
	first, digits := window(l.selected, len(l.goals), a.h), len(fmt.Sprint(len(l.goals)))
	for i := first; i < min(len(l.goals), first+a.h); i++ {
		row, role := a.row(i-first), themes.Goal
		if l.goals[i].Err != nil {
			role = themes.Error
		}
		if i == l.selected {
			role = themes.Focus
			row.put(0, 0, "»", role)
		}
		row.clipped(row.put(1, 0, fmt.Sprintf("%*d ", digits, i+1), themes.Dim), 0, debugger.GoalLine(l.goals[i]), role)
		row.onClick(func(m *model, _, _ int) { l.take(m, i) })
	}
}
