package prover

import (
	"context"
	"iter"
	"slices"

	"github.com/zippy/zippy/internal/planner"
	"github.com/zippy/zippy/logic"
)

// natural finds textbook natural deduction among p's rules.
func (h Hand) natural() (*planner.Calculus, bool) {
	var rules []*logic.Rule
	for _, e := range h.Entries {
		if e.Rule != nil {
			rules = append(rules, e.Rule)
		}
	}
	return planner.Recognise(rules)
}

// plannable reports whether a cluster is one that a textbook could have.
func plannable(goals []logic.Sequent) bool {
	return !slices.ContainsFunc(goals, func(goal logic.Sequent) bool { return goal.HasMeta() || len(goal.Right) != 1 })
}

// steps yields the moves that one entry has on a goal of a cluster, as steps of natural deduction.
func (h Hand) steps(ctx context.Context, c *planner.Calculus, cluster Zipper, goal, entry int) iter.Seq2[Move, planner.Step] {
	return func(yield func(Move, planner.Step) bool) {
		if h.Entries[entry].Rule == nil {
			return
		}
		m := Move{Goal: goal, Entry: entry}
		for inferences := range h.Set.Results(ctx, entry, cluster.Goals()[goal], 0) {
			if step, ok := c.StepOf(inferences[0].Rule, inferences[0].Instance); ok && !yield(m, step) {
				return
			}
			m.Result++
		}
	}
}

// moveBy returns the move that takes a step on the first goal of a cluster.
func (h Hand) moveBy(ctx context.Context, c *planner.Calculus, cluster Zipper, wanted planner.Step) (Move, bool) {
	entry, _ := h.Entry(c[wanted.Kind].Name)
	for m, step := range h.steps(ctx, c, cluster, 0, entry) {
		if step == wanted {
			return m, true
		}
	}
	return Move{}, false
}

// planned asks the planner. Where that has no proof, the set's further rules still may.
func (g *Guide) planned(ctx context.Context, p *Prover, cluster Zipper) (Move, error) {
	c, ok := p.ByHand().natural()
	if !ok || !plannable(cluster.Goals()) {
		return Move{}, planner.ErrNoProof
	}
	if g.planner == nil {
		l := p.Options.Logic
		if c[planner.Indirect] == nil {
			l = logic.Intuitionistic
		}
		g.planner = planner.New(l)
	}
	step, err := g.planner.Next(ctx, cluster.Goals()[0])
	if err != nil {
		return Move{}, err
	}
	if m, ok := p.ByHand().moveBy(ctx, c, cluster, step); ok {
		return m, nil
	}
	return Move{}, planner.ErrNoProof
}

// Tutorial returns a move as a step of natural deduction, if p's rules are that and the move is one.
func (h Hand) Tutorial(ctx context.Context, cluster Zipper, move Move) (planner.Step, bool) {
	if c, ok := h.natural(); ok && plannable(cluster.Goals()) {
		for m, step := range h.steps(ctx, c, cluster, move.Goal, move.Entry) {
			if m == move {
				return step, true
			}
		}
	}
	return planner.Step{}, false
}

// Reiteration returns the entry that closes a goal which is already a line, if
// p's rules are textbook natural deduction. There, such a goal is no work.
func (h Hand) Reiteration() (entry int, ok bool) {
	c, ok := h.natural()
	if !ok {
		return 0, false
	}
	return h.Entry(c[planner.Reiterate].Name)
}
