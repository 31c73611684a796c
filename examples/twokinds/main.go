// Twokinds retells the paper's Figure 1: a best-first search of a tree of goals
// and rules, with core/zipper alone. The search is here, as in the paper's
// section 4, and tree.go declares the zipper that it runs on.
package main

import (
	"fmt"
	"slices"

	"github.com/zippy/zippy/core/zipper"
)

// An attempt is a rule aimed at one goal.
type attempt struct {
	name     string
	priority float64
	subgoals []string
	applied  bool
}

// figure1 lists the rules that fit each goal.
var figure1 = map[string][]attempt{
	"A ⊢ (B → C) ∨ (A ∧ A)": {
		{name: "∨L", priority: 0.8, subgoals: []string{"A ⊢ B → C"}},
		{name: "∨R", priority: 0.8, subgoals: []string{"A ⊢ A ∧ A"}},
	},
	"A ⊢ B → C": {{name: "→I", priority: 0.6, subgoals: []string{"A, B ⊢ C"}}},
	"A ⊢ A ∧ A": {{name: "∧I", priority: 0.5, subgoals: []string{"A ⊢ A", "A ⊢ A"}}},
	"A ⊢ A":     {{name: "Assm", priority: 0.3}},
}

// newGoal makes a goal with its rules. Each one's priority is multiplied by
// that of the rule which left the goal.
func newGoal(text string, inherited float64) goal {
	var rules zipper.List[rule]
	for _, a := range figure1[text] {
		a.priority *= inherited
		rules = append(rules, rule{Content: a})
	}
	return goal{Content: text, Next: zipper.Now(rules)}
}

// bestRule is the paper's maxAction. Of equal rules it takes the first.
func bestRule(t tree) (best atRule, found bool) {
	top, ok := zip(t)
	if !ok {
		return best, false
	}
	for at := range everyRule.All(top) {
		candidate := focus(at).Content
		if candidate.applied {
			continue
		}
		if !found || candidate.priority > focus(best).Content.priority {
			best = at
			found = true
		}
	}
	return best, found
}

// apply hangs the focused rule's subgoals under it.
func apply(at atRule) atRule {
	a := focus(at).Content
	a.applied = true
	var subgoals zipper.List[goal]
	for _, text := range a.subgoals {
		subgoals = append(subgoals, newGoal(text, a.priority))
	}
	return withFocus(at, rule{Content: a, Next: zipper.Now(subgoals)})
}

// bestFirst applies the best rule until the goals are proved or no rule is left.
func bestFirst(t tree) tree {
	for step := 1; !allProved(t.First); step++ {
		at, found := bestRule(t)
		if !found {
			break
		}
		chosen := focus(at).Content
		fmt.Printf("%d. %-4s %.2f at %v\n", step, chosen.name, chosen.priority, at.Second.Levels())
		top, _ := everyRule.Up(apply(at))
		t = unzip(top)
	}
	return t
}

func allProved(goals zipper.List[goal]) bool {
	for _, g := range goals {
		if !slices.ContainsFunc(g.Next.Force(), proves) {
			return false
		}
	}
	return true
}

func proves(r rule) bool { return r.Content.applied && allProved(r.Next.Force()) }

func show(goals zipper.List[goal], indent string) {
	for _, g := range goals {
		fmt.Println(indent + g.Content)
		for _, r := range g.Next.Force() {
			fmt.Println(indent + "  by " + r.Content.name)
			show(r.Next.Force(), indent+"    ")
		}
	}
}

func main() {
	root := newGoal("A ⊢ (B → C) ∨ (A ∧ A)", 1)
	end := bestFirst(tree{First: zipper.List[goal]{root}})
	fmt.Println()
	show(end.First, "")
	fmt.Println("proved:", allProved(end.First))
}
