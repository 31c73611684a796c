package parser_test

import (
	"fmt"

	"github.com/zippy/zippy/parser"
)

func ExampleFormula() {
	f, _ := parser.Formula(`not p /\ q => r`)
	fmt.Println(f)
	_, err := parser.Formula("p -> (q & r")
	fmt.Println(err)
	// Output:
	// (¬p ∧ q) → r
	// 1:6: this "(" is never closed
}

func ExampleGoals() {
	goals, _ := parser.Goals("p, q |- ?X ; q, r |- ?X")
	for _, goal := range goals {
		fmt.Println(goal)
	}
	// Output:
	// p, q ⊢ ?X
	// q, r ⊢ ?X
}

func ExampleStatements() {
	const text = `
rule swap 40%
  |- B & A
  ---
  |- A & B

goal easy: p & q |- q & p`
	for s := range parser.Statements("swap.zippy", text) {
		switch s.Keyword {
		case parser.Rule:
			fmt.Println(s.Rule.Name, s.Value.Text, s.Rule.Premises, s.Rule.Conclusion)
		case parser.Goal:
			fmt.Println(s.Name.Text, s.Start.Line(), s.Goals)
		}
	}
	// Output:
	// swap 40% [⊢ B ∧ A] ⊢ A ∧ B
	// easy 7 [p ∧ q ⊢ q ∧ p]
}

func ExampleTPTP() {
	for in := range parser.TPTP("wet.p", "fof(a, axiom, wet <= rain). cnf(b, conjecture, wet | ~rain).") {
		fmt.Println(in.Name.Text, in.Role.Text, in.Formula)
	}
	// Output:
	// a axiom rain → wet
	// b conjecture wet ∨ ¬rain
}
