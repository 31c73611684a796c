package main

func Example() {
	main()
	// Output:
	// A ⊢ (B → C) ∨ (A ∧ A) [[0]]
	//  by ∨L
	//   A ⊢ B → C [[0] [0] [0]]
	//    by →I
	//     A, B ⊢ C [[0] [0] [0] [0] [0]]
	//  by ∨R
	//   A ⊢ A ∧ A [[0] [1] [0]]
	//    by ∧I
	//     A ⊢ A [[0] [0] [0] [1] [0]]
	//      by Assm
	//     A ⊢ A [[1] [0] [0] [1] [0]]
	//      by Assm
	// proved: true
}
