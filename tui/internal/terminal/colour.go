// Package terminal is what the explorer needs of a terminal besides drawing on
// it: the colours that it has, its background, and its clipboard.
package terminal

import (
	"os"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"
)

// NewRenderer returns a renderer for standard output that never asks the
// terminal anything. It takes the background from the default renderer, which
// Bubble Tea settles before main begins.
func NewRenderer() *lipgloss.Renderer {
	r := lipgloss.NewRenderer(os.Stdout)
	r.SetColorProfile(profile())
	r.SetHasDarkBackground(lipgloss.HasDarkBackground())
	return r
}

// profile corrects termenv, which gives no style at all under CI, or to a
// terminal whose name it does not know.
func profile() termenv.Profile {
	guess := lipgloss.ColorProfile()
	if !term.IsTerminal(os.Stdout.Fd()) {
		return guess
	}
	name := os.Getenv("TERM")
	out := termenv.NewOutput(os.Stdout, termenv.WithTTY(true))
	switch {
	case name == "dumb" || out.EnvNoColor():
		return termenv.Ascii
	case guess != termenv.Ascii:
		return guess
	case out.Profile != termenv.Ascii:
		return out.Profile
	case strings.HasPrefix(name, "foot") || strings.HasSuffix(name, "-direct"):
		return termenv.ANSI256
	}
	return termenv.ANSI
}
