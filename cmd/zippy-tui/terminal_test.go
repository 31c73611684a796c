//go:build linux

package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/termtest"
)

func launch(t *testing.T, stdin io.Reader, args ...string) *termtest.Terminal {
	t.Helper()
	return termtest.Launch(t, stdin, "zippy-tui", args...)
}

func TestFigure1InATerminal(t *testing.T) {
	term := launch(t, nil, "figure-1")
	term.Expect("", `step 0 · searching(?s:.*)▸ 80% ∨L`)
	for i, want := range []string{`»∨L 80%«`, `»∨R 80%«`, `»✗ →I 60%«`, `(?s)Clusters 2.*▸ 12% Assm.*80% × 50% × 30%`} {
		term.Expect(" ", fmt.Sprintf(`step %d · searching(?s:.*)%s`, i+1, want))
	}
	term.Expect("\x1b[A", `»\[A ⊢ A ∧ A\]«`)
	term.Expect("kh", `»✗ ∨L 80%«`)
	term.Expect("h", `nothing to the left`)
	term.Expect("u", `step 3 · searching`)
	term.Expect("c", `step 6 · proved`)
	term.Resize(20, 5)
	term.Expect("", `\A +step 6 · proved`)
	term.Resize(120, 40)
	term.Expect("p", `─ ∨R`)
	term.Expect("q", "")
	term.Ends(0)
}

func TestACorpusProblemInATerminal(t *testing.T) {
	folder := filepath.Dir(logictest.Corpus(t)[0].Path)
	term := launch(t, nil, filepath.Join(folder, "SYJ201+1.001.p"), "--logic", "intuitionistic")
	term.Expect("", `g4ip.*step 0`)
	term.Expect("   ", `step 3 · searching`)
	term.Expect("c", `step \d+ · proved`)
}

func TestKeysStayLiveDuringARun(t *testing.T) {
	term := launch(t, nil, "endless", "--max-steps", "0")
	term.Expect("", `step 0`)
	term.Expect("c", `running · step \d{3}`)
	term.Expect("gv", `(?s)running.*Outline.*»\[⊢ t\(o\)\]«`)
	term.Expect("c", `paused at step`)
	term.Expect("c", `running`)
	term.Expect("\x03", "")
	term.Ends(130)

	term = launch(t, strings.NewReader("use paper\ntactic spin = spin\ngoal p"), "-", "--max-steps", "0")
	term.Expect("", `step 0`)
	term.Expect(" ", `running`)
	term.Expect("c", `paused at step 0`)
}

func TestTheMemoryLimitLeavesTheExplorerUsable(t *testing.T) {
	term := launch(t, nil, "endless", "--max-memory", "24MiB", "--do", "continue")
	term.Expect("", `step \d+ · limit(?s:.*)--max-memory`)
	term.Expect("0 ", `step 1 · searching`)
}

func TestSignalsRestoreTheTerminalAndKeepWork(t *testing.T) {
	signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP) // or, under nohup, the program would inherit ignoring it
	defer signal.Reset(syscall.SIGHUP)
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		term := launch(t, nil, "figure-1", "--do", "apply ∨R")
		term.Expect("", `step 1`)
		term.Signal(s)
		term.Ends(128 + int(s))
		term.Expect("", `by hand went into`)
	}
}

func TestSuspendAndResume(t *testing.T) {
	term := launch(t, nil, "figure-1")
	term.Expect("", `step 0`)
	for i, suspend := range []func(){func() { term.Expect("\x1a", "") }, func() { term.Signal(syscall.SIGTSTP) }} {
		suspend()
		term.Until("the process to stop", func() bool {
			stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", term.Pid()))
			return strings.Contains(string(stat), ") T ")
		})
		term.AwaitRestored()
		term.Signal(syscall.SIGCONT)
		term.AwaitAltScreen()
		term.Expect("", `step \d`)
		term.Expect(" ", fmt.Sprint("step ", i+1))
	}
}

func TestWatch(t *testing.T) {
	dir := t.TempDir()
	save := func(name, text string) {
		temporary := filepath.Join(dir, ".new")
		if err := os.WriteFile(temporary, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Rename(temporary, filepath.Join(dir, name)); err != nil {
			t.Fatal(err)
		}
	}
	save("rules.zippy", "use paper\n")
	save("p.zippy", "use \"rules.zippy\"\ngoal A ⊢ (B → C) ∨ (A ∧ A)\n")
	term := launch(t, nil, filepath.Join(dir, "p.zippy"), "--watch", "--do", "step 4")
	term.Expect("", `watching · step 4 · searching`)
	save("rules.zippy", "use papr\n")
	term.Expect("", `file has errors · step 4 · searching(?s:.*)rules.zippy:1:5`)
	save("rules.zippy", "use paper\npriority ∨L 1%\n")
	term.Expect("", `watching · step 4 · proved`)
}

func TestInterruptKeepsResults(t *testing.T) {
	term := launch(t, nil, "prove", "figure-1", "endless", "fallacy", "--max-steps", "0", "--timeout", "0")
	term.Expect("", `figure-1: proved(?s:.*)░.*33%`)
	term.Expect("\x03", `figure-1: proved(?s:.*)endless: limit.*interrupted`)
	term.Ends(130)

	term = launch(t, nil, "repl", "endless", "--max-steps", "0")
	term.Expect("", `step 0>`)
	term.Expect("step 2; continue\n", `step 2: `)
	time.Sleep(300 * time.Millisecond) // nothing shows that the run has begun
	term.Expect("\x03", `paused at step`)
	term.Expect("quit\n", "")
	term.Ends(0)
}

func TestClosedAndFullOutputs(t *testing.T) {
	closed, pipe, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	closed.Close()
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer full.Close()
	for _, args := range []string{"prove figure-1", "repl figure-1 --do step", "examples", "check lk", "figure-1 --snapshot 80x24"} {
		for out, want := range map[*os.File]string{pipe: `\A\z`, full: `\Azippy-tui: .*no space left on device\n\z`} {
			var stderr strings.Builder
			cmd := exec.Command("zippy-tui", strings.Fields(args)...)
			cmd.Stdout, cmd.Stderr = out, &stderr
			if err := cmd.Run(); err == nil || !regexp.MustCompile(want).MatchString(stderr.String()) {
				t.Errorf("%s into %s: %v, %q", args, out.Name(), err, stderr.String())
			}
		}
	}
}
