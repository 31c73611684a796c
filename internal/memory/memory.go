// Package memory sets the garbage collector up for searches.
package memory

import (
	"context"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/zippy/zippy/core/search"
)

// The collector takes the ballast for live data, and so leaves a small heap
// alone. Its pages are never touched, so it takes no real memory.
var ballast atomic.Pointer[[8 << 20]byte]

// current is the soft limit on memory. Below small there is no room for ballast.
var current atomic.Int64

const small = 1 << 30

// Tune is for the start of a process. A step copies a path of the tree, so a
// search makes garbage fast enough to inflate what the collector counts as
// live; at the usual pace the heap would peak at three times the tree.
func Tune() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(800) // most problems are over before a first collection at 32 MiB
	growth.Store(searchGrowth)
	runtime.AddCleanup(new([64]byte), func(*atomic.Int64) {
		debug.SetGCPercent(int(growth.Load()))
		if current.Load() >= small {
			ballast.Store(new([8 << 20]byte))
		}
	}, &growth)
}

// growth is the percentage by which the heap may grow between collections, or 0 without [Tune].
var growth atomic.Int64

const searchGrowth, gatheringGrowth = 70, 220

// Gathering has the collector run less often until done is called. It suits work
// that keeps most of what it allocates, as reading a log does. Limits still hold.
func Gathering() (done func()) {
	if !growth.CompareAndSwap(searchGrowth, gatheringGrowth) {
		return func() {}
	}
	debug.SetGCPercent(gatheringGrowth)
	return func() {
		growth.Store(searchGrowth)
		debug.SetGCPercent(searchGrowth)
	}
}

// Taken returns the memory in use at the last collection, as a limit counts it.
func Taken() int64 {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	return int64(heap[0].Value.Uint64()) / 3 * 4
}

// WithReserve is [WithLimits] for a search that is to be diagnosed afterwards. That
// takes nearly as much memory as the tree, so the search gets about half of what is free.
func WithReserve(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	taken := min(Taken(), maxMemory)
	pace(maxMemory)
	return search.WithLimits(ctx, timeout, taken+(maxMemory-taken)/2)
}

// WithRoom is [WithLimits] for loading, which it stops a little sooner. A parser
// makes much garbage, and each formula has costs outside the heap, so near the
// limit the process would do nothing but collect.
func WithRoom(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	pace(maxMemory)
	const ofTheRuntime = 8 << 20
	forData := max(maxMemory-ofTheRuntime, maxMemory/2)
	return search.WithLimits(ctx, timeout, forData/6*5)
}

// WithLimits is [search.WithLimits]. It also has the collector work harder as
// the process nears maxMemory, so that garbage never takes it past that.
func WithLimits(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	pace(maxMemory)
	return search.WithLimits(ctx, timeout, maxMemory)
}

func pace(maxMemory int64) {
	const least = 16 << 20
	soft := int64(math.MaxInt64)
	if maxMemory > 0 {
		soft = max(maxMemory/8*7, least)
	}
	if soft < small {
		ballast.Store(nil)
	}
	if current.Swap(soft) != soft {
		debug.SetMemoryLimit(soft)
	}
}
