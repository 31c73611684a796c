package screen

import (
	"context"
	"os"
	"time"

	"github.com/atotto/clipboard"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/tui/internal/suspend"
)

// A loop is the model's side of the event loop: it gathers what one Update asks for.
type loop struct {
	ctx     context.Context
	pending []tea.Cmd
	// headless says that there is no event loop, so nothing may wait or touch the terminal.
	headless bool
	// relay is nil unless SIGTSTP is caught.
	relay *suspend.Relay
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

// copy asks the terminal, which also works over ssh, and the system.
func (l *loop) copy(text string) {
	if l.headless {
		return
	}
	l.do(func() tea.Msg {
		termenv.NewOutput(os.Stdout).Copy(text)
		_ = clipboard.WriteAll(text) // many systems have no program for it
		return nil
	})
}
