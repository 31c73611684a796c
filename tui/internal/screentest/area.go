package screentest

import (
	"reflect"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// Area returns a blank canvas, for one part of the screen alone.
func Area(width, height int) canvas.Area {
	theme, _ := themes.Load("dark") // it is built in
	return canvas.New(canvas.Terminal{Renderer: renderer()}.Palette(theme), width, height)
}

// Text returns what has been drawn on a's canvas, without its styles.
func Text(a canvas.Area) string { return ansi.Strip(a.String()) }

// Click returns the answer to a click on the first place that shows some text.
func Click(t testing.TB, a canvas.Area, text string) tea.Msg {
	t.Helper()
	return a.Click(find(t, Text(a), text))
}

// Shows checks that a frame has each text, and none of those that begin with "!".
func Shows(t testing.TB, frame string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		text, unwanted := strings.CutPrefix(text, "!")
		if has := strings.Contains(frame, text); has == unwanted {
			t.Errorf("%q is shown: %t, in\n%s", text, has, frame)
		}
	}
}

// Answers checks the answer to a key or a click.
func Answers(t testing.TB, got, want tea.Msg) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("the answer is %#v, not %#v", got, want)
	}
}
