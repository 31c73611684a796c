package diagnose

import (
	"context"
	"iter"
	"slices"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A graph is a search as an AND/OR tree, without its clusters and goal states: a
// goal needs one of its tries, a try all of its premises, and a premise one of
// its openings, which are goals again.
type graph struct {
	ctx context.Context
	// root is no step. Its premises are the search's first goals.
	root try
	// goals has every goal after its parent.
	goals   []*goal
	classes []*class
	proved  bool
	// ended says that nothing was left to try.
	ended bool
	// metLimit says that some goal is limited.
	metLimit bool
}

// A goal is one opening of a premise.
type goal struct {
	subject.GoalFacts
	class   *class
	shown   tree.Goal
	premise *premise
	tries   []*try
	// repeats is the nearest ancestor that it repeats.
	repeats *goal

	node, step, depth int
	// steps counts those taken on it and below it.
	steps int
	// refusals counts the rules that ran on it and gave nothing, and refusal names the first.
	refusals int
	refusal  string

	// A limit stopped the work on a limited goal, and an open one has actions left.
	limited, open bool
	// pruned says that it got no actions because it repeats an ancestor.
	pruned bool
	// heldBack says that one of its actions was withdrawn or dropped for a safe rule, or
	// that an action or a result was removed.
	heldBack bool
	solved   bool
	// endless says that it is, or has below it, a goal that is limited, open or pruned.
	endless bool
	// looping says that it or an ancestor repeats an ancestor.
	looping bool
	// needed says that neither it nor anything above it was solved.
	needed bool
	// deadBelow is the first unsolved goal at or below it that no rule fits, or that is blocked.
	deadBelow *goal
}

// A try is one result of a rule.
type try struct {
	goal *goal // nil at the root
	// rule is "" if a log does not name it.
	rule        string
	premises    []*premise
	line, steps int
	solved      bool
	// disproved says that it gave no proof, even if each premise was solved at some time.
	disproved bool
	// torn says that each was, but with values that disagree. Any one of them could give way.
	torn bool
}

// A premise is a subgoal as a rule left it. It is opened again whenever its
// unknowns get other values, and has no openings if it was never reached.
type premise struct {
	try      *try
	openings []*goal
	solved   bool
	// failed says that it stands for a failure whose goal a log does not show.
	failed bool
}

// A class is all the goals that repeat one another.
type class struct {
	first *goal
	// times counts the copies that were worked on, and steps those at or below any of them.
	times, steps int
	// again counts the copies worked on that no loop accounts for.
	again  int
	solved bool
	// deadEnd is the place of the first copy that got no result.
	deadEnd place
	shape   *shape
	// onPath is the lowest copy above the goal that a walk has reached.
	onPath *goal
}

// A place is where a goal stands in the tree.
type place struct {
	cluster tree.Node
	index   int
}

func (g *goal) parent() *goal { return g.premise.try.goal }

// rule names the rule that left the goal.
func (g *goal) rule() string { return g.premise.try.rule }

// dead reports whether every rule had its chance at the goal, and none fitted.
func (g *goal) dead() bool {
	excused := g.limited || g.open || g.pruned || g.heldBack || g.Blocked || g.Waiting
	return len(g.tries) == 0 && !excused
}

func (g *goal) isTest() bool { return g.BuiltIn || g.shape().isTest() }

func (g *goal) worked() bool { return g.steps > 0 || g.dead() }

func (g *goal) subgoals() iter.Seq[*goal] {
	return func(yield func(*goal) bool) {
		for _, t := range g.tries {
			for _, p := range t.premises {
				for _, opening := range p.openings {
					if !yield(opening) {
						return
					}
				}
			}
		}
	}
}

// firstUnsolved returns the first of its subgoals that was never solved, or else g.
func (g *goal) firstUnsolved() *goal {
	for below := range g.subgoals() {
		if !below.premise.solved {
			return below
		}
	}
	return g
}

// rulesBetween names the rules that lead from an ancestor down to g, or from the root if it is nil.
func rulesBetween(ancestor, g *goal) []string {
	rules := []string{}
	for ; g != ancestor; g = g.parent() {
		if g.rule() != "" {
			rules = append(rules, g.rule())
		}
	}
	slices.Reverse(rules)
	return rules
}

// settle works out, from the leaves up, what became of each goal.
func (gr *graph) settle() {
	for _, g := range slices.Backward(gr.goals) {
		gr.metLimit = gr.metLimit || g.limited
		g.endless = g.limited || g.open || g.pruned
		for _, t := range g.tries {
			t.settle()
			g.solved = g.solved || t.solved
			g.steps += t.steps
		}
		if g.dead() || g.Blocked && !g.solved {
			g.deadBelow = g
		}
		for below := range g.subgoals() {
			g.endless = g.endless || below.endless
			if g.deadBelow == nil && !g.solved && !below.premise.solved {
				g.deadBelow = below.deadBelow
			}
		}
		g.premise.solved = g.premise.solved || g.solved
		g.class.solved = g.class.solved || g.solved
	}
	gr.root.settle()
	for _, g := range gr.goals {
		parent := g.parent()
		g.needed = !g.solved && !g.premise.solved && (parent == nil || parent.needed)
	}
}

func (t *try) settle() {
	t.solved = true
	t.steps = 1
	for _, p := range t.premises {
		t.solved = t.solved && p.solved
		for _, opening := range p.openings {
			t.steps += opening.steps
		}
	}
	if !t.solved || !t.disproved {
		return
	}
	t.solved = false
	t.torn = true
	for _, p := range t.premises {
		p.solved = !slices.ContainsFunc(p.openings, func(g *goal) bool { return !g.solved })
	}
}

// walk calls enter on each goal before those below it.
// While enter runs, a class's onPath is its nearest copy above the goal.
func (gr *graph) walk(enter func(*goal)) {
	type visit struct {
		goal, hidden *goal
		leaving      bool
	}
	var pending []visit
	for _, p := range gr.root.premises {
		for _, opening := range p.openings {
			pending = append(pending, visit{goal: opening})
		}
	}
	for len(pending) > 0 {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if v.leaving {
			v.goal.class.onPath = v.hidden
			continue
		}
		enter(v.goal)
		pending = append(pending, visit{v.goal, v.goal.class.onPath, true})
		v.goal.class.onPath = v.goal
		for below := range v.goal.subgoals() {
			pending = append(pending, visit{goal: below})
		}
	}
}
