package screen

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/tui/internal/suspend"
	"github.com/zippy/zippy/tui/internal/terminal"
)

// A loop is the model's side of the event loop: it gathers what one Update asks for.
type loop struct {
	ctx     context.Context
	pending []tea.Cmd
	// headless says that there is no event loop, so nothing may wait or touch the terminal.
	headless bool
	// relay is nil unless SIGTSTP is caught.
	relay *suspend.Relay
	// keyboard is nil unless keys come from a terminal that can be asked things.
	keyboard *terminal.Keyboard
	// interrupted says that the user left with Ctrl-C.
	interrupted bool
}

func (l *loop) do(cmd tea.Cmd) { l.pending = append(l.pending, cmd) }

// flush returns all that has been asked for since the last flush.
func (l *loop) flush() tea.Cmd {
	cmd := tea.Batch(l.pending...)
	l.pending = nil
	return cmd
}

// after is [tea.Tick], but leaves no goroutine waiting once the explorer has ended.
func (l *loop) after(delay time.Duration, msg tea.Msg) {
	if l.headless {
		return
	}
	l.do(func() tea.Msg {
		select {
		case <-time.After(delay):
			return msg
		case <-l.ctx.Done():
			return nil
		}
	})
}

func (l *loop) suspend() { l.do(suspend.Process(l.relay)) }

func (l *loop) copy(text string) {
	if l.headless {
		return
	}
	l.do(func() tea.Msg {
		terminal.Copy(l.ctx, text)
		return nil
	})
}
