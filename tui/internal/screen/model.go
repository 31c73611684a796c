package screen

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/list"
	"github.com/zippy/zippy/tui/internal/overlay"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/prompt"
	"github.com/zippy/zippy/tui/internal/suspend"
	"github.com/zippy/zippy/tui/internal/terminal"
	"github.com/zippy/zippy/tui/internal/watcher"
	"github.com/zippy/zippy/tui/internal/worker"
)

// The model joins the parts of the screen to a session. It draws only snapshots:
// the session itself is touched by the worker, away from the event loop.
type model struct {
	config Config
	// session is nil, and snap empty, at the application's home dialog.
	session *debugger.Session
	snap    debugger.Snapshot

	display display
	stage   stage
	prompt  *prompt.Prompt

	loop    loop
	agenda  agenda
	worker  *worker.Worker
	overlay overlay.Overlay
	watcher *watcher.Watcher
}

func newModel(ctx context.Context, c Config, renderer *lipgloss.Renderer) *model {
	m := &model{
		config:  c,
		display: newDisplay(canvas.Terminal{Renderer: renderer, ASCII: c.ASCII, NoColour: c.NoColour, LacksUTF8: c.lacksUTF8}, c.Theme),
		prompt:  prompt.New(),
		loop:    loop{ctx: ctx},
		worker:  worker.New(ctx),
	}
	m.stage.panes = newPanes(m.overlay.Line)
	if c.Session == nil {
		m.stage.dialog = c.Home(nil)
		return m
	}
	m.adopt(c.Session)
	m.agenda.script = c.First
	if c.Pick && hasSeveralGoals(&m.snap) {
		m.stage.dialog = newFirstList(&m.snap)
	}
	return m
}

// adopt shows a session that no work is using.
func (m *model) adopt(s *debugger.Session) {
	s.Screen = true
	s.SuitView()
	if m.config.View != "" && s.Tutor == nil && s.Look.View != debugger.Fitch {
		s.Begin(m.loop.ctx, "view "+string(m.config.View))
	}
	m.session = s
	m.snap = s.Snapshot()
	m.agenda.busy = s.Busy()
	m.stage.dialog = nil
	m.stage.showTree()
	m.stage.say("")
	if untouched := m.snap.Step == 0 && m.snap.Lesson == nil && !m.agenda.busy; untouched {
		m.stage.message = welcome(&m.snap)
	}
	if warning := m.snap.Heading.Warning; warning != "" {
		m.stage.message = pane.Notice{Text: warning, Role: themes.Warning}
	}
}

func welcome(snap *debugger.Snapshot) pane.Notice {
	if snap.Table.Has("rules") && !snap.Table.Has("step") {
		return pane.Notice{Text: "Press enter to choose a rule, or X to refute the goal.", Role: themes.Dim}
	}
	if snap.View == debugger.Fitch {
		return pane.Notice{Text: "Press enter to choose a rule for the gap, or H for a hint.", Role: themes.Dim}
	}
	if snap.Table.Has("rules") {
		return pane.Notice{Text: "Press space to take a step, or enter to choose a rule yourself.", Role: themes.Dim}
	}
	return pane.Notice{Text: "Press space to take a step, or c to run.", Role: themes.Dim}
}

func hasSeveralGoals(snap *debugger.Snapshot) bool {
	return snap.Catalogue != nil && snap.Catalogue.Len() > 1
}

// newFirstList is the list of a file that has just been opened.
func newFirstList(snap *debugger.Snapshot) *list.Dialog {
	dialog := newGoalList(snap)
	if guide, ok := snap.Catalogue.(debugger.Guide); ok {
		dialog.Selected = guide.Suggested()
	}
	return dialog
}

func newGoalList(snap *debugger.Snapshot) *list.Dialog {
	open := snap.Catalogue.Current()
	choose := func(i int) tea.Msg {
		if i == open {
			return nil
		}
		return pane.Command(fmt.Sprint("problem ", i+1))
	}
	dialog := &list.Dialog{Title: "Goals in this file", Note: "G comes back here", Items: snap.Catalogue, Selected: open, Choose: choose}
	if guide, ok := snap.Catalogue.(debugger.Guide); ok {
		dialog.Title, dialog.Note = guide.Caption()
	}
	if checklist, ok := snap.Catalogue.(debugger.Checklist); ok && checklist.Done(open) {
		dialog.Selected = checklist.Suggested()
	}
	return dialog
}

// Init starts no work: that waits until the display is ready.
func (m *model) Init() tea.Cmd {
	if m.askBackground() {
		m.display.awaitsBackground = true
		m.loop.after(backgroundPatience, backgroundOverdueMsg{})
	}
	return m.loop.flush()
}

// Update never waits for the session.
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.resize(msg)
	case tea.KeyMsg:
		m.receiveKey(msg)
	case tea.MouseMsg, watcher.SavedMsg:
		m.agenda.input = append(m.agenda.input, msg)
	case doneMsg:
		m.finish(msg)
	case openedMsg:
		m.finishOpening(msg)
	case overlay.Msg:
		m.loop.do(m.overlay.Update(msg))
	case progressMsg:
		m.followProgress(msg)
	case overdueQuitMsg:
		if m.worker.Unresponsive() {
			m.loop.do(tea.Quit)
		}
	case terminal.BackgroundMsg:
		m.display.setBackground(msg.Dark)
	case backgroundOverdueMsg:
		m.display.awaitsBackground = false
	case suspend.RequestMsg:
		m.loop.suspend()
	case suspend.ResumedMsg:
		m.loop.do(tea.EnableMouseCellMotion)
	}
	if m.display.ready() {
		m.readInput()
		m.startWork()
	}
	return m, m.loop.flush()
}

func (m *model) resize(size tea.WindowSizeMsg) {
	if !m.display.sized() && m.session != nil { // no work has started yet
		m.watcher.Follow(m.session.Paths(), nil)
	}
	m.display.resize(size)
	m.agenda.reflow = m.stage.report != nil && m.stage.report.Reflows()
	m.refreshOverlay()
}

func (m *model) refreshOverlay() {
	inSight := func() []tree.Node { return m.draw().Nodes }
	m.loop.do(m.overlay.Refresh(m.loop.ctx, m.snap, m.snap.Busy, inSight))
}

// act does what a part of the screen has answered; see package pane.
func (m *model) act(answer tea.Msg) {
	switch answer := answer.(type) {
	case pane.Command:
		m.agenda.next = string(answer)
		m.worker.Cancel()
	case pane.Script:
		m.agenda.script = answer[1:]
		m.act(pane.Command(answer[0]))
	case pane.Ask:
		m.prompt.Begin(string(answer))
	case pane.Notice:
		m.stage.message = answer
	case pane.Failure:
		m.stage.show("Error", errorNotice(answer.Err), m.display.textRoom())
	case pane.Close:
		m.stage.dialog = nil
		m.act(answer.Then)
	case tea.KeyMsg:
		m.routeKey(answer)
	case pane.Open:
		m.startOpening(answer)
	case pane.Quit:
		m.agenda.drop()
		m.loop.do(tea.Quit)
	case pane.Several:
		for _, one := range answer {
			m.act(one)
		}
	}
}

func errorNotice(err error) pane.Notice {
	return pane.Notice{Text: source.Detail(err), Role: themes.Error}
}
