package diagnose

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A builder turns a tree into a graph.
type builder struct {
	*graph
	byKey     map[uint64]*class
	firstOnly bool
	// pending has the goal states that are yet to be read.
	pending []state
	// loopBudget is how many more ancestors may be compared by a subject's own test for repeats.
	loopBudget int
	// bare has the goals that got no action at all.
	bare []*goal
	// read counts the nodes down to the actions of the states that have been read.
	read int
}

// A state is a goal state, with a thread for each of its goals.
type state struct {
	node    tree.Node
	threads []thread
}

// A thread follows one premise down the tree, while actions on the other goals
// of its cluster carry it along.
type thread struct {
	premise *premise
	// latest is its last opening on this path, and stale says that unknowns have been bound since.
	latest *goal
	stale  bool
}

func build(ctx context.Context, setup subject.Setup, root tree.Node) (*graph, error) {
	const loopBudget = 1 << 21
	options := setup.Options()
	b := builder{
		graph:      &graph{ctx: ctx, proved: root.Status() == search.Proved, ended: root.Status() != search.Open},
		byKey:      map[uint64]*class{},
		firstOnly:  options.Goals == "first",
		loopBudget: loopBudget,
	}
	b.root.disproved = !b.proved
	b.pending = []state{{root, b.root.newThreads(root.Goals().Len())}}
	diagnosing := progress.Share(ctx, "diagnosing", root.Size())
	for len(b.pending) > 0 {
		diagnosing.Reach(b.read)
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		b.readState()
	}
	b.walk(func(g *goal) {
		if g.repeats == nil {
			g.repeats = g.class.onPath
		}
		g.looping = g.repeats != nil || g.parent() != nil && g.parent().looping
	})
	// In another prover's log, a goal may read like its ancestor and yet have other hypotheses.
	if options.PruneLoops || sourceOf(setup) == ownTrace {
		for _, g := range b.bare {
			g.pruned = g.repeats != nil && len(g.tries) == 0
		}
	}
	b.settle()
	return b.graph, nil
}

func (t *try) newThreads(count int) []thread {
	threads := make([]thread, count)
	t.premises = make([]*premise, count)
	for i := range threads {
		t.premises[i] = &premise{try: t}
		threads[i].premise = t.premises[i]
	}
	return threads
}

// readState takes the states in preorder.
func (b *builder) readState() {
	last := len(b.pending) - 1
	s := b.pending[last]
	b.pending = b.pending[:last]
	b.read += 2 // the state, and the application above it
	for cluster := range children(s.node) {
		b.read += 1 + cluster.Width()
		goals := cluster.Goals()
		threads := make([]thread, goals.Len())
		for i := range threads {
			threads[i] = s.threads[cluster.Place(i)]
		}
		b.readCluster(cluster, goals.At(0), threads)
	}
	slices.Reverse(b.pending[last:])
}

func (b *builder) readCluster(cluster tree.Node, first tree.Goal, threads []thread) {
	logged, isLogged := first.(subject.Logged)
	if isLogged && logged.Facts().Placeholder {
		b.readPlaceholder(cluster, threads[0].premise)
		return
	}
	reached := len(threads)
	if b.firstOnly {
		reached = 1
	}
	for i := range reached {
		b.open(&threads[i], place{cluster, i})
	}
	offered := make([]bool, len(threads))
	for action := range children(cluster) {
		target := 0
		if len(threads) > 1 {
			_, target = action.Target()
			b.open(&threads[target], place{cluster, target})
		}
		offered[target] = true
		var facts subject.TryFacts
		if isLogged {
			facts = logged.TryFacts(action.Index())
		}
		b.readAction(action, threads, target, facts)
	}
	for i, t := range threads[:reached] {
		if cluster.Pruned() {
			t.latest.heldBack = true
		} else if !offered[i] {
			b.bare = append(b.bare, t.latest)
		}
		if t.latest.dead() && t.latest.class.deadEnd.cluster == nil {
			t.latest.class.deadEnd = place{cluster, i}
		}
	}
}

