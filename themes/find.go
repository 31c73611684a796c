package themes

import (
	"embed"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

//go:embed builtin/*.toml
var builtinFiles embed.FS

// builtinNames has the default first.
var builtinNames = []string{"auto", "dark", "light", "high-contrast", "colour-blind", "mono"}

const extension = ".toml"

// configPath returns a path in the user's zippy folder, or "" for a user who has no home.
func configPath(parts ...string) string {
	dir, err := configDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "zippy", filepath.Join(parts...))
}

// configDir ignores a relative XDG_CONFIG_HOME, as that standard says.
// [os.UserConfigDir] takes it for an error.
func configDir() (string, error) {
	dir, err := os.UserConfigDir()
	if err == nil || os.Getenv("XDG_CONFIG_HOME") == "" {
		return dir, err
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".config"), err
}

// Names lists the built-in themes, the default first, and then those in the
// user's config folder.
func Names() []string {
	names := slices.Clone(builtinNames)
	files, _ := os.ReadDir(configPath("themes")) // most users have no such folder
	for _, f := range files {
		name, hasExtension := strings.CutSuffix(f.Name(), extension)
		isTheme := hasExtension && !f.IsDir() && !strings.HasPrefix(name, ".")
		_, taken := builtin(name)
		if isTheme && !taken {
			names = append(names, name)
		}
	}
	return names
}

// An origin is where the text of a theme is.
type origin struct {
	path     string
	embedded bool
}

func (o origin) name() string { return strings.TrimSuffix(filepath.Base(o.path), extension) }

func builtin(name string) (origin, bool) {
	name = strings.ToLower(name)
	switch name {
	case "":
		name = builtinNames[0]
	case "color-blind":
		name = "colour-blind"
	}
	return origin{"builtin/" + name + extension, true}, slices.Contains(builtinNames, name)
}

// find resolves a built-in name, or else a name in the user's folder, or else
// a path, which is relative to dir.
func find(name, dir string) (origin, error) {
	if o, ok := builtin(name); ok {
		return o, nil
	}
	path := name
	if dir != "" && !filepath.IsAbs(path) {
		path = filepath.Join(dir, name)
	}
	if filepath.Base(name) != name || filepath.Ext(name) == extension {
		return origin{path: path}, nil
	}
	for _, candidate := range []string{configPath("themes", name+extension), path} {
		if info, err := os.Stat(candidate); err == nil && !info.IsDir() {
			return origin{path: candidate}, nil
		}
	}
	return origin{}, errors.New(unknown("theme", name, Names()))
}

func (o origin) entries() ([]entry, error) {
	var text string
	var err error
	if o.embedded {
		var data []byte
		data, err = builtinFiles.ReadFile(o.path)
		if err == nil {
			text, err = source.Decode(o.path, data)
		}
	} else {
		text, err = source.ReadFile(o.path)
	}
	if err != nil {
		return nil, err
	}
	return parseFile(o.path, text)
}

// same reports whether two origins are one file, however it was reached.
func (o origin) same(other origin) bool {
	if o.embedded || other.embedded {
		return o == other
	}
	a, errA := os.Stat(o.path)
	b, errB := os.Stat(other.path)
	return errA == nil && errB == nil && os.SameFile(a, b)
}
