package search

import (
	"context"
	"errors"
	"testing"
)

// doubling is a search in which each goal n has one action, which gives 2n and 2n+1.
func doubling(t *testing.T, steps int) (Search[int], Space[int]) {
	t.Helper()
	rule := &Rule[int]{Name: "double", Cost: Half, Action: func(_ context.Context, at Zipper[int]) (Zipper[int], error) {
		n, _ := at.Target()
		return at.Attach(Result[int]{Goals: []int{2 * n, 2*n + 1}}), nil
	}}
	space := Space[int]{Rules: func(int) []*Rule[int] { return []*Rule[int]{rule} }}
	s := New([]int{1}, space, Options[int]{})
	for range steps {
		step, err := s.Step(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		s = step.After
	}
	return s.Root().Search(), space
}

func TestReconfigureCopiesOnlyWhatChanges(t *testing.T) {
	s, space := doubling(t, 20)
	if same := s.Reconfigure(space, Options[int]{}); same.Root().node().children != s.Root().node().children {
		t.Error("the same settings copy the tree")
	}
	old := map[int]*action[int]{}
	for z := range s.Root().Walk(nil) {
		if z.Kind() == Action {
			old[z.ID()] = z.node().action()
		}
	}
	for z := range s.Reconfigure(space, Options[int]{Strategy: DepthFirst[int]}).Root().Walk(nil) {
		if z.Kind() != Action {
			continue
		}
		if copied := z.node().action() != old[z.ID()]; copied != z.Queued() {
			t.Errorf("action %d: copied %t, queued %t", z.ID(), copied, z.Queued())
		}
	}
}

func TestReconfigureStopsAtTheNextCluster(t *testing.T) {
	const steps, clusters = 20, 41
	s, space := doubling(t, steps)
	for allowed := range clusters {
		ctx, cancel := context.WithCancel(t.Context())
		checks := 0
		got, err := s.ReconfigureContext(ctx, space, Options[int]{MaxDepth: 1}, func(int) {
			checks++
			if checks > allowed {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || checks != allowed+1 || got.Root().Pending() != clusters-steps {
			t.Fatalf("stopped after %d: %d checks, %d pending, %v", allowed, checks, got.Root().Pending(), err)
		}
	}
}
