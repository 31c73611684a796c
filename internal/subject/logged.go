package subject

// A Sourced setup replays a search that some prover ran.
type Sourced interface {
	// Source names the prover: coq, lean, aesop, prolog or zippy.
	Source() string
}

// A Logged goal is a [tree.Goal] of which a log knows more than the tree can hold.
type Logged interface {
	Facts() GoalFacts
	// TryFacts describes the goal's action with this index.
	TryFacts(action int) TryFacts
}

// GoalFacts is what a log says of a goal. The zero value is an ordinary goal.
type GoalFacts struct {
	Line int
	// Placeholder says that it is no goal of the prover's. Its actions, if it has
	// any, hold the openings of one premise.
	Placeholder bool
	// A Shortened goal has parts left out, and the text of an Unprinted one only describes it.
	Shortened, Unprinted bool
	// The prover would not work on a Blocked goal while it has unknowns. A Waiting
	// one waits for the answers to a goal that is open elsewhere.
	Blocked, Waiting bool
	// Inner says that it is the root of a search which a rule started.
	Inner bool
	// The prover decides a BuiltIn goal by itself, so no rule can be missing for it.
	BuiltIn bool
}

// TryFacts is what a log says of an action.
type TryFacts struct {
	Line int
	// Unnamed says that the log gives no rule, so that the action's name only describes it.
	Unnamed bool
}
