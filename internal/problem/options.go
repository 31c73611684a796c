package problem

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
)

// A Setting is one search flag, named without its dashes.
type Setting struct{ Name, Value string }

// Options are the search flags. A limit of zero is no limit.
type Options struct {
	Logic logic.Logic
	// Rules, once a file is loaded, is a name to show: "lk", "paper+own".
	Rules, Strategy, Priority, Goals   string
	NoClusters, PruneLoops, Exhaustive bool
	MaxSteps, MaxDepth                 int
	MaxMemory                          int64
	Timeout                            time.Duration
	// TimeoutSet tells a timeout that was asked for from the default one, which
	// the explorer does not obey.
	TimeoutSet bool
}

// Defaults returns the options that hold where nothing says otherwise.
func Defaults() Options {
	return Options{
		Rules: "lk", Strategy: "best-first", Priority: "product", Goals: "all",
		MaxSteps: 1_000_000, MaxDepth: 1000, MaxMemory: 2 << 30, Timeout: time.Minute,
	}
}

// An option reads and writes one field of [Options].
type option struct {
	name   string
	values []string // the choices, default first; nil for a number
	wants  string   // what to write, if the values do not say
	get    func(*Options) string
	set    func(*Options, string) bool
}

const rulesOption = "rules"

var options = []option{
	{
		name: "logic", values: []string{"classical", "intuitionistic"},
		get: func(o *Options) string { return o.Logic.String() },
		set: func(o *Options, value string) bool {
			for _, l := range [...]logic.Logic{logic.Classical, logic.Intuitionistic} {
				if strings.EqualFold(value, l.String()) {
					o.Logic = l
					return true
				}
			}
			return false
		},
	},
	{
		name: rulesOption, wants: "a file or the name of a rule set",
		get: func(o *Options) string { return o.Rules },
		set: func(o *Options, value string) bool { o.Rules = value; return value != "" },
	},
	choice("strategy", func(o *Options) *string { return &o.Strategy }, "best-first", "depth-first", "breadth-first", "iterative", "astar"),
	choice("priority", func(o *Options) *string { return &o.Priority }, "product", "local"),
	choice("goals", func(o *Options) *string { return &o.Goals }, "all", "first"),
	toggle("no-clusters", func(o *Options) *bool { return &o.NoClusters }),
	toggle("prune-loops", func(o *Options) *bool { return &o.PruneLoops }),
	toggle("exhaustive", func(o *Options) *bool { return &o.Exhaustive }),
	count("max-steps", func(o *Options) *int { return &o.MaxSteps }),
	count("max-depth", func(o *Options) *int { return &o.MaxDepth }),
	{
		name: "max-memory", wants: "a size such as 512MiB or 2GiB, or 0 for no limit",
		get: func(o *Options) string { return formatSize(o.MaxMemory) },
		set: func(o *Options, value string) (ok bool) { o.MaxMemory, ok = parseSize(value); return ok },
	},
	{
		name: "timeout", wants: "a time such as 500ms, 10s or 2m, or 0 for no limit",
		get: func(o *Options) string { return formatTime(o.Timeout) },
		set: func(o *Options, value string) bool { o.Timeout, o.TimeoutSet = parseTime(value); return o.TimeoutSet },
	},
}

func choice(name string, field func(*Options) *string, values ...string) option {
	return option{
		name: name, values: values,
		get: func(o *Options) string { return *field(o) },
		set: func(o *Options, value string) bool {
			*field(o) = strings.ToLower(value)
			return slices.Contains(values, *field(o))
		},
	}
}

func toggle(name string, field func(*Options) *bool) option {
	return option{
		name: name, values: []string{"off", "on"},
		get: func(o *Options) string {
			if *field(o) {
				return "on"
			}
			return "off"
		},
		set: func(o *Options, value string) bool {
			value = strings.ToLower(value)
			*field(o) = slices.Contains([]string{"", "on", "true", "yes"}, value)
			return *field(o) || slices.Contains([]string{"off", "false", "no"}, value)
		},
	}
}

func count(name string, field func(*Options) *int) option {
	return option{
		name: name, wants: "a whole number, or 0 for no limit",
		get: func(o *Options) string { return strconv.Itoa(*field(o)) },
		set: func(o *Options, value string) (ok bool) { *field(o), ok = parseCount(value); return ok },
	}
}

func findOption(name string) (option, bool) {
	name = strings.TrimPrefix(name, "--")
	i := slices.IndexFunc(options, func(o option) bool { return o.name == name })
	if i < 0 {
		return option{}, false
	}
	return options[i], true
}

// Set changes the option with this name. On an error it changes nothing.
func (o *Options) Set(name, value string) error {
	opt, ok := findOption(name)
	if !ok {
		hint := suggest.Hint(name, OptionNames())
		if hint == "" {
			hint = "; the options are " + strings.Join(OptionNames(), ", ")
		}
		return fmt.Errorf("there is no option %s%s", source.Quote(name), hint)
	}
	changed := *o
	if value = strings.TrimSpace(value); opt.set(&changed, value) {
		*o = changed
		return nil
	}
	wants := opt.wants
	if last := len(opt.values) - 1; last > 0 {
		wants = strings.Join(opt.values[:last], ", ") + " or " + opt.values[last]
	}
	if value == "" {
		return fmt.Errorf("%s needs a value: %s", opt.name, wants)
	}
	return fmt.Errorf("%s takes %s, not %s%s", opt.name, wants, source.Quote(value), suggest.Hint(value, opt.values))
}

// Get returns an option's value as [Options.Set] takes it, or "" if there is no such option.
func (o Options) Get(name string) string {
	if opt, ok := findOption(name); ok {
		return opt.get(&o)
	}
	return ""
}

// OptionNames lists the options.
func OptionNames() []string {
	names := make([]string, len(options))
	for i, opt := range options {
		names[i] = opt.name
	}
	return names
}

// OptionValues lists the words that an option takes. A number has none.
func OptionValues(name string) []string {
	opt, _ := findOption(name)
	if opt.name == rulesOption {
		return append(library.Rules.Names(), auto)
	}
	return slices.Clone(opt.values)
}
