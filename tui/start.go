package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// start is the screen with no problem open: a field for a goal, above a list
// of lessons, files and examples.
type start struct {
	// goal is nil if only lessons are offered.
	goal     *goalField
	rows     []startRow
	selected int
}

func newStart(flags []problem.Setting, lessonsOnly bool) *start {
	s := &start{}
	s.rows, s.selected = lessonRows(flags)
	if found := fileRows(flags, lessonsOnly); found != nil {
		s.rows = slices.Concat(s.rows, []startRow{{name: "In this folder"}}, found)
	}
	if !lessonsOnly {
		s.goal = newGoalField(flags)
		s.rows = append(s.rows, exampleRows(flags)...)
	}
	return s
}

func (s *start) hasGoal() bool { return s.goal != nil && s.goal.text() != "" }

func (s *start) BesideTree() bool { return false }

func (s *start) Hints() []pane.Hint {
	if s.hasGoal() {
		return []pane.Hint{{Key: "enter", Does: "explore this goal"}, {Key: "esc", Does: "clear"}}
	}
	return []pane.Hint{{Key: "↑↓", Does: "choose"}, {Key: "enter", Does: "open"}, {Key: "esc", Does: "quit"}}
}

// Key also clears the message line.
func (s *start) Key(pressed tea.KeyMsg) tea.Msg {
	return pane.Several{pane.Notice{}, s.answer(pressed)}
}

func (s *start) answer(pressed tea.KeyMsg) tea.Msg {
	const page = 8
	rows, moves := pane.Vertical(pressed.String(), page)
	movesCursor := s.hasGoal() && (pressed.Type == tea.KeyHome || pressed.Type == tea.KeyEnd)
	typing := s.goal != nil && pressed.Type == tea.KeyRunes
	switch {
	case moves && !typing && !movesCursor:
		s.move(rows)
	case pressed.Type == tea.KeyEnter && s.hasGoal():
		return openInput(problem.Inline(s.goal.text()), s.goal.flags)
	case pressed.Type == tea.KeyEnter:
		return s.rows[s.selected].open
	case pressed.Type == tea.KeyEsc && s.hasGoal():
		s.goal.input.Reset()
	case pressed.Type == tea.KeyEsc, s.goal == nil && pressed.String() == "q":
		return pane.Quit{}
	case s.goal != nil:
		s.goal.edit(pressed)
	}
	return nil
}

// move steps over headings.
func (s *start) move(rows int) {
	if s.goal != nil {
		s.goal.input.Reset()
	}
	s.selected = min(max(s.selected+rows, 1), len(s.rows)-1)
	if s.rows[s.selected].open == nil {
		s.selected += max(min(rows, 1), -1)
	}
}

func (s *start) Draw(a canvas.Area) {
	if s.hasGoal() || s.goal != nil && a.H >= 9 {
		var top canvas.Area
		top, a = a.Cut(min(s.goal.rows(a.W), max(a.H-4, 4)))
		s.goal.draw(top.Box("Type a goal", "~ & | -> <-> |-", s.hasGoal()).Padded())
	}
	a = a.Box("Open", "", !s.hasGoal())
	if a.H >= 10 {
		_, foot := a.Cut(a.H - 2)
		if !s.hasGoal() {
			foot.Padded().Wrapped(0, s.rows[s.selected].summary, themes.Text)
		}
		a, _ = a.Cut(a.H - 3)
	}
	first, end := pane.Window(s.selected, len(s.rows), a.H)
	for i := first; i < end; i++ {
		s.rows[i].draw(a.Row(i-first), i == s.selected && !s.hasGoal())
	}
}
