package themes

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/zippy/zippy/internal/source"
)

// Load returns a theme that [Names] lists, or the one in a file; "" is the
// default. An error in a file reads "file:line:column: cause".
func Load(nameOrFile string) (Theme, error) {
	o, err := find(nameOrFile, "")
	if err != nil {
		return Theme{}, err
	}
	return load([]origin{o})
}

// themeKeys are in the order in which they take effect, each overriding those before it.
var themeKeys = []string{"extends", "extends-light", "ascii", "frame", "styles", "dark", "light"}

// load reads the last of a chain of themes, each of which extends the next.
func load(chain []origin) (Theme, error) {
	o := chain[len(chain)-1]
	entries, err := o.entries()
	if err != nil {
		return Theme{}, err
	}
	for _, e := range entries {
		switch {
		case slices.Contains(themeKeys, e.key):
		case slices.Contains(roleNames[:], e.key):
			return Theme{}, e.keyFault(e.key + " is a role: put it below a line that says [styles]")
		default:
			return Theme{}, e.unknown("key", themeKeys)
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return slices.Index(themeKeys, a.key) - slices.Index(themeKeys, b.key) })

	var t Theme
	if !o.embedded { // so that a user's theme need not name every role
		t, err = Load("")
		if err != nil {
			return Theme{}, err
		}
	}
	for _, e := range entries {
		if err := t.apply(e, chain); err != nil {
			return Theme{}, err
		}
	}
	t.Name = o.name()
	return t, nil
}

func (t *Theme) apply(e entry, chain []origin) (err error) {
	switch e.key {
	case "extends":
		*t, err = extended(e, chain)
	case "extends-light":
		var base Theme
		base, err = extended(e, chain)
		t.light = base.light
	case "ascii":
		t.ASCII, err = e.asBool()
	case "frame":
		t.border, err = e.asChoice(borderNames)
	case "styles":
		err = paint(e, &t.dark, &t.light)
	case "dark":
		err = paint(e, &t.dark)
	case "light":
		err = paint(e, &t.light)
	}
	return err
}

// extended loads the theme that e names.
func extended(e entry, chain []origin) (Theme, error) {
	o, err := e.asTheme()
	if err != nil {
		return Theme{}, err
	}
	if slices.ContainsFunc(chain, o.same) {
		return Theme{}, e.fault(0, "this makes the theme extend itself")
	}
	t, err := load(append(slices.Clip(chain), o))
	if whole := (*source.Error)(nil); errors.Is(err, fs.ErrNotExist) && errors.As(err, &whole) {
		return Theme{}, e.fault(0, whole.Error())
	}
	return t, err
}

// asTheme finds the theme that the value names, a path being relative to e's file.
func (e entry) asTheme() (origin, error) {
	name, err := e.asString()
	if err != nil {
		return origin{}, err
	}
	o, err := find(name, filepath.Dir(e.name))
	if err != nil {
		return origin{}, e.fault(0, err.Error())
	}
	return o, nil
}

// paint sets the roles that a table names in each of the palettes.
func paint(table entry, palettes ...*palette) error {
	entries, err := table.asTable()
	if err != nil {
		return err
	}
	for _, e := range entries {
		role := slices.Index(roleNames[:], e.key)
		switch {
		case role < 0 && slices.Contains(themeKeys, e.key):
			return e.keyFault(e.key + " is not a role: move it above the first line in [brackets]")
		case role < 0:
			return e.unknown("role", roleNames[:])
		}
		text, err := e.asString()
		if err != nil {
			return err
		}
		s, at, err := parseStyle(text)
		if err != nil {
			return e.fault(at, err.Error())
		}
		for _, p := range palettes {
			p[role] = s
		}
	}
	return nil
}
