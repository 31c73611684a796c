package zipper_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/zipper"
)

// A finite tree of three kinds. Greens lie in rose trees, and the others in lists.
type (
	red   zipper.Node[int, zipper.Tree[green]]
	green zipper.Node[int, zipper.List[blue]]
	blue  zipper.Node[int, zipper.List[red]]

	aboveRed   zipper.Above[zipper.Level[zipper.ListZipper[blue], aboveBlue]]
	aboveGreen zipper.Above[zipper.Level[zipper.ListZipper[red], aboveRed]]
	aboveBlue  zipper.Above[zipper.Level[zipper.TreeZipper[green], aboveGreen]]

	atRed   = zipper.Level[zipper.ListZipper[red], aboveRed]
	atGreen = zipper.Level[zipper.TreeZipper[green], aboveGreen]
	atBlue  = zipper.Level[zipper.ListZipper[blue], aboveBlue]
)

var (
	greensBelow = zipper.Below(zipper.Connect[aboveGreen]())
	bluesBelow  = zipper.Below(zipper.Connect[aboveBlue]())
	redsBelow   = zipper.Below(zipper.Connect[aboveRed]())

	everyRed   = zipper.Cycle(zipper.Here[atRed](), zipper.Through(greensBelow, zipper.Through(bluesBelow, redsBelow)))
	everyGreen = zipper.Cycle(greensBelow, zipper.Through(bluesBelow, redsBelow))
	everyBlue  = zipper.Cycle(zipper.Through(greensBelow, bluesBelow), redsBelow)
)

// A painter draws such a tree. It numbers the nodes of each kind from 1, in postorder.
type painter struct {
	t                   *rapid.T
	reds, greens, blues int
}

func (p *painter) width(most int) int { return rapid.IntRange(0, most).Draw(p.t, "width") }

func (p *painter) redList(depth int) (list zipper.List[red]) {
	for range p.width(depth) {
		below := p.greenTree(depth, 2)
		p.reds++
		list = append(list, red{p.reds, zipper.Now(below)})
	}
	return list
}

func (p *painter) greenTree(depth, height int) (tree zipper.Tree[green]) {
	for range p.width(height) {
		tree.Children = append(tree.Children, p.greenTree(depth, height-1))
	}
	var blues zipper.List[blue]
	for range p.width(2) {
		below := p.redList(depth - 1)
		p.blues++
		blues = append(blues, blue{p.blues, zipper.Now(below)})
	}
	p.greens++
	tree.Value = green{p.greens, zipper.Now(blues)}
	return tree
}

func countsTo[Z any](t *rapid.T, last int, e zipper.Enumeration[atRed, Z], top atRed, number func(Z) int) {
	t.Helper()
	count := 0
	for at := range e.All(top) {
		count++
		if number(at) != count {
			t.Fatalf("node %d is visited in place of %d", number(at), count)
		}
	}
	if count != last {
		t.Fatalf("%d nodes of %d are visited", count, last)
	}
}

func blueNumber(at atBlue) int { return at.Inner.Focus().Content }

func TestACycleVisitsEachKindInPostorder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := painter{t: t}
		top, ok := zipper.ZipLevel[aboveRed](p.redList(3))
		if ok != (p.reds > 0) {
			t.Fatalf("zipping %d nodes: %v", p.reds, ok)
		}
		if !ok {
			return
		}
		countsTo(t, p.reds, everyRed, top, func(at atRed) int { return at.Inner.Focus().Content })
		countsTo(t, p.greens, everyGreen, top, func(at atGreen) int { return at.Inner.Focus().Content })
		countsTo(t, p.blues, everyBlue, top, blueNumber)
	})
}

