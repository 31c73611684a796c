package workbench_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/workbench"
)

// provedGoals returns the work of proving a goal state of so many independent goals.
func provedGoals(tb testing.TB, count int) workbench.Work {
	tb.Helper()
	goals := make([]string, count)
	for i := range goals {
		goals[i] = fmt.Sprintf("p%d -> p%d", i, i)
	}
	src := workbench.Source{Input: problem.Inline(strings.Join(goals, " ; "))}
	file, err := problem.Load(src.Input, nil)
	if err != nil {
		tb.Fatal(err)
	}
	p := prover.NewFactory(file, false).For(file.Goals[0])
	return workbench.Work{Source: src, Prover: p, Outcome: p.Prove(tb.Context(), prover.Request{})}
}

// BenchmarkScript gives the time for each goal, which should not grow with their number.
func BenchmarkScript(b *testing.B) {
	for _, count := range []int{500, 2000, 8000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			work := provedGoals(b, count)
			for b.Loop() {
				if err := work.Export(b.Context(), io.Discard, "script"); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/goal")
		})
	}
}
