// Package screentest is for the tests of the screen and its parts: it types keys,
// reads frames, and has a small search with no logic in it.
package screentest

import (
	"context"
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/screen"
)

// A Driver uses the explorer as a person would.
type Driver struct{ screen.Headless }

// Drive opens the explorer in the dark theme, on a terminal with every colour.
func Drive(c screen.Config, width, height int) Driver {
	c.Theme, _ = themes.Load("dark") // it is built in
	return Driver{screen.NewHeadless(context.Background(), c, renderer(), width, height)}
}

func renderer() *lipgloss.Renderer {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(termenv.TrueColor)
	return r
}

var namedKeys = func() map[string]tea.KeyType {
	names := map[string]tea.KeyType{"space": tea.KeySpace}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		names[k.String()] = k
	}
	return names
}()

// Key returns the key with a name, or else the characters of a word, in which "_" stands for a space.
func Key(name string) tea.KeyMsg {
	if k, ok := namedKeys[name]; ok {
		return tea.KeyMsg{Type: k}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(strings.ReplaceAll(name, "_", " "))}
}

// Press types a [Key] for each word.
func (d Driver) Press(keys string) Driver {
	for name := range strings.FieldsSeq(keys) {
		d.Send(Key(name))
	}
	return d
}

// Text returns the frame without its styles.
func (d Driver) Text() string { return ansi.Strip(d.View()) }

// Click presses the left button on the first place that shows some text.
func (d Driver) Click(t testing.TB, text string) {
	t.Helper()
	x, y := find(t, d.Text(), text)
	d.Send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft})
}

func find(t testing.TB, frame, text string) (x, y int) {
	t.Helper()
	for y, line := range strings.Split(frame, "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return ansi.StringWidth(before), y
		}
	}
	t.Fatalf("no %q in\n%s", text, frame)
	return 0, 0
}
