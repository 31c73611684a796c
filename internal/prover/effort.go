package prover

import (
	"context"
	"errors"
	"sync/atomic"
	"time"
)

// ErrEffort is the cause of a context that has had the work allowed to it.
var ErrEffort = errors.New("this takes more than a moment")

// A meter is a context that measures effort by how often it is asked whether it
// has ended. The decision procedure and the tactics ask after fixed amounts of
// work, so the same work stops at the same place on every machine. A context
// derived from a meter ends with it, but is not measured.
type meter struct {
	context.Context
	left  atomic.Int64
	spent func()
}

func (m *meter) Err() error {
	if m.left.Add(-1) == 0 {
		m.spent()
	}
	return m.Context.Err()
}

// withEffort returns a context that ends with [ErrEffort] after so much effort.
func withEffort(ctx context.Context, effort int) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(ctx)
	m := &meter{Context: ctx, spent: func() { cancel(ErrEffort) }}
	m.left.Store(int64(effort))
	return m, func() { cancel(nil) }
}

// briefly is withEffort with a deadline as well, for work that is slow to look at its context.
func briefly(ctx context.Context, effort int, deadline time.Duration) (context.Context, context.CancelFunc) {
	ctx, stopClock := context.WithTimeoutCause(ctx, deadline, ErrEffort)
	ctx, cancel := withEffort(ctx, effort)
	return ctx, func() { cancel(); stopClock() }
}

// The bounds of a moment.
const (
	momentEffort   = 20_000
	momentDeadline = 1800 * time.Millisecond
)

// ForAMoment bounds work that a person waits for. Its context ends with [ErrEffort].
func ForAMoment(ctx context.Context) (context.Context, context.CancelFunc) {
	return briefly(ctx, momentEffort, momentDeadline)
}

// Spent reports whether ctx has ended for having had its effort.
func Spent(ctx context.Context) bool { return errors.Is(context.Cause(ctx), ErrEffort) }
