package search

import "slices"

// Reconfigure changes the rules and the options from this step on. The tree is
// kept: its actions take the new priorities, those no longer offered are
// withdrawn, and newly offered ones are added, unless they were removed. Only
// NoClusters leaves existing nodes alone. It visits every node.
func (s Search[G]) Reconfigure(space Space[G], options Options[G]) Search[G] {
	z := s.Root().growing()
	z.level.Inner.run.setup = newSetup(space, options)
	return z.refreshed().Search()
}

// refreshed brings the focus and all below it into line with the settings.
func (z Zipper[G]) refreshed() Zipper[G] {
	z = z.growing()
	for below := 0; ; {
		if z.Kind() == Cluster {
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
				return z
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
	n.children = s.rankedRow(actions, c.goals)
	return z.with(n)
}
