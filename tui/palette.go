package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// A palette is a theme made ready for one terminal.
type palette struct {
	name   string
	ascii  bool
	border lipgloss.Border
	styles []lipgloss.Style
	roles  []sequences
}

// sequences turn a style on and off.
type sequences struct{ on, off string }

func (c Config) palette(r *lipgloss.Renderer, theme themes.Theme) *palette {
	p := &palette{name: theme.Name, ascii: c.ASCII || theme.ASCII, border: theme.Border()}
	if c.NoColour {
		theme, _ = themes.Load("mono") // it is built in
	}
	for _, role := range themes.Roles() {
		style := theme.Style(r, role)
		on, off, _ := strings.Cut(style.Render("x"), "x")
		p.styles, p.roles = append(p.styles, style), append(p.roles, sequences{on, off})
	}
	return p
}

func (p *palette) spell(text string) string { return fit.Room{ASCII: p.ascii}.Spell(text) }

func (p *palette) measure(text string) int { return fit.Width(p.spell(text)) }

// setTheme loads a theme, or for "" the next one.
func (m *model) setTheme(name string) {
	if names := themes.Names(); name == "" {
		name = names[(slices.Index(names, m.palette.name)+1)%len(names)]
	}
	theme, err := themes.Load(name)
	if err != nil {
		m.palette.name = name // so that the next theme is the one after it
		m.fail(err)
		return
	}
	m.palette = m.Config.palette(m.renderer, theme)
	if m.say("theme " + theme.Name); m.NoColour {
		m.say("theme " + theme.Name + ", without its colours, since NO_COLOR is set")
	}
}
