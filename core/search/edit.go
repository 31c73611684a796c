package search

import "slices"

// A Result is one way in which an action can change its cluster.
type Result[G any] struct {
	// Goals are the cluster's goals with the action's own replaced, in place,
	// by its subgoals, and with any new bindings applied to all of them.
	Goals []G
	// Binds says that a metavariable of the cluster was given a value.
	Binds bool
	// Promising results are handed back by a search that fails.
	Promising bool
	// Data goes on the application node.
	Data Data
}

// Attach adds an application and its goal state under the focused action. The
// focus stays on the action.
func (z Zipper[G]) Attach(result Result[G]) Zipper[G] {
	z.expect("Attach", Action)
	z = z.growing()
	c := z.level.Inner
	a := *z.node().action()
	content := &application[G]{c.run.newHeader(result.Data), result.Binds, result.Promising || a.rule.Safe}
	below := site[G]{c.run, c.depth + 1, c.cost + a.rule.cost(), &z, len(result.Goals), nil}
	child := node[G]{content: content, kind: Application, children: join(below.newState(result.Goals), nil, nil)}
	results := z.node().children.with(z.Width(), child.judged(c.run.options.Exhaustive))
	if !result.Binds {
		a.flags |= commits
	}
	return z.withResults(a, results)
}

// Again says what the focused action does when it is next chosen. Nil disables it.
func (z Zipper[G]) Again(next ActionFunc[G]) Zipper[G] {
	z.expect("Again", Action)
	a := *z.node().action()
	a.next = next
	a.flags |= started
	return z.withAction(a)
}

// GiveUp disables the focused action because of a limit, so that it counts as
// cut and not as failed. The limit may be one of your own, such as Limit("fuel").
func (z Zipper[G]) GiveUp(limit Limit) Zipper[G] {
	z.expect("GiveUp", Action)
	a := *z.node().action()
	a.next = nil
	a.abandon(limit)
	return z.withAction(a)
}

// WithPriority gives the focused action a priority of its own, and makes it
// unsafe. The actions below it are ranked again.
func (z Zipper[G]) WithPriority(cost Cost) Zipper[G] {
	z.expect("WithPriority", Action)
	a := *z.node().action()
	rule := *a.rule
	rule.Cost = cost
	rule.Safe = false
	a.rule = &rule
	a.flags |= pinned
	z = z.withAction(a)
	return z.withActions(z.level.Inner.row.nodes()).refreshed()
}

// Offer moves from the focused cluster to the action of a rule on one of its
// goals. If there is none it adds one, which is withdrawn: it can be applied
// by hand, but no step will choose it.
func (z Zipper[G]) Offer(goal int, rule *Rule[G]) Zipper[G] {
	z.expect("Offer", Cluster)
	for child := range z.Children() {
		if a := child.node().action(); int(a.goal) == goal && a.rule.Name == rule.Name {
			return child
		}
	}
	z = z.growing()
	a := z.level.Inner.run.newAction(rule, goal)
	a.flags = withdrawn
	n := *z.node()
	n.children = n.children.with(z.Width(), z.site().ranked(a, nil, z.Goals(), false))
	z = z.with(n)
	z, _ = z.Child(z.Width() - 1)
	return z
}

func (z Zipper[G]) withAction(a action[G]) Zipper[G] { return z.withResults(a, z.node().children) }

// withResults replaces the focused action and its children.
func (z Zipper[G]) withResults(a action[G], results *row[G]) Zipper[G] {
	c := z.level.Inner
	here := site[G]{run: c.run, depth: c.depth, cost: c.cost}
	newlyDrops := c.run.drops(&a) && !c.run.drops(z.node().action())
	z = z.with(here.ranked(a, results, z.Goals(), a.next != nil && z.besideSafe()))
	if newlyDrops {
		return z.withActions(z.level.Inner.row.nodes())
	}
	return z
}

// besideSafe reports whether a safe rule has dropped the focused action's row.
func (z Zipper[G]) besideSafe() bool {
	c := z.level.Inner
	for i := range c.row.len() {
		if c.run.drops(c.row.at(i).action()) {
			return true
		}
	}
	return false
}

// withActions ranks every action in the focus's row again.
func (z Zipper[G]) withActions(actions []node[G]) Zipper[G] {
	c := &z.level.Inner
	c.row = site[G]{run: c.run, depth: c.depth, cost: c.cost}.rankedRow(actions, z.Goals())
	c.focus = c.row.at(int(c.index))
	c.changed = true
	return z
}

func (s site[G]) rankedRow(actions []node[G], goals []G) *row[G] {
	dropped := slices.ContainsFunc(actions, func(n node[G]) bool { return s.run.drops(n.action()) })
	for i, n := range actions {
		actions[i] = s.ranked(*n.action(), n.children, goals, dropped)
	}
	return rowOf(actions)
}
