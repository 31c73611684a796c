package zipper_test

import (
	"fmt"

	"github.com/zippy/zippy/core/lens"
	"github.com/zippy/zippy/core/zipper"
)

func tree(value int, children ...zipper.Tree[int]) zipper.Tree[int] {
	return zipper.Tree[int]{Value: value, Children: children}
}

var figure3 = tree(1, tree(2, tree(4), tree(5)), tree(3))

// The paper's Figure 3: zip, down, down, right, up, unzip.
func ExampleTreeZipper() {
	type Z = zipper.TreeZipper[int]
	z, _ := figure3.Zip()
	focused := []int{z.Focus()}
	for _, move := range []func(Z) (Z, bool){Z.Down, Z.Down, Z.Right, Z.Up} {
		z, _ = move(z)
		focused = append(focused, z.Focus())
	}
	fmt.Println(focused)
	fmt.Println(z.Unzip())
	// Output:
	// [1 2 4 5 2]
	// {1 [{2 [{4 []} {5 []}]} {3 []}]}
}

func ExamplePostorder() {
	root, _ := figure3.Zip()
	for z := range zipper.Postorder(root) {
		fmt.Print(z.Focus(), " ")
	}
	// Output: 4 5 2 3 1
}

// The position that section 4 of the paper gives as an example.
func ExamplePosition() {
	type P = zipper.Position
	left, down, right := zipper.Lift[zipper.NoState](P.Left), zipper.Lift[zipper.NoState](P.Down), zipper.Lift[zipper.NoState](P.Right)
	_, p, _ := zipper.Chain(left, down, down, right, right)(zipper.NoState{}, P{})
	fmt.Println(p.Levels())
	// Output: [[2 0 -1]]
}

// A move can carry state. This one adds up the values down the left edge.
func ExampleMove() {
	type Z = zipper.TreeZipper[int]
	add := func(sum int, z Z) (int, Z, bool) { return sum + z.Focus(), z, true }
	root, _ := figure3.Zip()
	sum, leaf, _ := zipper.Then(add, zipper.Repeat(zipper.Then(zipper.Lift[int](Z.Down), add)))(0, root)
	fmt.Println(sum, leaf.Focus())
	// Output: 7 4
}

// zeroChild is the paper's zerochild′. It finds the number through a lens, so
// it does not depend on what else a node holds.
func zeroChild[Upper, Lower any](link zipper.Link[Upper, Lower], number lens.Lens[Lower, int]) zipper.Move[zipper.NoState, Upper, Lower] {
	zero := zipper.Pure[zipper.NoState](func(int) int { return 0 })
	return zipper.Then(zipper.Lift[zipper.NoState](link.Down), zipper.Over(number, zero))
}

// A two-kind tree whose second kind holds a V.
type (
	parent[V any]      zipper.Node[string, zipper.List[child[V]]]
	child[V any]       zipper.Node[V, zipper.List[parent[V]]]
	aboveParent[V any] zipper.Above[zipper.Level[zipper.ListZipper[child[V]], aboveChild[V]]]
	aboveChild[V any]  zipper.Above[zipper.Level[zipper.ListZipper[parent[V]], aboveParent[V]]]
)

func zeroFirstOf[V any](content V, number lens.Lens[V, int]) V {
	type atChild = zipper.Level[zipper.ListZipper[child[V]], aboveChild[V]]
	inner := lens.Field(func(l *atChild) *zipper.ListZipper[child[V]] { return &l.Inner })
	node := lens.Compose(inner, zipper.FocusLens[zipper.ListZipper[child[V]]]())
	own := lens.Compose(node, lens.Field(func(c *child[V]) *V { return &c.Content }))

	top, _ := zipper.List[parent[V]]{{Next: zipper.Now(zipper.List[child[V]]{{Content: content}})}}.Zip()
	start := zipper.Level[zipper.ListZipper[parent[V]], aboveParent[V]]{Inner: top}
	_, z, _ := zeroChild(zipper.Connect[aboveChild[V]](), lens.Compose(own, number))(zipper.NoState{}, start)
	return own.Get(z)
}

// The paper's zerochild still works after the node gains a field.
func ExampleOver() {
	type labelled struct {
		Number int
		Label  string
	}
	fmt.Println(zeroFirstOf(7, lens.Identity[int]()))
	fmt.Println(zeroFirstOf(labelled{7, "kept"}, lens.Field(func(l *labelled) *int { return &l.Number })))
	// Output:
	// 0
	// {0 kept}
}
