package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A Rival is one side of a comparison.
type Rival struct {
	Title string
	Setup subject.Setup
}

// Compare is the command that runs the search with and without one change.
func Compare(ctx context.Context, s *Session, arg string) (string, error) {
	name, value := CutOption(arg)
	c := settings.Change{Option: name, Value: value}
	if _, rest := CutWord(value); name == "priority" && rest != "" {
		var err error
		c, err = priorityChange(s, value)
		if err != nil {
			return "", err
		}
	}
	now := s.Time.Setup()
	other, err := tuned(now, c)
	if err != nil {
		return "", err
	}
	rival := func(setup subject.Setup) Rival { return Rival{c.Rule + c.Option + " " + valueOf(setup, c), setup} }
	return Race(ctx, s.Text, rival(now), rival(other))
}

// A runner is a rival's search, as far as it has gone in step with the other's.
type runner struct {
	Rival
	search tree.Search
	// next is the step that it takes from there. It has no Action if the search has ended.
	next tree.Step
}

// Race runs two setups from step 0, and says where they part and how each ends.
func Race(ctx context.Context, room fit.Room, first, second Rival) (string, error) {
	a, errA := newRunner(first)
	b, errB := newRunner(second)
	if err := errors.Join(errA, errB); err != nil {
		return "", err
	}
	together, cancel := a.limited(ctx)
	parted, err := runTogether(together, a, b)
	closing := "They take the same steps."
	if together.Err() != nil {
		closing = fmt.Sprintf("A limit stopped the comparison after %s in common.", english.Count(a.search.Steps(), "step"))
	}
	cancel()
	if err != nil {
		return "", err
	}
	rows := [][]string{{""}, {"verdict"}, {"steps"}, {"nodes"}}
	if parted {
		step := "step " + english.Number(a.search.Steps()+1)
		rows = append(rows, []string{step}, []string{""})
		closing = fmt.Sprintf("They part at %s.", step)
	}
	for _, r := range []*runner{a, b} {
		cells := r.column(ctx, room.Of((room.Width-18)/2))
		for i := range rows {
			rows[i] = append(rows[i], cells[i])
		}
	}
	return fit.Stack(room.Table(rows, len(rows[0])), closing), context.Cause(ctx)
}

func newRunner(r Rival) (*runner, error) {
	start, err := r.Setup.Start()
	return &runner{Rival: r, search: start}, err
}

func (r *runner) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	options := r.Setup.Options()
	return memory.WithLimits(ctx, options.Timeout, options.MaxMemory)
}

// peek works out the next step. Its error is a fault in a rule.
func (r *runner) peek(ctx context.Context) error {
	var err error
	r.next, err = r.search.Step(ctx)
	if errors.As(err, new(*tree.Fault)) {
		return err
	}
	return nil
}

func (r *runner) ended() bool { return r.next.Action == nil }

// runTogether steps two searches for as long as they apply the same rule to the same goal.
func runTogether(ctx context.Context, a, b *runner) (parted bool, err error) {
	for {
		if err := cmp.Or(a.peek(ctx), b.peek(ctx)); err != nil {
			return false, err
		}
		switch {
		case ctx.Err() != nil, a.ended() && b.ended():
			return false, nil
		case a.ended() || b.ended() || !sameMove(a.next.Move, b.next.Move):
			return true, nil
		}
		a.search, b.search = a.next.After, b.next.After
	}
}

func sameMove(a, b tree.Move) bool {
	first, _ := a.Action.Target()
	second, _ := b.Action.Target()
	return a.Name() == b.Name() && first.Key() == second.Key()
}

// column finishes the search, and gives its title, how it ends, and its next step.
func (r *runner) column(ctx context.Context, room fit.Room) []string {
	ctx, cancel := r.limited(ctx)
	defer cancel()
	end := subject.JudgeOf(r.Setup).Finish(ctx, r.search)
	verdict := strings.TrimSpace(string(end.State()) + " " + string(end.Limit()))
	cells := []string{room.Clip(source.Visible(r.Title)), verdict, english.Number(end.Steps), english.Number(end.Nodes)}
	if r.ended() {
		return append(cells, "has ended", "")
	}
	goal, _ := r.next.Action.Target()
	return append(cells, room.Clip(source.Visible(r.next.Name())+" "+view.Priority(r.next.Action)), view.Goal(goal, room))
}
