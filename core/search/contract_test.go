package search_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
)

func TestAnActionGivesUpAtTheLimitThatItNames(t *testing.T) {
	for _, limit := range []search.Limit{"fuel", search.StepLimit, search.TimeLimit} {
		for way, action := range map[string]search.ActionFunc[int]{
			"GiveUp": func(_ context.Context, at zipperT) (zipperT, error) { return at.GiveUp(limit), nil },
			"GiveUp, then new data": func(_ context.Context, at zipperT) (zipperT, error) {
				return at.GiveUp("another").GiveUp(limit).WithData(search.Data{}), nil
			},
			"a stream": search.TacticAction(func(zipperT) *search.Alternatives[int] {
				return search.Lazy(func(context.Context) (search.Result[int], *search.Alternatives[int], error) {
					return search.Result[int]{}, nil, limit
				})
			}),
		} {
			space := spaceOf(map[int][]*search.Rule[int]{0: {{Name: "tire", Action: action}}})
			end, err := search.New([]int{0}, space, optionsT{}).Run(t.Context())
			got, cut := end.Root().Limit()
			if !errors.Is(err, limit) || !cut || got != limit || end.Check() != nil {
				t.Errorf("%s at %q: Run gives %v, Limit %q and Check %v", way, string(limit), err, string(got), end.Check())
			}
		}
	}
}

func TestZeroFieldsHaveASlotForEachType(t *testing.T) {
	var (
		count    search.Field[int]
		label    search.Field[string]
		anything search.Field[any]
	)
	made := search.NewField[int]()
	data := count.Set(search.Data{}, 1)
	if got := anything.Get(data); got != nil {
		t.Errorf("a field that was never set holds %v", got)
	}
	data = made.Set(data, 2)
	data = label.Set(data, "three")
	data = anything.Set(data, 4)
	if got := fmt.Sprintln(count.Get(data), made.Get(data), label.Get(data), anything.Get(data)); got != "1 2 three 4\n" {
		t.Errorf("the fields hold %s", got)
	}
}

func panicOf(call func()) (cause any) {
	defer func() { cause = recover() }()
	call()
	return nil
}

func TestAMethodOnTheWrongKindSaysWhatItExpects(t *testing.T) {
	rule := rewrite("close", 50, nil)
	end, _ := search.New([]int{0}, spaceOf(map[int][]*search.Rule[int]{0: {rule}}), optionsT{}).Run(t.Context())
	for _, method := range []struct {
		name, expects string
		call          func(zipperT)
	}{
		{"Place", "a cluster", func(z zipperT) { z.Place(0) }},
		{"Offer", "a cluster", func(z zipperT) { z.Offer(0, rule) }},
		{"Loop", "a cluster", func(z zipperT) { z.Loop(0) }},
		{"Taken", "a cluster", func(z zipperT) { z.Taken() }},
		{"MostPromising", "a cluster", func(z zipperT) { z.MostPromising() }},
		{"Attach", "an action", func(z zipperT) { z.Attach(search.Result[int]{}) }},
		{"Again", "an action", func(z zipperT) { z.Again(nil) }},
		{"GiveUp", "an action", func(z zipperT) { z.GiveUp("fuel") }},
		{"WithPriority", "an action", func(z zipperT) { z.WithPriority(search.Half) }},
		{"Hold", "an action", func(z zipperT) { z.Hold() }},
		{"Candidate", "an action", func(z zipperT) { z.Candidate() }},
		{"Rule", "an action or an application", func(z zipperT) { z.Rule() }},
		{"Target", "an action or an application", func(z zipperT) { z.Target() }},
		{"Promising", "an application", func(z zipperT) { z.Promising() }},
		{"Binds", "an application", func(z zipperT) { z.Binds() }},
	} {
		for at := range end.Root().Walk(nil) {
			found := []string{"a goal state", "a cluster", "an action", "an application"}[at.Kind()]
			want := fmt.Sprintf("search: %s expects %s, but the focus is %s", method.name, method.expects, found)
			if slices.Contains(strings.Split(method.expects, " or "), found) {
				want = "<nil>"
			}
			chooses := method.name == "Taken" || method.name == "MostPromising"
			if chooses && at.Size() <= 2 { // there is nothing to choose from
				want = "<nil>"
			}
			if got := fmt.Sprint(panicOf(func() { method.call(at) })); got != want {
				t.Errorf("%s on %s: got %s, want %s", method.name, found, got, want)
			}
		}
	}
}
