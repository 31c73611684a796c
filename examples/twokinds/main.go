// Twokinds builds the goal/rule tree of the paper's Figure 1 straight from
// core/zipper, and walks it. The tree is lazy: a rule is tried only when the
// walk first looks below it.
package main

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/zipper"
)

type (
	// The two node kinds, each holding a list of the other.
	goal zipper.Node[string, zipper.List[rule]]
	rule zipper.Node[string, zipper.List[goal]]

	// What each level hangs from.
	aboveGoal zipper.Above[zipper.Level[zipper.ListZipper[rule], aboveRule]]
	aboveRule zipper.Above[zipper.Level[zipper.ListZipper[goal], aboveGoal]]

	// The tree's zipper at a goal, paired with a position.
	atGoal = zipper.Product[zipper.Level[zipper.ListZipper[goal], aboveGoal], zipper.Position]
)

// The two links make a 2-alternating zipper, and their products keep the position in step.
var (
	toRules = zipper.ProductLink(zipper.Connect[aboveRule](), zipper.PositionLink())
	toGoals = zipper.ProductLink(zipper.Connect[aboveGoal](), zipper.PositionLink())
)

// figure1 lists, for each goal, its rules, each followed by the goals it leaves.
var figure1 = map[string][][]string{
	"A ⊢ (B → C) ∨ (A ∧ A)": {{"∨L", "A ⊢ B → C"}, {"∨R", "A ⊢ A ∧ A"}},
	"A ⊢ B → C":             {{"→I", "A, B ⊢ C"}},
	"A ⊢ A ∧ A":             {{"∧I", "A ⊢ A", "A ⊢ A"}},
	"A ⊢ A":                 {{"Assm"}},
}

func grow(texts ...string) (goals zipper.List[goal]) {
	for _, text := range texts {
		goals = append(goals, goal{Content: text, Next: zipper.Later(func() (rules zipper.List[rule]) {
			for _, r := range figure1[text] {
				rules = append(rules, rule{Content: r[0], Next: zipper.Later(func() zipper.List[goal] { return grow(r[1:]...) })})
			}
			return rules
		})})
	}
	return goals
}

// prove reports whether some rule of the goal leaves only goals that can be proved.
func prove(g atGoal, depth int) bool {
	indent := strings.Repeat("  ", depth)
	fmt.Println(indent+g.First.Inner.Focus().Content, g.Second.Levels())
	for r, more := toRules.Down(g); more; r, more = r.Right() {
		fmt.Println(indent + " by " + r.First.Inner.Focus().Content)
		sub, open := toGoals.Down(r)
		for open && prove(sub, depth+1) {
			sub, open = sub.Right()
		}
		if !open {
			return true
		}
	}
	return false
}

func main() {
	var root atGoal
	root.First.Inner, _ = grow("A ⊢ (B → C) ∨ (A ∧ A)").Zip()
	fmt.Println("proved:", prove(root, 0))
}
