package diagnose

import (
	"cmp"
	"slices"
)

// A loop is a way from a goal back to itself.
type loop struct {
	// again is the first goal that came back this way.
	again *goal
	rules []string
	count int
	// pruned says that the search cut it short, and lossy that this may have lost a proof.
	pruned, lossy bool
}

// loops returns the few that came round most often. One that ended of itself is
// left out: its goals only read alike, or it did no harm.
func (gr *graph) loops() []loop {
	// Loops are told apart by their length and their last rule, which takes constant time.
	type signature struct {
		length int
		rule   string
	}
	var all []*loop
	known := map[signature]*loop{}
	for _, g := range gr.goals {
		if g.repeats == nil || !g.endless || !gr.showsLoop(g) {
			continue
		}
		key := signature{g.depth - g.repeats.depth, g.rule()}
		l := known[key]
		if l == nil {
			l = &loop{again: g}
			known[key] = l
			all = append(all, l)
		}
		if g.step < l.again.step {
			l.again = g
		}
		l.count++
		l.pruned = l.pruned || g.pruned
		l.lossy = l.lossy || g.pruned && len(g.shown.Unknowns()) > 0
	}
	slices.SortStableFunc(all, func(a, b *loop) int {
		return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(a.again.step, b.again.step))
	})
	const mostRead = 32
	var loops []loop
	for _, l := range all[:min(mostRead, len(all))] {
		l.rules = rulesBetween(l.again.repeats, l.again)
		at := slices.IndexFunc(loops, func(known loop) bool { return covers(l.rules, known.rules) })
		if at < 0 {
			loops = append(loops, *l)
			continue
		}
		kept := &loops[at]
		kept.lossy = kept.lossy || l.lossy
		if covers(kept.rules, l.rules) { // the same cycle, entered elsewhere
			kept.count += l.count
			if l.again.step < kept.again.step {
				kept.again, kept.rules = l.again, l.rules
			}
		}
	}
	return loops[:min(mostOfAKind, len(loops))]
}

// showsLoop asks more of a log that merely stops. It does not show hypotheses,
// so a goal that has come back once may be another goal.
func (gr *graph) showsLoop(g *goal) bool {
	fromLog := g.Line > 0
	if !fromLog || gr.ended || g.limited || g.pruned || g.repeats.repeats != nil {
		return true
	}
	for below := range g.subgoals() {
		if below.repeats != nil {
			return true
		}
	}
	return false
}

// waiting returns the first needed goal that waits on the prover's table. If no
// other goal has failed before it, only an ancestor is left for it to wait on.
func (gr *graph) waiting() (first *goal, onAncestor bool) {
	for _, g := range gr.goals {
		if g.Waiting && g.needed && (first == nil || g.step < first.step) {
			first = g
		}
	}
	if first == nil {
		return nil, false
	}
	tabled := 0
	for _, g := range gr.goals {
		if !g.solved && g.steps > 0 && g.step < first.step {
			tabled++
		}
	}
	return first, tabled <= first.depth
}
