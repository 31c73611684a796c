package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/atotto/clipboard"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// The engine hands the session one piece of work at a time: a command, or a
// slice of a run. Input waits for a command, so that keys typed ahead mean what
// they would have meant typed slowly. It cuts a slice short.
type engine struct {
	flight *flight
	// input has not been looked at yet.
	input []tea.Msg
	// next is the command that input asked for, and script those to be done
	// when the session is at rest.
	next   string
	script []string
	// busy says that the session has a run to go on with.
	busy bool
	// redo says that the report is to be made again.
	redo bool
	// refused is the last error of the script, which later answers must not hide.
	refused error
}

// A flight is the work under way. Its command is "" for a slice.
type flight struct {
	command string
	began   time.Time
	cancel  context.CancelFunc
}

// A doneMsg is what came of a flight.
type doneMsg struct {
	debugger.Result
	over, busy bool
	snap       debugger.Snapshot
	menu       *debugger.Menu
	goals      []problem.Goal
	paths      []string
	// again is the open report, made anew.
	again *debugger.Result
}

// send has a command done next.
func (m *model) send(line string) {
	if m.next = line; m.flight != nil {
		m.flight.cancel()
	}
}

func (m *model) commandInFlight() bool { return m.flight != nil && m.flight.command != "" }

// dispatch looks at waiting input, and starts the next piece of work.
func (m *model) dispatch() {
	for len(m.input) > 0 && m.width > 0 && m.next == "" && !m.commandInFlight() {
		msg := m.input[0]
		m.input = m.input[1:]
		switch msg := msg.(type) {
		case tea.KeyMsg:
			m.key(msg)
		case tea.MouseMsg:
			m.mouse(msg)
		case savedMsg:
			m.send("reload")
		}
	}
	if m.flight != nil || m.Session == nil || m.width == 0 {
		return
	}
	if m.next == "" && !m.busy && len(m.script) > 0 {
		m.next, m.script = m.script[0], m.script[1:]
	}
	if m.next != "" || m.busy || m.redo {
		m.work(m.next)
		m.next, m.redo = "", false
	}
}

// launch runs f away from the event loop, with the session to itself.
func (m *model) launch(command string, f func(context.Context) tea.Msg) {
	ctx, cancel := context.WithCancel(m.ctx)
	m.flight = &flight{command, time.Now(), cancel}
	m.later = append(m.later, func() tea.Msg {
		defer cancel()
		m.turn.Lock()
		defer m.turn.Unlock()
		return f(ctx)
	})
	if command != "" && !m.still {
		m.later = append(m.later, tea.Tick(slow, func(time.Time) tea.Msg { return slowMsg{} }))
	}
}

// A slowMsg only has the screen drawn again.
type slowMsg struct{}

// slow is how long a command may take before the screen says that it is working.
const slow = 300 * time.Millisecond

func (m *model) work(line string) {
	s, text, again := m.Session, m.textRoom(), ""
	if m.report != nil && (m.report.live || m.redo) {
		again = m.report.command
	}
	m.launch(line, func(ctx context.Context) tea.Msg {
		var d doneMsg
		s.Text = text
		if line == "apply" && !s.HasAction() {
			line = "rules"
		}
		if line != "" {
			d.Result, d.over = s.Begin(ctx, line)
		} else if s.Busy() {
			d.Result, d.over = s.Advance(ctx)
		}
		if d.Effect == debugger.Choose {
			menu, _ := s.Menu(ctx) // the command has checked that there is a goal
			d.menu = &menu
		}
		if d.busy = s.Busy(); again != "" && !d.busy && d.Effect == debugger.Message {
			r, _ := s.Begin(ctx, again)
			d.again = &r
		}
		d.snap, d.goals, d.paths = s.Snapshot(), s.Goals(), s.Paths()
		return d
	})
}

// textRoom is the room for a report or a message.
func (m *model) textRoom() fit.Room {
	return fit.Room{Width: m.width - 4, ASCII: m.palette.ascii}
}

func (m *model) done(d doneMsg) {
	lesson := m.snap.Lesson
	m.flight, m.busy, m.snap = nil, d.busy, d.snap
	if d.again != nil && m.report != nil {
		m.report.refill(*d.again)
	}
	name := debugger.Name(d.Command)
	if name == "reload" || d.Err == nil && (name == "open" || name == "set") {
		m.watcher.reloaded(d.paths, d.Err)
	}
	if now := d.snap.Lesson; lesson != nil && now != nil && (now.Task != lesson.Task || now.Lesson != lesson.Lesson) {
		m.report, m.active = nil, treePane
	}
	if m.report != nil && m.report.command == "" && d.Command != "" && d.Err == nil {
		m.report = nil // it was a long message, and is out of date
	}
	switch {
	case d.Err != nil && name == "pause": // the run had just ended
	case d.Err != nil:
		if name == "save" || name == "export" {
			m.unwritten = errors.Join(m.unwritten, d.Err)
		}
		if m.fail(d.Err); len(m.script) > 0 {
			m.refused = fmt.Errorf("%s: %w", source.Visible(d.Command), d.Err)
		}
	case d.over:
		m.obey(d, name)
	case d.Command != "":
		m.say("")
	}
	if m.refused != nil && len(m.script) == 0 && !m.busy {
		m.fail(m.refused)
		m.refused = nil
	}
	m.lookAtDeadEnds()
}

// obey does what a command asks of the screen.
func (m *model) obey(d doneMsg, name string) {
	title := "Result"
	if name != "" {
		title = strings.ToUpper(name[:1]) + name[1:]
	}
	m.say("")
	switch d.Effect {
	case debugger.Message:
		m.show(title, message{d.Output, verdictRole(d)})
	case debugger.Report, debugger.LiveReport:
		live := d.Effect == debugger.LiveReport
		m.report = &report{title: title, command: d.Command, live: live, reflows: live || name == "help"}
		m.report.refill(d.Result)
	case debugger.ShowTree:
		m.report, m.active = nil, treePane
	case debugger.Choose:
		m.dialog = newChooser(*d.menu, m.snap)
	case debugger.Pick:
		m.dialog = newGoalList(d.goals, m.snap)
	case debugger.Leave:
		m.LessonsOnly = m.LessonsOnly && (m.snap.Lesson == nil || !m.snap.Lesson.Last) // the course is over
		m.Session, m.snap, m.report, m.script, m.dialog = nil, debugger.Snapshot{}, nil, nil, newStart(m.Config)
		m.say(d.Output)
	case debugger.Copy:
		m.copy(d.Output)
	case debugger.Theme:
		m.setTheme(d.Output)
	case debugger.Quit:
		m.script, m.input, m.later = nil, nil, append(m.later, tea.Quit)
	}
}

func verdictRole(d doneMsg) themes.Role {
	if o := d.snap.Outcome; o.Verdict != prover.Searching && strings.Contains(d.Output, d.snap.Prover.Summary(o)) {
		return stateRole(o.Verdict)
	}
	return themes.Text
}

// copy asks the terminal, which also works over ssh, and the system.
func (m *model) copy(text string) {
	m.say(fmt.Sprintf("sent %s to the clipboard; if nothing arrives, press i to read it whole", english.Count(utf8.RuneCountInString(text), "character")))
	if !m.still {
		m.later = append(m.later, func() tea.Msg {
			termenv.NewOutput(os.Stdout).Copy(text)
			_ = clipboard.WriteAll(text) // many systems have no program for it
			return nil
		})
	}
}
