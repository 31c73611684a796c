package zipper_test

import (
	"fmt"

	"github.com/zippy/zippy/core/zipper"
)

func ExampleProductZip() {
	zip := zipper.ProductZip(zipper.List[string].Zip, zipper.Origin.Zip)
	unzip := zipper.ProductUnzip(zipper.ListZipper[string].Unzip, zipper.Position.Unzip)

	z, _ := zip(zipper.Pair[zipper.List[string], zipper.Origin]{First: zipper.List[string]{"a", "b"}})
	z, _ = z.Right()
	z.First = z.First.WithFocus("B")
	fmt.Println(z.Second.Levels(), unzip(z).First)
	// Output: [[1]] [a B]
}

// The rules of the paper's Figure 1 after three steps, and then its goals.
func ExampleCycle() {
	type (
		goal = parent[string] // a goal's children are rules,
		rule = child[string]  // and a rule's are goals
	)
	newGoal := func(text string, rules ...rule) goal {
		return goal{Content: text, Next: zipper.Now(zipper.List[rule](rules))}
	}
	newRule := func(name string, goals ...goal) rule {
		return rule{Content: name, Next: zipper.Now(zipper.List[goal](goals))}
	}
	root := newGoal("A ⊢ (B → C) ∨ (A ∧ A)",
		newRule("∨L", newGoal("A ⊢ B → C", newRule("→I", newGoal("A, B ⊢ C")))),
		newRule("∨R", newGoal("A ⊢ A ∧ A", newRule("∧I"))))
	top, _ := zipper.ZipLevel[aboveParent[string]](zipper.List[goal]{root})

	rules := zipper.Below(zipper.Connect[aboveChild[string]]())
	subgoals := zipper.Below(zipper.Connect[aboveParent[string]]())
	for at := range zipper.Cycle(rules, subgoals).All(top) {
		fmt.Println(at.Inner.Focus().Content)
	}

	type atGoal = zipper.Level[zipper.ListZipper[goal], aboveParent[string]]
	for at := range zipper.Cycle(zipper.Here[atGoal](), zipper.Through(rules, subgoals)).All(top) {
		fmt.Println(at.Inner.Focus().Content)
	}
	// Output:
	// →I
	// ∨L
	// ∧I
	// ∨R
	// A, B ⊢ C
	// A ⊢ B → C
	// A ⊢ A ∧ A
	// A ⊢ (B → C) ∨ (A ∧ A)
}
