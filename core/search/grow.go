package search

// A site is the place of a goal state in the tree: what its clusters and
// actions need to know of their context.
type site[G any] struct {
	run   *run[G] // private to whoever is making nodes, since newHeader changes it
	depth int32
	cost  Cost
	// maker is the action that the state came from, or nil at the root.
	maker   *Zipper[G]
	goals   int // how many the state has
	revised *revision
}

func (r *run[G]) newHeader(data Data) header {
	r.nextID++
	return header{r.nextID - 1, r.step, data}
}

func (s site[G]) header(kind Kind, goals []G) header {
	var data Data
	if annotate := s.run.space.Annotate; annotate != nil {
		data = annotate(kind, goals)
	}
	return s.run.newHeader(data)
}

// newState makes a goal state with its clusters and their actions.
func (s site[G]) newState(goals []G) node[G] {
	content := &state[G]{header: s.header(State, goals), goals: goals}
	var clusters []node[G]
	switch {
	case len(goals) == 0:
	case len(goals) == 1 || s.run.options.NoClusters:
		clusters = []node[G]{s.newCluster(goals, nil)}
	default:
		for _, places := range partition(goals, s.run.space.Metas) {
			clusters = append(clusters, s.newCluster(pick(goals, places), places))
		}
	}
	return node[G]{content: content, kind: State, children: rowOf(clusters)}.judged(s.run.options.Exhaustive)
}

func (s site[G]) newCluster(goals []G, places []int32) node[G] {
	content := &cluster[G]{s.header(Cluster, goals), goals, places}
	actions := make([]node[G], 0, 4)
	for goal := range goals {
		for _, rule := range s.offers(content, goal) {
			actions = append(actions, s.ranked(s.run.newAction(rule, goal), nil, goals, false))
		}
	}
	return node[G]{content: content, kind: Cluster, children: rowOf(actions)}.judged(s.run.options.Exhaustive)
}

func (r *run[G]) newAction(rule *Rule[G], goal int) action[G] {
	return action[G]{header: r.newHeader(rule.Data), rule: rule, next: rule.Action, goal: int32(goal)}
}

// offers returns the rules that get an action on one goal of a cluster.
func (s site[G]) offers(c *cluster[G], goal int) []*Rule[G] {
	options := &s.run.options
	if options.FirstGoal && goal > 0 {
		return nil
	}
	if options.PruneLoops {
		if _, loops := s.repeated(c.goals[goal], c.place(goal)); loops {
			return nil
		}
	}
	return s.run.space.Rules(c.goals[goal])
}

// ranked makes the node for an action, working out its hold and its key.
func (s site[G]) ranked(a action[G], results *row[G], goals []G, dropped bool) node[G] {
	options := &s.run.options
	switch {
	case a.gaveUp != 0:
		a.hold = Abandoned
	case a.next == nil:
		a.hold = Exhausted
	case a.flags&withdrawn != 0:
		a.hold = Withdrawn
	case dropped:
		a.hold = Dropped
	case options.MaxDepth > 0 && int(s.depth) >= options.MaxDepth:
		a.hold = TooDeep
	default:
		a.hold = Enabled
		a.key = s.run.key(s.run.candidate(&a, goals, results.len(), s.depth, s.cost), a.id)
	}
	return node[G]{content: &a, kind: Action, children: results, enabled: a.hold == Enabled}.judged(options.Exhaustive)
}

// drops reports whether this action makes the others of its cluster needless.
func (s *setup[G]) drops(a *action[G]) bool {
	return a.rule.Safe && a.flags&commits != 0 && !s.options.Exhaustive
}

// site returns the site of the focused state, or of the one above the focused cluster or action.
func (z Zipper[G]) site() site[G] {
	c := z.level.Inner
	for z.Kind() != State {
		z = z.parent()
	}
	s := site[G]{run: c.run, depth: c.depth, cost: c.cost, goals: len(z.Goals()), revised: z.revision()}
	if z.level.Parent != nil {
		maker := z.parent().parent()
		s.maker = &maker
	}
	return s
}

// growing gives z a run of its own, so that it can make nodes.
func (z Zipper[G]) growing() Zipper[G] {
	r := *z.level.Inner.run
	z.level.Inner.run = &r
	return z
}
