package zipper

import "sync"

// A Node is a content V and the container C of its children, which are nodes
// of the next kind. Declaring kinds in a cycle gives an alternating tree:
//
//	type Goal zipper.Node[string, zipper.List[Rule]]
//	type Rule zipper.Node[float64, zipper.List[Goal]]
type Node[V, C any] struct {
	Content V
	Next    Lazy[C]
}

// A Lazy value is computed when first asked for, so a tree may be infinite.
// The zero Lazy holds the zero C.
type Lazy[C any] struct{ force func() C }

// Now wraps a value that is known already.
func Now[C any](value C) Lazy[C] { return Lazy[C]{func() C { return value }} }

// Later wraps a computation. It runs at most once.
func Later[C any](compute func() C) Lazy[C] { return Lazy[C]{sync.OnceValue(compute)} }

// Force returns the value.
func (l Lazy[C]) Force() (value C) {
	if l.force != nil {
		value = l.force()
	}
	return value
}

// A Level is a simple zipper Z inside one container of an alternating tree,
// with the way back to the node that owns the container. P is a type declared
// as [Above] the previous level, which closes the cycle of types:
//
//	type (
//		aboveGoal zipper.Above[zipper.Level[zipper.ListZipper[Rule], aboveRule]]
//		aboveRule zipper.Above[zipper.Level[zipper.ListZipper[Goal], aboveGoal]]
//	)
//
// A Level's own moves stay inside its container. A [Link] crosses to the next.
type Level[Z Mover[Z], P any] struct {
	Inner Z
	// Parent is the level above as it was on the way down, or nil at the top.
	Parent *P
}

// Above names the level that another one hangs from.
type Above[L any] struct{ Level L }

// Up moves to the parent within the container.
func (l Level[Z, P]) Up() (Level[Z, P], bool) { return l.moved(l.Inner.Up()) }

// Down moves to the first child within the container.
func (l Level[Z, P]) Down() (Level[Z, P], bool) { return l.moved(l.Inner.Down()) }

// Left moves to the previous sibling.
func (l Level[Z, P]) Left() (Level[Z, P], bool) { return l.moved(l.Inner.Left()) }

// Right moves to the next sibling.
func (l Level[Z, P]) Right() (Level[Z, P], bool) { return l.moved(l.Inner.Right()) }

func (l Level[Z, P]) moved(inner Z, ok bool) (Level[Z, P], bool) {
	return Level[Z, P]{inner, l.Parent}, ok
}

// ZipLevel opens the top container of an alternating tree. Only P, the level's
// parent type, need be written in a call.
func ZipLevel[P any, C Container[Z], Z Mover[Z]](top C) (Level[Z, P], bool) {
	inner, ok := top.Zip()
	return Level[Z, P]{Inner: inner}, ok
}

// UnzipLevel rebuilds the level's own container: at the top, the whole tree.
func UnzipLevel[Z Zipper[Z, C, T], P, C, T any](l Level[Z, P]) C { return l.Inner.Unzip() }

// A Link joins the zippers of two neighbouring levels. A row of links is the
// paper's linked zipper, and a cycle of n links is its n-alternating zipper.
type Link[Upper, Lower any] struct {
	// Down focuses the first node of the focused node's container.
	Down func(Upper) (Lower, bool)
	// Up puts the container back into its owner, from anywhere inside it.
	Up func(Lower) (Upper, bool)
}

// Connect generates the link between two simple zippers whose elements are
// declared as [Node]. Only P, the lower level's parent type, need be written;
// the containers may be of any kind, and of different kinds:
//
//	goalToRules := zipper.Connect[aboveRule]()
//	ruleToGoals := zipper.Connect[aboveGoal]()
func Connect[
	P ~struct{ Level Level[U, UP] },
	U Zipper[U, UC, N], // the upper zipper,
	N ~struct { // its nodes,
		Content V
		Next    Lazy[C]
	},
	C Container[L], // the container of their children,
	L Zipper[L, C, M], // and its zipper
	UP, UC, V, M any,
]() Link[Level[U, UP], Level[L, P]] {
	return ConnectWith[P](
		func(upper U) (L, bool) { return Node[V, C](upper.Focus()).Next.Force().Zip() },
		func(upper U, lower L) U {
			owner := Node[V, C](upper.Focus())
			owner.Next = Now(lower.Unzip())
			return upper.WithFocus(N(owner))
		},
	)
}

// ConnectWith generates a link for nodes of any shape. The function enter zips
// the children of the upper zipper's focus, and leave stores them there again.
// They are also the place to keep anything cached: in the context on the way
// down, and in the node on the way up.
func ConnectWith[P ~struct{ Level Level[U, UP] }, U Mover[U], L Mover[L], UP any](
	enter func(upper U) (L, bool),
	leave func(upper U, lower L) U,
) Link[Level[U, UP], Level[L, P]] {
	return Link[Level[U, UP], Level[L, P]]{
		Down: func(upper Level[U, UP]) (Level[L, P], bool) {
			inner, ok := enter(upper.Inner)
			if !ok {
				return Level[L, P]{}, false
			}
			return Level[L, P]{inner, &P{upper}}, true
		},
		Up: func(lower Level[L, P]) (Level[U, UP], bool) {
			if lower.Parent == nil {
				return Level[U, UP]{}, false
			}
			upper := Above[Level[U, UP]](*lower.Parent).Level
			upper.Inner = leave(upper.Inner, lower.Inner)
			return upper, true
		},
	}
}
