// Package subject is the seam between the debugger and whatever it debugs. A
// subject must give a [Setup]. Each other interface here is optional: a setup
// that has its methods gets a better answer, or one more command.
package subject

import (
	"context"

	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A Setup is some goals with the rules and options to search them by. It is
// immutable, since snapshots share it, and comparable.
type Setup interface {
	// Start returns the search at step 0.
	Start() (tree.Search, error)
	Options() settings.Options
	// Rules lists the rules that are known so far.
	Rules() []Rule
	// Resolve returns the name of the rule that a user typed.
	Resolve(typed string) (string, error)
}

// A Rule is one line of a setup's list.
type Rule struct {
	Name     string
	Priority settings.Priority
	// Tactic says that only running it can tell whether it fits a goal.
	Tactic bool
	// Withheld says why it gets no actions, if the reason is the subject's own.
	Withheld string
}

// Names lists the names of a setup's rules.
func Names(s Setup) []string {
	var names []string
	for _, rule := range s.Rules() {
		names = append(names, rule.Name)
	}
	return names
}

// RuleNamed returns one of a setup's rules.
func RuleNamed(s Setup, name string) Rule {
	for _, rule := range s.Rules() {
		if rule.Name == name {
			return rule
		}
	}
	return Rule{Name: name}
}

// A Tunable setup has priorities and options that can be changed.
type Tunable interface {
	// Form lists the options with their values. Writing to it changes nothing.
	Form() settings.Form
	With(settings.Change) (Setup, error)
	// Adopt makes a search go on under this setup. It visits every node, unless ctx ends first.
	Adopt(context.Context, tree.Search) (tree.Search, error)
}

// Replayed reports whether a setup's search can go only one way, as that of a log can.
func Replayed(s Setup) bool {
	_, tunable := s.(Tunable)
	return !tunable
}

// An Offerer can add the action of a rule that the search did not offer.
type Offerer interface {
	Offer(cluster tree.Node, goal int, rule string) (tree.Node, error)
}

// A Tidier has goals that are no work, which a step by hand closes as it leaves them.
type Tidier interface {
	// Closer returns an action that closes such a goal of the cluster.
	Closer(cluster tree.Node) (action tree.Node, ok bool)
	// Closes reports whether an action is one that Closer would give.
	Closes(action tree.Node) bool
}

// A Matcher has a language of patterns. Without one, a pattern is a piece of text.
type Matcher interface {
	Pattern(text string) (matches func(tree.Goal) bool, err error)
}

// A Fitter can tell why a rule does not fit a goal.
type Fitter interface {
	// Mismatch returns "" if the rule fits, or might.
	Mismatch(rule string, cluster tree.Node, goal int) string
}

// A Gauge is a [Fitter] that can tell how near a rule comes.
type Gauge interface {
	// Clash is asked only about a rule that does not fit.
	Clash(rule string, cluster tree.Node, goal int) Clash
}

// A Clash is where a rule stops fitting a goal.
type Clash struct {
	// Agreed is how many of the rule's Size pieces fitted before it.
	Agreed, Size int
	// Brief says what clashed.
	Brief string
}

// An Illustrator draws its rules.
type Illustrator interface {
	Figure(rule string, room fit.Room) []string
}

// A Detailer has more to show of a node than its goals.
type Detailer interface {
	Details(n tree.Node, room fit.Room) string
}

// A Witness replays a search that ran elsewhere, and knows only what was logged of it.
type Witness interface {
	// Note gives a node's place in the log, with any remark made there, or "".
	Note(n tree.Node) string
	// Fate says what became of an action that is not queued, or of a cluster that has no action.
	Fate(n tree.Node) string
}

// A Composer has rules that are made of others.
type Composer interface {
	// Uses reports whether an application was made by way of a rule.
	Uses(application tree.Node, rule string) bool
}

// A Unifier knows the values that its metavariables get.
type Unifier interface {
	// Bindings writes those that an application gave, each within limit characters.
	Bindings(application tree.Node, limit int) string
	// Story says where those of a cluster came from, and what became of them.
	Story(ctx context.Context, cluster tree.Node) []fit.Pair
}
