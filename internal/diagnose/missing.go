package diagnose

import (
	"cmp"
	"slices"
	"strings"
)

// A suspect is a goal that the root fails for want of.
type suspect struct {
	goal *goal
	// cost is the size of the smallest change that supplies it and makes the root succeed.
	cost  int
	count int
	// restated says that rules fit it, but only ask for it again in other words.
	restated bool
	// implied says that rules fit it, but only by way of stronger classes.
	implied bool
	// apart says that some rule took a goal apart on the way to it.
	apart bool
	// origin is its highest ancestor from which no rule took anything apart.
	origin *goal
	// also is another goal that the same change must supply, or nil.
	also *goal
}

// What a change costs. Only the ratios matter.
const (
	perNameLeft  = 8 // each name of the goal that the rules last took apart
	perBlanket   = 2 // each rule on the way that took nothing apart
	perUnknown   = 6
	unreached    = 4       // a premise of which nothing is known
	unlikely     = 200     // a failure that is part of the normal working of a search
	neverEnding  = 1 << 12 // a premise that loops, or met a limit
	beyondRepair = 1 << 40
)

// A repair is what is known of making one needed goal succeed.
type repair struct {
	// left is the size of what the rules above could not take apart, and blankets counts those that took nothing apart.
	left, blankets int
	origin         *goal
	apart          bool
	// It, or an ancestor, may start an inner search, or be a stronger class than was asked for.
	inner, stronger bool
	// explained says that an ancestor is restated, and so is the better suspect.
	explained bool
	restated  bool
	// own is the least cost of making it succeed, by supplying the goal called by.
	own int
	by  *goal
	// rest is the least cost of everything else that the root would then need, such as also.
	rest int
	also *goal
}

// suspects ranks the goals whose supply would make the root succeed. Like Argus, it reads the
// tree as a formula over its failed leaves. It does not list that formula's
// solutions, which can be exponentially many, but finds the cheapest one through
// each leaf: a pass up for what each goal costs, and a pass down for the rest.
func (gr *graph) suspects() []suspect {
	repairs := gr.weigh()
	for _, g := range slices.Backward(gr.goals) {
		if r := repairs[g]; r != nil {
			r.own, r.by = repairs.cheapest(g)
		}
	}
	repairs.spread(&gr.root, &repair{})
	var found []suspect
	index := map[*class]int{}
	for _, g := range gr.goals {
		r := repairs[g]
		if r == nil || r.explained {
			continue
		}
		for _, t := range g.tries {
			repairs.spread(t, r)
		}
		if r.by != g {
			continue
		}
		s := suspect{goal: g, cost: r.own + r.rest, count: 1, restated: r.restated, apart: r.apart, origin: r.origin, also: r.also}
		s.implied = !r.restated && g.deadBelow != g
		at, seen := index[g.class]
		if !seen {
			index[g.class] = len(found)
			found = append(found, s)
			continue
		}
		s.count += found[at].count
		found[at].count = s.count
		if s.cost < found[at].cost {
			found[at] = s
		}
	}
	slices.SortStableFunc(found, func(a, b suspect) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.goal.step, b.goal.step))
	})
	return withoutEchoes(found)
}

// withoutEchoes keeps only the best of the suspects that one rule for every goal
// left behind each time that it was tried, and of the restated openings of one premise.
func withoutEchoes(ranked []suspect) []suspect {
	seen := map[string]bool{}
	blamed := map[*premise]bool{}
	return slices.DeleteFunc(ranked, func(s suspect) bool {
		if s.restated {
			echo := blamed[s.goal.premise]
			blamed[s.goal.premise] = true
			return echo
		}
		rule := s.goal.rule()
		if s.origin == s.goal || rule == "" || len(s.goal.premise.try.premises) > 1 {
			return false
		}
		echo := seen[rule]
		seen[rule] = true
		return echo
	})
}

type repairs map[*goal]*repair

