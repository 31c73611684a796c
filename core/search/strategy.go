package search

import (
	"math"
	"math/bits"
)

// A Strategy orders the queue by giving each action a rank. The smallest rank
// runs first, except that safe rules come before all others. Ties go to the
// oldest action. Ranks are cached, so a strategy must be a pure function.
type Strategy[G any] func(Candidate[G]) Rank

// A Rank is compared by Major, which must lie within ±2⁶⁰, and then by Minor.
type Rank struct {
	Major int64
	Minor int32
}

// A Candidate is an action as a strategy sees it.
type Candidate[G any] struct {
	Rule  *Rule[G]
	Goals []G // of its cluster
	Goal  int // the index in Goals of the one it is aimed at
	Data  Data
	// Cost is its priority, product or local, with Late taken into account.
	Cost Cost
	// Depth counts the applications above it.
	Depth int
	// Late keeps an action with endless results from starving its own subgoals.
	// It is 0 for the first 32 results, and grows by one each time their number
	// doubles. Each unit halves the priority, or counts as one level deeper.
	Late int
}

// promptResults is how many results an action may give before it is late.
const promptResults = 32

func (s *setup[G]) candidate(a *action[G], goals []G, results int, depth int32, path Cost) Candidate[G] {
	late := bits.Len(uint(results / promptResults))
	cost := a.rule.cost() + Cost(late)*Half
	if !s.options.LocalPriority {
		cost += path
	}
	return Candidate[G]{a.rule, goals, int(a.goal), a.data, cost, int(depth), late}
}

// BestFirst takes the action with the highest priority.
func BestFirst[G any](c Candidate[G]) Rank { return Rank{Major: int64(c.Cost)} }

// DepthFirst takes the deepest action, and among those the best rule.
func DepthFirst[G any](c Candidate[G]) Rank { return Rank{-int64(c.Depth), c.ruleOrder()} }

// BreadthFirst takes the shallowest action, and among those the best rule.
func BreadthFirst[G any](c Candidate[G]) Rank { return Rank{int64(c.Depth + c.Late), c.ruleOrder()} }

// Iterative deepening goes depth-first down to a bound, and raises the bound by
// stride when nothing is left above it. The tree is kept between rounds, so a
// new round goes on from the old bound and repeats no step.
func Iterative[G any](stride int) Strategy[G] {
	stride = max(stride, 1)
	return func(c Candidate[G]) Rank {
		depth := c.Depth + c.Late
		round, within := depth/stride, depth%stride
		return Rank{int64(round*stride + (stride - 1 - within)), c.ruleOrder()}
	}
}

// AStar takes the action with the least cost so far plus an estimate of what
// its cluster's goals will still cost.
func AStar[G any](estimate func(goals []G) Cost) Strategy[G] {
	return func(c Candidate[G]) Rank { return Rank{Major: int64(c.Cost + estimate(c.Goals))} }
}

// ruleOrder is the rule's own cost, coarse enough for a Minor.
func (c Candidate[G]) ruleOrder() int32 { return int32(min(c.Rule.cost()>>8, math.MaxInt32)) }

// A key is an action's place in the queue. No two actions have the same one.
type key struct {
	major     int64
	minor, id int32
}

// noKey comes after the key of every action.
var noKey = key{major: math.MaxInt64}

func (s *setup[G]) key(c Candidate[G], id int32) key {
	rank := s.options.Strategy(c)
	if c.Rule.Safe && c.Late == 0 {
		rank.Major -= 1 << 62
	}
	return key{rank.Major, rank.Minor, id}
}

func (k key) less(l key) bool {
	if k.major != l.major {
		return k.major < l.major
	}
	return k.minor < l.minor || k.minor == l.minor && k.id < l.id
}

func (k key) min(l key) key {
	if l.less(k) {
		return l
	}
	return k
}
