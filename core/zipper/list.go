package zipper

import "slices"

// A List is a row of siblings.
type List[T any] []T

// A ListZipper is Huet's zipper on a [List]: a focus between two stacks, each
// with the nearest neighbour on top. Its moves take constant time; Zip and
// Unzip take linear time.
type ListZipper[T any] struct {
	left  *stack[T]
	focus T
	right *stack[T]
}

// Zip focuses the first element.
func (l List[T]) Zip() (ListZipper[T], bool) {
	if len(l) == 0 {
		return ListZipper[T]{}, false
	}
	z := ListZipper[T]{focus: l[0]}
	for _, x := range slices.Backward(l[1:]) {
		z.right = z.right.push(x)
	}
	return z, true
}

// Unzip rebuilds the list.
func (z ListZipper[T]) Unzip() List[T] {
	before := z.left.appendTo(nil)
	slices.Reverse(before)
	return z.right.appendTo(append(before, z.focus))
}

// Focus returns the focused element.
func (z ListZipper[T]) Focus() T { return z.focus }

// WithFocus replaces the focused element.
func (z ListZipper[T]) WithFocus(x T) ListZipper[T] {
	return ListZipper[T]{z.left, x, z.right}
}

// Left moves to the previous element.
func (z ListZipper[T]) Left() (ListZipper[T], bool) {
	if z.left == nil {
		return z, false
	}
	return ListZipper[T]{z.left.rest, z.left.top, z.right.push(z.focus)}, true
}

// Right moves to the next element.
func (z ListZipper[T]) Right() (ListZipper[T], bool) {
	if z.right == nil {
		return z, false
	}
	return ListZipper[T]{z.left.push(z.focus), z.right.top, z.right.rest}, true
}

// Up always fails: a list is flat.
func (z ListZipper[T]) Up() (ListZipper[T], bool) { return z, false }

// Down always fails: a list is flat.
func (z ListZipper[T]) Down() (ListZipper[T], bool) { return z, false }
