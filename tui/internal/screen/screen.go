// Package screen is the explorer on any debugger session: the Bubble Tea model
// that lays out the panes, turns keys into commands, and shows what comes of them.
package screen

import (
	"context"
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/suspend"
	"github.com/zippy/zippy/tui/internal/terminal"
	"github.com/zippy/zippy/tui/internal/watcher"
)

// Config says what to show, and how.
type Config struct {
	// Session may be nil if there is a [Hooks.Home].
	Session *debugger.Session
	// First is done at the start.
	First []string
	// Pick begins with the list of the file's goals, if it has several.
	Pick  bool
	Watch bool

	Theme           themes.Theme
	ASCII, NoColour bool
	View            debugger.View

	// CatchStop has a SIGTSTP from outside restore the terminal, as Ctrl-Z does.
	// The process ignores that signal ever after, so it is for a program that
	// ends with the explorer.
	CatchStop bool
	// WaitForWork promises that the session's work always stops when it is told
	// to, so that Run may wait for that however long it takes.
	WaitForWork bool

	Hooks

	lacksUTF8 bool
}

// Hooks are where an application adds to the explorer. Any may be nil.
type Hooks struct {
	// Home returns the dialog for when no session is open. It is given the card
	// of the lesson that was just left, if one was.
	Home func(left *debugger.Card) pane.Dialog
	// Rewrite may put another command in the place of one that is about to be
	// done. It runs away from the event loop, with the session to itself.
	Rewrite func(s *debugger.Session, line string) string
	// Choose returns the dialog for [debugger.Choose]. It runs as Rewrite does.
	Choose func(ctx context.Context, s *debugger.Session) pane.Dialog
}

// ErrNoKeyboard says that there is no terminal to read keys from.
var ErrNoKeyboard = errors.New("there is no terminal to read keys from")

// Run shows the explorer until the user quits or ctx ends, and restores the
// terminal. It returns the last session, which may have unsaved work.
//
// A rule that ignores its context is left running after a second. It still has
// the session, so Run then returns none.
func Run(ctx context.Context, c Config) (*debugger.Session, error) {
	keyboard := terminal.OpenKeyboard()
	defer keyboard.Release()
	c.lacksUTF8 = cli.LocaleLacksUTF8()
	return run(ctx, c, keyboard)
}

func run(ctx context.Context, c Config, keyboard *terminal.Keyboard, options ...tea.ProgramOption) (*debugger.Session, error) {
	renderer := terminal.NewRenderer()
	if c.NoColour {
		renderer.SetColorProfile(termenv.ANSI) // which lets bold and reverse through
	}
	workCtx, stopWork := context.WithCancel(ctx)
	defer stopWork()
	m := newModel(workCtx, c, renderer)
	m.loop.keyboard = keyboard
	var program *tea.Program
	options = append(options, keyboard.Options(func(msg tea.Msg) { program.Send(msg) })...)
	options = append(options, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithContext(ctx), tea.WithoutSignalHandler())
	program = tea.NewProgram(m, options...)
	if c.Watch {
		w, err := watcher.Start(program.Send)
		if err != nil {
			return c.Session, err
		}
		defer w.Stop()
		m.watcher = w
	}
	if c.CatchStop {
		m.loop.relay = suspend.StartRelay(program.Send)
		defer m.loop.relay.Stop()
	}
	_, err := program.Run()
	stopWork()
	switch {
	case ctx.Err() != nil || m.loop.interrupted:
		err = context.Canceled
	case err != nil && strings.Contains(err.Error(), "TTY"):
		err = ErrNoKeyboard
	}
	if free := m.worker.Close(!c.WaitForWork); !free {
		return nil, err
	}
	return m.session, err
}

// Snapshot returns the frame that follows the first commands. Its error is that
// of a file which one of them could not write.
func Snapshot(ctx context.Context, c Config, width, height int) (string, error) {
	c.lacksUTF8 = cli.LocaleLacksUTF8()
	h := NewHeadless(ctx, c, terminal.NewRenderer(), width, height)
	return h.View(), errors.Join(h.m.agenda.unwritten, ctx.Err())
}
