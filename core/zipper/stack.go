package zipper

// A stack is an immutable linked list; nil is the empty one. Contexts are made
// of stacks because pushing and popping share everything underneath.
type stack[T any] struct {
	top  T
	rest *stack[T]
}

func (s *stack[T]) push(x T) *stack[T] { return &stack[T]{x, s} }

// appendTo appends the elements to out, top first.
func (s *stack[T]) appendTo(out []T) []T {
	for ; s != nil; s = s.rest {
		out = append(out, s.top)
	}
	return out
}
