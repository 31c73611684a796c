// Package tui is the application that cmd/zippy-tui shows: the explorer on
// problem files and logs, with a start screen, lessons and a rule chooser. To explore a
// search of your own, use package explorer.
package tui

import (
	"context"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/screen"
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
	// Resume has the open command resume earlier work on a problem file, as the start screen does.
	Resume bool

	Theme           themes.Theme
	ASCII, NoColour bool
	View            debugger.View
}

// ErrNoKeyboard says that there is no terminal to read keys from.
var ErrNoKeyboard = screen.ErrNoKeyboard

// Run shows the explorer until the user quits or ctx ends, and restores the
// terminal. It returns the last session, which may have unsaved work.
func Run(ctx context.Context, c Config) (*debugger.Session, error) {
	return screen.Run(ctx, c.screen())
}

// Snapshot returns the frame that follows the first commands. Its error is that
// of a file which one of them could not write.
func Snapshot(ctx context.Context, c Config, width, height int) (string, error) {
	return screen.Snapshot(ctx, c.screen(), width, height)
}

func (c Config) screen() screen.Config {
	if c.Session != nil {
		opener.Opener{Flags: c.Flags, Resume: c.Resume}.Serve(c.Session)
	}
	home := func(left *debugger.Card) pane.Dialog {
		if courseOver := left != nil && left.Last; courseOver {
			c.LessonsOnly = false
		}
		return newStart(c.Flags, c.LessonsOnly)
	}
	return screen.Config{
		Session: c.Session, First: c.First, Pick: c.Pick, Watch: c.Watch,
		Theme: c.Theme, ASCII: c.ASCII, NoColour: c.NoColour, View: c.View,
		CatchStop: true, WaitForWork: true,
		Hooks: screen.Hooks{Home: home, Rewrite: applyOrChoose, Choose: chooseRule},
	}
}

// applyOrChoose has enter offer the rules where there is no action to run.
func applyOrChoose(s *debugger.Session, line string) string {
	bench, onProblem := workbench.Of(s)
	if line == "apply" && onProblem && !bench.HasAction() {
		return "rules"
	}
	return line
}

func chooseRule(ctx context.Context, s *debugger.Session) pane.Dialog {
	bench := workbench.Session{Session: s}
	menu, _ := bench.Menu(ctx) // the command has checked that there is a goal
	return newChooser(menu, bench.Snapshot().Prover)
}