func TestAnEnumerationCarriesEditsToTheTop(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := painter{t: t}
		top, _ := zipper.ZipLevel[aboveRed](p.redList(3))
		if p.blues == 0 {
			return
		}
		edits := rapid.IntRange(1, p.blues).Draw(t, "edits")
		at := must(everyBlue.First(top))
		for i := range edits {
			if i > 0 {
				at = must(everyBlue.Next(at))
			}
			node := at.Inner.Focus()
			node.Content = -node.Content
			at.Inner = at.Inner.WithFocus(node)
		}
		edited := must(zipper.ZipLevel[aboveRed](zipper.UnzipLevel(must(everyBlue.Up(at)))))
		countsTo(t, p.blues, everyBlue, edited, func(at atBlue) int {
			number := blueNumber(at)
			if -edits <= number && number <= edits {
				return -number
			}
			return number
		})
		countsTo(t, p.blues, everyBlue, top, blueNumber)
	})
}

func TestThroughIsAssociativeWithHereAsItsUnit(t *testing.T) {
	ways := map[string]zipper.Enumeration[atRed, atRed]{
		"to the left":  zipper.Through(zipper.Through(greensBelow, bluesBelow), redsBelow),
		"to the right": zipper.Through(greensBelow, zipper.Through(bluesBelow, redsBelow)),
		"with units":   zipper.Through(zipper.Through(zipper.Here[atRed](), greensBelow), zipper.Through(bluesBelow, zipper.Through(redsBelow, zipper.Here[atRed]()))),
	}
	rapid.Check(t, func(t *rapid.T) {
		p := painter{t: t}
		owner := red{Content: -1, Next: zipper.Now(p.greenTree(3, 2))}
		var want []int
		for g := range zipper.Postorder(must(owner.Next.Force().Zip())) {
			for _, b := range g.Focus().Next.Force() {
				for _, r := range b.Next.Force() {
					want = append(want, r.Content)
				}
			}
		}
		top := must(zipper.ZipLevel[aboveRed](zipper.List[red]{owner, owner}))
		for name, way := range ways {
			var got []int
			for at := range way.All(top) {
				got = append(got, at.Inner.Focus().Content)
				if must(way.Up(at)).Inner.Focus().Content != owner.Content {
					t.Fatalf("%s: Up does not lead back", name)
				}
			}
			if !slices.Equal(got, want) {
				t.Fatalf("%s: got %v, want %v", name, got, want)
			}
		}
	})
}

func TestMovingAProductChangesOnlyItsHistory(t *testing.T) {
	zip := zipper.ProductZip(zipper.Tree[int].Zip, zipper.ProductZip(zipper.Origin.Zip, zipper.History.Zip))
	unzip := zipper.ProductUnzip(zipper.TreeZipper[int].Unzip, zipper.ProductUnzip(zipper.Position.Unzip, zipper.History.Unzip))
	rapid.Check(t, func(t *rapid.T) {
		var before zipper.Pair[zipper.Tree[int], zipper.Pair[zipper.Origin, zipper.History]]
		before.First = drawTree(t, 4)
		owner := must(zipper.Position{}.Right())
		before.Second.First = must(zipper.PositionLink().Down(owner)).Unzip()
		z := must(zip(before))
		made := 0
		for _, d := range directions.Draw(t, "moves") {
			if next, ok := move(z, d); ok {
				z = next
				made++
			}
		}
		after := unzip(z)
		again := must(zip(after))
		got := fmt.Sprint(after.First, again.Second.First.Levels(), again.Second.Second.Len())
		if want := fmt.Sprint(before.First, [][]int{{0}, {1}}, made); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestAProductZipsOnlyIfBothPartsDo(t *testing.T) {
	zip := zipper.ProductZip(zipper.List[int].Zip, zipper.List[int].Zip)
	lists := []zipper.List[int]{nil, {1}}
	for _, first := range lists {
		for _, second := range lists {
			_, ok := zip(zipper.Pair[zipper.List[int], zipper.List[int]]{First: first, Second: second})
			if ok != (first != nil && second != nil) {
				t.Errorf("zipping %v and %v: %v", first, second, ok)
			}
		}
	}
}
