package diagnose

import (
	"cmp"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

const (
	// longestCycle is the most rules in a cycle that is looked for by their names.
	longestCycle = 12
	// leastRounds is how often a cycle must enlarge a goal to count as growth.
	leastRounds = 3
)

// A trail is a goal and its ancestors, nearest first. rules[i] made goals[i] from goals[i+1].
type trail struct {
	goals []tree.Goal
	rules []string
}

// rounds counts how often the nearest period rules come in a row.
func (t trail) rounds(period int) int {
	length := min(period, len(t.rules))
	for length < len(t.rules) && t.rules[length] == t.rules[length-period] {
		length++
	}
	return length / period
}

// grows reports whether each of some rounds enlarged the goal. The last of them made goals[end].
func (t trail) grows(end, period, rounds int) bool {
	later := outlineOf(t.goals[end])
	for round := 1; round <= rounds; round++ {
		earlier := outlineOf(t.goals[end+round*period])
		if !later.outgrows(earlier) {
			return false
		}
		later = earlier
	}
	return true
}

// cycle names the nearest period rules, in the order that they ran.
func (t trail) cycle(period int) []string {
	rules := slices.DeleteFunc(slices.Clone(t.rules[:period]), func(rule string) bool { return rule == "" })
	slices.Reverse(rules)
	return rules
}

// Grows reports whether a goal of a cluster comes from a cycle of rules that has
// enlarged it three times in a row, and names them. It looks at a bounded number
// of ancestors, and reads their text only if the rules repeat.
func Grows(cluster tree.Node, goal int) (rules []string, ok bool) {
	t := trailAbove(place{cluster, goal})
	for period := 1; period*leastRounds <= len(t.rules); period++ {
		if t.rounds(period) >= leastRounds && t.grows(0, period, leastRounds) {
			return t.cycle(period), true
		}
	}
	return nil, false
}

// trailAbove leaves out the actions that only carried the goal along.
func trailAbove(at place) trail {
	const mostRules = longestCycle * leastRounds
	t := trail{goals: []tree.Goal{at.cluster.Goals().At(at.index)}}
	if isPlaceholder(t.goals[0]) {
		return t
	}
	for range 4 * mostRules {
		above, _ := at.cluster.Up()
		application, ok := above.Up()
		if !ok || application.Kind() != search.Application || len(t.rules) == mostRules {
			break
		}
		action, _ := application.Up()
		cluster, _ := action.Up()
		parent, target := action.Target()
		made := above.Goals().Len() - cluster.Goals().Len() + 1
		index := at.cluster.Place(at.index)
		switch {
		case index >= target+made:
			index -= made - 1
		case index >= target:
			index = target
			t.add(parent, action.Index(), application.Name())
		}
		if index >= cluster.Goals().Len() {
			break
		}
		at = place{cluster, index}
	}
	return t
}

func (t *trail) add(parent tree.Goal, action int, rule string) {
	if isPlaceholder(parent) {
		return
	}
	if logged, ok := parent.(subject.Logged); ok && logged.TryFacts(action).Unnamed {
		rule = ""
	}
	t.goals = append(t.goals, parent)
	t.rules = append(t.rules, rule)
}

func isPlaceholder(g tree.Goal) bool {
	logged, ok := g.(subject.Logged)
	return ok && logged.Facts().Placeholder
}

// A spiral is a cycle of rules that ran until the search was stopped.
type spiral struct {
	// first is where it began, next what one round made of that, and last where it was stopped.
	first, next, last *goal
	rules             []string
	rounds            int
	// grows says that each round enlarged the goal.
	grows bool
	// ends counts the goals of the frontier that it led to.
	ends int
}

// frontier returns the deepest of the goals at which the search was stopped.
// They are few, so that each can have all its ancestors read.
func (gr *graph) frontier() []*goal {
	const most = 24
	var stopped []*goal
	for _, g := range gr.goals {
		if g.limited || g.open && g.needed {
			stopped = append(stopped, g)
		}
	}
	slices.SortStableFunc(stopped, func(a, b *goal) int { return cmp.Compare(b.depth, a.depth) })
	budget := 4*len(gr.goals) + 1000
	for i, g := range stopped {
		budget -= g.depth
		if i == most || budget < 0 {
			return stopped[:i]
		}
	}
	return stopped
}

// spirals returns those that led to the frontier, the commonest first.
func (gr *graph) spirals(frontier []*goal) []spiral {
	var found []spiral
	for _, end := range frontier {
		if gr.ctx.Err() != nil {
			break
		}
		s, ok := spiralTo(end)
		if !ok {
			continue
		}
		at := slices.IndexFunc(found, func(known spiral) bool { return known.grows == s.grows && covers(s.rules, known.rules) })
		if at < 0 {
			at = len(found)
			found = append(found, s)
		}
		found[at].ends++
	}
	slices.SortStableFunc(found, func(a, b spiral) int { return cmp.Compare(b.ends, a.ends) })
	return found
}

// spiralTo prefers a cycle that grows. The search may have been stopped a few steps off it.
func spiralTo(end *goal) (best spiral, ok bool) {
	const mostAside = 3
	lineage := make([]*goal, 0, end.depth+1)
	whole := trail{make([]tree.Goal, 0, end.depth+1), make([]string, 0, end.depth+1)}
	for g := end; g != nil; g = g.parent() {
		lineage = append(lineage, g)
		whole.goals = append(whole.goals, g.shown)
		whole.rules = append(whole.rules, g.rule())
	}
	least := leastRounds
	if end.limited {
		least-- // a low limit leaves no room for more
	}
	for aside := range min(mostAside+1, end.depth) {
		t := trail{whole.goals[aside:], whole.rules[aside:end.depth]}
		for period := 1; period <= longestCycle; period++ {
			rounds := t.rounds(period)
			if rounds < least {
				continue
			}
			grown := 0
			if !end.Unprinted {
				grown = t.grownRounds(period, rounds, lineage[aside].Shortened)
			}
			if grown >= least {
				rounds = grown
			} else if rounds*period <= best.rounds*len(best.rules) || aside > 1 {
				continue
			}
			top := aside + rounds*period
			best = spiral{first: lineage[top], next: lineage[top-period], last: end, rounds: rounds, grows: grown >= least}
			best.rules = rulesBetween(best.first, best.next)
			ok = true
			if best.grows {
				return best, true
			}
		}
	}
	return best, ok
}

// grownRounds counts the last rounds that enlarged the goal. Late goals may be too
// long to be read whole, so in a long run it is the first few that are compared.
func (t trail) grownRounds(period, rounds int, shortened bool) int {
	const compared = 5
	if early := min(rounds, compared); t.grows((rounds-early)*period, period, early) {
		last := outlineOf(t.goals[0]).size()
		if shortened || last >= outlineOf(t.goals[(rounds-early)*period]).size() {
			return rounds
		}
	}
	const mostLate = 50
	grown := 0
	for grown < min(rounds, mostLate) && t.grows(grown*period, period, 1) {
		grown++
	}
	return grown
}

// covers reports whether rules has all of some others.
func covers(rules, others []string) bool {
	known := make(map[string]bool, len(rules))
	for _, rule := range rules {
		known[rule] = true
	}
	return !slices.ContainsFunc(others, func(rule string) bool { return !known[rule] })
}
