package problem_test

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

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

// loadVariable makes the test binary load its standard input and print the bytes that it allocated.
const loadVariable = "ZIPPY_TEST_LOAD"

func TestMain(m *testing.M) {
	if os.Getenv(loadVariable) == "" {
		os.Exit(m.Run())
	}
	in, err := problem.Open("-", os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	if file, err := problem.Load(in, nil); err != nil || file.Goals[0].Err != nil {
		log.Fatal("the input does not load: ", err)
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	fmt.Print(stats.TotalAlloc)
}

// cost returns the processor time and the bytes that loading text takes. It uses
// a new process, because a small load is spared most collections, and all growth
// of the formula tables, in the heap that a large one has left.
func cost(b *testing.B, text string) (seconds, bytes float64) {
	cmd := exec.Command(os.Args[0])
	cmd.Env, cmd.Stdin, cmd.Stderr = append(os.Environ(), loadVariable+"=1"), strings.NewReader(text), os.Stderr
	out, err := cmd.Output()
	if err == nil {
		bytes, err = strconv.ParseFloat(string(out), 64)
	}
	if err != nil {
		b.Fatal(err)
	}
	return (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds(), bytes
}

// BenchmarkScaling reports how many times the time and the memory grow when an
// input grows tenfold, leaving out what it costs to start. Each is the median of
// the ratios within an iteration.
func BenchmarkScaling(b *testing.B) {
	const n = 9_999
	for _, shape := range []struct {
		name string
		text func(n int) string
	}{
		{"long", func(n int) string { return numbered(n, "(p%d | ~q%[1]d) & ") + "p" }},
		{"deep", func(n int) string { return strings.Repeat("(", n) + "p" + numbered(n, " -> p%d)") }},
		{"goals", func(n int) string { return numbered(n, "p%d & q |- q | r\n") }},
		{"list", func(n int) string { return numbered(n, "%d. $p_{%[1]d} \\to \\alpha$\n") }},
		{"argument", func(n int) string { return numbered(n, "p%d > q\n") + "∴ q" }},
		{"dimacs", func(n int) string { return fmt.Sprintf("p cnf %d %d\n", 10*n+1, n) + numbered(n, "-%d1 1 0\n") }},
		{"tptp", func(n int) string { return numbered(n, "cnf(c%d, axiom, p%[1]d | ~q).\n") }},
	} {
		b.Run(shape.name, func(b *testing.B) {
			small, large := shape.text(n), shape.text(10*n)
			var times, sizes []float64
			for b.Loop() {
				startTime, startSize := cost(b, shape.text(1))
				smallTime, smallSize := cost(b, small)
				largeTime, largeSize := cost(b, large)
				times = append(times, (largeTime-startTime)/(smallTime-startTime))
				sizes = append(sizes, (largeSize-startSize)/(smallSize-startSize))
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
