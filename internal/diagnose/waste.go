package diagnose

import (
	"cmp"
	"slices"
)

// tally counts the work done on each class.
func (gr *graph) tally() {
	gr.walk(func(g *goal) {
		if !g.worked() {
			return
		}
		g.class.times++
		if !g.looping || !g.endless {
			g.class.again++
		}
		if g.class.onPath == nil {
			g.class.steps += g.steps
		}
	})
}

// busiest returns the few classes that were worked on most often.
func (gr *graph) busiest() []*class {
	const most = 5
	var top []*class
	for _, c := range gr.classes {
		if c.times == 0 || c.first.Unprinted {
			continue
		}
		at := len(top)
		for at > 0 && cmp.Or(cmp.Compare(c.times, top[at-1].times), cmp.Compare(c.steps, top[at-1].steps)) > 0 {
			at--
		}
		top = slices.Insert(top, at, c)
		top = top[:min(most, len(top))]
	}
	return top
}

// A repetition is work that was done more than once.
type repetition struct {
	// class is the goal that was worked on most.
	class *class
	// Of all the goals worked on, copies had been worked on before.
	copies, all int
}

// repetition reports whether half the search or more went to goals that it had met before.
func (gr *graph) repetition() (r repetition, ok bool) {
	const leastTimes = 5
	for _, c := range gr.classes {
		r.all += c.times
		r.copies += max(c.again-1, 0)
		if r.class == nil || cmp.Or(cmp.Compare(c.again, r.class.again), cmp.Compare(c.steps, r.class.steps)) > 0 {
			r.class = c
		}
	}
	return r, r.class != nil && r.class.again >= leastTimes && 2*r.copies >= r.all
}

// A deadEnd is a branch that failed, beside one that did not.
type deadEnd struct {
	// from is the goal that it set out from, or nil at the root, and end is where it failed.
	from, end *goal
	steps     int
	count     int
	// reopened says that the rule was right, but an earlier premise had given its unknowns the wrong values.
	reopened bool
}

// deadEnds returns the costliest failed branches that hang off solved goals.
func (gr *graph) deadEnds() []deadEnd {
	var found []deadEnd
	index := map[*class]int{}
	add := func(d deadEnd) {
		// A rule that starts a search of its own often does so only to see it fail.
		const smallInnerSearch = 10
		if d.steps < smallInnerSearch && d.end.innerBelow(d.from) {
			return
		}
		at, seen := index[d.end.class]
		if !seen {
			at = len(found)
			index[d.end.class] = at
			found = append(found, deadEnd{from: d.from, end: d.end, reopened: d.reopened})
		}
		found[at].steps += d.steps
		found[at].count++
	}
	for pending := []*try{&gr.root}; len(pending) > 0; {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if end := t.deadBelow(); end != nil && t.goal != nil {
			add(deadEnd{from: t.goal, end: end, steps: t.steps})
			continue
		}
		for _, p := range t.premises {
			for _, g := range p.openings {
				if g.solved {
					pending = append(pending, g.tries...)
				} else if p.solved && g.deadBelow != nil && !g.Blocked {
					add(deadEnd{from: t.goal, end: g.deadBelow, steps: max(g.steps, 1), reopened: len(t.premises) > 1})
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b deadEnd) int {
		return cmp.Or(cmp.Compare(b.steps, a.steps), cmp.Compare(a.end.step, b.end.step))
	})
	return found[:min(mostOfAKind, len(found))]
}

// innerBelow reports whether an inner search starts between an ancestor and g.
func (g *goal) innerBelow(ancestor *goal) bool {
	for g != ancestor && !g.Inner {
		g = g.parent()
	}
	return g != ancestor
}

func (t *try) deadBelow() *goal {
	for _, p := range t.premises {
		for _, g := range p.openings {
			if !p.solved && g.deadBelow != nil {
				return g.deadBelow
			}
		}
	}
	return nil
}

// firstRefused returns the first solved goal on which a rule was tried in vain.
func (gr *graph) firstRefused() *goal {
	for _, g := range gr.goals {
		if g.solved && g.refusal != "" {
			return g
		}
	}
	return nil
}

// unexplained returns the deepest needed goal that failed though all the subgoals shown succeeded.
func (gr *graph) unexplained() (deepest *try) {
	for _, g := range gr.goals {
		for _, t := range g.tries {
			hidden := slices.ContainsFunc(t.premises, func(p *premise) bool { return p.failed })
			if g.needed && hidden && (deepest == nil || g.depth > deepest.goal.depth) {
				deepest = t
			}
		}
	}
	return deepest
}
