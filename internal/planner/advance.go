package planner

import (
	"cmp"
	"slices"

	"github.com/zippy/zippy/logic"
)

// advance plans a valid task as far as its next new lines. This is complete: a
// valid goal has a normal proof, and every branch of that closes or gains a line.
func advance(j *judge, p *Planner, t task) {
	// A goal that failed because it led back to an open one may do once that is planned.
	for planned := -1; planned < len(p.plan); {
		planned = len(p.plan)
		if (&pass{j, p, map[*logic.Formula]bool{}}).reach(t) {
			return
		}
	}
}

// A pass goes once through the goals that share their lines with the first.
type pass struct {
	judge   *judge
	planner *Planner
	tried   map[*logic.Formula]bool
}

func (p *pass) reach(t task) bool {
	if _, planned := p.planner.plan[t.key()]; planned || t.has(t.goal) {
		return true
	}
	if p.tried[t.goal] || p.judge.err != nil {
		return false
	}
	p.tried[t.goal] = true
	for _, step := range p.candidates(t) {
		if p.works(t, step) {
			p.planner.record(t, step)
			return true
		}
	}
	return false
}

func (p *pass) works(t task, step Step) bool {
	for _, premise := range step.premises(t.goal) {
		next := t.after(premise)
		weakened := next.goal == t.goal
		if !weakened && !p.judge.valid(p.planner.logic, next) {
			return false
		}
		if len(next.lines) == len(t.lines) && !p.reach(next) {
			return false
		}
	}
	return true
}

// How promising a step is, from best to worst.
const (
	free = iota
	direct
	byCases
	supported // an elimination whose minor premise follows from the other needed lines
	indirect
	unsupported
	needless
)

// candidates returns every step that gets further, the most promising first.
func (p *pass) candidates(t task) []Step {
	l := p.planner.logic
	if t.has(logic.False()) {
		return []Step{{Kind: Explode}}
	}
	steps := introductions(t.goal)
	if invertible(t.goal) {
		return steps
	}
	core := p.judge.core(l, t)
	rank := map[Step]int{}
	for _, step := range steps {
		rank[step] = needless
		if p.judge.valid(l, core.after(step.premises(t.goal)[0])) {
			rank[step] = direct
		}
	}
	for _, line := range t.lines {
		for _, step := range eliminations(line) {
			if t.idle(step) < 0 {
				steps = append(steps, step)
				rank[step] = p.rank(t, core, step)
			}
		}
	}
	if l == logic.Classical && t.goal != logic.False() && !t.has(logic.Not(t.goal)) {
		steps = append(steps, Step{Kind: Indirect})
		rank[Step{Kind: Indirect}] = indirect
	}
	slices.SortStableFunc(steps, func(a, b Step) int { return cmp.Compare(rank[a], rank[b]) })
	return steps
}

func (p *pass) rank(t, core task, elimination Step) int {
	switch {
	case !core.has(elimination.Line):
		return needless
	case t.immediate(elimination):
		return free
	case elimination.Kind == OrElim:
		return byCases
	case p.judge.valid(p.planner.logic, core.without(elimination.Line).after(show(elimination.Minor()))):
		return supported
	}
	return unsupported
}
