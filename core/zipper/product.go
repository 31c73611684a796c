package zipper

// A Pair holds two values.
type Pair[A, B any] struct {
	First  A
	Second B
}

// Both makes two moves side by side, and fails unless both succeed: the
// paper's ∗∗∗. The state goes through first and then through second.
func Both[S, A, B, C, D any](first Move[S, A, C], second Move[S, B, D]) Move[S, Pair[A, B], Pair[C, D]] {
	return func(state S, from Pair[A, B]) (S, Pair[C, D], bool) {
		var to Pair[C, D]
		var ok bool
		state, to.First, ok = first(state, from.First)
		if ok {
			state, to.Second, ok = second(state, from.Second)
		}
		return state, to, ok
	}
}

// A Product is two zippers that move in step: both move, or neither does.
// Pairing a tree's zipper with a [Position] or a [History] adds data that
// depends on the moves, and the tree need not know.
type Product[A Mover[A], B Mover[B]] Pair[A, B]

// Up moves both zippers to their parents.
func (p Product[A, B]) Up() (Product[A, B], bool) { return inStep(p, A.Up, B.Up) }

// Down moves both zippers to their first children.
func (p Product[A, B]) Down() (Product[A, B], bool) { return inStep(p, A.Down, B.Down) }

// Left moves both zippers to their previous siblings.
func (p Product[A, B]) Left() (Product[A, B], bool) { return inStep(p, A.Left, B.Left) }

// Right moves both zippers to their next siblings.
func (p Product[A, B]) Right() (Product[A, B], bool) { return inStep(p, A.Right, B.Right) }

// ProductZip makes a product's zip from those of its parts. It fails if either
// container is empty. It is no method, because a Product's type does not name
// the containers.
//
//	zip := ProductZip(List[int].Zip, Origin.Zip)
func ProductZip[A Mover[A], B Mover[B], C, D any](first func(C) (A, bool), second func(D) (B, bool)) func(Pair[C, D]) (Product[A, B], bool) {
	both := Both(Lift[NoState](first), Lift[NoState](second))
	return func(containers Pair[C, D]) (Product[A, B], bool) {
		_, zippers, ok := both(NoState{}, containers)
		return Product[A, B](zippers), ok
	}
}

// ProductUnzip makes a product's unzip from those of its parts.
//
//	unzip := ProductUnzip(ListZipper[int].Unzip, Position.Unzip)
func ProductUnzip[A Mover[A], B Mover[B], C, D any](first func(A) C, second func(B) D) func(Product[A, B]) Pair[C, D] {
	return func(p Product[A, B]) Pair[C, D] { return Pair[C, D]{first(p.First), second(p.Second)} }
}

// ProductLink links two levels of a product of alternating zippers.
func ProductLink[A Mover[A], B Mover[B], C Mover[C], D Mover[D]](first Link[A, C], second Link[B, D]) Link[Product[A, B], Product[C, D]] {
	return Link[Product[A, B], Product[C, D]]{
		Down: func(p Product[A, B]) (Product[C, D], bool) { return inStep(p, first.Down, second.Down) },
		Up:   func(p Product[C, D]) (Product[A, B], bool) { return inStep(p, first.Up, second.Up) },
	}
}

func inStep[A Mover[A], B Mover[B], C Mover[C], D Mover[D]](p Product[A, B], first func(A) (C, bool), second func(B) (D, bool)) (Product[C, D], bool) {
	_, to, ok := Both(Lift[NoState](first), Lift[NoState](second))(NoState{}, Pair[A, B](p))
	return Product[C, D](to), ok
}
