//go:build unix

package bench

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// BenchmarkScaling runs the whole program, from reading to the verdict, on
// inputs of 9,000 and of 90,000 elements. It reports how many times the
// processor time and the peak memory grow, leaving out what it costs to start.
func BenchmarkScaling(b *testing.B) {
	program, dir := build(b), b.TempDir()
	joined := func(n int, format, separator string) string {
		parts := make([]string, n)
		for i := range parts {
			parts[i] = fmt.Sprintf(format, i, i+1)
		}
		return strings.Join(parts, separator)
	}
	cost := func(b *testing.B, text string) (seconds, memory float64) {
		process := exec.Command(program, "prove", "--logic", "intuitionistic", write(b, dir, "input.zippy", text))
		if err := process.Run(); err != nil {
			b.Fatal(err)
		}
		state := process.ProcessState
		return (state.UserTime() + state.SystemTime()).Seconds(), float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	}
	for name, input := range map[string]func(n int) string{
		"long":  func(n int) string { return fmt.Sprintf("%s, p0 |- p%d", joined(n, "p%d -> p%d", ", "), n) },
		"deep":  func(n int) string { return joined(n, "(p%[1]d", " -> ") + " -> p0" + strings.Repeat(")", n) },
		"goals": func(n int) string { return joined(n, "p%d & q%d -> p%[1]d", "\n") },
	} {
		b.Run(name, func(b *testing.B) {
			var seconds, memory [3]float64
			for b.Loop() {
				for i, n := range []int{1, 9000, 90_000} {
					s, m := cost(b, input(n))
					seconds[i], memory[i] = seconds[i]+s, memory[i]+m
				}
			}
			b.ReportMetric((seconds[2]-seconds[0])/(seconds[1]-seconds[0]), "time-ratio")
			b.ReportMetric((memory[2]-memory[0])/(memory[1]-memory[0]), "memory-ratio")
		})
	}
}
