package bench

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

// limit is how long a program may take over one problem.
const limit = 10 * time.Second

// A prover returns the command for some problems, and reads the verdict on one.
type prover struct {
	command func(files ...logictest.CorpusFile) []string
	read    func(exit int, output string) (valid, decided bool)
}

// run starts a process, and returns the processor time that it took.
func run(b *testing.B, command []string) (exit int, output string, took time.Duration) {
	ctx, cancel := context.WithTimeout(b.Context(), limit)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	out, err := process.CombinedOutput()
	state := process.ProcessState
	if state == nil {
		b.Fatal(err)
	}
	return state.ExitCode(), string(out), state.UserTime() + state.SystemTime()
}

// survey returns the time for each problem that p decides, one process each.
// After a family's first failure its larger sizes are not tried.
func (p prover) survey(b *testing.B, l logic.Logic) map[string]time.Duration {
	times, failed := map[string]time.Duration{}, map[string]bool{}
	for _, f := range logictest.Corpus(b) {
		name, _ := family(f)
		if failed[name] {
			continue
		}
		exit, output, took := run(b, p.command(f))
		switch valid, decided := p.read(exit, output); {
		case !decided:
			failed[name] = true
		case valid != f.Valid[l]:
			b.Fatalf("%s gets the wrong verdict:\n%s", f.Name, output)
		default:
			times[f.Name] = took
		}
	}
	return times
}

// build builds the program as it is released, and returns its path.
func build(b *testing.B) string {
	program := filepath.Join(b.TempDir(), "zippy-tui.exe")
	compiler := exec.CommandContext(b.Context(), "go", "build", "-o", program, "../cmd/zippy-tui")
	compiler.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := compiler.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, out)
	}
	return program
}

// zippy is given each file as it is, or in disguise, and asked for the verdict
// without a derivation.
func zippy(b *testing.B, l logic.Logic, disguised bool) prover {
	logictest.Corpus(b)
	program, dir := build(b), b.TempDir()
	return prover{
		command: func(files ...logictest.CorpusFile) []string {
			command := []string{program, "prove", "--json", "--jobs", "1", "--logic", l.String()}
			for _, f := range files {
				if disguised {
					f.Path = write(b, dir, f.Name+".zippy", disguise(read(b, l, f), 1).String())
				}
				command = append(command, f.Path)
			}
			return command
		},
		read: func(exit int, _ string) (bool, bool) { return exit == 0, exit == 0 || exit == 1 },
	}
}

func write(b *testing.B, dir, name, text string) string {
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		b.Fatal(err)
	}
	return path
}

// BenchmarkILTP runs the program on the whole corpus. Its times are for the
// problems of [TestCorpus], so that they do not grow when one more is decided.
// The batch time is for one process that is given all of those files.
func BenchmarkILTP(b *testing.B) {
	for _, l := range logics {
		for _, form := range []string{"plain", "disguised"} {
			b.Run(l.String()+"/"+form, func(b *testing.B) {
				p := zippy(b, l, form == "disguised")
				for b.Loop() {
					times := p.survey(b, l)
					var total, longest time.Duration
					var batch []logictest.CorpusFile
					for _, f := range logictest.Corpus(b) {
						if holes(l, f) <= testedHoles {
							total, longest = total+times[f.Name], max(longest, times[f.Name])
							batch = append(batch, f)
						}
					}
					exit, output, together := run(b, p.command(batch...))
					if exit != 1 { // some are refuted, and none is left undecided
						b.Fatalf("the batch exits with %d:\n%s", exit, output)
					}
					b.ReportMetric(together.Seconds(), "batch-cpu-s")
					b.ReportMetric(float64(len(times)), "decided")
					b.ReportMetric(total.Seconds(), "cpu-s")
					b.ReportMetric(longest.Seconds(), "longest-cpu-s")
				}
			})
		}
	}
}

// BenchmarkTauto runs Coq's tauto beside the program, in intuitionistic logic. The
// times are for the problems that both decide. The net ratio leaves out what
// coqc takes over an empty file, and nothing of ours.
func BenchmarkTauto(b *testing.B) {
	const l = logic.Intuitionistic
	coqc, ours, dir := logictest.Program(b, "coqc"), zippy(b, l, false), b.TempDir()
	tauto := prover{
		command: func(files ...logictest.CorpusFile) []string {
			var doc export.Document
			for _, f := range files {
				doc.Goals = append(doc.Goals, read(b, l, f))
			}
			var text strings.Builder
			if err := export.Coq(b.Context(), &text, doc); err != nil {
				b.Fatal(err)
			}
			statement, _, _ := strings.Cut(text.String(), "Proof.")
			return []string{coqc, write(b, dir, "goal.v", statement+"Proof. intros. tauto. Qed.\n")}
		},
		read: func(exit int, output string) (bool, bool) {
			return exit == 0, exit == 0 || strings.Contains(output, "tauto failed")
		},
	}
	for b.Loop() {
		start := limit
		for range 5 {
			_, _, took := run(b, []string{coqc, write(b, dir, "empty.v", "")})
			start = min(start, took)
		}
		ourTimes, theirTimes := ours.survey(b, l), tauto.survey(b, l)
		var our, their, net time.Duration
		for name, took := range theirTimes {
			if ourTime, both := ourTimes[name]; both {
				our, their, net = our+ourTime, their+took, net+took-start
			}
		}
		b.ReportMetric(float64(len(ourTimes)), "zippy-decided")
		b.ReportMetric(float64(len(theirTimes)), "tauto-decided")
		b.ReportMetric(our.Seconds(), "zippy-cpu-s")
		b.ReportMetric(their.Seconds(), "tauto-cpu-s")
		b.ReportMetric(their.Seconds()/our.Seconds(), "ratio")
		b.ReportMetric(net.Seconds()/our.Seconds(), "net-ratio")
	}
}
