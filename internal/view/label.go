package view

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/logic"
)

// Label returns a node's text, no wider than o allows. Brackets tell its kind:
// [a goal state], {a cluster}, an action with its priority, (an application).
func (s Shape) Label(z prover.Zipper, o fit.Room) string {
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
func Name(z prover.Zipper) string { return source.Visible(prover.RuleName(z)) }

// Priority returns an action's own priority.
func Priority(z prover.Zipper) string {
	if z.Rule().Safe {
		return "safe"
	}
	return z.Rule().Cost.String()
}

// Depth counts the applications on the path to z. An action has the depth of its results.
func Depth(z prover.Zipper) int {
	if z.Kind() == search.Action {
		return z.Depth() + 1
	}
	return z.Depth()
}

// Goals writes goals on one line, sharing the width between them.
func Goals(goals []logic.Sequent, o fit.Room) string {
	const least, separator = 12, " ; "
	if len(goals) == 0 {
		return o.Clip("no goals")
	}
	var texts []string
	room := o.Width
	for i, goal := range goals {
		rest := len(goals) - i - 1
		more := fmt.Sprintf(" +%d", rest)
		text := draw.Sequent(goal, fit.Room{Width: room, ASCII: o.ASCII})
		if rest == 0 {
			return o.Clip(strings.Join(append(texts, text), separator))
		}
		if share := max(room/min(rest+1, 3), least); fit.Width(text) > share {
			text = draw.Sequent(goal, fit.Room{Width: share, ASCII: o.ASCII})
		}
		if left := room - fit.Width(text) - len(separator); left < least && (rest > 1 || left < fit.Width(draw.Sequent(goals[i+1], o))) {
			text = draw.Sequent(goal, fit.Room{Width: room - len(more), ASCII: o.ASCII})
			return o.Clip(strings.Join(append(texts, text), separator) + more)
		}
		texts, room = append(texts, text), room-fit.Width(text)-len(separator)
	}
	return ""
}

// Unqueued is the mark of an action that has not run and will not.
const Unqueued = "·"

// Mark returns the sign for a node's status, or "" if it is open.
func Mark(z prover.Zipper) string {
	if z.Kind() == search.Action && z.Width() == 0 && (z.Hold() == search.Dropped || z.Hold() == search.Withdrawn) {
		return Unqueued
	}
	return [...]string{search.Open: "", search.Proved: "✓", search.Failed: "✗", search.Cut: "⊘"}[z.Status()]
}