func (b *builder) readPlaceholder(cluster tree.Node, p *premise) {
	p.failed = cluster.Width() == 0
	for action := range children(cluster) {
		for application := range children(action) {
			below, _ := application.Down()
			b.pending = append(b.pending, state{below, []thread{{premise: p}}})
		}
	}
}

// open makes a goal for a thread, unless its last one still stands.
func (b *builder) open(t *thread, at place) {
	if t.latest != nil && !t.stale {
		return
	}
	t.stale = false
	shown := at.cluster.Goals().At(at.index)
	key := shown.Key()
	c := b.byKey[key]
	if t.latest != nil && t.latest.class == c {
		return
	}
	g := &goal{shown: shown, premise: t.premise, node: at.cluster.ID(), step: at.cluster.Step()}
	if logged, ok := shown.(subject.Logged); ok {
		g.GoalFacts = logged.Facts()
		g.Line = cmp.Or(g.Line, t.premise.try.line)
	}
	if parent := g.parent(); parent != nil {
		g.depth = parent.depth + 1
	}
	if c == nil {
		c = &class{first: g}
		b.byKey[key] = c
		b.classes = append(b.classes, c)
	}
	g.class = c
	if !at.cluster.KeyedLoops() {
		b.askForLoop(g, at)
	}
	t.latest = g
	t.premise.openings = append(t.premise.openings, g)
	b.goals = append(b.goals, g)
}

// askForLoop serves a subject whose goals may repeat without reading alike. A goal
// without actions is always asked about, lest a pruned one pass for missing.
func (b *builder) askForLoop(g *goal, at place) {
	b.loopBudget -= g.depth
	if b.loopBudget < 0 && at.cluster.Width() > 0 {
		return
	}
	ancestor := g
	for range at.cluster.Loop(at.index) {
		ancestor = ancestor.parent()
		if ancestor == nil {
			return
		}
		g.repeats = ancestor
	}
}

func (b *builder) readAction(action tree.Node, threads []thread, target int, facts subject.TryFacts) {
	g := threads[target].latest
	switch action.Hold() {
	case search.Enabled:
		// An action that has given a result is often kept only to find that it has no more.
		g.open = g.open || action.Width() == 0
	case search.TooDeep, search.Abandoned:
		g.limited = true
	case search.Exhausted:
		if action.Pruned() {
			g.heldBack = true
		} else if action.Width() == 0 {
			g.steps++
			if !facts.Unnamed {
				g.refusals++
				g.refusal = cmp.Or(g.refusal, action.Name())
			}
		}
	case search.Withdrawn, search.Dropped:
		g.heldBack = true
	}
	for application := range children(action) {
		t := &try{goal: g, line: facts.Line}
		t.disproved = len(threads) == 1 && application.Status() != search.Proved
		if !facts.Unnamed {
			t.rule = application.Name()
		}
		g.tries = append(g.tries, t)
		below, _ := application.Down()
		left := below.Goals().Len()
		if below.Pruned() { // its goals have been replaced, and do not line up with the threads
			b.pending = append(b.pending, state{below, t.newThreads(left)})
			continue
		}
		made := left - len(threads) + 1 // they stand where the target stood
		if made < 0 {
			continue
		}
		next := make([]thread, 0, left)
		next = append(next, threads[:target]...)
		next = append(next, t.newThreads(made)...)
		next = append(next, threads[target+1:]...)
		if application.Binds() {
			for i := range next {
				next[i].stale = true
			}
		}
		b.pending = append(b.pending, state{below, next})
	}
}

// children is [tree.Node.Children] in a form that the compiler inlines, which
// saves several allocations a node.
func children(n tree.Node) iter.Seq[tree.Node] {
	return func(yield func(tree.Node) bool) {
		var child tree.Node
		for i := range n.Width() {
			if i == 0 {
				child, _ = n.Down()
			} else {
				child, _ = child.Right()
			}
			if !yield(child) {
				return
			}
		}
	}
}
