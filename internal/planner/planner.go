package planner

import (
	"context"
	"errors"
	"slices"

	"github.com/zippy/zippy/logic"
)

// ErrNoProof says that natural deduction cannot prove a goal.
var ErrNoProof = errors.New("the goal has no proof by natural deduction")

// A Planner gives the next step of a proof, from any valid goal.
//
// Following it always ends. A planned step is never replaced, and each goal that
// it leaves either was planned before it or has more lines, of which there are
// only so many: the parts of the problem, and their negations.
type Planner struct {
	logic logic.Logic
	plan  map[uint64]Step
}

// New returns a planner that uses [Indirect] only in classical logic.
func New(l logic.Logic) *Planner { return &Planner{l, map[uint64]Step{}} }

// Next returns a step on a goal that has one conclusion and no metavariables.
// It is from a shortest proof if one turns up within a fixed budget.
func (p *Planner) Next(ctx context.Context, goal logic.Sequent) (Step, error) {
	t := task{goal.Left, goal.Right[0]}
	if t.has(t.goal) {
		return Step{Kind: Reiterate}, nil
	}
	if step, planned := p.plan[t.key()]; planned {
		return step, nil
	}
	j := newJudge(ctx, t)
	if j.valid(p.logic, t) {
		if found := p.search(j, t); found != nil {
			p.adopt(t, found)
		} else if invertible(t.goal) {
			// This is left out of the plan, so that its parts get searches of their own.
			return introductions(t.goal)[0], j.err
		} else {
			advance(j, p, t)
		}
	}
	if step, planned := p.plan[t.key()]; planned {
		return step, nil
	}
	if j.err != nil {
		return Step{}, j.err
	}
	return Step{}, ErrNoProof
}

// search looks for a shortest proof, and failing that for one from just the lines that are needed.
func (p *Planner) search(j *judge, t task) *proof {
	l := never
	if p.logic == logic.Classical {
		l = ifNeeded
	}
	if found := shortestProof(j, t, l); found != nil {
		return found
	}
	needs := p.logic
	if j.valid(logic.Intuitionistic, t) {
		needs = logic.Intuitionistic
	}
	if core := j.core(needs, t); len(core.lines) < len(t.lines) {
		return shortestProof(j, core, l)
	}
	return nil
}

// adopt plans a proof of t, without the steps that t's lines make needless.
func (p *Planner) adopt(t task, of *proof) {
	if t.has(t.goal) {
		return
	}
	if i := t.idle(of.Step); i >= 0 {
		p.adopt(t, of.parts[i])
		return
	}
	step, early := groundwork(t, of)
	if !early {
		step, early = shared(t, of)
	}
	if early {
		parts := []*proof{of}
		if step.Minor() != nil {
			parts = []*proof{{}, of}
		}
		of = &proof{step, parts}
	}
	for i, premise := range of.premises(t.goal) {
		p.adopt(t.after(premise), of.parts[i])
	}
	if of.Kind == Indirect && t.has(logic.Not(t.goal)) {
		p.record(t, Step{Kind: Explode})
	} else {
		p.record(t, of.Step)
	}
}

func (p *Planner) record(t task, step Step) {
	if _, planned := p.plan[t.key()]; !planned {
		p.plan[t.key()] = step
	}
}

// groundwork finds the step that a run of minor premises begins with. To take it
// first gives the same proof, written from the top down as a student would.
func groundwork(t task, of *proof) (Step, bool) {
	for of.Minor() != nil && !t.immediate(of.Step) {
		of = of.parts[max(t.idle(of.Step), 0)]
	}
	return of.Step, t.immediate(of.Step)
}

// shared finds a step of a proof that is better taken at once: one that it
// takes in several places, or the splitting of a conjunction.
func shared(t task, of *proof) (Step, bool) {
	var seen []Step
	for todo := []*proof{of}; len(todo) > 0; todo = todo[1:] {
		step := todo[0].Step
		todo = append(todo, todo[0].parts...)
		if !t.immediate(step) {
			continue
		}
		if step.Kind == AndElim || slices.Contains(seen, step) {
			return step, true
		}
		seen = append(seen, step)
	}
	return Step{}, false
}
