package tui

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/metrics"
	"slices"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/tui/internal/screentest"
)

// grown returns the explorer on the branching problem at a number of nodes, and
// how long it took to get there.
func grown(b *testing.B, nodes, width, height int) (screentest.Driver, time.Duration) {
	text, err := source.ReadFile("../testdata/branching.zippy")
	if err != nil {
		b.Fatal(err)
	}
	m := explore(b, text, width, height, Config{})
	began := time.Now()
	m.Press(fmt.Sprintf(":step_%d enter", nodes/5))
	if m.Shown().Outcome.Nodes < nodes {
		b.Fatalf("it stopped at %d nodes: %s", m.Shown().Outcome.Nodes, m.Text())
	}
	return m, time.Since(began)
}

func timed(m screentest.Driver, keys string) time.Duration {
	began := time.Now()
	_ = m.Press(keys).View()
	return time.Since(began)
}

// BenchmarkKeyToFrame reports the mean time from a key to its frame at 1,000,000
// nodes, as a multiple of that at 1,000. The two take turns, so that both meet
// the same machine and the same collector.
func BenchmarkKeyToFrame(b *testing.B) {
	memory.Tune()
	small, _ := grown(b, 1000, 100, 30)
	large, _ := grown(b, 1_000_000, 100, 30)
	for _, view := range []debugger.View{debugger.Diagram, debugger.Outline, debugger.Map} {
		b.Run(string(view), func(b *testing.B) {
			small.Press(":view_" + string(view) + " enter")
			large.Press(":view_" + string(view) + " enter")
			var took [3][2]time.Duration
			const round = 40
			for b.Loop() {
				for kind, keys := range [][]string{{"up", "up", "down", "down"}, {"space"}, {"u"}} {
					// Going back twice as far leaves the steps just visited behind.
					for i := range round * max(kind, 1) {
						took[kind][0] += timed(small, keys[i%len(keys)])
						took[kind][1] += timed(large, keys[i%len(keys)])
					}
				}
				small.Press(fmt.Sprintf(":step_%d;_forget enter", round))
				large.Press(fmt.Sprintf(":step_%d;_forget enter", round))
			}
			for kind, name := range []string{"move", "step", "back"} {
				b.ReportMetric(float64(took[kind][1])/float64(took[kind][0]), name+"-ratio")
			}
			b.ReportMetric(float64(took[1][1].Microseconds())/float64(b.N*round), "µs/step-frame")
		})
	}
}

// BenchmarkGoto reports the cost of going to random steps of a run of 1,000,000
// nodes as a percentage of the run, and the memory of the tree with its history.
func BenchmarkGoto(b *testing.B) {
	memory.Tune()
	m, run := grown(b, 1_000_000, 100, 30)
	random := rand.New(rand.NewPCG(1, 2))
	var shares []float64
	for b.Loop() {
		for range 40 {
			shares = append(shares, 100*float64(timed(m, fmt.Sprintf(":goto_%d enter", random.IntN(m.Shown().End))))/float64(run))
		}
	}
	runtime.GC()
	sizes := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/total:bytes"}}
	metrics.Read(sizes)
	runtime.KeepAlive(m)
	slices.Sort(shares)
	b.ReportMetric(run.Seconds(), "s/run")
	b.ReportMetric(shares[len(shares)/2], "median-%")
	b.ReportMetric(shares[len(shares)-1], "worst-%")
	b.ReportMetric(float64(sizes[0].Value.Uint64()>>20), "live-MiB")
	b.ReportMetric(float64(sizes[1].Value.Uint64()>>20), "peak-MiB")
}
