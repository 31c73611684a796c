package tactic

import (
	"context"
	"errors"
	"iter"
	"slices"
	"strconv"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// An Entry is a rule or a tactic under the name and priority it is searched with.
type Entry struct {
	Name   string
	Tactic *Tactic
	Cost   search.Cost
	Safe   bool
	// An entry that is Off gets no actions. It can still be applied by hand.
	Off bool
}

// Config is what tactics need to know about the search they run in.
type Config struct {
	Logic logic.Logic
	// MaxDepth limits the rule applications on a path inside one tactic, and
	// MaxSteps the rules and tactics that it tries for one result. Zero is no limit.
	MaxDepth, MaxSteps int
	// Taken lists the metavariables of the problem, so that new ones differ.
	Taken []*logic.Formula
}

// A Set is a rule set, ready to be searched with. It is safe for concurrent use.
type Set struct {
	config  Config
	entries []Entry
	rules   []*search.Rule[logic.Sequent]
	index   *index
}

// A source is kept on each action, to say what it runs.
type source struct {
	set    *Set
	tactic *Tactic
	// skip is how many of the tactic's results come before the action's first.
	skip int
}

var (
	sourceField     = search.NewField[*source]()
	inferencesField = search.NewField[[]Inference]()
)

// NewSet indexes the entries. Their order breaks ties.
func NewSet(entries []Entry, config Config) *Set {
	s := &Set{config: config, entries: entries}
	patterns := map[int]*pattern{}
	for i, entry := range entries {
		s.rules = append(s.rules, s.searchRule(entry, 0, false))
		if !entry.Off {
			patterns[i] = entry.Tactic.rule
		}
	}
	s.index = newIndex(patterns)
	return s
}

// Inherit has a new set offer old's own search rules for the plain rules that have
// not changed, so that [search.Search.Reconfigure] need not copy their actions. The
// two must have the same rules in the same order, and the same [Config].
func (s *Set) Inherit(old *Set) {
	for i, entry := range s.entries {
		was := old.entries[i]
		if entry.Tactic.rule != nil && entry.Cost == was.Cost && entry.Safe == was.Safe {
			s.rules[i] = old.rules[i]
		}
	}
}

// Space describes sequents to the search. A rule gets an action on a goal that
// it matches, and a tactic on every goal.
func (s *Set) Space() search.Space[logic.Sequent] {
	return search.Space[logic.Sequent]{Rules: s.rulesFor, Metas: metaNames, Same: Variants}
}

func (s *Set) rulesFor(goal logic.Sequent) []*search.Rule[logic.Sequent] {
	var rules []*search.Rule[logic.Sequent]
	for _, i := range s.index.candidates(goal) {
		if p := s.entries[i].Tactic.rule; p != nil {
			m := p.matcher(goal)
			budget := lookBudget + 2*(len(goal.Left)+len(goal.Right))
			if _, found := m.next(&budget); found == no {
				continue
			}
		}
		rules = append(rules, s.rules[i])
	}
	return rules
}

// Rule returns entry i as a rule of the search, for [search.Zipper.Offer].
func (s *Set) Rule(i int) *search.Rule[logic.Sequent] { return s.rules[i] }

// Only is like Rule, but gives just one of the entry's results, counted from
// 0. Its name is the entry's followed by "#" and the result's number from 1.
func (s *Set) Only(i, result int) *search.Rule[logic.Sequent] {
	entry := s.entries[i]
	entry.Name += "#" + strconv.Itoa(result+1)
	return s.searchRule(entry, result, true)
}

// Results yields the inferences of each result that entry i has on a goal,
// with the subgoals they leave, as an action with the given node number would
// find them. It ends early if ctx does, or at a limit.
func (s *Set) Results(ctx context.Context, i int, goal logic.Sequent, node int) iter.Seq2[[]Inference, []logic.Sequent] {
	return func(yield func([]Inference, []logic.Sequent) bool) {
		m := s.machine(s.entries[i].Tactic, goal, node)
		for {
			b, err := m.next(ctx)
			if err != nil || !yield(b.trail.reversed(), b.result([]logic.Sequent{goal}, 0).Goals) {
				return
			}
		}
	}
}

func (s *Set) searchRule(entry Entry, skip int, single bool) *search.Rule[logic.Sequent] {
	return &search.Rule[logic.Sequent]{
		Name: entry.Name, Cost: entry.Cost, Safe: entry.Safe,
		Data: sourceField.Set(search.Data{}, &source{s, entry.Tactic, skip}),
		Action: search.TacticAction(func(at Zipper) *search.Alternatives[logic.Sequent] {
			goal, target := at.Target()
			r := &stream{s.machine(entry.Tactic, goal, at.ID()), at.Goals(), target, skip, single, entry.Tactic.rule == nil}
			return search.Lazy(r.pull)
		}),
	}
}

// A stream hands a machine's results to one action.
type stream struct {
	machine *machine
	cluster []logic.Sequent
	target  int
	skip    int
	single  bool
	// record is false for a plain rule, whose inference is cheaper to find again than to keep.
	record bool
}

func (r *stream) pull(ctx context.Context) (result search.Result[logic.Sequent], rest *search.Alternatives[logic.Sequent], err error) {
	b, err := r.machine.next(ctx)
	for err == nil && r.skip > 0 {
		r.skip--
		b, err = r.machine.next(ctx)
	}
	if err != nil {
		return result, nil, err
	}
	result = b.result(r.cluster, r.target)
	if r.record {
		result.Data = inferencesField.Set(result.Data, b.trail.reversed())
	}
	if r.single {
		return result, nil, nil
	}
	var limit search.Limit
	switch found, err := r.machine.advance(ctx, peekBudget+len(r.cluster[r.target].Left), true); {
	case errors.As(err, &limit):
		rest = search.Lazy(func(context.Context) (search.Result[logic.Sequent], *search.Alternatives[logic.Sequent], error) {
			return search.Result[logic.Sequent]{}, nil, limit
		})
	case found != no:
		rest = search.Deferred(r.pull)
	}
	return result, rest, nil
}

// fresh names a new metavariable after its rule variable, the action that made
// it and, inside a tactic, the inference: ?Y_12, ?Y_12_3. No two in a proof
// are alike, and the name does not depend on when the action ran.
func (s *Set) fresh(name string, node, inference int) *logic.Formula {
	name += "_" + strconv.Itoa(node)
	if inference > 0 {
		name += "_" + strconv.Itoa(inference)
	}
	for slices.Contains(s.config.Taken, logic.Meta(name)) {
		name += "'"
	}
	return logic.Meta(name)
}

// Inferences returns the rule applications that make up the focused
// application, in order. There are none if no [Set] made it.
func Inferences(application Zipper) []Inference {
	if recorded := inferencesField.Get(application.Data()); recorded != nil {
		return recorded
	}
	action, _ := application.Up()
	src := sourceField.Get(action.Data())
	if src == nil || src.tactic.rule == nil {
		return nil
	}
	goal, _ := action.Target()
	m := src.set.machine(src.tactic, goal, action.ID())
	var b branch
	for range src.skip + application.Index() + 1 {
		b, _ = m.next(context.Background()) // it has found this result before
	}
	return b.trail.reversed()
}
