package list

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Of returns the dialog for a command's list. Choosing a row runs its command.
func Of(answer debugger.List) pane.Dialog {
	choose := func(i int) tea.Msg {
		commands := debugger.Split(answer.Row(i).Command)
		if len(commands) == 0 {
			return nil
		}
		return pane.Script(commands)
	}
	return answerDialog{&Dialog{Title: answer.Title, Items: rows{answer}, Selected: answer.Selected, Choose: choose}}
}

type answerDialog struct{ *Dialog }

// Key keeps esc to itself, so that closing the list clears nothing behind it.
func (d answerDialog) Key(pressed tea.KeyMsg) tea.Msg {
	if pressed.Type == tea.KeyEsc {
		return pane.Close{}
	}
	return d.Dialog.Key(pressed)
}

type rows struct{ list debugger.List }

func (r rows) Len() int          { return r.list.Len }
func (r rows) Line(i int) string { return r.list.Row(i).Text }
func (rows) Err(int) error       { return nil }
