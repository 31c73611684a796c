package search

import (
	"context"
	"errors"
	"sync"
)

// ErrNoResult ends a stream of alternatives. A [Limit] ends it too, and marks
// the action as cut.
var ErrNoResult = errors.New("no result")

// Alternatives is a lazy stream of results, perhaps an endless one; nil is the
// empty stream. Each result is worked out once and remembered.
type Alternatives[G any] struct {
	mu       sync.Mutex
	pull     Pull[G] // nil once it has answered
	deferred bool
	first    Result[G]
	rest     *Alternatives[G]
	end      error
}

// A Pull works out the first result of a stream and returns the rest of it. If
// ctx ends first it must return [context.Cause], and will be asked again.
type Pull[G any] func(ctx context.Context) (Result[G], *Alternatives[G], error)

// Lazy makes a stream that the search may look into one step early, so that an
// action with nothing left is disabled without costing a step.
func Lazy[G any](pull Pull[G]) *Alternatives[G] { return &Alternatives[G]{pull: pull} }

// Deferred makes a stream that is left alone until its action is chosen,
// because it might take long. If it then has no result, that step fails.
func Deferred[G any](pull Pull[G]) *Alternatives[G] {
	return &Alternatives[G]{pull: pull, deferred: true}
}

// Results makes a stream of results that are known already.
func Results[G any](results ...Result[G]) *Alternatives[G] {
	var stream *Alternatives[G]
	for i := len(results) - 1; i >= 0; i-- {
		stream = &Alternatives[G]{first: results[i], rest: stream}
	}
	return stream
}

// force answers the stream. It returns an error only if that has to be put off.
func (s *Alternatives[G]) force(ctx context.Context) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.pull == nil {
		return nil
	}
	first, rest, err := s.pull(ctx)
	if err != nil && !endsStream(ctx, err) {
		return err
	}
	s.pull = nil
	s.first = first
	s.rest = rest
	s.end = err
	return nil
}

// endsStream reports whether err says that there are no more results, and not
// that the attempt was interrupted or went wrong.
func endsStream(ctx context.Context, err error) bool {
	if ctx.Err() != nil {
		return false
	}
	var limit Limit
	return errors.Is(err, ErrNoResult) || errors.As(err, &limit)
}

// TacticAction lifts a tactic, which gives the alternatives for the focused
// action's goal, to an action that attaches one of them each time it is chosen.
func TacticAction[G any](tactic func(at Zipper[G]) *Alternatives[G]) ActionFunc[G] {
	return func(ctx context.Context, at Zipper[G]) (Zipper[G], error) {
		return tactic(at).attachFirst(ctx, at)
	}
}

// attachFirst is the paper's listAction.
func (s *Alternatives[G]) attachFirst(ctx context.Context, at Zipper[G]) (Zipper[G], error) {
	if s == nil {
		return at, nil
	}
	if err := s.force(ctx); err != nil {
		return at, err
	}
	if s.end != nil {
		return s.ended(at), nil
	}
	at = at.Attach(s.first)
	if s.rest == nil {
		return at, nil
	}
	if !s.rest.deferred {
		if err := s.rest.force(ctx); err != nil {
			return at, err
		}
		if s.rest.end != nil {
			return s.rest.ended(at), nil
		}
	}
	return at.Again(s.rest.attachFirst), nil
}

func (s *Alternatives[G]) ended(at Zipper[G]) Zipper[G] {
	var limit Limit
	if errors.As(s.end, &limit) {
		return at.GiveUp(limit)
	}
	return at
}
