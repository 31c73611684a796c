package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// A Terminal says what can be shown, whatever the theme.
type Terminal struct {
	Renderer        *lipgloss.Renderer
	ASCII, NoColour bool
	// LacksUTF8 has the effect of ASCII, on the screen alone.
	LacksUTF8 bool
}

// A Palette is a theme made ready for one terminal.
type Palette struct {
	ASCII bool
	// ByLocale says that nobody asked for ASCII, but the terminal needs it.
	ByLocale bool
	border   lipgloss.Border
	styles   []lipgloss.Style
	roles    []sequences
	// underline goes on top of a role, and its end resets both.
	underline sequences
}

// sequences turn a style on and off.
type sequences struct{ on, off string }

// Palette renders each of a theme's styles once, so that no frame has to.
func (t Terminal) Palette(theme themes.Theme) *Palette {
	wanted := t.ASCII || theme.ASCII
	p := &Palette{ASCII: wanted || t.LacksUTF8, ByLocale: !wanted && t.LacksUTF8, border: theme.Border()}
	if t.NoColour {
		theme, _ = themes.Load("mono") // it is built in
	}
	for _, role := range themes.Roles() {
		style := theme.Style(t.Renderer, role)
		on, off, _ := strings.Cut(style.Render("x"), "x")
		p.styles = append(p.styles, style)
		p.roles = append(p.roles, sequences{on, off})
	}
	plain := themes.Theme{}.Style(t.Renderer, themes.Text)
	p.underline.on, p.underline.off, _ = strings.Cut(plain.Underline(true).Render("x"), "x")
	return p
}

// Style is for the Bubbles components, which draw themselves.
func (p *Palette) Style(role themes.Role) lipgloss.Style { return p.styles[role] }

// Spell returns text in the characters that the terminal has.
func (p *Palette) Spell(text string) string { return fit.Room{ASCII: p.ASCII}.Spell(text) }

// Measure returns how many cells text takes once it is spelt.
func (p *Palette) Measure(text string) int { return fit.Width(p.Spell(text)) }
