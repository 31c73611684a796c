package tui

import (
	"context"
	"sync"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// The model holds only what is on the screen. The session is touched by one
// command at a time, away from the event loop; see engine.go.
type model struct {
	Config
	ctx           context.Context
	renderer      *lipgloss.Renderer
	palette       *palette
	width, height int

	engine
	// turn is held by the command that has the session.
	turn sync.Mutex
	snap debugger.Snapshot

	active   pane
	queueTop int
	message  message
	prompt   prompt
	report   *report
	// dialog, if not nil, takes the keys and the place of the tree.
	dialog   dialog
	deadEnds deadEnds
	watcher  *watcher

	// later gathers the commands to return from this Update.
	later []tea.Cmd
	// still says that there is no event loop, so nothing may tick or touch the terminal.
	still       bool
	interrupted bool
	unwritten   error
}

// A dialog is a screen that asks for one choice.
type dialog interface {
	key(m *model, key tea.KeyMsg)
	draw(a area)
	hints() []hint
}

// These ask for the process to be suspended, and say that it goes on.
type (
	suspendMsg struct{}
	resumedMsg struct{}
)

// A message is the answer to the last command.
type message struct {
	text string
	role themes.Role
}

func newModel(ctx context.Context, c Config, renderer *lipgloss.Renderer) *model {
	m := &model{Config: c, ctx: ctx, renderer: renderer, palette: c.palette(renderer, c.Theme), prompt: newPrompt()}
	if c.Session == nil {
		m.dialog = newStart(c)
		return m
	}
	m.adopt(c.Session)
	if m.script = c.First; c.Pick && m.snap.Problems > 1 {
		m.dialog = newGoalList(c.Session.Goals(), m.snap)
	}
	return m
}

// adopt shows a session that no command is using.
func (m *model) adopt(s *debugger.Session) {
	if s.Screen = true; m.Config.View != "" && s.Tutor == nil {
		s.Begin(m.ctx, "view "+string(m.Config.View))
	}
	m.Session, m.snap, m.busy = s, s.Snapshot(), s.Busy()
	m.dialog, m.report, m.active = nil, nil, treePane
	if m.say(""); m.snap.Step == 0 && m.snap.Lesson == nil && !m.busy {
		m.message = message{"Press space to take a step, or enter to choose a rule yourself.", themes.Dim}
	}
}

// Init does nothing: work starts once the size of the terminal is known.
func (m *model) Init() tea.Cmd { return nil }

// Update never waits for the session.
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if msg.Width <= 0 || msg.Height <= 0 { // a terminal that does not know
			msg.Width, msg.Height = 80, 24
		}
		first := m.width == 0
		m.width, m.height = msg.Width, msg.Height
		if m.redo = m.report != nil && m.report.reflows; first && m.Session != nil {
			m.watcher.follow(m.Session.Paths())
		}
		m.lookAtDeadEnds()
	case tea.KeyMsg:
		m.typed(msg)
	case tea.MouseMsg, savedMsg:
		m.input = append(m.input, msg)
	case doneMsg:
		m.done(msg)
	case openedMsg:
		m.opened(msg)
	case outlookMsg:
		m.outlook(msg)
	case suspendMsg:
		m.later = append(m.later, suspend())
	case resumedMsg:
		m.later = append(m.later, tea.EnableMouseCellMotion)
	}
	m.dispatch()
	cmd := tea.Batch(m.later...)
	m.later = nil
	return m, cmd
}

func (m *model) say(text string) { m.message = message{text, themes.Text} }

func (m *model) fail(err error) { m.show("Error", message{source.Detail(err), themes.Error}) }

// mostMessageRows is how long a message may be before it gets a pane.
const mostMessageRows = 4

// show puts a text in the message line or, if it is long, in a pane.
func (m *model) show(title string, msg message) {
	if m.message = msg; len(m.messageLines()) <= mostMessageRows {
		return
	}
	m.report = &report{title: title, lines: m.messageLines(), role: msg.role}
	m.say("")
}

func (m *model) messageLines() []string {
	if m.message.text == "" {
		return nil
	}
	return m.textRoom().Wrap(m.message.text)
}
