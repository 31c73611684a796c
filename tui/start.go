package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/lesson"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// start is the screen with no problem open: a prompt for a goal, above a list
// of lessons, files and examples.
type start struct {
	flags []problem.Setting
	// goal is nil if only lessons are offered.
	goal *textinput.Model
	// reading is how the goal is read, or else fault says why it cannot be.
	reading  string
	fault    *source.Error
	rows     []startRow
	selected int
}

// A startRow is a heading if it opens nothing.
type startRow struct {
	name, note, summary string
	open                opener
}

type opener func(context.Context) (*debugger.Session, error)

type openedMsg struct {
	session *debugger.Session
	err     error
}

func newStart(c Config) *start {
	s := &start{flags: c.Flags, selected: 1, rows: []startRow{{name: "Lessons"}}}
	progress, _ := lesson.LoadProgress() // finishing a task reports it
	lessons := lesson.BuiltIn()
	for i, l := range lessons {
		s.rows = append(s.rows, startRow{fmt.Sprint(i+1, " ", l.Name), progress.Of(l), l.Summary, l.Start})
		if progress.Of(l) == "done" && s.selected == i+1 && i+1 < len(lessons) {
			s.selected++
		}
	}
	if files := s.files(c.LessonsOnly); files != nil {
		s.rows = slices.Concat(s.rows, []startRow{{name: "In this folder"}}, files)
	}
	if !c.LessonsOnly {
		s.goal, s.rows = new(newInput()), append(s.rows, startRow{name: "Examples"})
		for _, e := range library.Examples.List() {
			s.rows = append(s.rows, startRow{e.Name, "", e.Summary, s.input(problem.Input{Name: e.Name, Text: e.Text})})
		}
	}
	return s
}

func (s *start) files(lessonsOnly bool) (rows []startRow) {
	kinds := map[string]string{".zippy": "problem file", ".p": "TPTP problem", ".tptp": "TPTP problem", ".zrec": "recording"}
	entries, _ := os.ReadDir(".") // a folder that cannot be read offers nothing
	for _, e := range entries {
		name, ext := e.Name(), filepath.Ext(e.Name())
		if ext == "" && debugger.Recorded(name) {
			ext = ".zrec"
		}
		switch path := "." + string(filepath.Separator) + name; {
		case e.IsDir():
		case ext == lesson.Suffix:
			rows = append(rows, startRow{name, "", "lesson", func(ctx context.Context) (*debugger.Session, error) {
				l, err := lesson.Open(path)
				if err != nil {
					return nil, err
				}
				return l.Start(ctx)
			}})
		case kinds[ext] != "" && !lessonsOnly:
			rows = append(rows, startRow{name, "", kinds[ext], func(ctx context.Context) (*debugger.Session, error) {
				src, err := debugger.Read(path, nil, s.flags)
				if err != nil {
					return nil, err
				}
				return debugger.Open(ctx, src)
			}})
		}
	}
	return rows
}

func (s *start) input(in problem.Input) opener {
	return func(ctx context.Context) (*debugger.Session, error) {
		return debugger.Open(ctx, debugger.Source{Input: in, Flags: s.flags})
	}
}

func (s *start) typed() string {
	if s.goal == nil {
		return ""
	}
	return strings.TrimSpace(s.goal.Value())
}

func (s *start) hints() []hint {
	if s.typed() != "" {
		return []hint{{"enter", "explore this goal"}, {"esc", "clear"}}
	}
	return []hint{{"↑↓", "choose"}, {"enter", "open"}, {"esc", "quit"}}
}

func (s *start) key(m *model, key tea.KeyMsg) {
	m.say("")
	typing := s.goal != nil && (key.Type == tea.KeyRunes || s.typed() != "" && (key.Type == tea.KeyHome || key.Type == tea.KeyEnd))
	rows, moves := vertical(key.String(), 8)
	switch {
	case moves && !typing:
		s.move(rows)
	case key.Type == tea.KeyEnter && s.typed() != "":
		m.open(s.input(problem.Inline(s.typed())))
	case key.Type == tea.KeyEnter:
		m.open(s.rows[s.selected].open)
	case key.Type == tea.KeyEsc && s.typed() != "":
		s.goal.Reset()
	case key.Type == tea.KeyEsc || s.goal == nil && key.String() == "q":
		m.later = append(m.later, tea.Quit)
	case s.goal != nil:
		*s.goal, _ = s.goal.Update(key)
		s.read()
	}
}

