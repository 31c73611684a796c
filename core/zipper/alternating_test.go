package zipper_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/zipper"
)

// A couple is a user's own container, with its own zipper.
type (
	couple[T any]       [2]T
	coupleZipper[T any] struct {
		both couple[T]
		at   int
	}
)

func (c couple[T]) Zip() (coupleZipper[T], bool)        { return coupleZipper[T]{both: c}, true }
func (z coupleZipper[T]) Unzip() couple[T]              { return z.both }
func (z coupleZipper[T]) Focus() T                      { return z.both[z.at] }
func (z coupleZipper[T]) WithFocus(x T) coupleZipper[T] { z.both[z.at] = x; return z }
func (z coupleZipper[T]) Up() (coupleZipper[T], bool)   { return z, false }
func (z coupleZipper[T]) Down() (coupleZipper[T], bool) { return z, false }
func (z coupleZipper[T]) Left() (coupleZipper[T], bool) { return coupleZipper[T]{z.both, 0}, z.at == 1 }
func (z coupleZipper[T]) Right() (coupleZipper[T], bool) {
	return coupleZipper[T]{z.both, 1}, z.at == 0
}

// An infinite 3-alternating tree, in a list, a rose tree and a couple.
type (
	one   zipper.Node[int, zipper.Tree[two]]
	two   zipper.Node[string, couple[three]]
	three zipper.Node[float64, zipper.List[one]]

	aboveOne   zipper.Above[zipper.Level[coupleZipper[three], aboveThree]]
	aboveTwo   zipper.Above[zipper.Level[zipper.ListZipper[one], aboveOne]]
	aboveThree zipper.Above[zipper.Level[zipper.TreeZipper[two], aboveTwo]]

	atOne = zipper.Level[zipper.ListZipper[one], aboveOne]
)

// grow makes the node n, under which lie 2n and 2n+1, and counts what is computed.
func grow(n int, computed *int) one {
	return one{n, zipper.Later(func() zipper.Tree[two] {
		*computed++
		leaf := func(m int) three {
			return three{float64(m), zipper.Later(func() zipper.List[one] { return zipper.List[one]{grow(m, computed)} })}
		}
		inner := two{"inner", zipper.Now(couple[three]{leaf(2 * n), leaf(2*n + 1)})}
		return zipper.Tree[two]{Value: two{Content: "outer"}, Children: zipper.List[zipper.Tree[two]]{{Value: inner}}}
	})}
}

func must[T any](value T, ok bool) T {
	if !ok {
		panic("a move failed")
	}
	return value
}

func TestThreeLevelsOfMixedContainers(t *testing.T) {
	type tracked = zipper.Product[atOne, zipper.Position]
	first := zipper.ProductLink(zipper.Connect[aboveTwo](), zipper.PositionLink())
	second := zipper.ProductLink(zipper.Connect[aboveThree](), zipper.PositionLink())
	third := zipper.ProductLink(zipper.Connect[aboveOne](), zipper.PositionLink())
	descend := func(z tracked, right bool) tracked {
		at := must(second.Down(must(must(first.Down(z)).Down())))
		if right {
			at = must(at.Right())
		}
		return must(third.Down(at))
	}
	rapid.Check(t, func(t *rapid.T) {
		turns := rapid.SliceOfN(rapid.Bool(), 1, 20).Draw(t, "turns")
		computed := 0
		root := tracked{First: atOne{Inner: must(zipper.List[one]{grow(1, &computed)}.Zip())}}
		z, want, position := root, 1, "[0]"
		for _, right := range turns {
			bit := map[bool]int{true: 1}[right]
			z, want, position = descend(z, right), 2*want+bit, fmt.Sprintf("[0] [%d] [0 0] %s", bit, position)
		}
		if got := fmt.Sprint(z.Second.Levels()); z.First.Inner.Focus().Content != want || got != "["+position+"]" {
			t.Fatalf("at %d, position %s; want %d, [%s]", z.First.Inner.Focus().Content, got, want, position)
		}

		z.First.Inner = z.First.Inner.WithFocus(one{Content: -1})
		for range turns {
			z = must(first.Up(must(second.Up(must(third.Up(z))))))
		}
		if _, ok := third.Up(z); ok {
			t.Fatal("the root has a parent")
		}
		for _, right := range turns {
			z, root = descend(z, right), descend(root, right)
		}
		if edited, old := z.First.Inner.Focus().Content, root.First.Inner.Focus().Content; edited != -1 || old != want {
			t.Fatalf("the edited tree has %d and the old one %d", edited, old)
		}
		if computed != len(turns) {
			t.Fatalf("%d containers were computed for a path of %d", computed, len(turns))
		}
	})
}

func TestHistoryRecordsLinks(t *testing.T) {
	link := zipper.HistoryLink()
	h := must(link.Up(must(must(link.Down(zipper.History{})).Right())))
	if got := fmt.Sprintf("%v %d", h.Last(2), h.Len()); got != "[→ ⇑] 3" {
		t.Fatal(got)
	}
}
