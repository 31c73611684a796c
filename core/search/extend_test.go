package search_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/zippy/zippy/core/search"
)

// An action need not be a tactic. This one runs first and demotes a sibling,
// and counts its work in the state that is threaded through the search.
func ExampleActionFunc() {
	demoted := search.SharedLens[int](search.NewField[int]())
	demote := &search.Rule[int]{Name: "demote", Action: func(_ context.Context, at zipperT) (zipperT, error) {
		sibling, _ := at.Right()
		return demoted.Modify(sibling.WithPriority(search.Percent(1)), func(n int) int { return n + 1 }), nil
	}}
	space := spaceOf(map[int][]*search.Rule[int]{0: {demote, rewrite("detour", 90, []int{2}), rewrite("close", 50, nil)}})
	end, _ := search.New([]int{0}, space, optionsT{}).Run(context.Background(), func(step search.Step[int]) error {
		fmt.Println(step.After.Steps(), step.Action.Rule().Name)
		return nil
	})
	fmt.Println(end.Root().Status(), demoted.Get(end.Root()), end.Check())
	// Output:
	// 1 demote
	// 2 close
	// proved 1 <nil>
}

func TestEveryKindOfNodeTakesTypedData(t *testing.T) {
	label, visits := search.NewField[string](), search.NewField[int]()
	rule := &search.Rule[int]{Name: "close", Data: label.Set(search.Data{}, "action"), Action: func(_ context.Context, at zipperT) (zipperT, error) {
		return at.Attach(search.Result[int]{Data: label.Set(search.Data{}, "application")}), nil
	}}
	space := spaceOf(map[int][]*search.Rule[int]{0: {rule}})
	space.Annotate = func(kind search.Kind, _ []int) search.Data { return label.Set(search.Data{}, kind.String()) }
	s, _ := search.New([]int{0}, space, optionsT{}).Run(t.Context())

	count := search.NodeLens[int](visits)
	z := s.Root()
	for ok := true; ok; {
		z, ok = count.Set(z, z.ID()+10).Down()
	}
	if err := z.Search().Check(); err != nil || z.Root().Size() != 5 {
		t.Fatal(err, z.Root().Size())
	}
	for at := range z.Root().Walk(nil) {
		if label.Get(at.Data()) != at.Kind().String() || count.Get(at) != at.ID()+10 {
			t.Errorf("%v has label %q and count %d", at.Kind(), label.Get(at.Data()), count.Get(at))
		}
	}
	if count.Get(s.Root()) != 0 {
		t.Error("the older search changed")
	}
}
