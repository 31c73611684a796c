package planner

import (
	"context"
	"slices"
	"time"

	"github.com/zippy/zippy/logic"
)

// A proof has a subproof for each premise of its step. It holds in any scope
// that has the lines that it uses.
type proof struct {
	Step
	parts []*proof
}

// cost is how many lines a step adds to a Fitch proof. An indirect proof counts
// for one more, since it is harder to follow.
var cost = [kinds]int{
	TrueIntro: 1, NotIntro: 2, ImpliesIntro: 2, AndIntro: 1, IffIntro: 3, OrIntroLeft: 1, OrIntroRight: 1,
	AndElim: 1, OrElim: 3, NotElim: 1, ImpliesElim: 1, IffForward: 1, IffBack: 1, Explode: 1, Indirect: 3,
}

// A licence says whether a proof may be indirect.
type licence uint8

const (
	never licence = iota
	ifNeeded
	freely // within an indirect proof, where nothing is left to be saved
)

// A node is a task with what is known about its shortest proof.
type node struct {
	task
	licence licence
	// least is a lower bound on the cost, and the cost itself once there is a proof.
	least    int
	proof    *proof
	ways     []way
	expanded bool
}

// A way is a run of steps, each on the last premise of the one before, with the
// premises that they leave open.
type way struct {
	steps []Step
	cost  int
	open  []*node
}

// hopeless is the cost of a task that has no proof.
const hopeless = 1 << 20

// The budget of one search: ways tried, lines copied, and calls of the decision
// procedure. The clock is for calls that are slow, and leaves time for another strategy.
const (
	mostWork      = 1_500_000
	workPerLook   = 1 << 14
	mostQuestions = 400
	mostTime      = 400 * time.Millisecond
)

// A shortest is an intercalation search by iterative deepening. It eliminates
// only in chains that lead from a line to the goal, to ⊥ or to a disjunction, so
// its proofs are normal and every step in them is used.
type shortest struct {
	*judge
	nodes             map[nodeKey]*node
	work, looked      int
	questionsAtOutset int
	deadline          time.Time
}

type nodeKey struct {
	task    uint64
	licence licence
}

// shortestProof returns nil if the budget runs out.
func shortestProof(j *judge, t task, l licence) *proof {
	s := &shortest{judge: j, nodes: map[nodeKey]*node{}, questionsAtOutset: j.asked, deadline: time.Now().Add(mostTime)}
	root := s.node(t, l)
	s.solve(root, hopeless-1)
	return root.proof
}

func (s *shortest) spent() bool {
	if s.err == nil && s.work > s.looked+workPerLook {
		s.looked = s.work
		if s.ctx.Err() != nil {
			s.err = context.Cause(s.ctx)
		}
	}
	questions := s.asked - s.questionsAtOutset
	slow := s.tables == nil && time.Now().After(s.deadline)
	return s.err != nil || s.work > mostWork || questions > mostQuestions || slow
}

func (s *shortest) node(t task, l licence) *node {
	const workPerNode = 16
	s.work += workPerNode + len(t.lines)
	key := nodeKey{t.key(), l}
	if n, ok := s.nodes[key]; ok {
		return n
	}
	n := &node{task: t, licence: l, least: 1}
	if t.has(t.goal) {
		n.least = 0
		n.proof = &proof{Step: Step{Kind: Reiterate}}
	}
	s.nodes[key] = n
	return n
}

// solve reports whether n has a proof that costs no more than bound.
func (s *shortest) solve(n *node, bound int) bool {
	for n.proof == nil && n.least <= bound && !s.spent() {
		if !n.expanded {
			s.expand(n)
		}
		allowed, next := n.least, hopeless
		for _, w := range n.ways {
			if s.follow(w, allowed) {
				n.proof = w.proof(n.goal)
				return true
			}
			next = min(next, w.least())
		}
		n.least = max(n.least, allowed+1, next)
	}
	return n.proof != nil && n.least <= bound
}

func (s *shortest) follow(w way, bound int) bool {
	s.work++
	for _, n := range w.open {
		spare := bound - w.least()
		if spare < 0 || !s.solve(n, n.least+spare) {
			return false
		}
	}
	return w.least() <= bound
}

func (w way) least() int {
	sum := w.cost
	for _, n := range w.open {
		sum += n.least
	}
	return sum
}

// proof joins a way's steps with the proofs of its open premises.
func (w way) proof(goal *logic.Formula) *proof {
	p := &proof{Step: w.steps[0]}
	own := len(p.premises(goal))
	if len(w.steps) > 1 {
		own--
	}
	for _, n := range w.open[:own] {
		p.parts = append(p.parts, n.proof)
	}
	if len(w.steps) > 1 {
		p.parts = append(p.parts, way{steps: w.steps[1:], open: w.open[own:]}.proof(goal))
	}
	return p
}

// expand lists the ways of a valid task. Their order breaks ties.
func (s *shortest) expand(n *node) {
	n.expanded = true
	if !s.valid(logic.Classical, n.task) {
		return
	}
	if n.licence == ifNeeded && s.valid(logic.Intuitionistic, n.task) {
		n.licence = never
	}
	if n.has(logic.False()) {
		s.finish(n, way{}, n.task, Step{Kind: Explode})
		return
	}
	for _, step := range introductions(n.goal) {
		s.finish(n, way{}, n.task, step)
	}
	for _, line := range n.lines {
		s.extract(n, way{}, n.task, line)
	}
	mayBeIndirect := n.licence != never && n.goal != logic.False() && !invertible(n.goal)
	if mayBeIndirect && !n.has(logic.Not(n.goal)) {
		s.finish(n, way{}, n.task, Step{Kind: Indirect})
	}
}

// finish adds the way that ends with a step on t.
func (s *shortest) finish(n *node, w way, t task, last Step) {
	l := n.licence
	if last.Kind == Indirect {
		l = freely
	}
	w = w.then(last)
	for _, p := range last.premises(t.goal) {
		w.open = append(w.open, s.node(t.after(p), l))
	}
	n.ways = append(n.ways, w)
}

func (w way) then(step Step) way {
	return way{append(slices.Clip(w.steps), step), w.cost + cost[step.Kind], slices.Clip(w.open)}
}

// extract adds the ways that go on from w by taking a line of t apart.
func (s *shortest) extract(n *node, w way, t task, line *logic.Formula) {
	switch {
	case s.spent():
		return
	case line == t.goal:
		s.finish(n, w, t, Step{Kind: Reiterate})
		return
	case line == logic.False():
		s.finish(n, w, t, Step{Kind: Explode})
		return
	}
	for _, step := range eliminations(line) {
		if t.idle(step) >= 0 {
			continue
		}
		if step.Kind == OrElim {
			s.finish(n, w, t, step)
			continue
		}
		longer, premises := w.then(step), step.premises(t.goal)
		if minor := step.Minor(); minor != nil {
			longer.open = append(longer.open, s.node(t.after(show(minor)), n.licence))
		}
		onward := premises[len(premises)-1]
		s.work += len(t.lines)
		for _, gained := range onward.gains {
			if !t.has(gained) {
				s.extract(n, longer, t.after(onward), gained)
			}
		}
	}
}