// weigh starts a repair for each needed goal that has a suspect at or below it.
func (gr *graph) weigh() repairs {
	all := repairs{}
	for _, g := range gr.goals {
		if !g.needed || g.deadBelow == nil || gr.ctx.Err() != nil {
			continue
		}
		r := &repair{left: len(g.shape().names), origin: g}
		if above := all[g.parent()]; above != nil {
			r.inner = above.inner || g.Inner
			r.stronger = above.stronger || isStrongerClass(g)
			r.explained = above.explained || above.restated
			r.blankets = above.blankets
			r.apart = true
			if !g.shape().partOf(g.parent().shape()) {
				r.left = max(r.left, above.left)
				r.blankets++
				r.origin, r.apart = above.origin, above.apart
			}
		}
		r.restated = !r.explained && isRestated(g)
		all[g] = r
	}
	return all
}

// isRestated finds the goal of a setoid rewrite, say, whose rules fit whatever is asked.
func isRestated(g *goal) bool {
	for below := range g.subgoals() {
		if below.shape().restates(g.shape()) {
			return true
		}
	}
	return false
}

// isStrongerClass reports whether the rule that left g is a field of g's own class, as
// Field.toRing is. Whoever lacks a ring seldom meant to supply a field.
func isStrongerClass(g *goal) bool {
	names, asked := g.shape().names, g.parent().shape().names
	if len(names) == 0 || len(asked) == 0 || names[0] == asked[0] {
		return false
	}
	field, ok := strings.CutPrefix(g.rule(), names[0]+".")
	return ok && !strings.Contains(field, ".")
}

// price is the cost of supplying the goal itself.
func (r *repair) price(g *goal) int {
	cost := perNameLeft*r.left + perBlanket*r.blankets + len(g.shape().names) + perUnknown*g.shape().unknowns
	mayYetSucceed := g.class.solved || r.restated && g.endless
	if r.inner || r.stronger || mayYetSucceed || g.isTest() {
		cost += unlikely
	}
	return cost
}

func (all repairs) cheapest(g *goal) (cost int, by *goal) {
	r := all[g]
	if g.deadBelow == g || r.restated {
		return r.price(g), g
	}
	cost = beyondRepair
	for _, t := range g.tries {
		sum, wanted := all.ofTry(t)
		if len(wanted) > 0 && sum < cost {
			cost, by = sum, wanted[0]
		}
	}
	if by != nil && all[by].stronger && !r.stronger && !g.endless {
		return r.price(g), g
	}
	return cost, by
}

// ofTry adds up the premises, and names up to two of the goals that they want.
func (all repairs) ofTry(t *try) (sum int, wanted []*goal) {
	for _, p := range t.premises {
		cost, by := all.ofPremise(p)
		if t.torn {
			if by != nil && (wanted == nil || cost < sum) {
				sum, wanted = cost, []*goal{by}
			}
			continue
		}
		if by != nil && len(wanted) > 0 && wanted[0].class == by.class {
			continue // one change serves both
		}
		sum = min(sum+cost, beyondRepair-1)
		if by != nil && len(wanted) < 2 {
			wanted = append(wanted, by)
		}
	}
	return sum, wanted
}

func (all repairs) ofPremise(p *premise) (cost int, by *goal) {
	if p.solved {
		return 0, nil
	}
	cost = unreached
	for _, g := range p.openings {
		r := all[g]
		switch {
		case r != nil && r.by != nil && (by == nil || r.own < cost):
			cost, by = r.own, r.by
		case by == nil && g.endless && !g.open:
			cost = neverEnding
		}
	}
	return cost, by
}

// spread tells the goals of a try what else the root would need.
func (all repairs) spread(t *try, above *repair) {
	sum, wanted := all.ofTry(t)
	for _, p := range t.premises {
		cost, by := all.ofPremise(p)
		also := above.also
		for _, other := range wanted {
			if by != nil && other.class != by.class && !t.torn {
				also = other
			}
		}
		for _, g := range p.openings {
			if r := all[g]; r != nil {
				r.rest = min(above.rest+max(sum-cost, 0), beyondRepair)
				r.also = also
			}
		}
	}
}
