package planner

import (
	"slices"

	"github.com/zippy/zippy/logic"
)

// A task is a goal with the lines in scope.
type task struct {
	lines []*logic.Formula
	goal  *logic.Formula
}

func (t task) sequent() logic.Sequent {
	return logic.Sequent{Left: t.lines, Right: []*logic.Formula{t.goal}}
}

// key ignores the order of the lines.
func (t task) key() uint64 { return t.sequent().Hash() }

func (t task) has(f *logic.Formula) bool { return slices.Contains(t.lines, f) }

// after returns the task that a premise of a step on t leaves.
func (t task) after(p premise) task {
	t.goal = p.goal
	for _, f := range p.gains {
		if !t.has(f) {
			t.lines = append(slices.Clip(t.lines), f)
		}
	}
	return t
}

func (t task) without(line *logic.Formula) task {
	t.lines = slices.DeleteFunc(slices.Clone(t.lines), func(f *logic.Formula) bool { return f == line })
	return t
}

// idle returns the index of a premise of the step that is t over again, or -1.
func (t task) idle(s Step) int {
	return slices.IndexFunc(s.premises(t.goal), func(p premise) bool {
		return p.goal == t.goal && len(t.after(p).lines) == len(t.lines)
	})
}

// immediate reports whether a step gives a new line with nothing to be shown first.
func (t task) immediate(s Step) bool {
	return s.Line != nil && (s.Kind == AndElim || t.has(s.Minor())) && t.has(s.Line) && t.idle(s) < 0
}
