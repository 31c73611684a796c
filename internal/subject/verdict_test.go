package subject_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree/treetest"
)

func TestTheTreeJudgeFinishesASearch(t *testing.T) {
	type zipper = search.Zipper[int]
	quits := treetest.Does("quits", 50, func(z zipper) (zipper, error) { return z.GiveUp(search.DepthLimit), nil })
	tires := treetest.Does("tires", 50, func(z zipper) (zipper, error) { return z.GiveUp("fuel"), nil })
	breaks := treetest.Does("breaks", 50, func(z zipper) (zipper, error) { return z, errors.New("no luck") })
	for _, c := range []struct {
		rule          treetest.Rule
		option, value string
		state         subject.State
		limit         search.Limit
		steps         int
		summary       string
	}{
		{treetest.Lower, "max-steps", "3", subject.Proved, "", 3, "No goal is left."},
		{treetest.Fail, "max-steps", "1", subject.Stuck, "", 1, "No action is left."},
		{treetest.Raise, "max-steps", "7", subject.Limited, search.StepLimit, 7, "Stopped by max-steps 7."},
		{treetest.Raise, "max-depth", "4", subject.Limited, search.DepthLimit, 4, "Stopped by max-depth 4."},
		{quits, "max-depth", "0", subject.Limited, search.DepthLimit, 1, "A rule gave up at its max-depth limit."},
		{tires, "max-steps", "9", subject.Limited, "fuel", 1, "A rule gave up at its fuel limit."},
		{breaks, "max-steps", "0", subject.Failed, "", 0, "step 1: the rule breaks on count 3 failed: no luck"},
	} {
		setup, err := treetest.New([]int{3}, c.rule).With(settings.Change{Option: c.option, Value: c.value})
		if err != nil {
			t.Fatal(err)
		}
		start, _ := setup.Start()
		judge := subject.JudgeOf(setup)
		if verdict := judge.Judge(t.Context(), start); verdict != subject.Undecided {
			t.Errorf("%s: at step 0 the verdict is %v", c.rule.Name, verdict)
		}
		end := judge.Finish(t.Context(), start)
		if end.State() != c.state || end.Limit() != c.limit || end.Steps != c.steps || !strings.HasPrefix(end.Summary(), c.summary) {
			t.Errorf("got %+v, want %s after %d steps: %s", end, c.state, c.steps, c.summary)
		}
	}
}

func TestTheTreeJudgeNamesWhatStoppedIt(t *testing.T) {
	setup := treetest.New([]int{3}, treetest.Raise)
	for cause, want := range map[error]string{
		context.Canceled:   "The work was interrupted.",
		search.TimeLimit:   "Stopped by timeout 60s.",
		search.MemoryLimit: "Stopped by max-memory 2GiB.",
	} {
		ctx, cancel := context.WithCancelCause(t.Context())
		cancel(cause)
		end := subject.JudgeOf(setup).Finish(ctx, setup.After(t, 2))
		if end.State() != subject.Limited || end.Steps != 2 || !strings.HasPrefix(end.Summary(), want) {
			t.Errorf("got %+v, want %q", end, want)
		}
	}
}
