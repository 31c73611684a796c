package search

import (
	"context"
	"runtime"
	"runtime/metrics"
	"slices"
	"time"
)

// A Limit is the error of a search that was cut short. An action may give up
// at one with any name.
type Limit string

// The limits, named as their flags are.
const (
	StepLimit   Limit = "max-steps"
	DepthLimit  Limit = "max-depth"
	MemoryLimit Limit = "max-memory"
	TimeLimit   Limit = "timeout"
)

var limits = [...]Limit{StepLimit, DepthLimit, MemoryLimit, TimeLimit}

// ownLimit holds, in an action's data, a limit that is not among limits. That
// way only the actions that give up at one pay for its name.
var ownLimit = NewField[Limit]()

// atOwnLimit is the gaveUp of such an action. For the others it is 1 + an index in limits.
const atOwnLimit = uint8(len(limits) + 1)

func (a *action[G]) abandon(limit Limit) {
	if i := slices.Index(limits[:], limit); i >= 0 {
		a.gaveUp = uint8(1 + i)
		return
	}
	a.gaveUp = atOwnLimit
	a.data = ownLimit.Set(a.data, limit)
}

// limit returns what an abandoned action gave up at.
func (a *action[G]) limit() Limit {
	if a.gaveUp == atOwnLimit {
		return ownLimit.Get(a.data)
	}
	return limits[a.gaveUp-1]
}

// Error names the limit.
func (l Limit) Error() string { return "the search reached its " + string(l) + " limit" }

// Limit returns the limit that cut the focus, if its status is [Cut].
func (z Zipper[G]) Limit() (Limit, bool) {
	if z.Status() != Cut {
		return "", false
	}
	for at := range z.Walk(func(at Zipper[G]) bool { return at.Status() == Cut }) {
		if at.Kind() != Action || at.Status() != Cut {
			continue
		}
		if a := at.node().action(); a.hold == TooDeep {
			break
		} else if a.hold == Abandoned {
			return a.limit(), true
		}
	}
	return DepthLimit, true
}

// WithLimits returns a context that ends, with [TimeLimit] or [MemoryLimit] as
// its cause, after timeout or when the process outgrows maxMemory bytes. Zero
// lifts either limit.
func WithLimits(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(ctx)
	if maxMemory > 0 {
		go watchMemory(ctx, uint64(maxMemory), cancel)
	}
	if timeout <= 0 {
		return ctx, func() { cancel(nil) }
	}
	timer := time.AfterFunc(timeout, func() { cancel(TimeLimit) })
	return ctx, func() { timer.Stop(); cancel(nil) }
}

// watchMemory calls a search too large when its live data passes three quarters
// of the limit. The last quarter is the room that the collector needs.
func watchMemory(ctx context.Context, limit uint64, cancel context.CancelCauseFunc) {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}}
	live, objects := &heap[0].Value, &heap[1].Value
	mostLive := limit / 4 * 3
	tick := time.NewTicker(10 * time.Millisecond)
	defer tick.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-tick.C:
		}
		metrics.Read(heap)
		if live.Uint64() <= mostLive && objects.Uint64() <= limit {
			continue
		}
		runtime.GC() // the figures may count garbage, or an earlier search
		metrics.Read(heap)
		if live.Uint64() > mostLive {
			cancel(MemoryLimit)
		}
	}
}
