package themes

import (
	"errors"
	"io/fs"

	"github.com/zippy/zippy/internal/source"
)

// Settings are the user's defaults. An empty field is one that the user left out.
type Settings struct {
	// Theme is an argument for [Load].
	Theme string
	// View is "diagram", "outline" or "map".
	View string
	// ASCII asks for a screen of ASCII characters alone.
	ASCII bool
}

// LoadSettings reads zippy/settings.toml under [os.UserConfigDir]. It returns
// the zero Settings if there is no such file, and with an error.
func LoadSettings() (Settings, error) {
	path := configPath("settings" + extension)
	if path == "" {
		return Settings{}, nil
	}
	entries, err := origin{path: path}.entries()
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, source.ErrEmpty) {
		return Settings{}, nil
	}
	if err != nil {
		return Settings{}, err
	}
	var s Settings
	for _, e := range entries {
		if err := s.apply(e); err != nil {
			return Settings{}, err
		}
	}
	return s, nil
}

func (s *Settings) apply(e entry) (err error) {
	switch e.key {
	case "theme":
		var o origin
		o, err = e.asTheme()
		if err == nil {
			s.Theme = o.path
			if o.embedded || o.path == configPath("themes", o.name()+extension) {
				s.Theme = o.name()
			}
		}
	case "view":
		s.View, err = e.asChoice([]string{"diagram", "outline", "map"})
	case "ascii":
		s.ASCII, err = e.asBool()
	default:
		err = e.unknown("setting", []string{"theme", "view", "ascii"})
	}
	return err
}
