// Outside counts down to zero. FAULT makes a rule go wrong at 9.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/tui/explorer"
)

type pile struct{ stones int }

func rule(name string, percent float64, next func(stones int) int) *search.Rule[pile] {
	take := search.TacticAction(func(at search.Zipper[pile]) *search.Alternatives[pile] {
		from, _ := at.Target()
		left := next(from.stones)
		if left == 0 {
			return search.Results(search.Result[pile]{})
		}
		return search.Results(search.Result[pile]{Goals: []pile{{left}}})
	})
	action := func(ctx context.Context, at search.Zipper[pile]) (search.Zipper[pile], error) {
		from, _ := at.Target()
		if from.stones == 9 && os.Getenv("FAULT") == "error" {
			return at, errors.New("the pile fell over")
		}
		if from.stones == 9 && os.Getenv("FAULT") == "panic" {
			panic("the pile fell over")
		}
		return take(ctx, at)
	}
	return &search.Rule[pile]{Name: name, Cost: search.Percent(percent), Action: action}
}

var (
	take  = rule("take", 90, func(n int) int { return n - 1 })
	halve = rule("halve", 10, func(n int) int { return n / 2 })
	last  = rule("last", 100, func(int) int { return 0 })
)

func rules(p pile) []*search.Rule[pile] {
	if p.stones == 1 {
		return []*search.Rule[pile]{last}
	}
	return []*search.Rule[pile]{take, halve}
}

func main() {
	if len(os.Args) > 1 && os.Args[1] == "released" {
		useReleasedAPI()
		return
	}
	explorer.Main(explorer.Subject[pile]{
		Name:  "piles",
		Goals: []pile{{11}},
		Space: search.Space[pile]{Rules: rules},
		Text:  func(p pile) string { return fmt.Sprint("pile of ", p.stones) },
	})
}
