package timeline

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// A Proposal is a change that has been worked out, but is not on the timeline yet.
type Proposal struct {
	change Change
	after  tree.Search
}

// Setup returns the settings that p would bring.
func (p Proposal) Setup() subject.Setup { return p.change.setup }

// Reranks reports whether a change has to visit every node.
func Reranks(c settings.Change) bool { return c.Option != "max-memory" && c.Option != "timeout" }

// Propose works out a setting for this step, and changes nothing.
func (t *Timeline) Propose(ctx context.Context, c settings.Change) (Proposal, error) {
	tunable, ok := t.Setup().(subject.Tunable)
	if !ok {
		return Proposal{}, errors.New("this search has no settings to change")
	}
	setup, err := tunable.With(c)
	if err != nil {
		return Proposal{}, err
	}
	now := t.now
	if t.Step() == 0 {
		now, err = setup.Start()
	} else if Reranks(c) {
		now, err = setup.(subject.Tunable).Adopt(ctx, now)
	}
	return Proposal{Change{t.Step(), c, setup}, now}, err
}

// Accept puts in force what was just proposed, in place of any future.
func (t *Timeline) Accept(p Proposal) {
	step := t.Step()
	t.Forget()
	t.now = p.after
	t.Log.Changes = append(t.Log.Changes, p.change)
	t.events = append(t.events, Event{Step: step, Setting: true})
	t.checkpoints.dropFrom(step)
	t.checkpoints.pin(p.after)
	t.version++
}

// Change makes a setting from this step on, in place of any future. On an error,
// as when ctx ends, it changes nothing.
func (t *Timeline) Change(ctx context.Context, c settings.Change) error {
	p, err := t.Propose(ctx, c)
	if err == nil {
		t.Accept(p)
	}
	return err
}
