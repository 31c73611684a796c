package prover_test

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
)

func branching(b *testing.B, extra string) *prover.Prover {
	text, err := source.ReadFile("../../testdata/branching.zippy")
	if err != nil {
		b.Fatal(err)
	}
	return load(b, extra+text, "max-steps=0")
}

// advance takes n steps, choosing each with next, and returns the time of one.
func advance(b *testing.B, s *prover.Search, n int, next func(prover.Search) (prover.Zipper, bool)) float64 {
	began := time.Now()
	for range n {
		action, _ := next(*s)
		step, err := action.Apply(b.Context())
		if err != nil {
			b.Fatal(err)
		}
		*s = step.After
	}
	return float64(time.Since(began).Nanoseconds()) / float64(n)
}

// BenchmarkSelection times a step at 100,000 nodes against one that uses the paper's scan.
func BenchmarkSelection(b *testing.B) {
	start := branching(b, "").Start()
	advance(b, &start, 20_000, prover.Search.Next)
	for b.Loop() {
		fast, slow := start, start
		cached, scanned := advance(b, &fast, 2000, prover.Search.Next), advance(b, &slow, 20, prover.Search.Scan)
		b.ReportMetric(cached, "ns/step")
		b.ReportMetric(scanned/cached, "times-faster")
	}
}

// BenchmarkLongRun sets a run of 1,000,000 steps against one of 100,000, with the
// collector set as the program sets it. Its peak is all the memory that the runtime has had from the system.
func BenchmarkLongRun(b *testing.B) {
	const short, long = 100_000, 1_000_000
	p := branching(b, "")
	memory.Tune()
	_, cancel := memory.WithLimits(b.Context(), 0, p.Options.MaxMemory)
	defer cancel()
	for b.Loop() {
		s := p.Start()
		first := advance(b, &s, short, prover.Search.Next)
		s = p.Start()
		runtime.GC()
		whole := advance(b, &s, long, prover.Search.Next)
		runtime.GC()
		sizes := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/gc/heap/live:bytes"}}
		metrics.Read(sizes)
		runtime.KeepAlive(s)
		b.ReportMetric(1e9/whole, "steps/s")
		b.ReportMetric(first/whole, "rate-kept")
		b.ReportMetric(float64(sizes[0].Value.Uint64())/long, "peak-B/step")
		b.ReportMetric(float64(sizes[1].Value.Uint64())/long, "live-B/step")
	}
}

// BenchmarkIdleRules times steps with and without 1,000 rules that never match.
// Half share the goals' predicate, and differ only in its argument.
func BenchmarkIdleRules(b *testing.B) {
	var idle strings.Builder
	for i := range 500 {
		fmt.Fprintf(&idle, "axiom a%d\n|- t(X)\n---\n|- t(l(f%d(X)))\naxiom b%d\n|- t(X)\n---\nq%d(X) & A |-\n", i, i, i, i)
	}
	plain, crowded := branching(b, ""), branching(b, idle.String())
	var without, with float64
	for b.Loop() {
		s := plain.Start()
		without += advance(b, &s, 20_000, prover.Search.Next)
		s = crowded.Start()
		with += advance(b, &s, 20_000, prover.Search.Next)
	}
	b.ReportMetric(with/without, "times-slower")
}
