//go:build linux

package bench

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/logictest"
)

const (
	releasedCommit = "6048980"
	branching      = "../testdata/branching.zippy"
)

// buildRelease builds the first release from the repository's history.
func buildRelease(b *testing.B) string {
	git, tar, dir := logictest.Program(b, "git"), logictest.Program(b, "tar"), b.TempDir()
	archive := filepath.Join(dir, "release.tar")
	if out, err := exec.Command(git, "-C", "..", "archive", "-o", archive, releasedCommit).CombinedOutput(); err != nil {
		b.Skipf("the history has no commit %s: %s", releasedCommit, out)
	}
	program := filepath.Join(dir, "release.exe")
	for _, command := range [][]string{{tar, "-xf", archive}, {"go", "build", "-o", program, "./cmd/zippy-tui"}} {
		process := exec.CommandContext(b.Context(), command[0], command[1:]...)
		process.Dir = dir
		process.Env = append(os.Environ(), "CGO_ENABLED=0")
		if out, err := process.CombinedOutput(); err != nil {
			b.Fatalf("%v: %v\n%s", process, err, out)
		}
	}
	return program
}

// A searchCost is what some runs of the program have taken.
type searchCost struct {
	elapsed, processor time.Duration
	peakBytes          int64
}

// add runs a program on the branching search. Its output must hold want.
func (c *searchCost) add(b *testing.B, program, want string, args ...string) {
	process := exec.CommandContext(b.Context(), program, append(args, branching)...)
	began := time.Now()
	out, err := process.CombinedOutput() // a limit has an exit code of its own
	if !strings.Contains(string(out), want) {
		b.Fatalf("%v: %v; want %q in:\n%s", process, err, want, out)
	}
	state := process.ProcessState
	c.elapsed += time.Since(began)
	c.processor += state.UserTime() + state.SystemTime()
	c.peakBytes = max(c.peakBytes, state.SysUsage().(*syscall.Rusage).Maxrss*1024)
}

// BenchmarkRelease reports the time of 200,000 steps as a share of what the first
// release takes, and checks that both take the same steps.
func BenchmarkRelease(b *testing.B) {
	released, ours := buildRelease(b), build(b)
	const limited = "limit after 200,000 steps"
	for _, c := range []struct {
		name, want string
		args       []string
	}{
		{"prove", limited, []string{"prove", "--max-steps", "200000"}},
		{"session", "step 200,000:", []string{"repl", "--max-steps", "0", "--do", "step 200000"}},
		{"depth-first", limited, []string{"prove", "--max-steps", "200000", "--strategy", "depth-first", "--max-depth", "0"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			var then, now searchCost
			for b.Loop() {
				then.add(b, released, c.want, c.args...)
				now.add(b, ours, c.want, c.args...)
			}
			b.ReportMetric(now.elapsed.Seconds()/float64(b.N), "s")
			b.ReportMetric(now.elapsed.Seconds()/then.elapsed.Seconds(), "elapsed-ratio")
			b.ReportMetric(now.processor.Seconds()/then.processor.Seconds(), "cpu-ratio")
			b.ReportMetric(float64(now.peakBytes)/(1<<20), "peak-MiB")
		})
	}
	b.Run("trace", func(b *testing.B) {
		trace := func(program string) *bufio.Scanner {
			path := filepath.Join(b.TempDir(), "trace.jsonl")
			new(searchCost).add(b, program, limited, "prove", "--max-steps", "200000", "--trace", path)
			file, err := os.Open(path)
			if err != nil {
				b.Fatal(err)
			}
			b.Cleanup(func() { _ = file.Close() })
			return bufio.NewScanner(file)
		}
		for b.Loop() {
			lines, err := agreeing(trace(released), trace(ours))
			if err != nil || lines != 200_001 {
				b.Fatalf("the traces agree on %d lines: %v", lines, err)
			}
			b.ReportMetric(float64(lines), "equal-lines")
		}
	})
}

// agreeing counts the lines of two traces. Each field of the released one must be in ours.
func agreeing(released, ours *bufio.Scanner) (lines int, err error) {
	for ; released.Scan(); lines++ {
		ours.Scan() // at its end the line is empty, which is not JSON
		var want, got map[string]any
		if err := json.Unmarshal(released.Bytes(), &want); err != nil {
			return lines, err
		}
		if err := json.Unmarshal(ours.Bytes(), &got); err != nil {
			return lines, err
		}
		for field, value := range want {
			if !reflect.DeepEqual(got[field], value) {
				return lines, fmt.Errorf("%s is %v, and was %v", field, got[field], value)
			}
		}
	}
	if ours.Scan() {
		return lines, fmt.Errorf("ours goes on with %s", ours.Text())
	}
	return lines, released.Err()
}

// BenchmarkMillionSteps runs prove under the default limits on time and memory.
func BenchmarkMillionSteps(b *testing.B) {
	program := build(b)
	var cost searchCost
	for b.Loop() {
		cost.add(b, program, "limit after 1,000,000 steps", "prove", "--max-steps", "1000000")
	}
	b.ReportMetric(cost.elapsed.Seconds()/float64(b.N), "s")
	b.ReportMetric(float64(cost.peakBytes)/1e6, "peak-B/step")
}
