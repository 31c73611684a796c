package timeline

import (
	"fmt"
	"maps"
	"slices"
	"sort"
	"time"

	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// An Author is who chose a step. The values are stored in recordings.
type Author uint8

// The authors.
const (
	BySearch Author = iota
	ByHand
	ByHint
)

// A Record is what is kept of one step. It holds no pointer, so a million of
// them keep no old tree alive and cost the collector nothing.
type Record struct {
	// Goal is the key of the goal that it worked on.
	Goal uint64
	Took time.Duration
	// From is the step that made the goal state, and Place the goal's index in it.
	From, Place int32
	// Rule is an index into the log's Rules.
	Rule int32
	By   Author
	// outOfTurn says that the action was not the first in the queue.
	outOfTurn bool
	// The numbers of the nodes that lead from that state to the application.
	cluster, action int32
	// made is the number of the application, or 0 if the step gave no result.
	made int32
	// nodes is how many had been made afterwards, whether or not they were removed.
	nodes int32
}

// Applied reports whether the step gave a result.
func (r Record) Applied() bool { return r.made != 0 }

// Made reports whether an application is the step's own result.
func (r Record) Made(application tree.Node) bool { return int(r.made) == application.ID() }

// A Change is a setting made once its step had been taken.
type Change struct {
	Step int
	settings.Change
	// setup is in force from then on.
	setup subject.Setup
}

// A Log is the history of a search: every step, and every change of setting.
// The zero Log is empty.
type Log struct {
	// Records[n-1] is step n.
	Records []Record
	Changes []Change
	Rules   []tree.Rule
	numbers map[string]int32
	// detours has the way to a step's goal state, where that is not the last
	// result of the step that made it. An action may attach several, anywhere.
	detours map[int]detour
}

// A detour's route serves its own timeline, and its path any other.
type detour struct{ route, path []int }

// Add appends a step.
func (l *Log) Add(step Attempt, by Author) {
	goal, target := step.Action.Target()
	cluster := tree.Parent(step.Action)
	state := tree.Parent(cluster)
	r := Record{
		Goal: goal.Key(), Took: step.took, From: int32(state.Step()), Place: int32(cluster.Place(target)),
		Rule: l.number(step.Action.Rule()), By: by, outOfTurn: step.outOfTurn,
		cluster: int32(cluster.ID()), action: int32(step.Action.ID()), nodes: int32(step.After.Made()),
	}
	if step.Application != nil {
		r.made = int32(step.Application.ID())
	}
	l.Records = append(l.Records, r)
	if !l.madeLast(state) {
		if l.detours == nil {
			l.detours = map[int]detour{}
		}
		l.detours[len(l.Records)] = detour{state.Route(), state.Path()}
	}
}

// madeLast reports whether a goal state is the root, or the one on record for its step.
func (l *Log) madeLast(state tree.Node) bool {
	if state.Step() == 0 {
		return true
	}
	r := l.Records[state.Step()-1]
	return r.Applied() && int(r.made)+1 == state.ID() // a state is numbered just after its application
}

func (l *Log) number(rule tree.Rule) int32 {
	n, known := l.numbers[rule.Name]
	if known {
		return n
	}
	if l.numbers == nil {
		l.numbers = map[string]int32{}
	}
	n = int32(len(l.Rules))
	l.numbers[rule.Name] = n
	l.Rules = append(l.Rules, rule)
	return n
}

// UpTo returns a copy of the log that ends at a step.
func (l *Log) UpTo(step int) Log {
	copied := Log{slices.Clone(l.Records), slices.Clone(l.Changes), slices.Clone(l.Rules), maps.Clone(l.numbers), maps.Clone(l.detours)}
	copied.truncate(step)
	return copied
}

func (l *Log) truncate(step int) {
	l.Records = l.Records[:step]
	l.Changes = l.ChangesUpTo(step)
	maps.DeleteFunc(l.detours, func(n int, _ detour) bool { return n > step })
}

// ChangesUpTo returns the changes that are in force at a step.
func (l *Log) ChangesUpTo(step int) []Change {
	return l.Changes[:sort.Search(len(l.Changes), func(i int) bool { return l.Changes[i].Step > step })]
}

// stateRoute returns the route to the goal state that step n made, or to the root for 0.
func (l *Log) stateRoute(n int) []int {
	var start, reversed []int
	for n > 0 && start == nil {
		r := l.Records[n-1]
		reversed = append(reversed, int(r.made)+1, int(r.made), int(r.action), int(r.cluster))
		start = l.detours[n].route
		n = int(r.From)
	}
	slices.Reverse(reversed)
	return slices.Concat(start, reversed)
}

// State finds the goal state that step n made, or the root for 0, unless it has been removed.
func (l *Log) State(root tree.Node, n int) (tree.Node, bool) {
	return root.FollowRoute(l.stateRoute(n))
}

// actionRoute returns the route to the action of step n.
func (l *Log) actionRoute(n int) []int {
	route := l.stateRoute(n)
	return route[:len(route)-2]
}

// Scene returns the action of step n or, if that has been removed, its nearest ancestor.
func (l *Log) Scene(root tree.Node, n int) tree.Node {
	scene, _ := root.FollowRoute(l.actionRoute(n))
	return scene
}

// Move finds step n in the tree of that step or of a later one. What has been
// removed from that tree is nil.
func (l *Log) Move(root tree.Node, n int) tree.Move {
	action, found := root.FollowRoute(l.actionRoute(n))
	if !found {
		return tree.Move{}
	}
	move := tree.Move{Action: action}
	if application, found := action.FollowRoute([]int{int(l.Records[n-1].made)}); found {
		move.Application = application
	}
	return move
}

// actionOn returns the action of a named rule on the goal at a place of a state.
// If the search did not offer it, the setup may add it to the tree.
func actionOn(setup subject.Setup, state tree.Node, place int, rule string) (tree.Node, error) {
	// A cluster's first goal comes no earlier in the state than the cluster does,
	// unless goals have been replaced.
	last := state.Width() - 1
	if !state.Pruned() {
		last = min(place, last)
	}
	for i := last; i >= 0; i-- {
		cluster, _ := state.Child(i)
		for goal := range cluster.Goals().Len() {
			if cluster.Place(goal) != place {
				continue
			}
			if offerer, ok := setup.(subject.Offerer); ok {
				return offerer.Offer(cluster, goal, rule)
			}
			if action, ok := tree.ActionNamed(cluster, goal, rule); ok {
				return action, nil
			}
			return nil, fmt.Errorf("there is no rule %q", rule)
		}
	}
	return nil, fmt.Errorf("step %d made no goal %d", state.Step(), place+1)
}
