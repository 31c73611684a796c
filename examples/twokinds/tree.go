package main

import "github.com/zippy/zippy/core/zipper"

// The two kinds of node, each holding a list of the other. A goal's content is
// its text. A rule has no children until it is applied.
type (
	goal zipper.Node[string, zipper.List[rule]]
	rule zipper.Node[attempt, zipper.List[goal]]
)

// What each level hangs from.
type (
	aboveGoal zipper.Above[zipper.Level[zipper.ListZipper[rule], aboveRule]]
	aboveRule zipper.Above[zipper.Level[zipper.ListZipper[goal], aboveGoal]]
)

// The tree and its zippers, each paired with what keeps the position.
type (
	tree   = zipper.Pair[zipper.List[goal], zipper.Origin]
	atRule = zipper.Product[zipper.Level[zipper.ListZipper[rule], aboveRule], zipper.Position]
)

var (
	zip   = zipper.ProductZip(zipper.ZipLevel[aboveGoal, zipper.List[goal]], zipper.Origin.Zip)
	unzip = zipper.ProductUnzip(zipper.UnzipLevel[zipper.ListZipper[goal], aboveGoal], zipper.Position.Unzip)

	// The two links make a 2-alternating zipper.
	toRules = zipper.ProductLink(zipper.Connect[aboveRule](), zipper.PositionLink())
	toGoals = zipper.ProductLink(zipper.Connect[aboveGoal](), zipper.PositionLink())

	// everyRule goes round those links, and stops at the rules.
	everyRule = zipper.Cycle(zipper.Below(toRules), zipper.Below(toGoals))
)

func focus(at atRule) rule { return at.First.Inner.Focus() }

func withFocus(at atRule, r rule) atRule {
	at.First.Inner = at.First.Inner.WithFocus(r)
	return at
}
