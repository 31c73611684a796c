package tactic

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// Estimate guesses what goals will still cost, for [search.AStar]: a halving of
// the priority for each goal, and for every four symbols on its right.
func Estimate(goals []logic.Sequent) search.Cost {
	var cost search.Cost
	for _, goal := range goals {
		cost += search.Half + search.Half/4*search.Cost(min(logic.Sequent{Right: goal.Right}.Size(), 1<<10))
	}
	return cost
}
