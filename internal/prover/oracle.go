package prover

import (
	"context"
	"sync"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// An Outlook says whether goals can be proved, by any rules that follow from the logic.
type Outlook uint8

// The outlooks, from best to worst.
const (
	Provable Outlook = iota
	Unknown          // it depends on metavariables or assumptions
	Hopeless
)

// An Oracle asks the decision procedure about goals, and remembers the answers.
// They guide people and are not verdicts. It is safe for concurrent use.
type Oracle struct {
	prover *Prover
	mu     sync.Mutex
	known  map[uint64]answer
	sound  *bool
}

type answer struct {
	goal    logic.Sequent
	outlook Outlook
}

// NewOracle returns an oracle for p's logic and rules.
func NewOracle(p *Prover) *Oracle { return &Oracle{prover: p, known: map[uint64]answer{}} }

// Known returns the worst outlook among goals, if all have been asked about.
func (o *Oracle) Known(goals ...logic.Sequent) (worst Outlook, ok bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for _, goal := range goals {
		a, ok := o.known[goal.Hash()]
		if !ok || !a.goal.Equal(goal) {
			return Unknown, false
		}
		worst = max(worst, a.outlook)
	}
	return worst, true
}

// Ask returns the worst outlook among goals.
func (o *Oracle) Ask(ctx context.Context, goals ...logic.Sequent) (worst Outlook, err error) {
	for _, goal := range goals {
		outlook, ok := o.Known(goal)
		if !ok {
			if outlook, err = o.decide(ctx, goal); err != nil {
				return Unknown, err
			}
			o.mu.Lock()
			o.known[goal.Hash()] = answer{goal, outlook}
			o.mu.Unlock()
		}
		worst = max(worst, outlook)
	}
	return worst, nil
}

func (o *Oracle) decide(ctx context.Context, goal logic.Sequent) (Outlook, error) {
	if valid, err := decide.Valid(ctx, o.prover.Options.Logic, goal); err != nil || valid {
		return Provable, err
	}
	if sound, err := o.Sound(ctx); err != nil || !sound || goal.HasMeta() {
		return Unknown, err
	}
	return Hopeless, nil
}

// Sound is [Prover.Sound], remembered.
func (o *Oracle) Sound(ctx context.Context) (bool, error) {
	o.mu.Lock()
	known := o.sound
	o.mu.Unlock()
	if known != nil {
		return *known, nil
	}
	sound, err := o.prover.Sound(ctx)
	if err == nil {
		o.mu.Lock()
		o.sound = &sound
		o.mu.Unlock()
	}
	return sound, err
}

// Wasted counts the steps that led into a hopeless goal state or were taken below one.
func (o *Oracle) Wasted(ctx context.Context, root Zipper) (steps int, err error) {
	if sound, err := o.Sound(ctx); err != nil || !sound {
		return 0, err
	}
	hopeless := false
	for z := range root.Walk(func(Zipper) bool { return !hopeless }) {
		if hopeless = false; z.Kind() != search.State || z.Status() == search.Proved {
			continue
		}
		outlook, err := o.Ask(ctx, z.Goals()...)
		if err != nil {
			return 0, err
		}
		if hopeless = outlook == Hopeless; !hopeless {
			continue
		}
		for below := range z.Walk(nil) {
			if below.Kind() == search.State && below.ID() != root.ID() {
				steps++
			}
		}
	}
	return steps, context.Cause(ctx)
}

// FirstHopeless returns the highest hopeless goal state at or above z.
func (o *Oracle) FirstHopeless(ctx context.Context, z Zipper) (Zipper, bool, error) {
	path := z.Path()
	for at, i := z.Root(), 0; ; i += 4 {
		if outlook, err := o.Ask(ctx, at.Goals()...); err != nil || outlook == Hopeless {
			return at, err == nil, err
		}
		if i+4 > len(path) {
			return z, false, nil
		}
		at, _ = at.Follow(path[i : i+4])
	}
}
