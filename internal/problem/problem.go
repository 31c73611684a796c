// Package problem turns a problem file or a TPTP file, the files that it uses
// and the flags into goals, rules and options.
package problem

import (
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// A File is everything needed to search the goals of one input.
type File struct {
	// Name is the input's base name without its extension.
	Name    string
	Options Options
	// Given names the options that the file or a flag has set.
	Given []string
	// LogicStated says that the input itself or a flag names the logic, and not only a rule set.
	LogicStated bool
	// Entries are the rules and tactics in the order written, with a used file's
	// in the place of its "use". Their names are distinct, and every name that a
	// tactic calls is among them, or is "decide".
	Entries []Entry
	// ClassicalOnly names the rules that are left out because the logic is not classical.
	ClassicalOnly []string
	// DefaultRules says that nothing named or changed the rules.
	DefaultRules bool
	Goals        []Goal
	// Unassisted says that a file has "set assistance off". That is no option, so that nothing else can change it.
	Unassisted bool
	// TPTP input has one goal, which is ⊥ from the axioms if there is NoConjecture.
	// DIMACS input has NoConjecture too.
	TPTP, NoConjecture bool
	// Pasted says that a Literal input with this text would be read differently.
	Pasted bool
	// Sources holds the text of every other file that was read. With it in the
	// [Input], the same File is loaded without the disk or the library.
	Sources map[string]string
	// Paths lists the files that were read from disk, the input's own included.
	Paths []string
	// Notes bear on every goal. Each goal has those that bear on it alone.
	Notes []parser.Note
}

// A Goal is one goal statement: a goal state, or the reason that it cannot be read.
type Goal struct {
	Name string // "" if it has none
	Line int
	// Sequents each have a right side, which in intuitionistic logic is one formula.
	Sequents []logic.Sequent
	Err      error
	Notes    []parser.Note
}

// An Entry is a rule or a tactic, with its priority.
type Entry struct {
	Name     string
	Priority settings.Priority
	Rule     *logic.Rule
	Tactic   *Tactic
	// At places a message at the definition, or at the statement that last made
	// the entry safe. It is nil for an entry that no file mentions.
	At func(cause string) *source.Error
	// BuiltIn marks a tactic that the program supplies and no file defines.
	BuiltIn bool
}

// A Tactic is an expression over the names of entries.
type Tactic = parser.Tactic

// The ways to make a tactic.
const (
	Call   = parser.Call
	Then   = parser.Then
	OrElse = parser.OrElse
	Alt    = parser.Alt
	Try    = parser.Try
	Repeat = parser.Repeat
)

// The names that stand for the decision procedure: as a tactic, and as a rule set.
const (
	decide = "decide"
	auto   = "auto"
)
