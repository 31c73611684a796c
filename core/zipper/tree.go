package zipper

// A Tree is a rose tree: a value and any number of subtrees.
type Tree[T any] struct {
	Value    T
	Children List[Tree[T]]
}

// A TreeZipper focuses one value of a [Tree]. It is a list zipper over the
// focused subtree and its siblings, hung under the zipper that it came down from.
type TreeZipper[T any] struct {
	row ListZipper[Tree[T]]
	// parent still has its old children. Up replaces them with row.
	parent *TreeZipper[T]
}

// Zip focuses the root. It never fails.
func (t Tree[T]) Zip() (TreeZipper[T], bool) {
	return TreeZipper[T]{row: ListZipper[Tree[T]]{focus: t}}, true
}

// Unzip rebuilds the whole tree.
func (z TreeZipper[T]) Unzip() Tree[T] { return Top(z).row.focus }

// Focus returns the focused value.
func (z TreeZipper[T]) Focus() T { return z.row.focus.Value }

// WithFocus replaces the focused value and keeps its subtrees.
func (z TreeZipper[T]) WithFocus(x T) TreeZipper[T] {
	z.row.focus.Value = x
	return z
}

// Down moves to the first child.
func (z TreeZipper[T]) Down() (TreeZipper[T], bool) {
	row, ok := z.row.focus.Children.Zip()
	return TreeZipper[T]{row, &z}, ok
}

// Up moves to the parent.
func (z TreeZipper[T]) Up() (TreeZipper[T], bool) {
	if z.parent == nil {
		return z, false
	}
	parent := *z.parent
	parent.row.focus.Children = z.row.Unzip()
	return parent, true
}

// Left moves to the previous sibling.
func (z TreeZipper[T]) Left() (TreeZipper[T], bool) {
	row, ok := z.row.Left()
	return TreeZipper[T]{row, z.parent}, ok
}

// Right moves to the next sibling.
func (z TreeZipper[T]) Right() (TreeZipper[T], bool) {
	row, ok := z.row.Right()
	return TreeZipper[T]{row, z.parent}, ok
}
