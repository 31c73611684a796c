package timeline

import (
	"slices"
	"sort"

	"github.com/zippy/zippy/internal/tree"
)

// An old tree is one pointer, but it keeps alive every path that has been
// copied since. So only some are kept, and the rest are replayed from those.
type checkpoint struct {
	step   int
	search tree.Search
	// A pinned checkpoint is never thinned out, since replay cannot rebuild it.
	pinned bool
}

// checkpoints covers a run at two scales. The far ones are evenly spread, so
// any step is within 1/32 of the run from one. The near ones grow denser towards
// the last steps visited, so walking backwards replays a few steps for each.
type checkpoints struct {
	far          []checkpoint // in order; the first is step 0
	stride, most int
	unpinned     int
	// near[k] holds the latest multiples of ring^k.
	near [5][ring]checkpoint
}

const ring = 8

func newCheckpoints() checkpoints { return checkpoints{stride: ring * ring, most: 64} }

// visit is told of every step that the timeline passes. One that was slow is
// worth a checkpoint of its own.
func (c *checkpoints) visit(s tree.Search, slow bool) {
	point := checkpoint{step: s.Steps(), search: s}
	for level, n := 0, point.step; level < len(c.near); level, n = level+1, n/ring {
		c.near[level][n%ring] = point
		if n%ring != 0 {
			break
		}
	}
	wanted := slow || point.step%c.stride == 0
	latest := point.step > c.far[len(c.far)-1].step
	if !wanted || !latest {
		return
	}
	c.far = append(c.far, point)
	c.unpinned++
	if c.unpinned > c.most {
		c.spread()
	}
}

// pin keeps s for good. It must be later than every other checkpoint.
func (c *checkpoints) pin(s tree.Search) { c.far = append(c.far, checkpoint{s.Steps(), s, true}) }

// spread drops the checkpoints of slow steps, and widens the stride only if that
// is not enough. So the stride follows the length of the run, however slow it is.
func (c *checkpoints) spread() {
	onStride := func(p checkpoint) bool { return p.pinned || p.step%c.stride == 0 }
	c.keep(onStride)
	for c.unpinned > c.most {
		c.stride *= 2
		c.keep(onStride)
	}
}

func (c *checkpoints) keep(wanted func(checkpoint) bool) {
	c.far = slices.DeleteFunc(c.far, func(p checkpoint) bool { return !wanted(p) })
	c.unpinned = 0
	for _, p := range c.far {
		if !p.pinned {
			c.unpinned++
		}
	}
}

// thin trades the speed of long jumps for memory, and reports whether it could.
func (c *checkpoints) thin() bool {
	if c.unpinned == 0 {
		return false
	}
	c.most = c.unpinned / 3
	c.spread()
	return true
}

// dropFrom forgets a step and all after it.
func (c *checkpoints) dropFrom(step int) {
	c.keep(func(p checkpoint) bool { return p.step < step })
	for level := range c.near {
		for i, p := range c.near[level] {
			if p.step >= step {
				c.near[level][i] = checkpoint{}
			}
		}
	}
}

func (c *checkpoints) farBefore(step int) checkpoint {
	firstAfter := sort.Search(len(c.far), func(i int) bool { return c.far[i].step > step })
	return c.far[firstAfter-1]
}

// before returns the last checkpoint that is not after step.
func (c *checkpoints) before(step int) checkpoint {
	best := c.farBefore(step)
	for level := range c.near {
		for i := range c.near[level] {
			if p := &c.near[level][i]; p.step > best.step && p.step <= step {
				best = *p
			}
		}
	}
	return best
}
