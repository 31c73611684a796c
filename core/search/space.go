package search

import (
	"context"
	"time"
)

// A Space tells the search all that it knows about goals of type G. Its
// functions must give the same answer whenever they are asked. Only Rules is
// required.
type Space[G any] struct {
	// Rules returns the rules that get an action on a goal, in the order that
	// breaks ties. Their names must differ.
	Rules func(goal G) []*Rule[G]
	// Metas names the metavariables of a goal. Goals that share one are kept
	// in the same cluster.
	Metas func(goal G) []string
	// Same reports whether a goal repeats another, for loop checks.
	Same func(a, b G) bool
	// Annotate gives the data of a new goal state or cluster. Actions get
	// theirs from their rule, and applications from their result.
	Annotate func(kind Kind, goals []G) Data
}

// A Rule is what an action node is made from.
type Rule[G any] struct {
	Name string
	// Cost is the rule's priority; see [Percent].
	Cost Cost
	// A safe rule counts as 100% and runs before all others. Its results are
	// promising, and one that binds nothing drops the cluster's other actions.
	Safe   bool
	Action ActionFunc[G]
	Data   Data
}

func (r *Rule[G]) cost() Cost {
	if r.Safe {
		return 0
	}
	return r.Cost
}

// An ActionFunc is the paper's action: any function from the zipper, focused
// on the action's node, to a zipper, focused anywhere. It may add, rank and
// remove nodes, itself included, and replace goals. It runs once, unless it
// calls [Zipper.Again]. If it returns an error the step is not taken.
type ActionFunc[G any] func(ctx context.Context, at Zipper[G]) (Zipper[G], error)

// Options say how to search. The zero value is best-first by product of
// priorities, with clusters and without limits.
type Options[G any] struct {
	Strategy Strategy[G]
	// LocalPriority gives an action its rule's priority alone, in place of the
	// product along its path.
	LocalPriority bool
	// FirstGoal gives actions to the first goal of a cluster only.
	FirstGoal bool
	// NoClusters keeps each goal state in one piece.
	NoClusters bool
	// PruneLoops gives no actions to a goal that repeats an ancestor.
	PruneLoops bool
	// Exhaustive keeps actions queued under settled nodes and beside safe rules.
	Exhaustive bool

	// A limit of zero is no limit.
	MaxSteps  int
	MaxDepth  int   // applications on a path
	MaxMemory int64 // bytes, for the whole process
	Timeout   time.Duration
}
