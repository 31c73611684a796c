package themes_test

import (
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/zippy/zippy/themes"
)

// home gives the test an empty config folder, and returns zippy's folder in it.
func home(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, dir)
	}
	config, err := os.UserConfigDir()
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Join(config, "zippy")
}

func write(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t *testing.T, name string) themes.Theme {
	t.Helper()
	theme, err := themes.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return theme
}

func terminal(dark bool) *lipgloss.Renderer {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(termenv.TrueColor)
	r.SetHasDarkBackground(dark)
	return r
}

// look is everything that a theme does to a terminal.
func look(theme themes.Theme, dark bool) string {
	var b strings.Builder
	for _, role := range themes.Roles() {
		b.WriteString(theme.Style(terminal(dark), role).Render(role.String()))
	}
	return b.String() + theme.Border().TopLeft
}

func TestBuiltInThemes(t *testing.T) {
	home(t)
	want := []string{"auto", "dark", "light", "high-contrast", "colour-blind", "mono"}
	if got := themes.Names(); !slices.Equal(got, want) {
		t.Fatalf("got %q, want %q", got, want)
	}
	for _, name := range want {
		if got := load(t, name).Name; got != name {
			t.Errorf("%s is called %s", name, got)
		}
	}
	for alias, name := range map[string]string{"": "auto", "color-blind": "colour-blind", "Dark": "dark"} {
		if load(t, alias) != load(t, name) {
			t.Errorf("%q is not %s", alias, name)
		}
	}
}

func TestAutoFollowsTheTerminal(t *testing.T) {
	for name, dark := range map[string]bool{"dark": true, "light": false} {
		if look(load(t, "auto"), dark) != look(load(t, name), !dark) {
			t.Errorf("on a %s terminal, auto is not %[1]s", name)
		}
	}
}

func TestMonoHasNoColour(t *testing.T) {
	for _, role := range themes.Roles() {
		s := load(t, "mono").Style(terminal(true), role)
		if s.GetForeground() != (lipgloss.NoColor{}) || s.GetBackground() != (lipgloss.NoColor{}) || s.GetFaint() || s.GetItalic() {
			t.Errorf("%s is %q", role, s.Render("x"))
		}
	}
}

func TestTheFocusStandsOut(t *testing.T) {
	home(t)
	for _, name := range themes.Names() {
		for _, dark := range []bool{true, false} {
			theme, r := load(t, name), terminal(dark)
			focus := theme.Style(r, themes.Focus)
			if !focus.GetReverse() && focus.GetBackground() == (lipgloss.NoColor{}) {
				t.Errorf("%s: the focus has no background", name)
			}
			for _, role := range themes.Roles() {
				if role != themes.Focus && theme.Style(r, role).Render("x") == focus.Render("x") {
					t.Errorf("%s: %s looks like the focus", name, role)
				}
			}
		}
	}
}

// linear returns the light that the channels of "#rrggbb" give.
func linear(t *testing.T, colour lipgloss.TerminalColor) (rgb [3]float64) {
	t.Helper()
	hex, _ := colour.(lipgloss.Color)
	n, err := strconv.ParseUint(strings.TrimPrefix(string(hex), "#"), 16, 24)
	if err != nil {
		t.Fatal(err)
	}
	for i := range rgb {
		c := float64(n>>(16-8*i)&0xff) / 255
		if rgb[i] = c / 12.92; c > 0.04045 {
			rgb[i] = math.Pow((c+0.055)/1.055, 2.4)
		}
	}
	return rgb
}

// contrast is the ratio that the Web Content Accessibility Guidelines define.
func contrast(a, b [3]float64) float64 {
	luminance := func(c [3]float64) float64 { return 0.2126*c[0] + 0.7152*c[1] + 0.0722*c[2] + 0.05 }
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestContrast(t *testing.T) {
	backgrounds := map[bool][]lipgloss.Color{true: {"#000000", "#1e1e1e"}, false: {"#ffffff", "#fafafa"}}
	for _, c := range []struct {
		name        string
		dark        bool
		text, lines float64
	}{
		{"dark", true, 4.5, 3}, {"light", false, 4.5, 3},
		{"colour-blind", true, 4.5, 3}, {"colour-blind", false, 4.5, 3},
		{"high-contrast", true, 7, 7}, {"high-contrast", false, 7, 7},
	} {
		for _, role := range themes.Roles() {
			s, least := load(t, c.name).Style(terminal(c.dark), role), c.text
			if role == themes.Border || role == themes.Edge {
				least = c.lines
			}
			if s.GetForeground() == (lipgloss.NoColor{}) && s.GetBackground() == (lipgloss.NoColor{}) {
				continue
			}
			for _, behind := range backgrounds[c.dark] {
				if own, ok := s.GetBackground().(lipgloss.Color); ok {
					behind = own
				}
				if got := contrast(linear(t, s.GetForeground()), linear(t, behind)); got < least {
					t.Errorf("%s: %s on %s has a contrast of %.2f, under %.1f", c.name, role, behind, got, least)
				}
			}
		}
	}
}

// Without working red or green cones, what is left of hue is blue against
// yellow; without blue cones, it is red against green.
func TestProvedAndFailedDifferOnBothAxesOfHue(t *testing.T) {
	for _, dark := range []bool{true, false} {
		theme := load(t, "colour-blind")
		proved := linear(t, theme.Style(terminal(dark), themes.Proved).GetForeground())
		failed := linear(t, theme.Style(terminal(dark), themes.Failed).GetForeground())
		const red, green, blue = 0, 1, 2
		if proved[blue] < 2*max(proved[red], proved[green]) || failed[blue] > failed[green]/2 {
			t.Errorf("%v is not blue, or %v is", proved, failed)
		}
		if proved[red] > proved[green]/2 || failed[red] < 2*failed[green] {
			t.Errorf("%v is reddish, or %v is not", proved, failed)
		}
	}
}

func TestASCIIOverridesTheFrame(t *testing.T) {
	theme := load(t, "high-contrast")
	if got := theme.Border().TopLeft; got != "┏" {
		t.Errorf("got %q", got)
	}
	if theme.ASCII = true; theme.Border().TopLeft != "+" {
		t.Errorf("got %q", theme.Border().TopLeft)
	}
}

func TestNothingVanishesInSixteenColours(t *testing.T) {
	home(t)
	for _, name := range themes.Names() {
		for dark, screen := range map[bool]termenv.ANSIColor{true: termenv.ANSIBlack, false: termenv.ANSIBrightWhite} {
			if name == "dark" && !dark || name == "light" && dark {
				continue
			}
			for _, role := range themes.Roles() {
				s, behind := load(t, name).Style(terminal(dark), role), termenv.Color(screen)
				if own, ok := s.GetBackground().(lipgloss.Color); ok {
					behind = termenv.ANSI.Color(string(own))
				}
				if ink, ok := s.GetForeground().(lipgloss.Color); ok && termenv.ANSI.Color(string(ink)) == behind {
					t.Errorf("%s: %s becomes %v on %[3]v", name, role, behind)
				}
			}
		}
	}
}
