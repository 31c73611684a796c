package planner

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// Small goals never exhaust the budget, so the strategy behind it is tried alone.
func TestAdvancingAloneReachesAProof(t *testing.T) {
	ctx := context.Background()
	rapid.Check(t, func(t *rapid.T) {
		l := rapid.SampledFrom([]logic.Logic{logic.Classical, logic.Intuitionistic}).Draw(t, "logic")
		goal := logictest.Sequent(3).Draw(t, "goal")
		if valid, _ := decide.Valid(ctx, l, goal); !valid {
			f := logic.Or(goal.Right[0], logic.Not(goal.Right[0]))
			goal.Right = []*logic.Formula{logic.Not(logic.Not(f))}
		}
		p, root := New(l), task{goal.Left, goal.Right[0]}
		j := newJudge(ctx, root)
		done := map[uint64]bool{} // false while a task is open
		var prove func(task)
		prove = func(at task) {
			finished, met := done[at.key()]
			if finished || at.has(at.goal) {
				return
			}
			advance(j, p, at)
			step, planned := p.plan[at.key()]
			legal := at.idle(step) < 0 && (step.Line == nil || at.has(step.Line)) && (step.Kind != Indirect || l == logic.Classical)
			if met || !planned || !legal {
				t.Fatalf("%v: in a circle %v, planned %v, step %v", at.sequent(), met, planned, step)
			}
			done[at.key()] = false
			for _, premise := range step.premises(at.goal) {
				prove(at.after(premise))
			}
			done[at.key()] = true
		}
		prove(root)
	})
}

func TestTablesAgreeWithTheDecisionProcedure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal := logictest.Sequent(3).Draw(t, "goal")
		at := task{goal.Left, goal.Right[0]}
		for _, l := range []logic.Logic{logic.Classical, logic.Intuitionistic} {
			want, _ := decide.Valid(context.Background(), l, goal)
			if got := newJudge(context.Background(), at).valid(l, at); got != want {
				t.Fatalf("%v in %v logic: %v", goal, l, got)
			}
		}
	})
}
