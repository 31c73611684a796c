// Package cli is what the command line of zippy-tui shares with that of any Go
// program that opens its own search in the explorer.
package cli

import (
	"cmp"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/term"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// Script is the flag for the commands to begin with.
type Script struct {
	Do []string `sep:"none" placeholder:"COMMANDS" help:"Begin with these commands, separated by semicolons."`
}

// Commands splits the script, and checks it against a table.
func (s Script) Commands(table *debugger.Table) ([]string, error) {
	var commands []string
	for _, text := range s.Do {
		commands = append(commands, debugger.Split(text)...)
	}
	for _, command := range commands {
		if err := table.Check(command); err != nil {
			return nil, fmt.Errorf("--do: %w", err)
		}
	}
	return commands, nil
}

// Screen has the flags of a command that opens the explorer.
type Screen struct {
	Script
	Theme    string `placeholder:"NAME|FILE" help:"auto, dark, light, high-contrast, colour-blind, mono or your own."`
	Snapshot string `placeholder:"WxH" help:"Print one frame of this size, such as 100x30, and exit."`
}

// An Appearance is how the explorer is to look.
type Appearance struct {
	Theme           themes.Theme
	ASCII, NoColour bool
	View            debugger.View
}

// Appearance puts the flags together with the user's settings and environment.
func (f Screen) Appearance(ascii bool) (Appearance, error) {
	settings, err := themes.LoadSettings()
	if err != nil {
		return Appearance{}, err
	}
	theme, err := themes.Load(cmp.Or(f.Theme, settings.Theme))
	return Appearance{theme, ascii || settings.ASCII, os.Getenv("NO_COLOR") != "", debugger.View(settings.View)}, err
}

// PrintSnapshot prints the frame that draw gives for the size in the flag.
func (f Screen) PrintSnapshot(draw func(width, height int) (string, error)) error {
	const largest = 2000
	w, h, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(f.Snapshot), "×", "x"), "x")
	width, errW := strconv.Atoi(w)
	height, errH := strconv.Atoi(h)
	inRange := min(width, height) >= 1 && max(width, height) <= largest
	if errW != nil || errH != nil || !inRange {
		return fmt.Errorf("--snapshot takes a width and a height from 1 to %d, as in 100x30, not %q", largest, f.Snapshot)
	}
	frame, drawErr := draw(width, height)
	if _, err := fmt.Println(frame); err != nil {
		return WriteError(err)
	}
	return drawErr
}

// WriteError words an error from writing to standard output. It returns nil for nil.
func WriteError(err error) error {
	if err != nil {
		return fmt.Errorf("the output cannot be written: %w", err)
	}
	return nil
}

// IsTerminal reports whether a file is a terminal.
func IsTerminal(f *os.File) bool { return term.IsTerminal(f.Fd()) }

// HasScreen reports whether the explorer can be drawn on standard output.
func HasScreen() bool { return IsTerminal(os.Stdout) && os.Getenv("TERM") != "dumb" }

// Room says how to lay out lines for standard output. The locale counts only on a terminal.
func Room(ascii bool) fit.Room {
	width, _, err := term.GetSize(os.Stdout.Fd())
	if err != nil || width < 40 {
		width = 80
	}
	byLocale := !ascii && IsTerminal(os.Stdout) && LocaleLacksUTF8()
	return fit.Room{Width: width, ASCII: ascii || byLocale, ByLocale: byLocale}
}
