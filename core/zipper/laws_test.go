package zipper_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/zipper"
)

func drawTree(t *rapid.T, depth int) zipper.Tree[int] {
	node := tree(rapid.IntRange(0, 99).Draw(t, "value"))
	for range rapid.IntRange(0, depth).Draw(t, "children") {
		node.Children = append(node.Children, drawTree(t, depth-1))
	}
	return node
}

func move[Z zipper.Mover[Z]](z Z, d zipper.Direction) (Z, bool) {
	return [...]func(Z) (Z, bool){zipper.Up: Z.Up, zipper.Down: Z.Down, zipper.Left: Z.Left, zipper.Right: Z.Right}[d](z)
}

var directions = rapid.SliceOf(rapid.SampledFrom([]zipper.Direction{zipper.Down, zipper.Right, zipper.Up, zipper.Left}))

// checkLaws walks at random, and at each stop tests what every zipper must obey.
func checkLaws[Z zipper.Zipper[Z, C, int], C zipper.Container[Z]](t *rapid.T, container C) {
	z, ok := container.Zip()
	if !ok {
		return
	}
	show := func(z Z) string { return fmt.Sprint(z.WithFocus(-1).Unzip()) } // the container and the place in it
	inverse := map[zipper.Direction]zipper.Direction{zipper.Down: zipper.Up, zipper.Left: zipper.Right, zipper.Right: zipper.Left}
	focus := zipper.FocusLens[Z]()
	for _, d := range directions.Draw(t, "moves") {
		next, ok := move(z, d)
		if !ok {
			continue
		}
		if undo, has := inverse[d]; has {
			if back, ok := move(next, undo); !ok || show(back) != show(z) {
				t.Fatalf("%v is not undone by %v", d, undo)
			}
		}
		z = next
		if fmt.Sprint(z.Unzip()) != fmt.Sprint(container) {
			t.Fatalf("moving changed the container to %v", z.Unzip())
		}
		if focus.Get(focus.Set(z, 7)) != 7 || fmt.Sprint(focus.Set(focus.Set(z, 7), z.Focus()).Unzip()) != fmt.Sprint(container) {
			t.Fatal("the focus is no lens")
		}
	}
}

func TestSimpleZippersObeyTheLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkLaws(t, zipper.List[int](rapid.SliceOf(rapid.IntRange(0, 99)).Draw(t, "list")))
		checkLaws(t, drawTree(t, 4))
	})
}

func TestProductTracksPositionAndHistory(t *testing.T) {
	type (
		trace = zipper.Product[zipper.Position, zipper.History]
		both  = zipper.Product[zipper.TreeZipper[int], trace]
	)
	rapid.Check(t, func(t *rapid.T) {
		root := drawTree(t, 4)
		var z both
		z.First, _ = root.Zip()
		var made []zipper.Direction
		for _, d := range directions.Draw(t, "moves") {
			_, possible := move(z.First, d)
			next, ok := move(z, d)
			if ok != possible {
				t.Fatalf("the product can move %v: %v; the tree: %v", d, ok, possible)
			}
			if ok {
				z, made = next, append(made, d)
			}
		}
		at, offsets := root, z.Second.First.Levels()[0]
		for _, i := range slices.Backward(offsets[:len(offsets)-1]) {
			at = at.Children[i]
		}
		history := z.Second.Second
		if at.Value != z.First.Focus() || history.Len() != len(made) || !slices.Equal(history.Last(len(made)+1), made) {
			t.Fatalf("position %v and history %v do not fit %v", offsets, history.Last(99), made)
		}
	})
}

func TestPostorderIsTheRecursiveOrder(t *testing.T) {
	var postorder func(zipper.Tree[int]) []int
	postorder = func(node zipper.Tree[int]) (values []int) {
		for _, c := range node.Children {
			values = append(values, postorder(c)...)
		}
		return append(values, node.Value)
	}
	rapid.Check(t, func(t *rapid.T) {
		root := drawTree(t, 4)
		start, _ := root.Zip()
		var got []int
		for z := range zipper.Postorder(start) {
			got = append(got, z.Focus())
		}
		if !slices.Equal(got, postorder(root)) {
			t.Fatalf("got %v, want %v", got, postorder(root))
		}
	})
}

func TestMovesFormACategoryWithBacktracking(t *testing.T) {
	type M = zipper.Move[string, int, int]
	// Each move logs to the state, changes the number, and fails on some inputs.
	moves := rapid.Custom(func(t *rapid.T) M {
		add, fail := rapid.IntRange(1, 9).Draw(t, "add"), rapid.IntRange(2, 4).Draw(t, "fail")
		return func(log string, n int) (string, int, bool) { return fmt.Sprint(log, add), n + add, n%fail != 0 }
	})
	rapid.Check(t, func(t *rapid.T) {
		a, b, c, n := moves.Draw(t, "a"), moves.Draw(t, "b"), moves.Draw(t, "c"), rapid.IntRange(0, 99).Draw(t, "n")
		run := func(m M) string {
			if log, to, ok := m("", n); ok {
				return fmt.Sprint(log, " ", to)
			}
			return "failed"
		}
		stay := zipper.Stay[string, int]()
		never := M(func(string, int) (string, int, bool) { return "spoilt", 0, false })
		for law, sides := range map[string][2]M{
			"associativity":         {zipper.Then(zipper.Then(a, b), c), zipper.Then(a, zipper.Then(b, c))},
			"left unit":             {zipper.Then(stay, a), a},
			"right unit":            {zipper.Then(a, stay), a},
			"catch restores state":  {zipper.Catch(zipper.Then(a, never), b), b},
			"catch keeps a success": {zipper.Catch(stay, b), stay},
			"try":                   {zipper.Try(never), stay},
		} {
			if run(sides[0]) != run(sides[1]) {
				t.Fatalf("%s: %s is not %s", law, run(sides[0]), run(sides[1]))
			}
		}
	})
}
