package status

import (
	"slices"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Footer returns the last line: the hints that fit, and always the last one. A
// hint for a command that the table lacks is left out. The table may be nil.
func Footer(hints []pane.Hint, table *debugger.Table, palette *canvas.Palette, width int) string {
	hints = slices.DeleteFunc(slices.Clone(hints), func(h pane.Hint) bool {
		return h.Command != "" && (table == nil || !table.Has(h.Command))
	})
	if len(hints) == 0 {
		return ""
	}
	footer := help.Model{ShortSeparator: "   ", Styles: help.Styles{
		ShortKey:       palette.Style(themes.Key),
		ShortDesc:      palette.Style(themes.Dim),
		ShortSeparator: palette.Style(themes.Text),
	}}
	measure := func(h pane.Hint) int { return palette.Measure(h.Key + " " + h.Does) }
	last := len(hints) - 1
	room := width - 1 - measure(hints[last])
	var shown []key.Binding
	for i, h := range hints {
		room -= measure(h) + len(footer.ShortSeparator)
		if room >= 0 || i == last {
			shown = append(shown, key.NewBinding(key.WithKeys(h.Key), key.WithHelp(palette.Spell(h.Key), h.Does)))
		}
	}
	return " " + footer.ShortHelpView(shown)
}
