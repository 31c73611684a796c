package main

import (
	"fmt"

	"github.com/zippy/zippy/core/zipper"
)

func Example() {
	main()
	// Output:
	// 1. ∨L   0.80 at [[0] [0]]
	// 2. ∨R   0.80 at [[1] [0]]
	// 3. →I   0.48 at [[0] [0] [0] [0]]
	// 4. ∧I   0.40 at [[0] [0] [1] [0]]
	// 5. Assm 0.12 at [[0] [0] [0] [0] [1] [0]]
	// 6. Assm 0.12 at [[0] [1] [0] [0] [1] [0]]
	//
	// A ⊢ (B → C) ∨ (A ∧ A)
	//   by ∨L
	//     A ⊢ B → C
	//       by →I
	//         A, B ⊢ C
	//   by ∨R
	//     A ⊢ A ∧ A
	//       by ∧I
	//         A ⊢ A
	//           by Assm
	//         A ⊢ A
	//           by Assm
	// proved: true
}

func Example_stuck() {
	end := bestFirst(tree{First: zipper.List[goal]{newGoal("A ⊢ B → C", 1)}})
	fmt.Println("proved:", allProved(end.First))
	// Output:
	// 1. →I   0.60 at [[0] [0]]
	// proved: false
}
