package tactic

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// steer chooses the inference that [Steer] makes.
func (s *Set) steer(ctx context.Context, rules []Entry, goal logic.Sequent, fresh func(string) *logic.Formula) (Inference, bool, error) {
	l := s.config.Logic
	if valid, err := decide.Valid(ctx, l, goal); err != nil || !valid {
		return Inference{}, false, err
	}
	needed := goal
	trimmed := false
	for _, entry := range rules {
		p := entry.Tactic.rule
		if p == nil || entry.Off {
			continue
		}
		if len(p.Premises) > 0 && !trimmed {
			var err error
			needed, err = trim(ctx, l, goal)
			if err != nil {
				return Inference{}, false, err
			}
			trimmed = true
		}
		for m, found := p.matcher(needed), yes; found != no; {
			if ctx.Err() != nil {
				return Inference{}, false, context.Cause(ctx)
			}
			budget := sliceBudget
			var match logic.Subst
			match, found = m.next(&budget)
			if found != yes {
				continue
			}
			in := m.infer(l, goal, match, fresh)
			if entry.Safe && in.Bindings == nil {
				return in, true, nil
			}
			if good, err := allValid(ctx, l, in.Subgoals); err != nil || good {
				return in, good, err
			}
		}
	}
	return Inference{}, false, nil
}

func allValid(ctx context.Context, l logic.Logic, goals []logic.Sequent) (bool, error) {
	for _, goal := range goals {
		if valid, err := decide.Valid(ctx, l, goal); err != nil || !valid {
			return false, err
		}
	}
	return true, nil
}

// trim takes formulas out of a valid goal, the largest first, for as long as it
// stays valid. A rule that splits on a needless formula doubles the proof.
func trim(ctx context.Context, l logic.Logic, goal logic.Sequent) (logic.Sequent, error) {
	var parts []part
	for _, f := range goal.Left {
		parts = append(parts, part{f, false})
	}
	if len(goal.Right) > 1 {
		for _, f := range goal.Right {
			parts = append(parts, part{f, true})
		}
	}
	if len(parts) > 2*longSide {
		return goal, nil
	}
	slices.SortStableFunc(parts, largestFirst)
	for _, p := range parts {
		rest := slices.DeleteFunc(slices.Clone(p.side(goal)), func(f *logic.Formula) bool { return f == p.formula })
		smaller := logic.Sequent{Left: rest, Right: goal.Right}
		if p.right {
			smaller = logic.Sequent{Left: goal.Left, Right: rest}
		}
		valid, err := decide.Valid(ctx, l, smaller)
		if err != nil {
			return goal, err
		}
		if valid {
			goal = smaller
		}
	}
	return goal, nil
}
