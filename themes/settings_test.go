package themes_test

import (
	"path/filepath"
	"testing"

	"github.com/zippy/zippy/themes"
)

func TestNoSettings(t *testing.T) {
	home(t)
	for _, when := range []string{"no file", "no home"} {
		if got, err := themes.LoadSettings(); got != (themes.Settings{}) || err != nil {
			t.Errorf("%s: got %+v, %v", when, got, err)
		}
		for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
			t.Setenv(name, "")
		}
	}
}

func TestSettings(t *testing.T) {
	dir := home(t)
	write(t, filepath.Join(dir, "themes", "mine.toml"), mine)
	for text, want := range map[string]themes.Settings{
		"": {},
		"\ufefftheme = 'color-blind'\r\nview\u00a0= 'Map'\r\nascii = true": {Theme: "colour-blind", View: "map", ASCII: true},
		"theme = 'mine'":       {Theme: "mine"},
		"theme = 'slide.toml'": {Theme: filepath.Join(dir, "slide.toml")},
	} {
		write(t, filepath.Join(dir, "settings.toml"), text)
		if got, err := themes.LoadSettings(); got != want || err != nil {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}

func TestBadSettings(t *testing.T) {
	path := filepath.Join(home(t), "settings.toml")
	for text, want := range map[string]string{
		"ascii = true\nveiw = 'map'": `:2:1: unknown setting "veiw" (did you mean "view"?)`,
		"view = 'tree'":              `:1:9: unknown view "tree"; the views are diagram, outline and map`,
		"theme = 'moon'":             `:1:10: unknown theme "moon" (did you mean "mono"?)`,
		"ascii = 1":                  `:1:9: ascii takes true or false, without quotes`,
	} {
		write(t, path, text)
		if got, err := themes.LoadSettings(); got != (themes.Settings{}) || err == nil || err.Error() != path+want {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}
