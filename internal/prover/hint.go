package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A Guide finds moves that lead on to a proof.
type Guide struct {
	*Oracle
	// plan has a move for each cluster of the proofs found so far. Following
	// it always ends, where a new search for each hint might go in circles.
	plan map[string]Move
}

// NewGuide returns a guide that shares the oracle's answers.
func NewGuide(o *Oracle) *Guide { return &Guide{o, map[string]Move{}} }

// ErrUnreachable says that a goal has no proof under the rules, valid or not.
var ErrUnreachable = errors.New("these rules cannot prove this goal: every way of applying them fails")

// Where a guide cannot steer, it searches as far as max-steps, but within these bounds.
const leastHintSteps, mostHintSteps = 2000, 100_000

// Hint returns a move that leads on to a proof of the cluster under p's rules.
// It may be one that has been made.
func (g *Guide) Hint(ctx context.Context, p *Prover, cluster Zipper) (Move, error) {
	goals := cluster.Goals()
	if (p.Options.Rules == Auto || p.Options.Rules == p.completeRules()) && !slices.ContainsFunc(goals, logic.Sequent.HasMeta) {
		return g.steer(ctx, p, cluster)
	}
	if m, ok := g.plan[planKey(goals)]; ok {
		return m, nil
	}
	s, err := g.search(ctx, p, goals)
	if s.Root().Status() != search.Proved && ctx.Err() == nil {
		s, err = g.search(ctx, p.liberal(), goals)
	}
	switch {
	case s.Root().Status() == search.Proved:
		first, _ := s.Root().Down()
		g.learn(ctx, p, first)
		return g.plan[planKey(goals)], nil
	case err == nil:
		return Move{}, ErrUnreachable
	case ctx.Err() == nil:
		return Move{}, fmt.Errorf("no proof of this goal turned up in %s", english.Count(s.Steps(), "step"))
	}
	return Move{}, err
}

// liberal returns p with the freedom that a person has: no rule is off, and none
// drops another.
func (p *Prover) liberal() *Prover {
	q := *p
	q.Options.Strategy, q.Options.Priority, q.Options.PruneLoops = "best-first", "product", true
	q.Entries = slices.Clone(p.Entries)
	for i, e := range q.Entries {
		if !e.BuiltIn {
			q.Entries[i].Priority = settings.Priority{Percent: min(e.Priority.Percent, 90)}
		}
	}
	return &q
}

// search looks for a proof of goals, and leaves hopeless ones alone.
func (g *Guide) search(ctx context.Context, p *Prover, goals []logic.Sequent) (Search, error) {
	// The new search numbers its nodes from 0, so it must avoid the names that this one has made.
	scratch := *p
	scratch.metas = Metas(goals)
	space, options := scratch.compiled().Set.Space(), p.searchOptions()
	options.Exhaustive, options.MaxSteps = false, min(max(cmp.Or(options.MaxSteps, mostHintSteps), leastHintSteps), mostHintSteps)
	rules := space.Rules
	space.Rules = func(goal logic.Sequent) []*search.Rule[logic.Sequent] {
		if !goal.HasMeta() {
			if outlook, _ := g.Ask(ctx, goal); outlook == Hopeless { // Run reports a ctx that has ended
				return nil
			}
		}
		return rules(goal)
	}
	return search.New(goals, space, options).Run(ctx)
}

// steer relies on the calculus: in lk and g4ip, any move that leaves only valid goals will do.
func (g *Guide) steer(ctx context.Context, p *Prover, cluster Zipper) (Move, error) {
	for action := range cluster.Children() {
		for application := range action.Children() {
			if outlook, err := g.Ask(ctx, application.Goals()...); err != nil {
				return Move{}, err
			} else if m, ok := p.MoveOf(ctx, application); ok && outlook == Provable {
				return m, nil
			}
		}
	}
	var rules []tactic.Entry
	for _, e := range p.Entries {
		if e.Rule != nil {
			rules = append(rules, tactic.Entry{Name: e.Name, Tactic: tactic.Rule(e.Rule)})
		}
	}
	goal := cluster.Goals()[0]
	set := tactic.NewSet([]tactic.Entry{{Tactic: tactic.Steer(rules)}}, tactic.Config{Logic: p.Options.Logic})
	for inferences := range set.Results(ctx, 0, goal, 0) {
		if m, ok := p.moveFor(ctx, goal, 0, inferences[0]); ok {
			return m, nil
		}
	}
	if ctx.Err() != nil {
		return Move{}, context.Cause(ctx)
	}
	return Move{}, ErrUnreachable
}

// learn adds a proved cluster to the plan. Subproofs go in first and are never
// replaced, so each move leads only to clusters that were planned before it.
func (g *Guide) learn(ctx context.Context, p *Prover, cluster Zipper) {
	application, _ := tactic.Taken(cluster)
	state, _ := application.Down()
	for below := range state.Children() {
		g.learn(ctx, p, below)
	}
	if _, planned := g.plan[planKey(cluster.Goals())]; !planned {
		g.plan[planKey(cluster.Goals())], _ = p.MoveOf(ctx, application)
	}
}

// planKey is the same for clusters that differ only in the names of their
// metavariables. Order counts, since it decides how results are numbered.
func planKey(goals []logic.Sequent) string {
	var numbered logic.Subst
	for i, meta := range Metas(goals) {
		numbered = append(numbered, logic.Binding{Variable: meta, Value: logic.Meta(fmt.Sprint(i))})
	}
	var hashes []uint64
	for _, goal := range goals {
		goal = numbered.ApplySequent(goal)
		hashes = append(hashes, logic.Atom("", goal.Left...).Hash(), logic.Atom("", goal.Right...).Hash())
	}
	return fmt.Sprint(hashes)
}
