package logic

// A Model is a finite Kripke model whose root is world 0. A classical
// assignment is a model with one world. It is plain data that refutes nothing
// until the kernel has evaluated it.
type Model struct {
	Worlds []World
}

// A World is one state of knowledge in a [Model].
type World struct {
	// Atoms lists every atomic formula that is true here.
	Atoms []*Formula
	// Next lists the worlds directly above this one. Each has a larger index.
	Next []int
}
