//go:build linux

package bench

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

// A usage is what one process cost.
type usage struct{ seconds, mebibytes float64 }

// usageOf runs a program that is meant to exit with 1, and returns its output and its cost.
func usageOf(b *testing.B, process *exec.Cmd) ([]byte, usage) {
	out, err := process.Output()
	state := process.ProcessState
	if state.ExitCode() != 1 {
		b.Fatalf("%v: want the exit code 1, got %v", process, err)
	}
	return out, usage{(state.UserTime() + state.SystemTime()).Seconds(), float64(state.SysUsage().(*syscall.Rusage).Maxrss) / 1024}
}

// A diamondLog is what coqc wrote while it failed on a tower of diamonds.
type diamondLog struct {
	path  string
	bytes float64
	coqc  usage
}

func writeDiamondLog(b *testing.B, diamonds int) diamondLog {
	const generator = "../../shared/logs/coq/gen_diamond.sh"
	coqc, dir := logictest.Program(b, "coqc"), b.TempDir()
	if _, err := os.Stat(generator); err != nil {
		b.Skip("the Coq file comes from ", generator, ", which is absent")
	}
	file, err := exec.Command(logictest.Program(b, "sh"), generator, strconv.Itoa(diamonds)).Output()
	if err != nil {
		b.Fatal(err)
	}
	// The log goes straight to its file, since a child's peak memory counts its parent's.
	path := filepath.Join(dir, "tower.log")
	_, cost := usageOf(b, exec.Command(logictest.Program(b, "sh"), "-c", `exec "$0" -q -noglob "$1" > "$2"`, coqc, write(b, dir, "tower.v", string(file)), path))
	info, err := os.Stat(path)
	if err != nil {
		b.Fatal(err)
	}
	return diamondLog{path, float64(info.Size()), cost}
}

// BenchmarkDiagnoseLog runs the whole program on the logs of 11 and of 14 diamonds.
// For the larger it reports the processor time as a share of coqc's, and the peak
// memory. From the two it reports how many times each grows for ten times the bytes.
func BenchmarkDiagnoseLog(b *testing.B) {
	small, large := writeDiamondLog(b, 11), writeDiamondLog(b, 14)
	program := build(b)
	add := func(total *usage, log diamondLog) {
		out, cost := usageOf(b, exec.Command(program, "diagnose", "--json", log.path))
		if !bytes.Contains(out, []byte(`"kind":"missing","goal":"T0 nat"`)) && !bytes.Contains(out, []byte(`"kind":"missing","goal":"(T0 nat)"`)) {
			b.Fatalf("the missing instance is not found:\n%s", out)
		}
		total.seconds += cost.seconds
		total.mebibytes = max(total.mebibytes, cost.mebibytes)
	}
	var onSmall, onLarge usage
	for b.Loop() {
		add(&onSmall, small)
		add(&onLarge, large)
	}
	tenfold := 10 * small.bytes / large.bytes
	b.ReportMetric(large.bytes/1e6, "log-MB")
	b.ReportMetric(onLarge.seconds/float64(b.N)/large.coqc.seconds, "share-of-coqc")
	b.ReportMetric(onLarge.mebibytes, "peak-MiB")
	b.ReportMetric(tenfold*onLarge.seconds/onSmall.seconds, "time-ratio")
	b.ReportMetric(tenfold*onLarge.mebibytes/onSmall.mebibytes, "memory-ratio")
}
