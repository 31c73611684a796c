package debugger

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// An author is who chose a step. The values are stored in recordings.
type author uint8

const (
	bySearch author = iota
	byHand
	byHint
)

// A record is what is kept of one step. It holds no pointer, so a million of
// them keep no old tree alive and cost the collector nothing.
type record struct {
	goal uint64 // the hash of the goal, up to the names of metavariables
	took time.Duration
	// from is the step that made the goal state, and place the goal's index in it.
	from, place int32
	// The indexes that lead from that state to the application. A step that
	// gave nothing has result -1.
	cluster, action, result int32
	rule                    int32 // an index into the log's names
	nodes                   int32 // how many the tree had afterwards
	by                      author
	// chosen says that the action was not the first in the queue.
	chosen bool
}

// A change is a setting made once its step had been taken.
type change struct {
	Step int `json:"step"`
	// Rule is set for a priority, and Option for anything else.
	Rule   string `json:"rule,omitempty"`
	Option string `json:"option,omitempty"`
	Value  string `json:"value"`

	prover *prover.Prover // in force from then on
}

func (c change) applyTo(p *prover.Prover) (*prover.Prover, error) {
	if c.Rule != "" {
		return p.WithPriority(c.Rule, c.Value)
	}
	return p.WithOption(c.Option, c.Value)
}

// A log is the history of a search: every step, and every change of setting.
type log struct {
	records []record // records[n-1] is step n
	changes []change
	names   []string
	numbers map[string]int32
}

func (l *log) number(name string) int32 {
	n, known := l.numbers[name]
	if !known {
		if l.numbers == nil {
			l.numbers = map[string]int32{}
		}
		n = int32(len(l.names))
		l.names, l.numbers[name] = append(l.names, name), n
	}
	return n
}

// add appends a step, and returns the cluster that it worked on.
func (l *log) add(step prover.Step, by author, took time.Duration) prover.Zipper {
	goal, target := step.Action.Target()
	cluster, _ := step.Action.Up()
	r := record{
		goal: goalKey(goal), took: took, from: int32(cluster.Step()), place: int32(cluster.Place(target)),
		cluster: int32(cluster.Index()), action: int32(step.Action.Index()), result: -1,
		rule: l.number(step.Action.Rule().Name), nodes: int32(step.After.Nodes()), by: by, chosen: by != bySearch,
	}
	if step.After.Nodes() > step.Action.Search().Nodes() {
		r.result = int32(step.Action.Width())
	}
	l.records = append(l.records, r)
	return cluster
}

// statePath returns the path to the goal state that step n made, or to the root for 0.
func (l *log) statePath(n int) []int {
	var path []int
	for ; n > 0; n = int(l.records[n-1].from) {
		r := l.records[n-1]
		path = append(path, 0, int(r.result), int(r.action), int(r.cluster))
	}
	slices.Reverse(path)
	return path
}

// A taken step is seen in the tree of that step or of a later one.
type taken struct {
	action, application prover.Zipper
	applied             bool
}

func takenBy(step prover.Step) taken {
	application, applied := step.Application()
	return taken{step.Action, application, applied}
}

// taken finds step n below root.
func (l *log) taken(root prover.Zipper, n int) taken {
	r := l.records[n-1]
	action, _ := root.Follow(append(l.statePath(int(r.from)), int(r.cluster), int(r.action)))
	application, applied := action.Child(int(r.result))
	return taken{action, application, applied}
}

// name returns the rule of the step: the one it chose, if it was steered.
func (t taken) name() string {
	if t.applied {
		return prover.RuleName(t.application)
	}
	return prover.EntryName(t.action)
}

// locate returns the action of a named rule on a goal that an earlier step
// made, adding it to the tree if the search did not offer it.
func (l *log) locate(root prover.Zipper, p *prover.Prover, from, place int, rule string) (prover.Zipper, error) {
	if from < 0 || from > root.Search().Steps() || from > 0 && l.records[from-1].result < 0 {
		return root, fmt.Errorf("step %d made no goal", from)
	}
	name, result, single := prover.SplitName(rule)
	entry, known := p.Entry(name)
	if !known {
		return root, fmt.Errorf("there is no rule %q", name)
	}
	offered := p.Set.Rule(entry)
	if single {
		offered = p.Set.Only(entry, result)
	}
	state, _ := root.Follow(l.statePath(from))
	// A cluster's first goal comes no earlier in the state than the cluster does.
	for i := min(place, state.Width()-1); i >= 0; i-- {
		cluster, _ := state.Child(i)
		for goal := range cluster.Goals() {
			if cluster.Place(goal) == place {
				return cluster.Offer(goal, offered), nil
			}
		}
	}
	return root, fmt.Errorf("step %d made no goal %d", from, place+1)
}

func goalKey(goal logic.Sequent) uint64 { return tactic.Canonical(goal).Hash() }

// An expansion is the first step that worked on a goal.
type expansion struct{ step, cluster int32 }

// expansions is read by whoever draws a snapshot while the search goes on.
type expansions struct {
	mu    sync.Mutex
	first map[uint64]expansion
}

func (e *expansions) add(goal uint64, x expansion) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if _, known := e.first[goal]; !known {
		e.first[goal] = x
	}
}

func (e *expansions) find(goal logic.Sequent) (expansion, bool) {
	key := goalKey(goal)
	e.mu.Lock()
	defer e.mu.Unlock()
	x, ok := e.first[key]
	return x, ok
}

// forget drops what the steps after a given one added.
func (e *expansions) forget(after int, future []record) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for _, r := range future {
		if int(e.first[r.goal].step) > after {
			delete(e.first, r.goal)
		}
	}
}
