// Package settings holds what a user can change about any search, its options
// and the priorities of its rules, and reads them as they are typed.
package settings

import (
	"strconv"
	"time"

	"github.com/zippy/zippy/core/search"
)

// A Change gives a new value to the priority of Rule, or else to Option.
type Change struct {
	Rule, Option, Value string
	// Unasked says that the program chose the value, and the user did not.
	Unasked bool
}

// Options are the search flags that mean something for every kind of goal. A
// limit of zero is no limit.
type Options struct {
	Strategy, Priority, Goals          string
	NoClusters, PruneLoops, Exhaustive bool
	MaxSteps, MaxDepth                 int
	MaxMemory                          int64
	Timeout                            time.Duration
	// TimeoutSet tells a timeout that was asked for from the default one, which
	// the explorer does not obey.
	TimeoutSet bool
}

// The strategies. Own is the one that a Go program brought with it.
const (
	BestFirst    = "best-first"
	DepthFirst   = "depth-first"
	BreadthFirst = "breadth-first"
	Iterative    = "iterative"
	AStar        = "astar"
	Own          = "own"
)

// IterativeStride is how far iterative deepening raises its bound each round.
const IterativeStride = 3

// Defaults returns the options that hold where nothing says otherwise.
func Defaults() Options {
	return Options{
		Strategy: BestFirst, Priority: "product", Goals: "all",
		MaxSteps: 1_000_000, MaxDepth: 1000, MaxMemory: 2 << 30, Timeout: time.Minute,
	}
}

// Form returns the means to read and write o by name. Every search can use four
// of the strategies; any more are given here.
func (o *Options) Form(moreStrategies ...string) Form {
	strategies := append([]string{BestFirst, DepthFirst, BreadthFirst, Iterative}, moreStrategies...)
	timeout := quantity("timeout", &o.Timeout, parseTime, formatTime, "a time such as 500ms, 10s or 2m")
	setTimeout := timeout.Set
	timeout.Set = func(value string) bool {
		ok := setTimeout(value)
		o.TimeoutSet = o.TimeoutSet || ok
		return ok
	}
	return Form{
		choice("strategy", &o.Strategy, strategies...),
		choice("priority", &o.Priority, "product", "local"),
		choice("goals", &o.Goals, "all", "first"),
		toggle("no-clusters", &o.NoClusters),
		toggle("prune-loops", &o.PruneLoops),
		toggle("exhaustive", &o.Exhaustive),
		quantity("max-steps", &o.MaxSteps, parseCount, strconv.Itoa, "a whole number"),
		quantity("max-depth", &o.MaxDepth, parseCount, strconv.Itoa, "a whole number"),
		quantity("max-memory", &o.MaxMemory, parseSize, formatSize, "a size such as 512MiB or 2GiB"),
		timeout,
	}
}

// Get returns an option's value as it would be typed.
func (o Options) Get(name string) string { return o.Form().Get(name) }

// ForSearch translates o for the engine, leaving time and memory to the caller.
// A strategy that needs knowledge of the goals, astar or own, is given as special.
func ForSearch[G any](o Options, special search.Strategy[G]) search.Options[G] {
	options := search.Options[G]{
		LocalPriority: o.Priority == "local", FirstGoal: o.Goals == "first",
		NoClusters: o.NoClusters, PruneLoops: o.PruneLoops, Exhaustive: o.Exhaustive,
		MaxSteps: o.MaxSteps, MaxDepth: o.MaxDepth,
	}
	switch o.Strategy {
	case DepthFirst:
		options.Strategy = search.DepthFirst[G]
	case BreadthFirst:
		options.Strategy = search.BreadthFirst[G]
	case Iterative:
		options.Strategy = search.Iterative[G](IterativeStride)
	case AStar, Own:
		options.Strategy = special
	}
	return options
}

// Recorded is the strategy of a search that was run elsewhere. Its order is fixed,
// and MaxSteps is its length, even if that is 0.
const Recorded = "recorded"

// StepsLeft reports whether a search that has taken so many steps may take another.
func (o Options) StepsLeft(taken int) bool {
	unlimited := o.MaxSteps == 0 && o.Strategy != Recorded
	return unlimited || taken < o.MaxSteps
}

// RecordEnds reports whether a recorded search has no step after so many.
func (o Options) RecordEnds(taken int) bool { return o.Strategy == Recorded && !o.StepsLeft(taken) }
