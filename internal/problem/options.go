package problem

import (
	"strings"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/logic"
)

// A Setting is one search flag, named without its dashes.
type Setting struct{ Name, Value string }

func (s Setting) isLogic() bool { return s.Name == "logic" }

// Options are the search flags: those of any search, a logic and a rule set.
type Options struct {
	settings.Options
	Logic logic.Logic
	// Rules, once a file is loaded, is a name to show: "lk", "paper+own".
	Rules string
}

const rulesOption = "rules"

// Defaults returns the options that hold where nothing says otherwise.
func Defaults() Options { return Options{Options: settings.Defaults(), Rules: "lk"} }

// Form returns the means to read and write o by name.
func (o *Options) Form() settings.Form {
	own := settings.Form{
		{Name: "logic", Values: []string{"classical", "intuitionistic"}, Get: func() string { return o.Logic.String() }, Set: o.setLogic},
		{Name: rulesOption, Wants: "a file or the name of a rule set", Get: func() string { return o.Rules }, Set: o.setRules},
	}
	return append(own, o.Options.Form(settings.AStar)...)
}

func (o *Options) setLogic(value string) bool {
	for _, l := range [...]logic.Logic{logic.Classical, logic.Intuitionistic} {
		if strings.EqualFold(value, l.String()) {
			o.Logic = l
			return true
		}
	}
	return false
}

func (o *Options) setRules(value string) bool {
	if value != "" {
		o.Rules = value
	}
	return value != ""
}

// Set changes the option with this name. On an error it changes nothing.
func (o *Options) Set(name, value string) error { return o.Form().Set(name, value) }

// Get returns an option's value as [Options.Set] takes it, or "" if there is no such option.
func (o Options) Get(name string) string { return o.Form().Get(name) }

func findOption(name string) (settings.Field, bool) { return new(Options).Form().Find(name) }

// OptionNames lists the options.
func OptionNames() []string { return new(Options).Form().Names() }

// OptionValues lists the words that an option takes. A number has none.
func OptionValues(name string) []string {
	field, _ := findOption(name)
	if field.Name == rulesOption {
		return append(library.Rules.Names(), auto)
	}
	return field.Values
}

// Flagged returns the default options under flags that have been checked.
func Flagged(flags []Setting) Options {
	options := Defaults()
	for _, flag := range flags {
		_ = options.Set(flag.Name, flag.Value)
	}
	return options
}
