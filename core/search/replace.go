package search

import "slices"

// ReplaceGoals puts other goals in place of the focused cluster's, and moves to
// its goal state. The search takes it on trust that proving them will do.
//
// The cluster is removed, with its actions and all below them. In the state,
// and so in the application above it, each new goal takes the place of an old
// one if there are as many; otherwise they all stand where the first one stood.
// They form new clusters, with new actions, after the state's others. A sibling
// cluster that shares a metavariable with them is removed too, and its goals are
// clustered with them. The other siblings keep their work.
//
// For loop checks a new goal has the ancestors of the one that it replaces. If
// several goals are replaced by a different number, it has none.
//
// On another kind of node, or given no goals, it does nothing and reports false:
// a cluster is closed only by a result without goals. The caller must not change
// the goals afterwards.
func (z Zipper[G]) ReplaceGoals(goals []G) (Zipper[G], bool) {
	if z.Kind() != Cluster || len(goals) == 0 {
		return z, false
	}
	above, _ := z.Up()
	above = above.growing()
	r := above.level.Inner.run
	plan := planReplacement(z, goals)

	var clusters []node[G]
	loose := slices.Clone(plan.fresh)
	for sibling := range above.Children() {
		switch {
		case sibling.ID() == z.ID():
			r.noteRemoval(sibling)
		case shareMeta(goals, sibling.Goals(), r.space.Metas):
			r.noteRemoval(sibling)
			loose = append(loose, plan.placesOf(sibling)...)
		default:
			n := *sibling.node()
			content := *n.content.(*cluster[G])
			content.places = plan.placesOf(sibling)
			n.content = &content
			clusters = append(clusters, n)
		}
	}
	slices.Sort(loose)

	n := *above.node()
	content := *n.content.(*state[G])
	content.revised = content.revised.after(plan.sources, len(content.goals))
	content.goals = plan.goals
	n.content = &content
	s := above.site()
	s.goals = len(content.goals)
	s.revised = content.revised
	n.children = rowOf(append(clusters, s.clustersAt(loose, content.goals)...))
	return above.with(n), true
}

// nowhere is the place of a goal that stands for no one goal of an earlier list.
const nowhere = -1

// A replacement is the new goals of a state, and how they line up with the old.
type replacement[G any] struct {
	goals []G
	// sources has the old place of each goal, or of the one that it replaces.
	sources []int32
	// moved has, by old place, the new place of each goal that stays.
	moved []int32
	// fresh has the places of the goals that were given.
	fresh []int32
}

func planReplacement[G any](cluster Zipper[G], given []G) replacement[G] {
	old := cluster.parent().Goals()
	count := len(cluster.Goals())
	p := replacement[G]{moved: make([]int32, len(old))}
	add := func(goal G, source int) int32 {
		p.goals = append(p.goals, goal)
		p.sources = append(p.sources, int32(source))
		return int32(len(p.goals) - 1)
	}
	passed := 0 // how many of the cluster's goals come before this place
	for place, goal := range old {
		if passed == count || cluster.Place(passed) != place {
			p.moved[place] = add(goal, place)
			continue
		}
		switch {
		case len(given) == count:
			p.fresh = append(p.fresh, add(given[passed], place))
		case passed == 0:
			source := nowhere
			if count == 1 {
				source = place
			}
			for _, goal := range given {
				p.fresh = append(p.fresh, add(goal, source))
			}
		}
		passed++
	}
	return p
}

// placesOf returns the new places of the goals of a cluster that is not replaced.
func (p replacement[G]) placesOf(cluster Zipper[G]) []int32 {
	places := make([]int32, len(cluster.Goals()))
	for i := range places {
		places[i] = p.moved[cluster.Place(i)]
	}
	return places
}

func shareMeta[G any](some, others []G, metas func(G) []string) bool {
	if metas == nil {
		return false
	}
	held := map[string]bool{}
	for _, goal := range some {
		for _, name := range metas(goal) {
			held[name] = true
		}
	}
	isHeld := func(name string) bool { return held[name] }
	return slices.ContainsFunc(others, func(goal G) bool { return slices.ContainsFunc(metas(goal), isHeld) })
}

// clustersAt makes the clusters for the goals at some places of a state.
func (s site[G]) clustersAt(places []int32, goals []G) (clusters []node[G]) {
	loose := pick(goals, places)
	if s.run.options.NoClusters {
		return []node[G]{s.newCluster(loose, places)}
	}
	for _, group := range partition(loose, s.run.space.Metas) {
		clusters = append(clusters, s.newCluster(pick(loose, group), pick(places, group)))
	}
	return clusters
}

func pick[T any](from []T, indexes []int32) []T {
	picked := make([]T, len(indexes))
	for i, index := range indexes {
		picked[i] = from[index]
	}
	return picked
}

// A revision is what a goal state remembers of removals among its clusters and
// their actions. It is nil where there has been none.
type revision struct {
	// origins has, for each goal, its place among those that the state was made
	// with, and born counts those. It is nil until goals are replaced.
	origins []int32
	born    int
	bans    []ban
}

// revision returns that of the focused goal state.
func (z Zipper[G]) revision() *revision { return z.node().content.(*state[G]).revised }

func (r *revision) replaced() bool { return r != nil && r.origins != nil }

func (r *revision) copied() *revision {
	if r == nil {
		return &revision{}
	}
	return &revision{r.origins, r.born, slices.Clip(r.bans)}
}

// after adds a replacement in a state that had so many goals.
func (r *revision) after(sources []int32, goals int) *revision {
	next := r.copied()
	next.origins = make([]int32, len(sources))
	for i, source := range sources {
		origin, born := r.original(int(source), goals)
		next.origins[i] = int32(origin)
		next.born = born
	}
	return next
}

// original takes a place among so many goals back to when the state was made.
func (r *revision) original(place, goals int) (origin, born int) {
	switch {
	case !r.replaced():
		return place, goals
	case place == nowhere:
		return nowhere, r.born
	}
	return int(r.origins[place]), r.born
}

func (r *revision) forbids(b ban) bool { return r != nil && slices.Contains(r.bans, b) }
