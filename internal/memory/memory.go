// Package memory sets the garbage collector up for searches.
package memory

import (
	"context"
	"runtime/metrics"
	"time"

	"github.com/zippy/zippy/core/search"
)

// Taken returns the memory in use at the last collection, as a limit counts it.
func Taken() int64 { return liveHeap() / 3 * 4 }

func liveHeap() int64 {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	return int64(heap[0].Value.Uint64())
}

// WithReserve is [WithLimits] for a search that is to be diagnosed afterwards. That
// takes nearly as much memory as the tree, so the search gets about half of what is free.
func WithReserve(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	taken := min(Taken(), maxMemory)
	pace(maxMemory, false)
	return search.WithLimits(ctx, timeout, taken+(maxMemory-taken)/2)
}

// WithRoom is [WithLimits] for loading, which it stops a little sooner. A parser
// makes much garbage, and each formula has costs outside the heap, so near the
// limit the process would do nothing but collect.
func WithRoom(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	pace(maxMemory, false)
	const ofTheRuntime = 8 << 20
	forData := max(maxMemory-ofTheRuntime, maxMemory/2)
	return search.WithLimits(ctx, timeout, forData/6*5)
}

// WithLimits is [search.WithLimits]. It also has the collector work harder as
// the process nears maxMemory, so that garbage never takes it past that.
func WithLimits(ctx context.Context, timeout time.Duration, maxMemory int64) (context.Context, context.CancelFunc) {
	pace(maxMemory, true)
	return search.WithLimits(ctx, timeout, maxMemory)
}

// Lift is for work that has no limit on memory: the collector forgets the last one.
func Lift() { pace(0, true) }
