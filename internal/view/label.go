package view

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// Label returns a node's text, no wider than room allows. Brackets tell its kind:
// [a goal state], {a cluster}, an action with its priority, (an application).
func (s Shape) Label(z tree.Node, room fit.Room) string { return s.Labeller(z).Fit(room) }

// A Labeller gives one node's label at many widths for little more than the cost of one.
type Labeller struct {
	node  tree.Node
	shape Shape
	// own and parent are made when they are first needed.
	own, parent *wording
}

// Labeller returns the labeller of z.
func (s Shape) Labeller(z tree.Node) *Labeller { return &Labeller{node: z, shape: s} }

// Fit returns the label. If the room cannot show how its goals differ from
// their parent's, it ends in the node's depth, as in "{Γ ⊢ s(s(…))}@12".
func (l *Labeller) Fit(room fit.Room) string {
	z := l.node
	switch {
	case z.Kind() == search.Action:
		return room.Clip(Action(z))
	case z.Kind() == search.Application && l.shape.AllKinds:
		return room.Clip(fmt.Sprintf("(step %d)", z.Step()))
	}
	if l.own == nil {
		l.own = l.shape.wording(z)
	}
	room.Width -= len("[]")
	text := l.own.fit(room)
	depth := ""
	if l.passesForParent(text, room) {
		depth = fmt.Sprint("@", z.Depth())
		text = l.own.fit(room.Of(room.Width - len(depth)))
	}
	if z.Kind() == search.Cluster {
		return "{" + text + "}" + depth
	}
	return "[" + text + "]" + depth
}

// passesForParent reports whether the parent has other goals that may be written as text too.
func (l *Labeller) passesForParent(text string, room fit.Room) bool {
	const tooNarrow = 8
	if l.own.action == nil || room.Width < tooNarrow || !isAbridged(text, room) {
		return false
	}
	if l.parent == nil {
		l.parent = l.shape.wording(l.own.action)
	}
	// A text is also what its goal gives in a room of just its width, so that
	// trial stands for all. Where room is shared or "…" is wide, this holds only
	// nearly, so the parent is tried at its width in an outline too.
	const outdent = 4
	width := fit.Width(text)
	readsAlike := l.parent.fit(room.Of(width)) == text
	if !readsAlike && width < tight(room) {
		readsAlike = l.parent.fit(room.Of(tight(room))) == text
	}
	if !readsAlike && (room.ASCII || l.parent.goals.Len() > 1) {
		readsAlike = l.parent.fit(room) == text || l.parent.fit(room.Of(room.Width+outdent)) == text
	}
	return readsAlike && !sameGoals(l.own.goals, l.parent.goals)
}

// Name returns the rule of an action or application, fit for a terminal.
func Name(z tree.Node) string { return source.Visible(z.Name()) }

// Action returns an action's rule, with its priority if it has one.
func Action(z tree.Node) string {
	if z.Rule().Unranked {
		return Name(z)
	}
	return Name(z) + " " + Priority(z)
}

// Priority returns an action's own priority.
func Priority(z tree.Node) string {
	if z.Rule().Safe {
		return "safe"
	}
	return z.Rule().Cost.String()
}

// Depth counts the applications on the path to z. An action has the depth of its results.
func Depth(z tree.Node) int {
	if z.Kind() == search.Action {
		return z.Depth() + 1
	}
	return z.Depth()
}

// Sharing says which metavariables hold a cluster together.
func Sharing(cluster tree.Node) string {
	const most, longest = 6, 30
	seen := map[string]int{}
	var shared, lone []string
	for _, goal := range tree.All(cluster.Goals()) {
		for _, name := range goal.Unknowns() {
			seen[name]++
			shown := fit.Clip(source.Visible(name), longest)
			if seen[name] == 2 && len(shared) < most {
				shared = append(shared, shown)
			}
			if seen[name] == 1 && len(lone) < most {
				lone = append(lone, shown)
			}
		}
	}
	switch {
	case shared != nil:
		return "shares " + strings.Join(shared, " ")
	case lone != nil:
		return "has " + strings.Join(lone, " ")
	}
	return "shares nothing"
}

// Unqueued is the mark of an action that has not run and will not.
const Unqueued = "·"

// Mark returns the sign for a node's status, or "" if it is open.
func Mark(z tree.Node) string {
	if z.Kind() == search.Action && z.Width() == 0 && (z.Hold() == search.Dropped || z.Hold() == search.Withdrawn) {
		return Unqueued
	}
	return [...]string{search.Open: "", search.Proved: "✓", search.Failed: "✗", search.Cut: "⊘"}[z.Status()]
}
