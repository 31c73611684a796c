package memory

import (
	"math"
	"testing"
)

func TestGrowth(t *testing.T) {
	const mib = 1 << 20
	search := workload{searching: true, limit: 1792 * mib}
	unlimited := workload{searching: true, limit: math.MaxInt64}
	for _, c := range []struct {
		name string
		workload
		live int64
		want int
	}{
		{"before any collection", unlimited, 0, searchGrowth},
		{"a small search", search, 50 * mib, searchGrowth},
		{"all the extra room", search, 224 * mib, usualGrowth + 200},
		{"near the limit", search, 1200 * mib, leastGrowth},
		{"a small limit", workload{searching: true, limit: 150 * mib}, 50 * mib, 100},
		{"a large search with no limit", unlimited, 8960 * mib, usualGrowth + 5},
		{"loading", workload{limit: 1792 * mib}, 100 * mib, usualGrowth},
		{"gathering", workload{gatherers: 2, limit: 1792 * mib}, 100 * mib, gatheringGrowth},
	} {
		if got := c.growth(c.live); got != c.want {
			t.Errorf("%s: the heap may grow by %d%%, want %d%%", c.name, got, c.want)
		}
	}
}
