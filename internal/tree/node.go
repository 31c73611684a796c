// Package tree hides the goal type of a [search.Search], so that one timeline,
// one debugger and one set of panes serve every search. A [Language] wraps a
// typed search, and [Zipper] gives the typed value back to whoever knows it.
package tree

import (
	"context"
	"iter"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
)

// A Node is a [search.Zipper] on goals of any type; its methods are described
// there. It is immutable. A move with nowhere to go returns the node itself.
type Node interface {
	Up() (Node, bool)
	Down() (Node, bool)
	Left() (Node, bool)
	Right() (Node, bool)
	Child(i int) (Node, bool)
	Follow(path []int) (Node, bool)
	FollowRoute(route []int) (Node, bool)
	Root() Node
	Children() iter.Seq[Node]
	Walk(enter func(Node) bool) iter.Seq[Node]
	// BriefLineage yields the node and then its ancestors.
	BriefLineage() iter.Seq[Brief]
	AppendChildren(briefs []Brief) []Brief

	Kind() search.Kind
	Status() search.Status
	ID() int
	Step() int
	Depth() int
	Index() int
	Siblings() int
	Width() int
	Size() int
	Path() []int
	Route() []int
	Position() zipper.Position
	Goals() Goals
	Limit() (search.Limit, bool)
	Pending() int
	Queued() bool
	Queue() iter.Seq[Node]
	Pruned() bool
	// Made and Removals speak of the whole tree.
	Made() int
	Removals() iter.Seq[search.Removal]

	clusterNode
	actionNode
}

// These methods may be called only on a cluster.
type clusterNode interface {
	Place(goal int) int
	// Loop returns the actions that led from an ancestor to a repeat of it.
	Loop(goal int) []Turn
	// KeyedLoops says that a goal can repeat only an ancestor with the same key.
	KeyedLoops() bool
	MostPromising() (Node, bool)
	taken() (Node, bool)
}

// These may be called only on an action, or on an application where they say so.
type actionNode interface {
	// Rule, Name and Target also serve an application.
	Rule() Rule
	// Name is what the user knows the rule by.
	Name() string
	Target() (goal Goal, index int)
	// Binds serves only an application.
	Binds() bool
	Hold() search.Hold
	Ahead() int
	Standing() Standing
	// Apply turns an error or a panic in the rule into a [*Fault].
	Apply(ctx context.Context) (Step, error)
}

// A Rule is what an action is made from.
type Rule struct {
	// Name tells an action from the others on its goal. Base leaves out anything
	// that only picks one of the rule's results, as "#2" does in "∧L#2".
	Name, Base string
	Cost       search.Cost
	Safe       bool
	// Unranked says that it has no priority, so that Cost means nothing.
	Unranked bool
}

// A Turn is one action in a loop.
type Turn struct {
	Rule string
	// Cluster is the ID of the node that holds the goal it was applied to.
	Cluster int
}

// A Standing is what the strategy is told about an action, and what it answers.
type Standing struct {
	Cost        search.Cost
	Depth, Late int
	Rank        search.Rank
}

// A Search is a [search.Search] on goals of any type. Equal values are the same search.
type Search interface {
	Root() Node
	Steps() int
	Nodes() int
	Made() int
	Next() (Node, bool)
	// Step fails with [search.ErrNoAction], [search.StepLimit], the cause of ctx
	// ending, or a [*Fault].
	Step(ctx context.Context) (Step, error)
	Check() error
}

// A Step is one action having been run.
type Step struct {
	Move
	After Search
}

// A Move is an action with the result that it gave in one step.
type Move struct {
	Action Node
	// Application is nil if the action gave no result.
	Application Node
}

// Name returns the rule that the move used.
func (m Move) Name() string {
	if m.Application != nil {
		return m.Application.Name()
	}
	return m.Action.Rule().Base
}
