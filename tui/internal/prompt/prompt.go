// Package prompt is the line that commands are typed in, with its history and completion.
package prompt

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A Prompt is closed until [Prompt.Begin].
type Prompt struct {
	open  bool
	input textinput.Model
	// hidden is the start of the command that "/" stands for.
	hidden  string
	history history
	// offers are the completions that tab goes round.
	offers []string
}

// NewInput returns a field for one line, which needs no timer and no other program.
func NewInput() textinput.Model {
	input := textinput.New()
	input.Prompt = ""
	input.KeyMap.Paste.SetEnabled(false) // the terminal's own paste arrives as keys
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	return input
}

// New returns a prompt with no history.
func New() *Prompt { return &Prompt{input: NewInput()} }

// IsOpen reports whether the prompt takes the keys.
func (p *Prompt) IsOpen() bool { return p.open }

// Begin opens the prompt on the start of a command. That of find is shown as "/".
func (p *Prompt) Begin(start string) {
	p.open = true
	p.offers = nil
	p.history.goToDraft()
	p.hidden = ""
	if start == "find " {
		p.hidden = start
	}
	p.set(start[len(p.hidden):])
}

func (p *Prompt) set(text string) {
	p.input.SetValue(text)
	p.input.CursorEnd()
}

func (p *Prompt) line() string { return p.hidden + p.input.Value() }

// Key edits the line, or enters it. The room is that of the message line.
func (p *Prompt) Key(pressed tea.KeyMsg, snap *debugger.Snapshot, room fit.Room) tea.Msg {
	if pressed.Type != tea.KeyTab {
		p.offers = nil
	}
	erasesPrompt := pressed.Type == tea.KeyBackspace && p.input.Value() == ""
	switch {
	case pressed.Type == tea.KeyEsc || erasesPrompt:
		p.open = false
		return pane.Notice{}
	case pressed.Type == tea.KeyEnter:
		return p.enter()
	case pressed.Type == tea.KeyUp:
		p.recall(-1)
		return nil
	case pressed.Type == tea.KeyDown:
		p.recall(1)
		return nil
	case pressed.Type == tea.KeyTab && p.hidden == "":
		return p.complete(snap, room)
	}
	p.input, _ = p.input.Update(pressed)
	return p.synopsis(snap)
}

func (p *Prompt) synopsis(snap *debugger.Snapshot) pane.Notice {
	return pane.Notice{Text: snap.Table.Synopsis(p.line()), Role: themes.Dim}
}

func (p *Prompt) enter() tea.Msg {
	p.open = false
	if p.hidden != "" && p.input.Value() == "" {
		return pane.Command("find-clear")
	}
	commands := debugger.Split(p.line())
	if len(commands) == 0 {
		return pane.Notice{}
	}
	p.history.add(p.line())
	return pane.Several{pane.Notice{}, pane.Script(commands)}
}

func (p *Prompt) recall(direction int) {
	if text, ok := p.history.recall(direction, p.hidden, p.input.Value()); ok {
		p.set(text)
	}
}

func (p *Prompt) complete(snap *debugger.Snapshot, room fit.Room) tea.Msg {
	if p.offers == nil {
		p.offers = snap.Complete(p.input.Value())
	}
	switch len(p.offers) {
	case 0:
		return nil
	case 1:
		p.set(p.offers[0] + " ")
		p.offers = nil
		return p.synopsis(snap)
	}
	p.set(p.offers[0])
	var words []string
	shared := sharedWords(p.offers)
	for _, offer := range p.offers {
		words = append(words, offer[len(shared):])
	}
	p.offers = append(p.offers[1:], p.offers[0])
	return pane.Notice{Text: room.Clip(source.Visible(strings.Join(words, "  "))), Role: themes.Dim}
}

// sharedWords returns the whole words that all the lines begin with.
func sharedWords(lines []string) string {
	shared := lines[0]
	for _, line := range lines {
		for !strings.HasPrefix(line, shared) {
			shared = shared[:len(shared)-1]
		}
	}
	return shared[:strings.LastIndexAny(shared, " ;")+1]
}

// View returns the prompt as the last line of the screen.
func (p *Prompt) View(palette *canvas.Palette, width int) string {
	sign := ":"
	if p.hidden != "" {
		sign = "/"
	}
	shown := func(text []rune) string { return palette.Spell(source.Visible(string(text))) }
	typed := []rune(p.input.Value())
	// The copy holds the text as it is shown, so that the field scrolls by that.
	field := p.input
	field.Width = max(width-3, 1)
	field.TextStyle = palette.Style(themes.Text)
	field.Cursor.Style = palette.Style(themes.Text)
	field.SetValue(shown(typed))
	field.CursorEnd()
	field.SetCursor(utf8.RuneCountInString(shown(typed[:p.input.Position()])))
	return palette.Style(themes.Key).Render(sign) + field.View()
}
