package settings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A Form reads and writes some options by name.
type Form []Field

// A Field is one option of a form.
type Field struct {
	Name string
	// Values are the choices, the default first. A number has none.
	Values []string
	// Wants says what to write, if the values do not.
	Wants string
	Get   func() string
	// Set reports whether it understood the value. If not, it changes nothing.
	Set func(value string) bool
}

// Find returns the field with a name, which may be written as a flag.
func (f Form) Find(name string) (Field, bool) {
	name = strings.TrimPrefix(name, "--")
	for _, field := range f {
		if field.Name == name {
			return field, true
		}
	}
	return Field{}, false
}

// Names lists the options.
func (f Form) Names() []string {
	names := make([]string, len(f))
	for i, field := range f {
		names[i] = field.Name
	}
	return names
}

// Get returns an option's value as Set takes it, or "" if there is no such option.
func (f Form) Get(name string) string {
	if field, ok := f.Find(name); ok {
		return field.Get()
	}
	return ""
}

// Set changes an option. On an error it changes nothing.
func (f Form) Set(name, value string) error {
	field, ok := f.Find(name)
	if !ok {
		hint := suggest.Hint(name, f.Names())
		if hint == "" {
			hint = "; the options are " + strings.Join(f.Names(), ", ")
		}
		return fmt.Errorf("there is no option %s%s", source.Quote(name), hint)
	}
	value = strings.TrimSpace(value)
	switch {
	case field.Set(value):
		return nil
	case value == "":
		return fmt.Errorf("%s needs a value: %s", field.Name, field.wanted())
	}
	return fmt.Errorf("%s takes %s, not %s%s", field.Name, field.wanted(), source.Quote(value), suggest.Hint(value, field.Values))
}

func (f Field) wanted() string {
	if f.Wants != "" {
		return f.Wants
	}
	last := len(f.Values) - 1
	return strings.Join(f.Values[:last], ", ") + " or " + f.Values[last]
}

func choice(name string, option *string, values ...string) Field {
	set := func(value string) bool {
		value = strings.ToLower(value)
		if !slices.Contains(values, value) {
			return false
		}
		*option = value
		return true
	}
	return Field{Name: name, Values: values, Get: func() string { return *option }, Set: set}
}

func toggle(name string, option *bool) Field {
	get := func() string {
		if *option {
			return "on"
		}
		return "off"
	}
	set := func(value string) bool {
		switch strings.ToLower(value) {
		case "", "on", "true", "yes":
			*option = true
		case "off", "false", "no":
			*option = false
		default:
			return false
		}
		return true
	}
	return Field{Name: name, Values: []string{"off", "on"}, Get: get, Set: set}
}

// quantity makes the field for a limit.
func quantity[T any](name string, option *T, parse func(string) (T, bool), format func(T) string, wants string) Field {
	set := func(value string) bool {
		parsed, ok := parse(value)
		if ok {
			*option = parsed
		}
		return ok
	}
	return Field{Name: name, Wants: wants + ", or 0 for no limit", Get: func() string { return format(*option) }, Set: set}
}
