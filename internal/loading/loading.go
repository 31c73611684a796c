// Package loading holds the reading of an input to --timeout and --max-memory.
package loading

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
)

// leastMemory is what the program needs to load anything at all.
const leastMemory = 16 << 20

// Limits bound the loading of one input.
type Limits struct {
	options settings.Options
	// spent is the time that earlier stages took.
	spent time.Duration
	// held is the memory of other work, which does not count.
	held int64
}

// Under returns the limits that options set. A timeout holds only if it was
// asked for, since a pipe may bring the log of a long build.
func Under(options settings.Options) Limits { return Limits{options: options} }

// After returns what is left of the limits once some time has been spent.
func (l Limits) After(spent time.Duration) Limits {
	l.spent += spent
	return l
}

// Replacing returns the limits for an input that will take the place of the work
// in memory. Without this, a search that has reached its limit could not be left.
func (l Limits) Replacing() Limits {
	l.held = memory.Taken()
	return l
}

// Memory returns the bytes that the process may take, or 0 for any number.
func (l Limits) Memory() int64 {
	if l.options.MaxMemory == 0 {
		return 0
	}
	return max(l.options.MaxMemory, leastMemory) + l.held
}

// Fits reports whether a text of some size can be decoded within the limit.
func (l Limits) Fits(size int64) bool { return l.Memory() == 0 || size <= l.LargestText() }

// LargestText is the size past which a text does not fit, if memory is limited.
func (l Limits) LargestText() int64 {
	const copies = 4 // that are alive at once while it is decoded
	return l.Memory() / copies
}

func (l Limits) timeout() time.Duration {
	if !l.options.TimeoutSet || l.options.Timeout == 0 {
		return 0
	}
	return max(l.options.Timeout-l.spent, time.Nanosecond)
}

// Reached is the error for an input whose loading a limit has stopped.
func (l Limits) Reached(name string, limit search.Limit) error {
	flag := string(limit)
	cause := fmt.Sprintf("limit: stopped by --%s %s while it was loading; raise that to go further", flag, l.options.Get(flag))
	return &source.Error{File: name, Cause: cause, Err: limit}
}

// Run gives load a context that ends at the limits, and returns as soon as it
// does. A load that is late is left to itself, so it must share nothing unguarded.
func Run[T any](ctx context.Context, l Limits, name string, load func(context.Context) (T, error)) (T, error) {
	type result struct {
		value T
		err   error
	}
	ctx, cancel := memory.WithRoom(ctx, l.timeout(), l.Memory())
	defer cancel()
	done := make(chan result, 1)
	go func() {
		value, err := load(ctx)
		done <- result{value, err}
	}()
	var r result
	select {
	case r = <-done:
	case <-ctx.Done():
		const patience = 100 * time.Millisecond // for a load that has a better message
		select {
		case r = <-done:
		case <-time.After(patience):
			r.err = context.Cause(ctx)
		}
	}
	limit, limited := errors.AsType[search.Limit](r.err)
	_, worded := errors.AsType[*source.Error](r.err)
	if limited && !worded {
		r.err = l.Reached(name, limit)
	}
	return r.value, r.err
}
