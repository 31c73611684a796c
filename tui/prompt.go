package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/themes"
)

// A prompt is the line that commands are typed in.
type prompt struct {
	open  bool
	input textinput.Model
	// hidden is the start of the command that "/" stands for.
	hidden  string
	history []string
	// recalled is the place in the history, and draft what was typed before going there.
	recalled int
	draft    string
	// offers are the completions that tab goes round.
	offers []string
}

func newInput() textinput.Model {
	input := textinput.New()
	input.Prompt = ""
	input.KeyMap.Paste.SetEnabled(false) // the terminal's own paste arrives as keys
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	return input
}

func newPrompt() prompt { return prompt{input: newInput()} }

func (p *prompt) begin(hidden, text string) {
	p.open, p.hidden, p.recalled, p.offers = true, hidden, len(p.history), nil
	p.set(text)
}

func (p *prompt) set(text string) {
	p.input.SetValue(text)
	p.input.CursorEnd()
}

// recall goes to the next line of the history that this prompt could have made.
func (p *prompt) recall(direction int) {
	if p.recalled == len(p.history) {
		p.draft = p.input.Value()
	}
	for i := p.recalled + direction; i >= 0 && i <= len(p.history); i += direction {
		if i == len(p.history) {
			p.recalled = i
			p.set(p.draft)
		} else if text, ok := strings.CutPrefix(p.history[i], p.hidden); ok {
			p.recalled = i
			p.set(text)
			return
		}
	}
}

func (m *model) promptKey(key tea.KeyMsg) {
	p := &m.prompt
	if key.Type != tea.KeyTab {
		p.offers = nil
	}
	switch line := p.hidden + p.input.Value(); {
	case key.Type == tea.KeyEsc || key.Type == tea.KeyBackspace && p.input.Value() == "":
		p.open = false
		m.say("")
	case key.Type == tea.KeyEnter:
		p.open = false
		m.say("")
		if commands := debugger.Split(line); commands != nil {
			p.history = append(slices.DeleteFunc(p.history, func(old string) bool { return old == line }), line)
			m.script = commands[1:]
			m.send(commands[0])
		}
	case key.Type == tea.KeyUp:
		p.recall(-1)
	case key.Type == tea.KeyDown:
		p.recall(1)
	case key.Type == tea.KeyTab && p.hidden == "":
		m.complete()
	default:
		p.input, _ = p.input.Update(key)
		m.message = message{debugger.Synopsis(p.hidden + p.input.Value()), themes.Dim}
	}
}

func (m *model) complete() {
	p := &m.prompt
	if p.offers == nil {
		p.offers = m.snap.Complete(p.input.Value())
	}
	if len(p.offers) == 1 {
		p.set(p.offers[0] + " ")
		p.offers, m.message = nil, message{debugger.Synopsis(p.input.Value()), themes.Dim}
	} else if len(p.offers) > 1 {
		p.set(p.offers[0])
		var words []string
		for _, offer := range p.offers {
			words = append(words, offer[strings.LastIndexAny(offer, " ;")+1:])
		}
		p.offers, m.message = append(p.offers[1:], p.offers[0]), message{m.textRoom().Clip(source.Visible(strings.Join(words, "  "))), themes.Dim}
	}
}

func (p *prompt) view(pal *palette, width int) string {
	input, sign := p.input, ":"
	if p.hidden != "" {
		sign = "/"
	}
	// The copy holds the text as it is shown, so that the field scrolls by that.
	shown := func(text []rune) string { return pal.spell(source.Visible(string(text))) }
	text := []rune(input.Value())
	at := len([]rune(shown(text[:input.Position()])))
	input.Width, input.TextStyle, input.Cursor.Style = max(width-3, 1), pal.styles[themes.Text], pal.styles[themes.Text]
	input.SetValue(shown(text))
	input.CursorEnd()
	input.SetCursor(at)
	return pal.styles[themes.Key].Render(sign) + input.View()
}
