package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic/tactic"
)

// Rule says in a few words how a strategy orders the queue.
func Rule(o problem.Options) string {
	switch o.Strategy {
	case "depth-first":
		return "deepest first"
	case "breadth-first":
		return "shallowest first"
	case "iterative":
		return "deepest within the bound"
	case "astar":
		return "so far × estimate"
	}
	if o.Priority == "local" {
		return "highest local priority"
	}
	return "highest product"
}

// Rank returns the figure that places an action in the queue.
func Rank(action prover.Zipper, o problem.Options) string {
	c := action.Candidate()
	switch o.Strategy {
	case "depth-first", "breadth-first", "iterative":
		return fmt.Sprint("d", c.Depth+1)
	case "astar":
		return (c.Cost + tactic.Estimate(c.Goals)).String()
	}
	if c.Rule.Safe {
		return "safe"
	}
	return c.Cost.String()
}

// Reason says how the strategy arrives at an action's Rank.
func Reason(action prover.Zipper, o problem.Options) string {
	c := action.Candidate()
	var reason string
	switch o.Strategy {
	case "depth-first", "breadth-first":
		reason = fmt.Sprintf("depth %d, then %s", c.Depth+1, Priority(action))
	case "iterative":
		reason = fmt.Sprintf("depth %d, bound %d", c.Depth+1, (c.Depth+c.Late)/prover.IterativeStride*prover.IterativeStride+prover.IterativeStride)
	case "astar":
		reason = fmt.Sprintf("%v so far × %v to go", c.Cost, tactic.Estimate(c.Goals))
	default:
		reason = Factors(action, o)
	}
	if c.Rule.Safe && c.Late == 0 {
		if reason == "100%" {
			return "safe: runs first"
		}
		return "safe, then " + reason
	}
	return reason
}

// Factors writes an action's priority as the product that it is. Safe rules
// count as 100% and are left out, and a long product is grouped into powers.
func Factors(action prover.Zipper, o problem.Options) string {
	var costs []search.Cost
	for z, ok := action, true; ok; z, ok = z.Up() {
		if z.Kind() == search.Action && !z.Rule().Safe {
			costs = append(costs, z.Rule().Cost)
		}
		if o.Priority == "local" {
			break
		}
	}
	slices.Reverse(costs)
	const longest = 5
	var factors []string
	if len(costs) > longest {
		slices.Sort(costs)
	}
	for i := 0; i < len(costs); {
		run := 1
		for len(costs) > longest && i+run < len(costs) && costs[i+run] == costs[i] {
			run++
		}
		factors = append(factors, costs[i].String())
		if run > 1 {
			factors[len(factors)-1] += fmt.Sprint("^", run)
		}
		i += run
	}
	if late := action.Candidate().Late; late > 0 {
		factors = append(factors, fmt.Sprintf("%v for its many results", search.Cost(late)*search.Half))
	}
	if factors == nil {
		return "100%"
	}
	return strings.Join(factors, " × ")
}
