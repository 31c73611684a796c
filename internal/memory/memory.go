// Package memory sets the garbage collector up for searches.
package memory

import (
	"context"
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/zippy/zippy/core/search"
)

// floor is the heap size below which collecting is not worth its time.
const floor = 64 << 20

// Tune lets a small heap grow to the floor between collections. A large one
// still only doubles. It lasts as long as the process.
func Tune() {
	const least = 4 << 20 // the collector's own floor, which it scales by the percentage
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(100, 100*floor/max(live[0].Value.Uint64(), least)-100)))
	runtime.AddCleanup(new([64]byte), func(struct{}) { Tune() }, struct{}{})
}

var current atomic.Int64

// WithLimits is [search.WithLimits]. It also has the collector work harder as
// the process nears maxMemory, so that garbage never takes it past that.
func WithLimits(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	soft := int64(math.MaxInt64)
	if maxMemory > 0 {
		soft = max(maxMemory, floor/2)
	}
	if current.Swap(soft) != soft {
		debug.SetMemoryLimit(soft)
	}
	return search.WithLimits(ctx, timeout, maxMemory)
}
