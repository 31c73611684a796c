package problem_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/problem"
)

// numbered repeats a format with the numbers below n.
func numbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

// cost loads text with none of its formulas made yet, and returns the time taken and the bytes allocated.
func cost(b *testing.B, text string) (seconds, bytes float64) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	if err := load(b, text, "").Goals[0].Err; err != nil {
		b.Fatal(err)
	}
	seconds = time.Since(start).Seconds()
	runtime.ReadMemStats(&after)
	return seconds, float64(after.TotalAlloc - before.TotalAlloc)
}

// BenchmarkScaling reports how many times the time and the memory grow when an
// input grows tenfold. Each is the median of the ratios within an iteration.
func BenchmarkScaling(b *testing.B) {
	const n = 9_999
	for _, shape := range []struct {
		name string
		text func(n int) string
	}{
		{"long", func(n int) string { return numbered(n, "(p%d | ~q%[1]d) & ") + "p" }},
		{"deep", func(n int) string { return strings.Repeat("(", n) + "p" + numbered(n, " -> p%d)") }},
		{"goals", func(n int) string { return numbered(n, "p%d & q |- q | r\n") }},
		{"tptp", func(n int) string { return numbered(n, "cnf(c%d, axiom, p%[1]d | ~q).\n") }},
	} {
		b.Run(shape.name, func(b *testing.B) {
			small, large := shape.text(n), shape.text(10*n)
			var times, sizes []float64
			for b.Loop() {
				// Ten small loads last as long as the large one, so both meet the same noise.
				var smallTime, smallSize float64
				for range 10 {
					seconds, bytes := cost(b, small)
					smallTime, smallSize = smallTime+seconds/10, smallSize+bytes/10
				}
				largeTime, largeSize := cost(b, large)
				times, sizes = append(times, largeTime/smallTime), append(sizes, largeSize/smallSize)
			}
			slices.Sort(times)
			slices.Sort(sizes)
			b.ReportMetric(times[len(times)/2], "time-ratio")
			b.ReportMetric(sizes[len(sizes)/2], "memory-ratio")
		})
	}
}

// BenchmarkRefusal loads 32 MiB that nest too deeply: at once, or only at the very end.
func BenchmarkRefusal(b *testing.B) {
	const size, tail = 32 << 20, 200_000
	for _, shape := range []struct{ name, text string }{
		{"brackets", strings.Repeat("(", size)},
		{"chain", strings.Repeat("p&", size/2)},
		{"late", strings.Repeat("p&q,", (size-tail)/4) + strings.Repeat("~", tail)},
	} {
		b.Run(shape.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if file, err := problem.Load(problem.Inline(shape.text), nil); err != nil || file.Goals[0].Err == nil {
					b.Fatal("the goal is not refused on its own: ", err)
				}
			}
		})
	}
}
