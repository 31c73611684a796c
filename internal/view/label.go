package view

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// Label returns a node's text, no wider than o allows. Brackets tell its kind:
// [a goal state], {a cluster}, an action with its priority, (an application).
func (s Shape) Label(z tree.Node, o fit.Room) string {
	switch {
	case z.Kind() == search.Action:
		return o.Clip(Name(z) + " " + Priority(z))
	case z.Kind() == search.Application && s.AllKinds:
		return o.Clip(fmt.Sprintf("(step %d)", z.Step()))
	}
	o.Width -= 2
	if z.Kind() == search.Cluster {
		return "{" + Goals(z.Goals(), o) + "}"
	}
	return "[" + Goals(z.Goals(), o) + "]"
}

// Name returns the rule of an action or application, fit for a terminal.
func Name(z tree.Node) string { return source.Visible(z.Name()) }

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

// Goal writes a goal on one line that fits.
func Goal(goal tree.Goal, room fit.Room) string {
	sides := goal.Sides()
	if sides.Turnstile {
		return room.Sequent(sides.Hypotheses, sides.Conclusions)
	}
	return room.Clip(goal.Clip(fit.RunesPerCell*max(room.Width, 0) + 2))
}

// Goals writes goals on one line, sharing the width between them.
func Goals(goals tree.Goals, o fit.Room) string {
	const least, separator = 12, " ; "
	var texts []string
	room := o.Width
	for i, goal := range tree.All(goals) {
		rest := goals.Len() - i - 1
		text := Goal(goal, o.Of(room))
		if rest == 0 {
			return o.Clip(strings.Join(append(texts, text), separator))
		}
		share := max(room/min(rest+1, 3), least)
		if fit.Width(text) > share {
			text = Goal(goal, o.Of(share))
		}
		left := room - fit.Width(text) - len(separator)
		nextFits := left >= least || rest == 1 && left >= fit.Width(Goal(goals.At(i+1), o))
		if !nextFits {
			more := fmt.Sprintf(" +%d", rest)
			text = Goal(goal, o.Of(room-len(more)))
			return o.Clip(strings.Join(append(texts, text), separator) + more)
		}
		texts = append(texts, text)
		room = left
	}
	return o.Clip("no goals")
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
