package screen

import (
	"context"
	"errors"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/tui/internal/list"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/report"
	"github.com/zippy/zippy/tui/internal/worker"
)

// A progressMsg has the screen drawn again while the command with this meter goes on.
type progressMsg struct{ meter *progress.Meter }

// An openedMsg is what came of a [pane.Open].
type openedMsg struct {
	session *debugger.Session
	err     error
}

// startWork starts the next thing on the agenda, if the session is free.
func (m *model) startWork() {
	if m.session == nil || !m.worker.Idle() {
		return
	}
	line, reflow, ok := m.agenda.takeWork()
	if !ok {
		return
	}
	r := request{session: m.session, hooks: m.config.Hooks, room: m.display.textRoom(), line: line}
	if open := m.stage.report; open != nil && (open.Live() || reflow) {
		r.report = open.Command()
	}
	if line == "" {
		m.loop.do(m.worker.Start(worker.Slice, r.run))
		return
	}
	kind := worker.Command
	if writesFile(m.snap.Table.Name(line)) {
		kind = worker.Write
	}
	m.loop.do(m.worker.Start(kind, r.run))
	m.loop.after(worker.Slow, progressMsg{m.worker.Progress()})
}

func (m *model) followProgress(msg progressMsg) {
	if m.worker.Progress() == msg.meter {
		m.loop.after(progress.Interval, msg)
	}
}

func (m *model) startOpening(open pane.Open) {
	m.loop.do(m.worker.Start(worker.Command, func(ctx context.Context) tea.Msg {
		s, err := open(ctx)
		return openedMsg{s, err}
	}))
	m.loop.after(worker.Slow, progressMsg{m.worker.Progress()})
}

func (m *model) finishOpening(opened openedMsg) {
	m.worker.Finish()
	if opened.err != nil {
		m.stage.message = errorNotice(opened.err)
		return
	}
	m.adopt(opened.session)
	m.watcher.Follow(opened.session.Paths(), nil)
	if hasSeveralGoals(&m.snap) && m.snap.End == 0 {
		m.stage.dialog = newFirstList(&m.snap)
	}
}

// finish shows what came of a request.
func (m *model) finish(done doneMsg) {
	m.worker.Finish()
	m.agenda.busy = done.busy
	m.stage.updateReport(done)
	if taskChanged(m.snap.Lesson, done.snap.Lesson) {
		m.stage.showTree()
	}
	m.snap = done.snap
	name := m.snap.Table.Name(done.Command)
	mayChangeFiles := name == "open" || name == "set"
	if name == "reload" || mayChangeFiles && done.Err == nil {
		m.watcher.Follow(done.paths, done.Err)
	}
	switch {
	case done.Err != nil && name == "pause": // the run had just ended
	case done.Err != nil:
		if writesFile(name) {
			m.agenda.unwritten = errors.Join(m.agenda.unwritten, done.Err)
		}
		m.agenda.noteRefusal(done.Command, done.Err)
		m.act(pane.Failure{Err: done.Err})
	case done.over:
		m.applyEffect(done, name)
	case done.Command != "":
		m.stage.say("")
	}
	if err := m.agenda.takeRefusal(); err != nil {
		m.act(pane.Failure{Err: err})
	}
	m.refreshOverlay()
}

// updateReport refills the open report, or closes a long message that is out of date.
func (s *stage) updateReport(done doneMsg) {
	commandDone := done.Command != "" && done.Err == nil
	switch {
	case s.report == nil:
	case s.report.Command() == "" && commandDone:
		s.report = nil
	case done.report != nil:
		s.report.Refill(*done.report)
	}
}

func taskChanged(before, now *debugger.Card) bool {
	if before == nil || now == nil {
		return false
	}
	return now.Task != before.Task || now.Lesson != before.Lesson
}

// applyEffect does what the command with this name asks of the screen.
func (m *model) applyEffect(done doneMsg, name string) {
	m.stage.say("")
	if done.List != nil {
		m.stage.dialog = list.Of(*done.List)
		return
	}
	switch done.Effect {
	case debugger.Message:
		m.stage.show(title(name), done.notice(), m.display.textRoom())
	case debugger.Report, debugger.LiveReport:
		m.stage.report = report.New(title(name), done.Result)
	case debugger.ShowTree:
		m.stage.showTree()
	case debugger.Choose:
		if done.chooser == nil {
			m.stage.show(title(name), done.notice(), m.display.textRoom())
		}
		m.stage.dialog = done.chooser
	case debugger.Pick:
		m.stage.dialog = newGoalList(&m.snap)
	case debugger.Leave:
		m.goHome(done.Output)
	case debugger.Copy:
		size := english.Count(utf8.RuneCountInString(done.Output), "character")
		m.stage.say("sent " + size + " to the clipboard; if nothing arrives, press i to read it whole")
		m.loop.copy(done.Output)
	case debugger.Theme:
		m.act(m.display.setTheme(done.Output))
		m.askBackground()
	case debugger.Zoom:
		m.stage.report = nil
		m.stage.panes.zoom(done.Output)
	case debugger.Side:
		m.stage.panes.showSide(done.Output)
	case debugger.Quit:
		m.act(pane.Quit{})
	}
}

// goHome leaves the session for the application's home dialog, or quits if there is none.
func (m *model) goHome(farewell string) {
	if m.config.Home == nil {
		m.act(pane.Quit{})
		return
	}
	m.stage.dialog = m.config.Home(m.snap.Lesson)
	m.stage.report = nil
	m.stage.say(farewell)
	m.session = nil
	m.snap = debugger.Snapshot{}
	m.agenda.script = nil
}
