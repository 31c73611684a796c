// Puzzle opens the eight-puzzle in the explorer. It shows a search that has
// nothing to do with logic, with its own goal type, node data and strategy.
package main

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/tui/explorer"
)

// A board is the goal "get from here to solved". Tile 0 is the gap.
type board [9]int

var solved = board{1, 2, 3, 4, 5, 6, 7, 8, 0}

// String writes the rows side by side, as in "123 456 78_".
func (b board) String() string {
	rows := fmt.Sprintf("%d%d%d %d%d%d %d%d%d", b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8])
	return strings.Replace(rows, "0", "_", 1)
}

// slide moves the gap by some rows and columns.
func (b board) slide(rows, columns int) (board, bool) {
	gap := 0
	for b[gap] != 0 {
		gap++
	}
	row, column := gap/3+rows, gap%3+columns
	if row < 0 || row > 2 || column < 0 || column > 2 {
		return b, false
	}
	b[gap], b[3*row+column] = b[3*row+column], 0
	return b, true
}

// distance adds up how far each tile is from home. No solution is shorter.
func (b board) distance() (sum int) {
	for place, tile := range b {
		if tile != 0 {
			rows, columns := place/3-(tile-1)/3, place%3-(tile-1)%3
			sum += max(rows, -rows) + max(columns, -columns)
		}
	}
	return sum
}

// route is our own node data: the moves so far, kept on each application.
var route = search.NewField[string]()

// move makes the rule for one direction. Its one result is the next board, or
// no goal at all if that board is solved.
func move(name string, rows, columns int) *search.Rule[board] {
	tactic := func(at search.Zipper[board]) *search.Alternatives[board] {
		from, _ := at.Target()
		to, ok := from.slide(rows, columns)
		if !ok {
			return nil
		}
		for ok && at.Kind() != search.Application {
			at, ok = at.Up()
		}
		result := search.Result[board]{Data: route.Set(search.Data{}, route.Get(at.Data())+" "+name)}
		if to != solved {
			result.Goals = []board{to}
		}
		return search.Results(result)
	}
	return &search.Rule[board]{Name: name, Action: search.TacticAction(tactic)}
}

// nearest is our own strategy: the shortest possible solution first and, among
// equals, the board that is closest to solved. Each halving of a priority
// counts as one more move, so that the priority command has its effect.
func nearest(c search.Candidate[board]) search.Rank {
	left := c.Goals[c.Goal].distance()
	return search.Rank{Major: int64(c.Depth+left) + int64(c.Cost/search.Half), Minor: int32(left)}
}

var moves = []*search.Rule[board]{move("up", -1, 0), move("down", 1, 0), move("left", 0, -1), move("right", 0, 1)}

var puzzle = explorer.Subject[board]{
	Name:  "eight-puzzle",
	Goals: []board{{4, 1, 3, 7, 2, 6, 5, 8, 0}},
	Space: search.Space[board]{
		Rules: func(board) []*search.Rule[board] { return moves },
		Same:  func(a, b board) bool { return a == b },
	},
	Options: search.Options[board]{Strategy: nearest, PruneLoops: true},
	Text:    board.String,
}

func main() { explorer.Main(puzzle) }
