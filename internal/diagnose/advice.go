package diagnose

import "github.com/zippy/zippy/internal/subject"

// A source is where a search came from. Those of logs are named as [subject.Sourced] names them.
type source string

const (
	coq         source = "coq"
	lean        source = "lean"
	aesop       source = "aesop"
	prolog      source = "prolog"
	ownTrace    source = "zippy"
	problemFile source = "problem"
	goProgram   source = "program"
)

func sourceOf(setup subject.Setup) source {
	switch setup := setup.(type) {
	case subject.Sourced:
		return source(setup.Source())
	case subject.Fitter:
		return problemFile
	}
	return goProgram
}

// A dialect is what to tell the user of one source.
type dialect struct {
	// rule is its word for one, and supply has a place for the goal that is missing.
	rule, supply                           string
	loop, growth, repeat, blocked, deadEnd string
}

const reorderPremises = "Put first the premise that has the fewest answers, if the time matters."

const fixUnknowns = "Give its unknowns values first, by a type annotation or an explicit argument."

var ownDialect = dialect{
	rule:    "rule",
	supply:  "Add a rule or a hypothesis that gives %s",
	loop:    "Try --prune-loops, or turn off a rule of the cycle.",
	growth:  "Narrow the rule's conclusion, or turn it off; --max-depth bounds the search.",
	repeat:  "Prove it once and add it as an axiom of high priority, or remove one of the ways to it.",
	blocked: fixUnknowns,
	deadEnd: "Lower the priority of the rule that led there, if the time matters.",
}

var dialects = map[source]dialect{
	problemFile: ownDialect,
	ownTrace:    ownDialect,
	goProgram: {
		rule:    "rule",
		supply:  "Add a rule that solves %s",
		loop:    "Give the Space a Same function and set PruneLoops, or drop a rule of the cycle.",
		growth:  "Offer the rule for fewer goals, or bound the search with MaxDepth.",
		repeat:  "Have a rule remember its result, or remove one of the ways to it.",
		blocked: fixUnknowns,
		deadEnd: ownDialect.deadEnd,
	},
	coq: {
		rule:    "hint",
		supply:  "Declare or import an instance of %s",
		loop:    "Remove a hint of the cycle, or declare it with Hint Immediate, which does not chain.",
		growth:  "Make that instance a plain definition and apply it by hand, or narrow its conclusion.",
		repeat:  "Coq remembers no results: remove one of the ways to it, or give a goal above it an instance of its own.",
		blocked: "Give its unknowns values first, by a type annotation or an explicit argument, or relax the class's Hint Mode.",
		deadEnd: "Give the hint that led there a higher cost, so that it is tried later, if the time matters.",
	},
	lean: {
		rule:    "instance",
		supply:  "Declare, derive or import an instance of %s",
		loop:    "Give one class of the cycle an instance that does not depend on the others.",
		growth:  "Make that instance a def and apply it by hand, or narrow its conclusion.",
		repeat:  "Remove one of the ways to it, or give a goal above it an instance of its own.",
		blocked: "If an error follows, give its unknowns values by a type ascription or an explicit argument; Lean often tries again by itself.",
		deadEnd: "Lower the priority of the instance that led there, if the time matters.",
	},
	aesop: {
		rule:    "rule",
		supply:  "Add a hypothesis, or a lemma tagged @[aesop], that gives %s",
		loop:    "Erase a rule of the cycle from the rule set, and apply it by hand where it is needed.",
		growth:  "Erase the rule from the rule set, or narrow its conclusion.",
		repeat:  "Prove it once with have, before calling aesop.",
		blocked: fixUnknowns,
		deadEnd: "Lower the success probability of the rule that led there, if the time matters.",
	},
	prolog: {
		rule:    "clause",
		supply:  "Add a fact or a clause for %s",
		loop:    "Table the predicate, or put a goal that makes progress before the recursive call.",
		growth:  "Recurse on a smaller term, or bound the argument that grows.",
		repeat:  "Table the predicate, so that its answers are remembered.",
		blocked: "Bind its variables before the call.",
		deadEnd: "Reorder the clauses, or test earlier, if the time matters.",
	},
}
