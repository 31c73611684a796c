package tui

import (
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
)

// A binding is a key of the debugger's table.
type binding struct {
	key.Binding
	line string
}

var bindings = sync.OnceValue(func() (all []binding) {
	for _, k := range debugger.Keys() {
		all = append(all, binding{key.NewBinding(key.WithKeys(k.Names...), key.WithHelp(k.Label(), k.Help)), k.Line})
	}
	return all
})

// typed queues a key, unless it is one that must not wait for a command.
func (m *model) typed(msg tea.KeyMsg) {
	if msg.Type == tea.KeyRunes && len(msg.Runes) > 1 && !msg.Paste { // they came in one read
		for _, r := range msg.Runes {
			m.typed(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
		}
		return
	}
	if msg.Type == tea.KeyCtrlJ { // what a line typed before the terminal was raw ends in
		msg.Type = tea.KeyEnter
	}
	stalled := m.commandInFlight() && time.Since(m.flight.began) > slow
	switch name := msg.String(); {
	case name == "ctrl+c":
		m.interrupted, m.later = true, append(m.later, tea.Quit)
	case name == "ctrl+z":
		m.later = append(m.later, suspend())
	case stalled && (name == "esc" || name == "c"):
		m.flight.cancel()
		m.input, m.script = nil, nil
	default:
		if stalled && name == "q" && !m.prompt.open && !slices.Contains([]string{"save", "export"}, debugger.Name(m.flight.command)) {
			m.flight.cancel()
			m.input = nil
		}
		m.input = append(m.input, msg)
	}
}

func (m *model) key(msg tea.KeyMsg) {
	name := msg.String()
	switch {
	case m.prompt.open:
		m.promptKey(msg)
	case m.dialog != nil:
		m.dialog.key(m, msg)
	case m.report != nil && m.report.scroll(name, m.layout().report):
	case name == ":":
		m.prompt.begin("", "")
	case name == "esc":
		m.escape()
	case name == "tab" || name == "shift+tab":
		m.report, m.active = nil, m.active.turn(name == "tab")
	case name == "enter" && m.snap.Lesson != nil && m.snap.Lesson.Last:
		m.send("menu")
	case name == "enter" && m.snap.Lesson != nil && m.snap.Lesson.Done:
		m.send("lesson next")
	case m.active == queuePane && m.queueKey(name), m.active == clustersPane && m.clustersKey(name):
	default:
		if i := slices.IndexFunc(bindings(), func(b binding) bool { return key.Matches(msg, b.Binding) }); i >= 0 {
			m.command(bindings()[i].line)
		} else if msg.Type == tea.KeyRunes && !msg.Paste {
			m.say(name + " does nothing here; ? lists the keys")
		}
	}
}

func (m *model) running() bool { return m.snap.Activity == "running" || m.snap.Activity == "rewinding" }

func (m *model) escape() {
	switch {
	case m.report != nil:
		m.report = nil
	case m.running():
		m.command("continue")
	default:
		m.active = treePane
		m.say("")
	}
}

// command does what a key's command line says.
func (m *model) command(line string) {
	switch {
	case line == "find ":
		m.prompt.begin(line, "")
	case strings.HasSuffix(line, " "):
		m.prompt.begin("", line)
	case line == "continue" && m.running():
		m.script = nil
		m.send("pause")
	case m.report != nil && m.report.command == line:
		m.report = nil
	default:
		if m.report != nil && !m.report.live {
			m.report = nil
		}
		m.send(line)
	}
}

// vertical returns how many rows a key moves by in a list of some height.
func vertical(name string, height int) (rows int, ok bool) {
	const far = 1 << 30
	rows, ok = map[string]int{"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -height, "pgdown": height, "home": -far, "end": far}[name]
	return rows, ok
}

func (m *model) mouse(msg tea.MouseMsg) {
	if msg.Action != tea.MouseActionPress || m.prompt.open {
		return
	}
	if wheel, ok := map[tea.MouseButton]tea.KeyType{
		tea.MouseButtonWheelUp: tea.KeyUp, tea.MouseButtonWheelDown: tea.KeyDown, tea.MouseButtonWheelLeft: tea.KeyLeft, tea.MouseButtonWheelRight: tea.KeyRight,
	}[msg.Button]; ok {
		if l := m.layout(); m.dialog == nil && !l.report.holds(msg) {
			m.active = treePane
			for p, a := range l.panes {
				if a.holds(msg) {
					m.active = pane(p)
				}
			}
		}
		m.key(tea.KeyMsg{Type: wheel})
		return
	}
	for _, t := range slices.Backward(m.draw().targets) {
		if msg.Button == tea.MouseButtonLeft && t.holds(msg) {
			t.click(m, msg.X-t.x, msg.Y-t.y)
			return
		}
	}
}

func (a area) holds(msg tea.MouseMsg) bool {
	return msg.X >= a.x && msg.X < a.x+a.w && msg.Y >= a.y && msg.Y < a.y+a.h
}
