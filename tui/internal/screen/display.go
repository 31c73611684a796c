package screen

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A display is the terminal's size, and the theme in force.
type display struct {
	terminal canvas.Terminal
	// theme names the last one asked for, even if it did not load, so that the
	// next is the one after it.
	theme string
	// loaded is the theme that the palette was made from.
	loaded  themes.Theme
	palette *canvas.Palette
	// awaitsBackground holds back the first frame, so that its colours do not flash.
	awaitsBackground bool
	// width and height are 0 until the terminal has told them.
	width, height int
}

func newDisplay(terminal canvas.Terminal, theme themes.Theme) display {
	return display{terminal: terminal, theme: theme.Name, loaded: theme, palette: terminal.Palette(theme)}
}

func (d *display) sized() bool { return d.width > 0 }

func (d *display) ready() bool { return d.sized() && !d.awaitsBackground }

func (d *display) dependsOnBackground() bool {
	return !d.terminal.NoColour && d.loaded.DependsOnBackground()
}

func (d *display) setBackground(dark bool) {
	d.awaitsBackground = false
	d.terminal.Renderer.SetHasDarkBackground(dark)
	d.palette = d.terminal.Palette(d.loaded)
}

func (d *display) resize(size tea.WindowSizeMsg) {
	if size.Width <= 0 || size.Height <= 0 { // a terminal that does not know
		size = tea.WindowSizeMsg{Width: 80, Height: 24}
	}
	d.width, d.height = size.Width, size.Height
}

// textRoom is the room for a report or a message.
func (d *display) textRoom() fit.Room {
	return fit.Room{Width: d.width - 4, ASCII: d.palette.ASCII, ByLocale: d.palette.ByLocale}
}

// setTheme loads a theme, or for "" the next one, and says how that went.
func (d *display) setTheme(name string) tea.Msg {
	if name == "" {
		names := themes.Names()
		name = names[(slices.Index(names, d.theme)+1)%len(names)]
	}
	theme, err := themes.Load(name)
	if err != nil {
		d.theme = name
		return pane.Failure{Err: err}
	}
	d.theme = theme.Name
	d.loaded = theme
	d.palette = d.terminal.Palette(theme)
	if d.terminal.NoColour {
		return pane.Notice{Text: "theme " + theme.Name + ", without its colours, since NO_COLOR is set"}
	}
	return pane.Notice{Text: "theme " + theme.Name}
}
