package tactic

import (
	"context"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// A machine runs one tactic on one goal by backtracking. It keeps its own
// stacks, so it can stop after any amount of work and go on later, and a tactic
// that calls itself for ever cannot overflow Go's.
type machine struct {
	set  *Set
	node int // the action's number, which names its fresh metavariables
	now  branch
	// failed says that now has been given up, or handed out as a result.
	failed  bool
	choices []*choice
	calls   int // rules tried and tactics called since the last result
}

// A branch is one line of work. It is made of immutable lists, so a choice can
// keep one to come back to.
type branch struct {
	// The goals in order are done, reversed, and then todo. Running a tactic
	// takes the first of todo and pushes what it leaves on done.
	done, todo *list[task]
	frames     *list[frame]
	bindings   logic.Subst
	trail      *list[Inference]
}

type task struct {
	goal  logic.Sequent
	depth int // rule applications above it, within this tactic
}

// A frame is something still to do.
type frame struct {
	// run is a tactic to run on the next goal or, with each set, on every goal
	// that has been pushed on done since it had mark of them.
	run  *Tactic
	each bool
	mark int
	// cancel is the second half of an orelse whose first half has now succeeded.
	cancel *choice
}

// A choice is where to go on after a failure: a branch, or a rule's next match.
type choice struct {
	branch
	matcher   *matcher
	cancelled bool
}

type list[T any] struct {
	head   T
	tail   *list[T]
	length int
}

func (l *list[T]) push(x T) *list[T] { return &list[T]{x, l, l.len() + 1} }

func (l *list[T]) len() int {
	if l == nil {
		return 0
	}
	return l.length
}

// reversed returns the elements from the first pushed to the last.
func (l *list[T]) reversed() []T {
	out := make([]T, l.len())
	for ; l != nil; l = l.tail {
		out[l.length-1] = l.head
	}
	return out
}

func (s *Set) machine(t *Tactic, goal logic.Sequent, node int) *machine {
	m := &machine{set: s, node: node}
	m.now.todo = m.now.todo.push(task{goal: goal})
	m.now.frames = m.now.frames.push(frame{run: t})
	return m
}

// advance works until m.now is a result, there is none, or the budget is spent.
// When it is only peeking, it stops short of the decision procedure.
func (m *machine) advance(ctx context.Context, budget int, peeking bool) (answer, error) {
	for ; budget > 0; budget-- {
		switch {
		case m.failed && len(m.choices) == 0:
			return no, nil
		case m.failed:
			if err := m.backtrack(&budget); err != nil {
				return no, err
			}
		case m.now.frames == nil && m.now.trail != nil:
			return yes, nil
		case m.now.frames == nil:
			m.failed = true
		case peeking && m.now.frames.head.slow():
			return notYet, nil
		default:
			if err := m.step(ctx); err != nil {
				return no, err
			}
		}
	}
	return notYet, nil
}

func (f frame) slow() bool { return f.run != nil && (f.run.op == opDecide || f.run.op == opSteer) }

// step does the first frame. After an error the machine is as it was.
func (m *machine) step(ctx context.Context) error {
	f := m.now.frames.head
	b := m.now
	b.frames = b.frames.tail
	switch {
	case f.cancel != nil:
		f.cancel.cancelled = true
		if last := len(m.choices) - 1; last >= 0 && m.choices[last] == f.cancel {
			m.choices = m.choices[:last]
		}
	case f.each:
		for ; b.done.len() > f.mark; b.done = b.done.tail {
			b.todo = b.todo.push(b.done.head)
			b.frames = b.frames.push(frame{run: f.run})
		}
	default:
		return m.start(ctx, f.run, b)
	}
	m.now = b
	return nil
}

// start begins to run t on the first goal of b.
func (m *machine) start(ctx context.Context, t *Tactic, b branch) error {
	if t.op == opRule || t.op == opLater {
		if most := m.set.config.MaxSteps; most > 0 && m.calls >= most {
			return search.StepLimit
		}
		m.calls++
	}
	switch t.op {
	case opSkip:
		b.done = b.done.push(b.todo.head)
		b.todo = b.todo.tail
	case opLater:
		b.frames = b.frames.push(frame{run: t.later()})
	case opThen:
		b.frames = b.frames.push(frame{run: t.b, each: true, mark: b.done.len()}).push(frame{run: t.a})
	case opAlt, opOrElse:
		other := &choice{branch: b}
		other.frames = b.frames.push(frame{run: t.b})
		m.choices = append(m.choices, other)
		if t.op == opOrElse {
			b.frames = b.frames.push(frame{cancel: other})
		}
		b.frames = b.frames.push(frame{run: t.a})
	case opRule:
		matcher := t.rule.matcher(b.goal())
		m.choices = append(m.choices, &choice{branch: b, matcher: &matcher})
		m.failed = true
	case opDecide:
		valid, err := decide.Valid(ctx, m.set.config.Logic, b.goal())
		if err != nil {
			return err
		}
		b = b.with(Inference{Goal: b.goal()})
		m.failed = !valid
	case opSteer:
		in, found, err := m.set.steer(ctx, t.steer, b.goal(), m.fresh(b))
		if err != nil {
			return err
		}
		b = b.with(in)
		m.failed = !found
	}
	m.now = b
	return nil
}

// backtrack takes up the latest choice.
func (m *machine) backtrack(budget *int) error {
	last := len(m.choices) - 1
	c := m.choices[last]
	if c.matcher == nil {
		m.choices = m.choices[:last]
		m.now = c.branch
		m.failed = c.cancelled
		return nil
	}
	switch match, found := c.matcher.next(budget); found {
	case no:
		m.choices = m.choices[:last]
	case yes:
		if most := m.set.config.MaxDepth; most > 0 && c.todo.head.depth >= most {
			return search.DepthLimit
		}
		m.now = c.with(c.matcher.infer(m.set.config.Logic, c.matcher.goal, match, m.fresh(c.branch)))
		m.failed = false
	case notYet:
	}
	return nil
}

func (m *machine) fresh(b branch) func(string) *logic.Formula {
	return func(name string) *logic.Formula { return m.set.fresh(name, m.node, b.trail.len()) }
}

// goal returns the next goal, with the bindings made since it was left.
func (b branch) goal() logic.Sequent { return b.bindings.ApplySequent(b.todo.head.goal) }

// with returns b after an inference on its next goal.
func (b branch) with(in Inference) branch {
	in.place = b.done.len()
	for _, subgoal := range in.Subgoals {
		b.done = b.done.push(task{subgoal, b.todo.head.depth + 1})
	}
	b.todo = b.todo.tail
	b.trail = b.trail.push(in)
	if in.Bindings != nil {
		b.bindings = b.bindings.Then(in.Bindings)
	}
	return b
}

// next returns the next result, or [search.ErrNoResult].
func (m *machine) next(ctx context.Context) (branch, error) {
	for {
		found, err := m.advance(ctx, sliceBudget, false)
		switch {
		case found == yes:
			m.failed = true
			m.calls = 0
			return m.now, nil
		case ctx.Err() != nil:
			return branch{}, context.Cause(ctx)
		case err != nil:
			return branch{}, err
		case found == no:
			return branch{}, search.ErrNoResult
		}
	}
}

// Budgets, in frames done and formulas tried.
const (
	sliceBudget = 256     // between two looks at the context
	lookBudget  = 200_000 // for finding out whether a rule matches at all
	peekBudget  = 2_000   // for finding out whether a result was the last
)

// result puts what a branch leaves in the place of one goal of a cluster.
func (b branch) result(cluster []logic.Sequent, target int) search.Result[logic.Sequent] {
	goals := make([]logic.Sequent, 0, len(cluster)-1+b.done.len())
	goals = append(goals, cluster[:target]...)
	for t := b.done; t != nil; t = t.tail {
		goals = append(goals, t.head.goal)
	}
	slices.Reverse(goals[target:])
	goals = append(goals, cluster[target+1:]...)
	if b.bindings == nil {
		return search.Result[logic.Sequent]{Goals: goals}
	}
	for i, goal := range goals {
		goals[i] = b.bindings.ApplySequent(goal)
	}
	// A binding of a metavariable that the tactic made itself commits to nothing.
	binds := b.bindings.ApplySequent(cluster[target]).Hash() != cluster[target].Hash()
	return search.Result[logic.Sequent]{Goals: goals, Binds: binds}
}
