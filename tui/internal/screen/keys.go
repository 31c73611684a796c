package screen

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/watcher"
	"github.com/zippy/zippy/tui/internal/worker"
)

// An overdueQuitMsg comes when q has waited long enough for the work to stop.
type overdueQuitMsg struct{}

// receiveKey queues a key, unless it is one that must not wait for a command.
func (m *model) receiveKey(pressed tea.KeyMsg) {
	cameInOneRead := pressed.Type == tea.KeyRunes && len(pressed.Runes) > 1 && !pressed.Paste
	if cameInOneRead {
		for _, r := range pressed.Runes {
			m.receiveKey(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
		}
		return
	}
	if pressed.Type == tea.KeyCtrlJ { // what a line typed before the terminal was raw ends in
		pressed.Type = tea.KeyEnter
	}
	name := pressed.String()
	stalled := m.worker.Stalled()
	quitsDuringWork := name == "q" && !m.prompt.IsOpen() && !m.worker.Idle() && !m.worker.Writing()
	switch {
	case name == "ctrl+c":
		m.loop.interrupted = true
		m.loop.do(tea.Quit)
		return
	case name == "ctrl+z":
		m.loop.suspend()
		return
	case stalled && (name == "esc" || name == "c"):
		m.worker.Cancel()
		m.agenda.drop()
		return
	case stalled && quitsDuringWork:
		m.worker.Cancel()
		m.agenda.input = nil
	}
	if quitsDuringWork && !m.config.WaitForWork {
		m.loop.after(worker.Patience, overdueQuitMsg{})
	}
	m.agenda.input = append(m.agenda.input, pressed)
}

// readInput looks at the input that waits, until some of it calls for a command.
func (m *model) readInput() {
	for !m.worker.InCommand() {
		msg, ok := m.agenda.takeInput()
		if !ok {
			return
		}
		switch msg := msg.(type) {
		case tea.KeyMsg:
			m.routeKey(msg)
		case tea.MouseMsg:
			m.routeMouse(msg)
		case watcher.SavedMsg:
			m.act(pane.Command("reload"))
		}
	}
}

// routeKey gives a key to the topmost part that has a use for it.
func (m *model) routeKey(pressed tea.KeyMsg) {
	if m.prompt.IsOpen() {
		m.act(m.prompt.Key(pressed, &m.snap, m.display.textRoom()))
		return
	}
	if m.stage.dialog != nil {
		m.act(m.stage.dialog.Key(pressed))
		return
	}
	name := pressed.String()
	l := m.plan()
	if m.stage.report != nil && m.stage.report.Scroll(name, l.report) {
		return
	}
	if m.screenKey(name) {
		return
	}
	if answer, used := m.stage.panes.current().Key(name, l.panes[m.stage.panes.active], &m.snap); used {
		m.act(answer)
		return
	}
	for _, k := range m.snap.Table.Keys() {
		if slices.Contains(k.Names, name) {
			m.commandKey(k.Line)
			return
		}
	}
	if pressed.Type == tea.KeyRunes && !pressed.Paste {
		m.stage.say(name + " does nothing here; ? lists the keys")
	}
}

// screenKey reports whether a key was one of the screen's own.
func (m *model) screenKey(name string) bool {
	task := m.snap.Lesson
	switch {
	case name == ":":
		m.prompt.Begin("")
	case name == "esc" && m.stage.report != nil:
		m.stage.report = nil
	case name == "esc" && m.snap.Busy:
		m.commandKey("continue")
	case name == "esc" && m.snap.Found.Note != "" && !m.stage.panes.zoomed:
		m.act(pane.Command("find-clear"))
	case name == "esc":
		m.stage.showTree()
		m.stage.say("")
	case name == "tab":
		m.stage.report = nil
		m.stage.panes.turn(1)
	case name == "shift+tab":
		m.stage.report = nil
		m.stage.panes.turn(-1)
	case name == "enter" && task != nil && task.Last:
		m.act(pane.Command("menu"))
	case name == "enter" && task != nil && task.Done:
		m.act(pane.Command("lesson next"))
	default:
		return false
	}
	return true
}

// commandKey does what a key's line in the command table says.
func (m *model) commandKey(line string) {
	open := m.stage.report
	switch {
	case strings.HasSuffix(line, " "):
		m.prompt.Begin(line)
	case line == "continue" && m.snap.Busy:
		m.act(pane.Script{"pause"})
	case open != nil && open.Command() == line:
		m.stage.report = nil
	default:
		if open != nil && !open.Live() {
			m.stage.report = nil
		}
		m.act(pane.Command(line))
	}
}

var wheelKeys = map[tea.MouseButton]tea.KeyType{
	tea.MouseButtonWheelUp:    tea.KeyUp,
	tea.MouseButtonWheelDown:  tea.KeyDown,
	tea.MouseButtonWheelLeft:  tea.KeyLeft,
	tea.MouseButtonWheelRight: tea.KeyRight,
}

// routeMouse takes the wheel for an arrow key in the pane under the pointer.
func (m *model) routeMouse(msg tea.MouseMsg) {
	if msg.Action != tea.MouseActionPress || m.prompt.IsOpen() {
		return
	}
	l := m.plan()
	if arrow, isWheel := wheelKeys[msg.Button]; isWheel {
		if m.stage.dialog == nil && !l.report.Holds(msg.X, msg.Y) {
			m.stage.panes.active = treePane
			m.stage.panes.activateAt(l.panes, msg.X, msg.Y)
		}
		m.routeKey(tea.KeyMsg{Type: arrow})
		return
	}
	if msg.Button != tea.MouseButtonLeft {
		return
	}
	switch answer := m.draw().Click(msg.X, msg.Y).(type) {
	case nil:
		m.stage.panes.activateAt(l.panes, msg.X, msg.Y)
	case pane.Select:
		if m.stage.dialog == nil {
			m.stage.panes.activateAt(l.panes, msg.X, msg.Y)
			m.act(pane.Focus(int(answer)))
		}
	default:
		m.act(answer)
	}
}
