// Package themes holds the explorer's looks and the user's settings. A theme is
// a TOML file; the built-in ones go through the same reader as a user's.
package themes

import "github.com/charmbracelet/lipgloss"

// A Theme gives each role a style. The zero Theme styles nothing.
type Theme struct {
	// Name is that of the theme's file, without folder or ".toml".
	Name string
	// ASCII asks for a screen of ASCII characters alone.
	ASCII bool

	border      string
	dark, light palette // for terminals with such a background
}

type palette [roleCount]style

// Style returns the style of a role for r, or for the default renderer if r is
// nil. It asks r for the terminal's background only if the style depends on it.
func (t Theme) Style(r *lipgloss.Renderer, role Role) lipgloss.Style {
	if r == nil {
		r = lipgloss.DefaultRenderer()
	}
	if role < 0 || role >= roleCount {
		role = Text
	}
	s := t.dark[role]
	if s != t.light[role] && !r.HasDarkBackground() {
		s = t.light[role]
	}
	return s.on(r)
}

// DependsOnBackground reports whether any style differs between dark and light terminals.
func (t Theme) DependsOnBackground() bool { return t.dark != t.light }

var borderNames = []string{"rounded", "square", "heavy", "double"}

// Border returns the characters that frame a pane.
func (t Theme) Border() lipgloss.Border {
	switch {
	case t.ASCII:
		return lipgloss.ASCIIBorder()
	case t.border == "square":
		return lipgloss.NormalBorder()
	case t.border == "heavy":
		return lipgloss.ThickBorder()
	case t.border == "double":
		return lipgloss.DoubleBorder()
	}
	return lipgloss.RoundedBorder()
}
