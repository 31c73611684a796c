package timeline

import (
	"context"

	"github.com/zippy/zippy/core/search"
)

// Thin trades the speed of long jumps for memory, and reports whether it could.
func (t *Timeline) Thin() bool { return t.checkpoints.thin() }

// Shed makes room at once for work that needs it, and reports whether there was
// anything to give up. The checkpoints of the last few steps go only at a second
// call. Unlike [Timeline.Thin], it lets later steps have as many as before.
func (t *Timeline) Shed() bool {
	const fineLevels = 2
	c := &t.checkpoints
	hadFar := c.unpinned > 0
	c.keep(func(p checkpoint) bool { return p.pinned })
	hadCoarse := empty(c.near[fineLevels:])
	return hadFar || hadCoarse || empty(c.near[:fineLevels])
}

// empty reports whether the rings held anything.
func empty(rings [][ring]checkpoint) (held bool) {
	for i := range rings {
		held = held || rings[i] != [ring]checkpoint{}
	}
	clear(rings)
	return held
}

// A Thinner has a timeline that is being replayed give up checkpoints well before a limit on memory.
type Thinner struct {
	time    *Timeline
	thinAt  int64
	crowded context.Context
	cancel  context.CancelFunc
}

// Thinner starts to watch the memory, until [Thinner.Stop].
func (t *Timeline) Thinner(maxMemory int64) *Thinner {
	th := &Thinner{time: t, thinAt: maxMemory / 2}
	th.watch()
	return th
}

func (th *Thinner) watch() {
	th.crowded, th.cancel = search.WithLimits(context.Background(), 0, th.thinAt)
}

// Check is to be called between steps.
func (th *Thinner) Check() {
	if th.crowded.Err() != nil && th.time.Thin() {
		th.cancel()
		th.watch()
	}
}

// Stop ends the watch.
func (th *Thinner) Stop() { th.cancel() }
