package main

func Example() {
	main()
	// Output:
	// proved in 25 steps: left left up up right down down right
}
