package search

import (
	"context"
	"slices"
)

// Reconfigure changes the rules and the options from this step on. The tree is
// kept: its actions take the new priorities, those no longer offered are
// withdrawn, and newly offered ones are added, unless they were removed. Only
// NoClusters leaves existing nodes alone. It visits every node, and shares with s what stays as it was: the
// actions that keep their place in the queue and are offered the same *Rule.
func (s Search[G]) Reconfigure(space Space[G], options Options[G]) Search[G] {
	changed, _ := s.ReconfigureContext(context.Background(), space, options, nil)
	return changed
}

// ReconfigureContext is [Search.Reconfigure] that returns s and the cause if ctx
// ends first. It tells progress, which may be nil, how many nodes it has visited.
func (s Search[G]) ReconfigureContext(ctx context.Context, space Space[G], options Options[G], progress func(visited int)) (Search[G], error) {
	z := s.Root().growing()
	z.level.Inner.run.setup = newSetup(space, options)
	z, finished := z.refreshedWhile(func(visited int) bool {
		if progress != nil {
			progress(visited)
		}
		return ctx.Err() == nil
	})
	if !finished {
		return s, context.Cause(ctx)
	}
	return z.Search(), nil
}

// refreshed brings the focus and all below it into line with the settings.
func (z Zipper[G]) refreshed() Zipper[G] {
	z, _ = z.refreshedWhile(func(int) bool { return true })
	return z
}

// refreshedWhile asks at each cluster whether to go on.
func (z Zipper[G]) refreshedWhile(goOn func(visited int) bool) (_ Zipper[G], finished bool) {
	z = z.growing()
	for below, visited := 0, 0; ; visited++ {
		if z.Kind() == Cluster {
			if !goOn(visited) {
				return z, false
			}
			z = z.reoffered()
		}
		if child, ok := z.Down(); ok {
			z = child
			below++
			continue
		}
		for {
			if n := z.node(); n.judged(z.level.Inner.run.options.Exhaustive).closed != n.closed {
				z = z.with(*n)
			}
			if below == 0 {
				return z, true
			}
			if next, ok := z.Right(); ok {
				z = next
				break
			}
			z, _ = z.Up()
			below--
		}
	}
}

// reoffered matches the focused cluster's actions with the rules now on offer.
func (z Zipper[G]) reoffered() Zipper[G] {
	s := z.site()
	n := *z.node()
	c := n.content.(*cluster[G])
	offers := make([][]*Rule[G], len(c.goals))
	for goal := range offers {
		offers[goal] = slices.Clone(s.offers(c, goal))
		offers[goal] = slices.DeleteFunc(offers[goal], func(r *Rule[G]) bool { return s.revised.forbids(ban{c.id, int32(goal), r.Name}) })
	}
	actions := n.children.nodes()
	for i := range actions {
		a := *actions[i].action()
		a.flags |= withdrawn
		open := offers[a.goal]
		if j := slices.IndexFunc(open, func(r *Rule[G]) bool { return r.Name == a.rule.Name }); j >= 0 {
			a.flags &^= withdrawn
			if a.flags&pinned == 0 {
				a.rule = open[j]
				// An action with no result yet can start afresh, under the new limits.
				untriedOrCut := a.flags&started == 0 || a.gaveUp != 0
				if actions[i].children == nil && untriedOrCut {
					a.next = a.rule.Action
					a.gaveUp = 0
				}
			}
			offers[a.goal] = slices.Delete(open, j, j+1)
		}
		actions[i].content = &a
	}
	for goal, rules := range offers {
		for _, rule := range rules {
			a := s.run.newAction(rule, goal)
			actions = append(actions, node[G]{content: &a})
		}
	}
	n.children = s.rankedRow(actions, c.goals).sharing(n.children)
	if n.children == z.node().children {
		return z
	}
	return z.with(n)
}

// sharing returns a row of actions that was made from old, with old's own parts
// wherever they are the same. A child keeps its place in a Braun tree as that grows.
func (r *row[G]) sharing(old *row[G]) *row[G] {
	if r == nil || old == nil {
		return r
	}
	first := r.first
	if first.action().same(old.first.action()) {
		first.content = old.first.content
	}
	odd, even := r.halves()
	oldOdd, oldEven := old.halves()
	odd = odd.sharing(oldOdd)
	even = even.sharing(oldEven)
	if first == old.first && odd == oldOdd && even == oldEven {
		return old
	}
	return join(first, odd, even)
}

// same reports whether reoffering has left an action as it was. Functions cannot
// be compared, but next changes only along with the rule or gaveUp.
func (a *action[G]) same(old *action[G]) bool {
	return a.rule == old.rule && a.key == old.key && a.hold == old.hold && a.gaveUp == old.gaveUp && a.flags == old.flags
}
