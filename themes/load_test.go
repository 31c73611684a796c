package themes_test

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/charmbracelet/lipgloss"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/themes"
)

const mine = `# Café colours
extends = "high-contrast"
frame = "double"

[light]
proved = "28"

[styles]
proved = "Bold #0F8"
focus = "on bright-yellow black underline"
`

func TestAUsersTheme(t *testing.T) {
	dir := home(t)
	path := write(t, filepath.Join(dir, "themes", "mine.toml"), mine)
	write(t, filepath.Join(dir, "themes", "notes.txt"), "no theme")
	write(t, filepath.Join(dir, "themes", "dark.toml"), "hidden by the built-in one")
	if got := themes.Names()[6:]; !slices.Equal(got, []string{"mine"}) {
		t.Errorf("the user's themes are %q", got)
	}
	theme, dark, light := load(t, "mine"), terminal(true), terminal(false)
	if theme != load(t, path) || theme.Name != "mine" || theme.Border() != lipgloss.DoubleBorder() {
		t.Errorf("got %+v", theme)
	}
	for _, c := range []struct{ got, want lipgloss.Style }{
		{theme.Style(dark, themes.Proved), dark.NewStyle().Bold(true).Foreground(lipgloss.Color("#00ff88"))},
		{theme.Style(light, themes.Proved), light.NewStyle().Foreground(lipgloss.Color("28"))},
		{theme.Style(dark, themes.Focus), dark.NewStyle().Underline(true).Foreground(lipgloss.Color("0")).Background(lipgloss.Color("11"))},
		{theme.Style(light, themes.Failed), load(t, "high-contrast").Style(light, themes.Failed)},
	} {
		if got, want := c.got.Render("x"), c.want.Render("x"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestExtending(t *testing.T) {
	dir := home(t)
	write(t, filepath.Join(dir, "base.toml"), "ascii = true")
	theme := load(t, write(t, filepath.Join(dir, "sub", "top.toml"), `extends = "../base.toml"`))
	want := load(t, "auto")
	if want.Name, want.ASCII = "top", true; theme != want {
		t.Errorf("got %+v, want %+v", theme, want)
	}

	write(t, filepath.Join(dir, "a.toml"), `extends = "b.toml"`)
	_, err := themes.Load(write(t, filepath.Join(dir, "b.toml"), `extends = "./sub/../a.toml"`))
	if err == nil || !strings.HasSuffix(err.Error(), "a.toml:1:12: this makes the theme extend itself") {
		t.Errorf("got %v", err)
	}
}

func TestFilesAsEditorsSaveThem(t *testing.T) {
	path := filepath.Join(home(t), "mine.toml")
	want := load(t, write(t, path, mine))
	for _, text := range []string{
		mine, strings.TrimSpace(mine), strings.ReplaceAll(mine, "\n", "\r\n"), strings.ReplaceAll(mine, "\n", "\r"),
		strings.ReplaceAll(mine, " ", "\u00a0"), strings.ReplaceAll(mine, "\n", "\n\n\t"),
	} {
		for _, e := range []encoding.Encoding{
			utf.UTF8, utf.UTF8BOM, charmap.Windows1252,
			utf.UTF16(utf.LittleEndian, utf.UseBOM), utf.UTF16(utf.BigEndian, utf.IgnoreBOM),
		} {
			saved, err := e.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			if load(t, write(t, path, saved)) != want {
				t.Errorf("%q reads differently as %v", text, e)
			}
		}
	}
}

func TestBadThemes(t *testing.T) {
	t.Chdir(filepath.Dir(home(t)))
	for text, want := range map[string]string{
		"\n  extnds = 'dark'":                       `2:3: unknown key "extnds" (did you mean "extends"?)`,
		"[style]\ngoal = 'red'":                     `1:2: unknown key "style" (did you mean "styles"?)`,
		"ascii = true\ncolours.goal = 'red'":        `2:1: unknown key "colours"; the keys are extends, `,
		"extends = 'drak'":                          `1:12: unknown theme "drak" (did you mean "dark"?)`,
		"extends = 'gone.toml'":                     `1:12: gone.toml: there is no such file`,
		"extends = 3":                               `1:11: extends takes text in quotes`,
		"frame = 'haevy'":                           `1:10: unknown frame "haevy" (did you mean "heavy"?)`,
		"ascii = 'yes'":                             `1:10: ascii takes true or false`,
		"goal = 'red'":                              `1:1: goal is a role: put it below`,
		"styles = 'red'":                            `1:1: styles is a table`,
		"[styles]\nframe = 'heavy'":                 `2:1: frame is not a role: move it above`,
		"[styles]\nzz = ''\nprovd = ''":             `2:1: unknown role "zz"; the roles are text, dim, `,
		"[dark]\nprovd = 'red'":                     `2:1: unknown role "provd" (did you mean "proved"?)`,
		"light = { goal = 'red', edg = 'red' }":     `1:25: unknown role "edg" (did you mean "edge"?)`,
		"[styles.goal]\nbold = true":                `1:1: goal takes text in quotes`,
		"[styles]\ngoal = 'bold gren'":              `2:14: unknown colour or attribute "gren" (did you mean "green"?)`,
		"[styles]\ngoal = 'red on bold'":            `2:16: unknown colour "bold"`,
		"[styles]\ngoal = 'red on'":                 `2:13: "on" needs a background colour`,
		"[styles]\ngoal = 'red blue'":               `2:13: this is one colour too many`,
		"[styles]\ngoal = '#12345'":                 `2:9: "#12345" is not a colour`,
		"[styles]\ngoal = '256'":                    `2:9: there is no colour 256`,
		"[styles]\ngoal = #ff0000":                  `2:8: expected value but found '#' instead; text goes in straight quotes`,
		"[styles]\ngoal = “red”":                    `2:8: expected value but found '“' instead; text goes in straight quotes`,
		"[styles]\ngoal = 'red'\ngoal = 'blue'":     `3:1: Key 'styles.goal' has already been defined`,
		"[styles]\ngoal = \"\\u001b[2J\"":           `2:9: unknown colour or attribute "\x1b[2j"`,
		" \n":                                       ` the file is empty`,
		"\x00\x01\x02":                              ` this is a binary file`,
		"styles = " + strings.Repeat("[", 1000_000): ` the file is larger than the limit of 16 KiB`,
	} {
		_, err := themes.Load(write(t, "t.toml", text))
		if placed := (*source.Error)(nil); !errors.As(err, &placed) || !strings.HasPrefix(err.Error(), "t.toml:"+want) {
			t.Errorf("%.60q:\n got %v\nwant t.toml:%s", text, err, want)
		}
	}
	for name, want := range map[string]string{
		"ligth":     `unknown theme "ligth" (did you mean "light"?)`,
		"solarised": `unknown theme "solarised"; the themes are auto, dark, light, high-contrast, colour-blind and mono`,
		"gone.toml": "gone.toml: there is no such file",
		"./":        "./: this is a folder, not a file",
	} {
		if _, err := themes.Load(name); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestADamagedThemeLoadsOrNamesItsLine(t *testing.T) {
	path := filepath.Join(home(t), "t.toml")
	scraps := rapid.SampledFrom([]string{"", "[", "]", "[[", "{", "}", "=", ".", ",", `"`, "'", `"""`, "#", "\n", `\`, "é", "\x1b", "1", "a.b"})
	rapid.Check(t, func(r *rapid.T) {
		text := []rune(mine)
		for range rapid.IntRange(1, 3).Draw(r, "edits") {
			at := rapid.IntRange(0, len(text)).Draw(r, "at")
			end := min(at+rapid.IntRange(0, 8).Draw(r, "deleted"), len(text))
			text = slices.Replace(text, at, end, []rune(scraps.Draw(r, "inserted"))...)
		}
		_, err := themes.Load(write(t, path, string(text)))
		if placed := (*source.Error)(nil); err != nil &&
			(!errors.As(err, &placed) || placed.Line == 0 || strings.ContainsFunc(err.Error(), unicode.IsControl)) {
			r.Fatalf("%q gives %q", string(text), err)
		}
	})
}
