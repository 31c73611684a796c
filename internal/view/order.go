package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
)

// Rule says in a few words how a strategy orders the queue.
func Rule(o settings.Options) string {
	switch o.Strategy {
	case settings.DepthFirst:
		return "deepest first"
	case settings.BreadthFirst:
		return "shallowest first"
	case settings.Iterative:
		return "deepest within the bound"
	case settings.AStar:
		return "so far × estimate"
	case settings.Own:
		return "lowest rank"
	case settings.Recorded:
		return "as logged"
	}
	if o.Priority == "local" {
		return "highest local priority"
	}
	return "highest product"
}

// Rank returns the figure that places an action in the queue.
func Rank(action tree.Node, o settings.Options) string {
	c := action.Standing()
	switch o.Strategy {
	case settings.DepthFirst, settings.BreadthFirst, settings.Iterative:
		return fmt.Sprint("d", c.Depth+1)
	case settings.AStar:
		return search.Cost(c.Rank.Major).String()
	case settings.Own:
		return fmt.Sprint(c.Rank.Major)
	case settings.Recorded:
		if c.Rank.Major > int64(o.MaxSteps) {
			return "-"
		}
		return fmt.Sprint("#", c.Rank.Major)
	}
	if action.Rule().Safe {
		return "safe"
	}
	return c.Cost.String()
}

// Reason says how the strategy arrives at an action's Rank.
func Reason(action tree.Node, o settings.Options) string {
	c := action.Standing()
	var reason string
	switch o.Strategy {
	case settings.DepthFirst, settings.BreadthFirst:
		reason = fmt.Sprintf("depth %d, then %s", c.Depth+1, Priority(action))
	case settings.Iterative:
		round := (c.Depth + c.Late) / settings.IterativeStride
		reason = fmt.Sprintf("depth %d, bound %d", c.Depth+1, (round+1)*settings.IterativeStride)
	case settings.AStar:
		reason = fmt.Sprintf("%v so far × %v to go", c.Cost, search.Cost(c.Rank.Major)-c.Cost)
	case settings.Own:
		reason = fmt.Sprintf("rank %d, then %d", c.Rank.Major, c.Rank.Minor)
	case settings.Recorded:
		if c.Rank.Major > int64(o.MaxSteps) {
			return "the log never gets here"
		}
		return "tried at step " + english.Number(int(c.Rank.Major))
	default:
		reason = Factors(action, o)
	}
	if action.Rule().Safe && c.Late == 0 {
		if reason == "100%" {
			return "safe: runs first"
		}
		return "safe, then " + reason
	}
	return reason
}

// Factors writes an action's priority as the product that it is. Safe rules
// count as 100% and are left out, and a long product is grouped into powers.
func Factors(action tree.Node, o settings.Options) string {
	var costs []search.Cost
	for z := range action.BriefLineage() {
		if z.Kind == search.Action && !z.Rule.Safe {
			costs = append(costs, z.Rule.Cost)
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
	if late := action.Standing().Late; late > 0 {
		factors = append(factors, fmt.Sprintf("%v for its many results", search.Cost(late)*search.Half))
	}
	if factors == nil {
		return "100%"
	}
	return strings.Join(factors, " × ")
}
