// Package tui is the explorer: a Bubble Tea model that draws snapshots of a
// debugger session, and turns keys into its commands. It serves cmd/zippy-tui,
// and needs internal types to be of use.
package tui

import (
	"context"
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/themes"
)

// Config says what to show, and how.
type Config struct {
	// Session is nil for the start screen, which opens problems with Flags.
	Session     *debugger.Session
	Flags       []problem.Setting
	LessonsOnly bool
	// First is done at the start.
	First []string
	// Pick begins with the list of the file's goals, if it has several.
	Pick  bool
	Watch bool

	Theme           themes.Theme
	ASCII, NoColour bool
	View            debugger.View
}

// ErrNoKeyboard says that there is no terminal to read keys from.
var ErrNoKeyboard = errors.New("there is no terminal to read keys from")

// Run shows the explorer until the user quits or ctx ends, and restores the
// terminal. It returns the last session, which may have unsaved work.
func Run(ctx context.Context, c Config) (*debugger.Session, error) {
	renderer := lipgloss.DefaultRenderer()
	if c.NoColour {
		renderer.SetColorProfile(termenv.ANSI) // which lets bold and reverse through
	}
	work, stop := context.WithCancel(ctx)
	defer stop()
	m := newModel(work, c, renderer)
	program := tea.NewProgram(m, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithContext(ctx), tea.WithoutSignalHandler())
	if c.Watch {
		var err error
		if m.watcher, err = watch(work, program.Send); err != nil {
			return c.Session, err
		}
	}
	relaySuspend(program.Send)
	_, err := program.Run()
	stop()
	m.turn.Lock() // for good: no command may touch the session again
	switch {
	case ctx.Err() != nil || m.interrupted:
		err = context.Canceled
	case err != nil && strings.Contains(err.Error(), "TTY"):
		err = ErrNoKeyboard
	}
	return m.Session, err
}

// Snapshot returns the frame that follows the first commands. Its error is that
// of a file which one of them could not write.
func Snapshot(ctx context.Context, c Config, width, height int) (string, error) {
	m := still(ctx, c, lipgloss.DefaultRenderer(), width, height)
	return m.View(), errors.Join(m.unwritten, ctx.Err())
}

// still returns a model that has no event loop, and is at rest.
func still(ctx context.Context, c Config, renderer *lipgloss.Renderer, width, height int) *model {
	m := newModel(ctx, c, renderer)
	m.still = true
	m.settle(tea.WindowSizeMsg{Width: width, Height: height})
	return m
}

// settle gives a still model a message, and does all the work that follows.
func (m *model) settle(msg tea.Msg) {
	for msgs := []tea.Msg{msg}; len(msgs) > 0 && m.ctx.Err() == nil; msgs = msgs[1:] {
		cmds, batch := msgs[0].(tea.BatchMsg)
		if !batch {
			_, cmd := m.Update(msgs[0])
			cmds = append(cmds, cmd)
		}
		for _, cmd := range cmds {
			if cmd != nil {
				msgs = append(msgs, cmd())
			}
		}
	}
}
