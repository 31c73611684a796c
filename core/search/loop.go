package search

import "iter"

// lineage yields the actions that led to the goal at this place of the site's
// state, nearest first. An action on another goal of the same cluster, which
// only carried this one along, is not among them.
func (s site[G]) lineage(place int) iter.Seq[Zipper[G]] {
	return func(yield func(Zipper[G]) bool) {
		if s.maker == nil {
			return
		}
		place, goals := s.revised.original(place, s.goals)
		for maker := *s.maker; place != nowhere; {
			cluster := maker.parent()
			target := int(maker.node().action().goal)
			made := goals - len(cluster.Goals()) + 1 // they stand where the target stood
			switch {
			case place >= target+made:
				place -= made - 1
			case place >= target:
				place = target
				if !yield(maker) {
					return
				}
			}
			state := cluster.parent()
			if state.level.Parent == nil || place >= len(cluster.Goals()) {
				return
			}
			maker = state.parent().parent()
			place, goals = state.revision().original(cluster.Place(place), len(state.Goals()))
		}
	}
}

// repeated finds the nearest ancestor that goal repeats, and returns how many
// actions lead from there to it.
func (s site[G]) repeated(goal G, place int) (length int, ok bool) {
	same := s.run.space.Same
	if same == nil {
		return 0, false
	}
	for maker := range s.lineage(place) {
		length++
		if ancestor, _ := maker.Target(); same(goal, ancestor) {
			return length, true
		}
	}
	return 0, false
}

// A Turn is one action in a loop.
type Turn[G any] struct {
	Rule *Rule[G]
	// Cluster is the ID of the node that holds the goal it was applied to.
	Cluster int
}

// Loop returns the actions that led from an ancestor to a repeat of it in the
// focused cluster, in order, or nil if this goal repeats no ancestor. It takes
// time in proportion to the depth.
func (z Zipper[G]) Loop(goal int) []Turn[G] {
	z.expect("Loop", Cluster)
	s := z.site()
	place := z.Place(goal)
	length, ok := s.repeated(z.Goals()[goal], place)
	if !ok {
		return nil
	}
	turns := make([]Turn[G], length)
	for maker := range s.lineage(place) {
		length--
		turns[length] = Turn[G]{maker.Rule(), maker.parent().ID()}
		if length == 0 {
			break
		}
	}
	return turns
}
