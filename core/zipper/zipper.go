// Package zipper provides movable focuses on immutable trees, after section 2
// of Kevin Kappelmann's "Zippy: Generic White-Box Proof Search with Zippers".
//
// A zipper is a container turned inside out: one element in focus, and a
// context that holds the rest as seen from there. Moving and editing build
// only a little new context, and every older zipper stays valid.
//
// The files, in reading order:
//
//   - zipper.go: what a zipper is
//   - list.go, tree.go: two simple zippers
//   - move.go: moves that can fail and carry state
//   - alternating.go: simple zippers linked into a tree of several node kinds
//   - product.go, position.go, history.go: zippers that move in step
//   - enumerate.go: visiting every node of a container
//   - across.go: visiting every node of one kind, across links
package zipper

import "github.com/zippy/zippy/core/lens"

// A Mover has the four moves. A move with nowhere to go returns false, and a
// zipper that must not be used.
type Mover[Z any] interface {
	// Up moves to the parent.
	Up() (Z, bool)
	// Down moves to the first child.
	Down() (Z, bool)
	// Left moves to the previous sibling.
	Left() (Z, bool)
	// Right moves to the next sibling.
	Right() (Z, bool)
}

// A Zipper Z is a focus on one element T of a container C. Moving never
// changes what Unzip returns.
type Zipper[Z, C, T any] interface {
	Mover[Z]
	// Focus returns the focused element.
	Focus() T
	// WithFocus replaces the focused element.
	WithFocus(T) Z
	// Unzip rebuilds the container, with every edit made so far.
	Unzip() C
}

// A Container can be opened into a zipper Z.
type Container[Z any] interface {
	// Zip focuses the first element. It fails if there is none.
	Zip() (Z, bool)
}

// FocusLens is the lens from a zipper to its focused element.
func FocusLens[Z Zipper[Z, C, T], C, T any]() lens.Lens[Z, T] {
	return lens.Lens[Z, T]{Get: Z.Focus, Set: Z.WithFocus}
}
