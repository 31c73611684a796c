package tree

import (
	"context"
	"iter"

	"github.com/zippy/zippy/core/search"
)

// A Language says how goals of type G and their rules read. Only Goal is required.
type Language[G any] struct {
	Goal func(G) Goal
	// Base gives [Rule.Base] for a rule's name.
	Base func(name string) string
	// Name gives [Node.Name], where that is not always the rule's base name.
	Name func(search.Zipper[G]) string
	// Unranked gives [Rule.Unranked].
	Unranked func(*search.Rule[G]) bool
	// LooseLoops says that Space.Same may hold between goals whose keys differ.
	LooseLoops bool
}

// Search wraps a search.
func (l *Language[G]) Search(s search.Search[G]) Search { return typedSearch[G]{s, l} }

// Node wraps a zipper.
func (l *Language[G]) Node(z search.Zipper[G]) Node { return typedNode[G]{z, l} }

// Step wraps a step.
func (l *Language[G]) Step(step search.Step[G]) Step {
	wrapped := Step{Move: Move{Action: l.Node(step.Action)}, After: l.Search(step.After)}
	if application, ok := step.Application(); ok {
		wrapped.Application = l.Node(application)
	}
	return wrapped
}

// Goals wraps a list of goals.
func (l *Language[G]) Goals(goals []G) Goals { return typedGoals[G]{goals, l} }

func (l *Language[G]) base(name string) string {
	if l.Base == nil {
		return name
	}
	return l.Base(name)
}

// Zipper unwraps a node, whose goals must be of type G.
func Zipper[G any](n Node) search.Zipper[G] { return n.(typedNode[G]).Zipper }

// Typed unwraps a search, whose goals must be of type G.
func Typed[G any](s Search) search.Search[G] { return s.(typedSearch[G]).Search }

type typedGoals[G any] struct {
	goals    []G
	language *Language[G]
}

func (g typedGoals[G]) Len() int      { return len(g.goals) }
func (g typedGoals[G]) At(i int) Goal { return g.language.Goal(g.goals[i]) }

type typedSearch[G any] struct {
	search.Search[G]
	language *Language[G]
}

func (s typedSearch[G]) Root() Node { return s.language.Node(s.Search.Root()) }

func (s typedSearch[G]) Next() (Node, bool) {
	action, ok := s.Search.Next()
	return s.language.Node(action), ok
}

func (s typedSearch[G]) Step(ctx context.Context) (Step, error) {
	action, ok := s.Search.Next()
	if !ok {
		return Step{}, search.ErrNoAction
	}
	if most := s.Options().MaxSteps; most > 0 && s.Steps() >= most {
		return Step{}, search.StepLimit
	}
	return typedNode[G]{action, s.language}.Apply(ctx)
}

// A typedNode gets the methods that do not mention G from its zipper.
type typedNode[G any] struct {
	search.Zipper[G]
	language *Language[G]
}

func (n typedNode[G]) moved(z search.Zipper[G], ok bool) (Node, bool) { return n.language.Node(z), ok }

func (n typedNode[G]) Up() (Node, bool)               { return n.moved(n.Zipper.Up()) }
func (n typedNode[G]) Down() (Node, bool)             { return n.moved(n.Zipper.Down()) }
func (n typedNode[G]) Left() (Node, bool)             { return n.moved(n.Zipper.Left()) }
func (n typedNode[G]) Right() (Node, bool)            { return n.moved(n.Zipper.Right()) }
func (n typedNode[G]) Child(i int) (Node, bool)       { return n.moved(n.Zipper.Child(i)) }
func (n typedNode[G]) Follow(path []int) (Node, bool) { return n.moved(n.Zipper.Follow(path)) }
func (n typedNode[G]) MostPromising() (Node, bool)    { return n.moved(n.Zipper.MostPromising()) }
func (n typedNode[G]) Root() Node                     { return n.language.Node(n.Zipper.Root()) }
func (n typedNode[G]) Goals() Goals                   { return n.language.Goals(n.Zipper.Goals()) }
func (n typedNode[G]) Children() iter.Seq[Node]       { return n.each(n.Zipper.Children()) }
func (n typedNode[G]) Queue() iter.Seq[Node]          { return n.each(n.Zipper.Queue()) }

func (n typedNode[G]) FollowRoute(route []int) (Node, bool) {
	return n.moved(n.Zipper.FollowRoute(route))
}

func (n typedNode[G]) taken() (Node, bool) {
	application, ok := n.Taken()
	if !ok {
		return nil, false
	}
	return n.language.Node(application), true
}

func (n typedNode[G]) Walk(enter func(Node) bool) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		// The walk asks about the node that it has just yielded, so one wrapper serves both.
		var last Node
		for z := range n.Zipper.Walk(func(search.Zipper[G]) bool { return enter == nil || enter(last) }) {
			last = n.language.Node(z)
			if !yield(last) {
				return
			}
		}
	}
}

func (n typedNode[G]) each(zippers iter.Seq[search.Zipper[G]]) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for z := range zippers {
			if !yield(n.language.Node(z)) {
				return
			}
		}
	}
}

func (n typedNode[G]) Rule() Rule {
	r := n.Zipper.Rule()
	unranked := n.language.Unranked != nil && n.language.Unranked(r)
	return Rule{Name: r.Name, Base: n.language.base(r.Name), Cost: r.Cost, Safe: r.Safe, Unranked: unranked}
}

func (n typedNode[G]) Name() string {
	if n.language.Name == nil {
		return n.Rule().Base
	}
	return n.language.Name(n.Zipper)
}

func (n typedNode[G]) Target() (Goal, int) {
	goal, index := n.Zipper.Target()
	return n.language.Goal(goal), index
}

func (n typedNode[G]) Loop(goal int) (turns []Turn) {
	// Space.Same is the user's code. If it panics, no loop is shown.
	_ = Guard(func() {
		for _, turn := range n.Zipper.Loop(goal) {
			turns = append(turns, Turn{n.language.base(turn.Rule.Name), turn.Cluster})
		}
	})
	return turns
}

func (n typedNode[G]) KeyedLoops() bool { return !n.language.LooseLoops }

func (n typedNode[G]) Standing() Standing {
	c := n.Candidate()
	standing := Standing{Cost: c.Cost, Depth: c.Depth, Late: c.Late}
	// The strategy is the user's code, and has not seen an action that is not queued.
	_ = Guard(func() { standing.Rank = n.Search().Options().Strategy(c) })
	return standing
}

func (n typedNode[G]) Apply(ctx context.Context) (Step, error) {
	if n.Kind() != search.Action || n.Hold() == search.Exhausted || n.Hold() == search.Abandoned {
		return Step{}, search.ErrNoAction
	}
	var step Step
	var err error
	panicked := Guard(func() {
		var typed search.Step[G]
		typed, err = n.Zipper.Apply(ctx)
		if err == nil {
			step = n.language.Step(typed)
		}
	})
	switch {
	case panicked != nil:
		err = panicked
	case err == nil:
		return step, nil
	case ctx.Err() != nil:
		return Step{}, context.Cause(ctx)
	}
	return Step{}, &Fault{Step: n.Search().Steps() + 1, Action: n, Cause: err}
}
