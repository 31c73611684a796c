package replay

import (
	"slices"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logs/transcript"
)

func TestAReplayGoesBackIntoASolvedGoalInTheOrderOfItsLog(t *testing.T) {
	var s transcript.Search
	root := &transcript.Goal{Text: "Hop 0 4", When: 1}
	s.Root.Open(0, root)
	hop := root.Add(&transcript.Try{Rule: "hop", Premises: 2, When: 2})
	first := &transcript.Goal{Text: "Edge 0 ?b", When: 3}
	hop.Open(0, first)
	first.Add(&transcript.Try{Rule: "e01", When: 4})
	hop.Open(1, &transcript.Goal{Text: "Edge 1 4", When: 5})
	first.Add(&transcript.Try{Rule: "e03", When: 6})
	last := &transcript.Goal{Text: "Edge 3 4", When: 7}
	hop.Open(1, last)
	last.Add(&transcript.Try{Rule: "e34", When: 8})
	s.Finish()

	var rules []string
	now := Start(&s)
	for step, err := now.Step(t.Context()); err == nil; step, err = now.Step(t.Context()) {
		rules = append(rules, step.Name())
		now = step.After
	}
	if want := []string{"hop", "e01", "attempt", "e03", "attempt", "e34"}; !slices.Equal(rules, want) {
		t.Errorf("the steps are %q, want %q", rules, want)
	}
	if status := now.Root().Status(); status != search.Proved || s.Outcome != transcript.Proved {
		t.Errorf("the tree is %v and the transcript %v", status, s.Outcome)
	}
	if choice := hop.Subgoals[1].Text; choice != "Edge _ 4" || s.Goals != 4 {
		t.Errorf("the second premise is %q, among %d goals", choice, s.Goals)
	}
}
