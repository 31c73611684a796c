package search_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
)

// vines is a space in which goal n has a dear rule, and a cheap one that leaves
// up to three goals. Breadth-first, its steps jump between long branches.
func vines(widths []int) search.Space[int] {
	grow := func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) {
		goal, _ := at.Target()
		width := 1
		if goal < len(widths) {
			width = widths[goal]
		}
		return at.Attach(search.Result[int]{Goals: slices.Repeat([]int{goal + 1}, width)}), nil
	}
	fail := func(_ context.Context, at search.Zipper[int]) (search.Zipper[int], error) { return at, nil }
	rules := []*search.Rule[int]{
		{Name: "fail", Cost: 3 * search.Half, Action: fail},
		{Name: "grow", Cost: search.Half, Action: grow},
	}
	return search.Space[int]{Rules: func(int) []*search.Rule[int] { return rules }}
}

func TestALongDescentEndsWhereTheMovesWould(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		widths := append([]int{2}, rapid.SliceOfN(rapid.IntRange(1, 3), 0, 2).Draw(t, "widths")...)
		s := search.New([]int{0}, vines(widths), search.Options[int]{})
		for range rapid.IntRange(1, 200).Draw(t, "steps") {
			step, err := s.Step(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			s = step.After
		}
		got, _ := s.Next()
		want, _ := s.Scan()
		if got.Candidate().Cost != want.Candidate().Cost {
			t.Fatalf("the action costs %v, want %v", got.Candidate().Cost, want.Candidate().Cost)
		}
		for more := true; more; want, _ = want.Up() {
			same := got.ID() == want.ID() && got.Depth() == want.Depth() && got.Pending() == want.Pending()
			if !same || !slices.Equal(got.Route(), want.Route()) || !slices.Equal(got.Path(), want.Path()) || !slices.Equal(got.Goals(), want.Goals()) {
				t.Fatalf("node %d at %v, want node %d at %v", got.ID(), got.Path(), want.ID(), want.Path())
			}
			got, more = got.Up()
		}
		if err := s.Check(); err != nil {
			t.Fatal(err)
		}
	})
}