func (s *start) move(rows int) {
	if s.goal != nil {
		s.goal.Reset()
	}
	s.selected = min(max(s.selected+rows, 1), len(s.rows)-1)
	if s.rows[s.selected].open == nil {
		s.selected += max(min(rows, 1), -1)
	}
}

// read tries the goal as it stands.
func (s *start) read() {
	s.reading, s.fault = "", nil
	file, err := problem.Load(problem.Inline(s.goal.Value()), s.flags)
	if err == nil && len(file.Goals) > 0 {
		s.reading, err = debugger.GoalLine(file.Goals[0]), file.Goals[0].Err
	}
	if err != nil && !errors.As(err, &s.fault) {
		s.fault = &source.Error{Cause: err.Error()}
	}
}

func (m *model) open(open opener) {
	m.launch("open", func(ctx context.Context) tea.Msg {
		s, err := open(ctx)
		return openedMsg{s, err}
	})
}

func (m *model) opened(msg openedMsg) {
	if m.flight = nil; msg.err != nil {
		m.message = message{source.Detail(msg.err), themes.Error}
		return
	}
	m.adopt(msg.session)
	if m.watcher.follow(msg.session.Paths()); m.snap.Problems > 1 && m.snap.End == 0 {
		m.dialog = newGoalList(msg.session.Goals(), m.snap)
	}
}

func (s *start) draw(a area) {
	if s.goal != nil && (a.h >= 9 || s.typed() != "") {
		var top area
		top, a = a.cut(4)
		s.drawGoal(top.box("Type a goal", "~ & | -> <-> |-", s.typed() != "").padded())
	}
	a = a.box("Open", "", s.typed() == "")
	if a.h >= 10 {
		var foot area
		a, foot = a.cut(a.h - 2)
		if s.typed() == "" {
			foot.padded().wrapped(0, s.rows[s.selected].summary, themes.Text)
		}
		a, _ = a.cut(a.h - 1)
	}
	first := window(s.selected, len(s.rows), a.h)
	for i := first; i < min(len(s.rows), first+a.h); i++ {
		r, row, role := s.rows[i], a.row(i-first), themes.Goal
		if r.open == nil {
			row.put(1, 0, r.name, themes.Title)
			continue
		}
		if i == s.selected && s.typed() == "" {
			role = themes.Focus
			row.put(2, 0, "»", role)
		}
		x := row.clipped(3, 0, r.name, role) + 1
		x = row.put(x, 0, r.note, themes.Proved) + 1
		row.part(0, 0, row.w-1, 1).clipped(max(x, 22), 0, r.summary, themes.Dim)
		row.onClick(func(m *model, _, _ int) { m.open(r.open) })
	}
}

// drawGoal shows the text with its cursor, and under it the reading or the fault.
func (s *start) drawGoal(a area) {
	text, at := []rune(s.goal.Value()+" "), s.goal.Position()
	from := 0
	for a.measure(string(text[from:at]))+4 > a.w && from < at {
		from++
	}
	x := a.put(a.put(0, 0, "› ", themes.Key), 0, string(text[from:at]), themes.Text)
	a.put(a.put(x, 0, string(text[at]), themes.Focus), 0, string(text[at+1:]), themes.Text)
	switch {
	case s.typed() == "":
		a.clipped(2, 1, "such as  p & q -> q & p  or  p -> q, ~q |- ~p", themes.Dim)
	case s.fault == nil:
		a.clipped(a.put(2, 1, "reads as ", themes.Dim), 1, s.reading, themes.Proved)
	default:
		column := 2 + a.measure(string(text[from:min(max(s.fault.Column-1, from), len(text))]))
		cause := s.fault.Cause
		if left := column - 1 - a.measure(cause); column+2+a.measure(cause) > a.w && left >= 0 {
			a.put(left, 1, cause+" ^", themes.Warning)
		} else {
			a.clipped(min(column, a.w-1), 1, "^ "+cause, themes.Warning)
		}
	}
}
