package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/planner"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A Guide finds moves that lead on to a proof.
type Guide struct {
	*Oracle
	// plan has a move for each cluster of the proofs found so far. Following
	// it always ends, where a new search for each hint might go in circles.
	plan map[string]Move
	// planner serves instead where the rules are natural deduction.
	planner *planner.Planner
}

// NewGuide returns a guide that shares the oracle's answers.
func NewGuide(o *Oracle) *Guide { return &Guide{Oracle: o, plan: map[string]Move{}} }

// ErrUnreachable says that a goal has no proof under the rules, valid or not.
var ErrUnreachable = errors.New("these rules cannot prove this goal: every way of applying them fails")

// ErrNoHint says that a guide's searches had their share of work, and found no proof.
var ErrNoHint = errors.New("no proof of this goal turned up in a short search")

// Where a guide cannot steer, it searches. Each search may make so many symbols
// of goals, and take so much effort. The deadline is for steps that cost more than that shows.
const (
	hintSymbols  = 500_000
	hintEffort   = 30_000
	hintDeadline = 800 * time.Millisecond
)

// Hint returns a move that leads on to a proof of the cluster under p's rules.
// It may be one that has been made.
func (g *Guide) Hint(ctx context.Context, p *Prover, cluster Zipper) (Move, error) {
	goals := cluster.Goals()
	if (p.Options.Rules == Auto || p.Options.Rules == p.completeRules()) && !slices.ContainsFunc(goals, logic.Sequent.HasMeta) {
		return g.steer(ctx, p, cluster)
	}
	if m, err := g.planned(ctx, p, cluster); !errors.Is(err, planner.ErrNoProof) {
		return m, err
	}
	if m, ok := g.plan[planKey(goals)]; ok {
		return m, nil
	}
	for _, q := range p.attempts() {
		s, err := g.search(ctx, q, goals)
		switch {
		case s.Root().Status() == search.Proved:
			first, _ := s.Root().Down()
			if err := g.learn(ctx, p, first); err != nil {
				return Move{}, err
			}
			return g.plan[planKey(goals)], nil
		case ctx.Err() != nil:
			return Move{}, context.Cause(ctx)
		case err == nil && q != p:
			return Move{}, ErrUnreachable
		}
	}
	return Move{}, ErrNoHint
}

// attempts returns the settings to look for a hint under, in turn. The last has
// no tactics, which may spin and do nothing that their rules cannot.
func (p *Prover) attempts() []*Prover {
	attempts := []*Prover{p, p.liberal()}
	plain, hasTactics := p.liberal(), false
	for i, e := range plain.Entries {
		if e.Rule == nil && !e.BuiltIn {
			plain.Entries[i].Priority.Off, hasTactics = true, true
		}
	}
	if hasTactics {
		attempts = append(attempts, plain)
	}
	return attempts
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
	options.Exhaustive, options.MaxSteps = false, 0
	ctx, cancel := briefly(ctx, hintEffort, hintDeadline)
	defer cancel()
	rules := space.Rules
	space.Rules = func(goal logic.Sequent) []*search.Rule[logic.Sequent] {
		if !goal.HasMeta() {
			if outlook, _ := g.Ask(ctx, goal); outlook == Hopeless { // run reports a ctx that has ended
				return nil
			}
		}
		return rules(goal)
	}
	symbols := 0
	return run(ctx, search.New(goals, space, options), &Lookout{}, func(step Step) error {
		if symbols += symbolsMade(step); symbols > hintSymbols {
			return ErrEffort
		}
		return nil
	})
}

// steer relies on the calculus: in lk and g4ip, any move that leaves only valid goals will do.
func (g *Guide) steer(ctx context.Context, p *Prover, cluster Zipper) (Move, error) {
	for action := range cluster.Children() {
		for application := range action.Children() {
			if outlook, err := g.Ask(ctx, application.Goals()...); err != nil {
				return Move{}, err
			} else if m, ok := p.ByHand().MoveOf(ctx, application); ok && outlook == Provable {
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
		if m, ok := p.ByHand().moveFor(ctx, goal, 0, inferences[0]); ok {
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
func (g *Guide) learn(ctx context.Context, p *Prover, cluster Zipper) error {
	application, _ := tactic.Taken(cluster)
	state, _ := application.Down()
	for below := range state.Children() {
		if err := g.learn(ctx, p, below); err != nil {
			return err
		}
	}
	move, _ := p.ByHand().MoveOf(ctx, application)
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	key := planKey(cluster.Goals())
	if _, planned := g.plan[key]; !planned {
		g.plan[key] = move
	}
	return nil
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
