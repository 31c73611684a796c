package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// loaders are the commands that load an input, with the exit code of each at a limit.
var loaders = map[string]int{"prove --json": 3, "check": 3, "diagnose": 1, "repl --do quit": 3, "explore --snapshot 80x24": 3}

// writeRepeated makes a file of a format filled in with each number, between a head and a tail.
func writeRepeated(t *testing.T, name, format string, count int, tail string) string {
	t.Helper()
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i)
	}
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text.String()+tail), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheMemoryLimitHoldsWhileLoading(t *testing.T) {
	recording := filepath.Join(t.TempDir(), "long.zrec")
	if out, code := zippy(nil, "prove", "endless", "--max-steps", "40000", "--max-memory", "0", "--save", recording); code != 3 {
		t.Fatal(out)
	}
	inputs := []string{
		recording,
		writeRepeated(t, "axioms.p", "fof(a,axiom,p%d => q).\n", 60_000, "fof(c,conjecture,$true)."),
		writeRepeated(t, "one-goal.zippy", "p%d -> q, ", 100_000, "z |- z"),
	}
	for _, input := range inputs {
		for command, want := range loaders {
			out, code := zippy(nil, append(strings.Fields(command), input, "--max-memory", "16MiB")...)
			searched := strings.Contains(out, `"logic"`)
			if code != want || !strings.Contains(out, "limit") || !strings.Contains(out, "max-memory") || searched {
				t.Errorf("%s %s: exit code %d after %.300s", command, filepath.Base(input), code, out)
			}
		}
	}
	out, _ := zippy(nil, "prove", "figure-1", inputs[1], "figure-1", "--max-memory", "16MiB")
	if strings.Count(out, "figure-1: proved") != 2 {
		t.Errorf("a large input stops its neighbours:\n%s", out)
	}
}

func TestSavedLimitsDoNotHoldWhileLoading(t *testing.T) {
	recording := filepath.Join(t.TempDir(), "small.zrec")
	zippy(nil, "repl", "figure-1", "--do", "continue; set timeout 1ns; set max-memory 1KiB; save "+recording)
	if out, code := zippy(nil, "check", recording, "--timeout", "1h", "--max-memory", "1GiB"); code != 0 || !strings.Contains(out, "proved") {
		t.Errorf("exit code %d after %s", code, out)
	}
}

// The pipe stays open and silent, so only the limit can end each command.
func TestTheTimeoutHoldsOnASilentPipe(t *testing.T) {
	silent, held, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer silent.Close()
	defer held.Close()
	for command, want := range loaders {
		cmd := exec.Command("zippy-tui", append(strings.Fields(command), "-", "--timeout", "20ms")...)
		cmd.Stdin = silent
		out, err := cmd.CombinedOutput()
		if exitCode(err) != want || !strings.Contains(string(out), "limit") || !strings.Contains(string(out), "timeout") {
			t.Errorf("%s: %v after %s", command, err, out)
		}
	}
}

func TestWorkIsRescuedWhenTheOutputCloses(t *testing.T) {
	reader, closed, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer closed.Close()
	for _, stderrToo := range []bool{false, true} {
		state := t.TempDir()
		var said strings.Builder
		cmd := exec.Command("zippy-tui", "repl", "figure-1")
		cmd.Env = append(os.Environ(), "XDG_STATE_HOME="+state)
		cmd.Stdin = strings.NewReader("apply ∨R\n")
		cmd.Stdout = closed
		cmd.Stderr = &said
		if stderrToo {
			cmd.Stderr = closed
		}
		if err := cmd.Run(); err == nil || !stderrToo && !strings.HasPrefix(said.String(), "Your 1 step by hand went into") {
			t.Errorf("%v after %q", err, said.String())
		}
		if out, _ := zippy(nil, "check", filepath.Join(state, "zippy")); !strings.Contains(out, "1 by hand") {
			t.Errorf("with standard error closed %v: %s", stderrToo, out)
		}
	}
}
