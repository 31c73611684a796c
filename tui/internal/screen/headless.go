package screen

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/debugger"
)

// Headless is the explorer with no terminal and no event loop. It is at rest between calls.
type Headless struct{ m *model }

// NewHeadless returns the explorer as it is after the first commands.
func NewHeadless(ctx context.Context, c Config, renderer *lipgloss.Renderer, width, height int) Headless {
	h := Headless{newModel(ctx, c, renderer)}
	h.m.loop.headless = true
	h.Send(tea.WindowSizeMsg{Width: width, Height: height})
	return h
}

// Send gives the explorer a message, and does all the work that follows.
func (h Headless) Send(msg tea.Msg) {
	for msgs := []tea.Msg{msg}; len(msgs) > 0 && h.m.loop.ctx.Err() == nil; msgs = msgs[1:] {
		cmds, isBatch := msgs[0].(tea.BatchMsg)
		if !isBatch {
			_, cmd := h.m.Update(msgs[0])
			cmds = append(cmds, cmd)
		}
		for _, cmd := range cmds {
			if cmd != nil {
				msgs = append(msgs, cmd())
			}
		}
	}
}

// View returns the frame.
func (h Headless) View() string { return h.m.View() }

// Shown returns the snapshot that is drawn, or nil if no session is open.
func (h Headless) Shown() *debugger.Snapshot {
	if h.m.session == nil {
		return nil
	}
	return &h.m.snap
}

// Prompting reports whether keys go to the prompt.
func (h Headless) Prompting() bool { return h.m.prompt.IsOpen() }

// Session returns the open session, or nil. Nothing else uses it between calls.
func (h Headless) Session() *debugger.Session { return h.m.session }
