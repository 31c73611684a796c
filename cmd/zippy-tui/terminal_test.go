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
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/zippy/zippy/internal/logictest"
)

// A terminal runs the real program, and shows what a user would see.
type terminal struct {
	*testing.T
	cmd         *exec.Cmd
	master, tty *os.File
	mu          sync.Mutex
	screen      *vt.Emulator
	ended       chan int
}

// patience is how long to wait for something that should take a moment.
const patience = time.Minute

func launch(t *testing.T, stdin io.Reader, args ...string) *terminal {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip("there are no pseudo-terminals here: ", err)
	}
	term := &terminal{T: t, cmd: exec.Command("zippy-tui", args...), master: master, tty: tty, screen: vt.NewEmulator(80, 24), ended: make(chan int, 1)}
	term.resize(80, 24)
	if term.cmd.Stdin, term.cmd.Stdout, term.cmd.Stderr = tty, tty, tty; stdin != nil {
		term.cmd.Stdin = stdin
	}
	term.cmd.Env = append(os.Environ(), "TERM=xterm-256color", "XDG_STATE_HOME="+t.TempDir())
	term.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	if err := term.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() { term.ended <- exitCode(term.cmd.Wait()) }()
	go func() { _, _ = io.Copy(master, term.screen) }() // its answers to the program's questions
	go func() { _, _ = io.Copy(term, master) }()
	t.Cleanup(func() {
		_ = term.cmd.Process.Kill()
		_, _ = tty.Close(), master.Close()
	})
	return term
}

func (t *terminal) Write(data []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.screen.Write(data)
}

func (t *terminal) resize(width, height int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.screen.Resize(width, height)
	if err := pty.Setsize(t.master, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		t.Fatal(err)
	}
}

func (t *terminal) until(what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(5 * time.Millisecond) {
		t.mu.Lock()
		ok, screen := holds(), t.screen.String()
		t.mu.Unlock()
		if ok {
			return
		} else if time.Now().After(deadline) {
			t.Fatalf("waited for %s:\n%s", what, screen)
		}
	}
}

// expect types some keys, and waits until the screen matches.
func (t *terminal) expect(keys, pattern string) {
	t.Helper()
	if _, err := t.master.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	re := regexp.MustCompile(pattern)
	t.until(pattern, func() bool { return re.MatchString(t.screen.String()) })
}

func (t *terminal) awaitRestored() {
	t.Helper()
	t.until("the terminal to be restored", func() bool {
		modes, err := unix.IoctlGetTermios(int(t.tty.Fd()), unix.TCGETS)
		return !t.screen.IsAltScreen() && (err != nil || modes.Lflag&(unix.ICANON|unix.ECHO) == unix.ICANON|unix.ECHO)
	})
}

func (t *terminal) ends(want int) {
	t.Helper()
	t.until("the end", func() bool { return len(t.ended) > 0 })
	if code := <-t.ended; code != want {
		t.Errorf("exit code %d, want %d", code, want)
	}
	t.awaitRestored()
}

func (t *terminal) signal(s syscall.Signal) {
	if err := t.cmd.Process.Signal(s); err != nil {
		t.Fatal(err)
	}
}

func TestFigure1InATerminal(t *testing.T) {
	term := launch(t, nil, "figure-1")
	term.expect("", `step 0 · searching(?s:.*)▸ 80% ∨L`)
	for i, want := range []string{`»∨L 80%«`, `»∨R 80%«`, `»✗ →I 60%«`, `(?s)▸ 12% Assm.*80% × 50% × 30%.*2 \{A ⊢ A\}`} {
		term.expect(" ", fmt.Sprintf(`step %d · searching(?s:.*)%s`, i+1, want))
	}
	term.expect("\x1b[A", `»\[A ⊢ A ∧ A\]«`)
	term.expect("kh", `»✗ ∨L 80%«`)
	term.expect("h", `nothing to the left`)
	term.expect("u", `step 3 · searching`)
	term.expect("c", `step 6 · proved`)
	term.resize(20, 5)
	term.expect("", `\A +step 6 · proved`)
	term.resize(120, 40)
	term.expect("p", `─ ∨R`)
	term.expect("q", "")
	term.ends(0)
}

func TestACorpusProblemInATerminal(t *testing.T) {
	folder := filepath.Dir(logictest.Corpus(t)[0].Path)
	term := launch(t, nil, filepath.Join(folder, "SYJ201+1.001.p"), "--logic", "intuitionistic")
	term.expect("", `g4ip.*step 0`)
	term.expect("   ", `step 3 · searching`)
	term.expect("c", `step \d+ · proved`)
}

func TestKeysStayLiveDuringARun(t *testing.T) {
	term := launch(t, nil, "endless", "--max-steps", "0")
	term.expect("", `step 0`)
	term.expect("c", `running · step \d{3}`)
	term.expect("gv", `(?s)running.*Outline.*»\[⊢ t\(o\)\]«`)
	term.expect("c", `paused at step`)
	term.expect("c", `running`)
	term.expect("\x03", "")
	term.ends(130)

	term = launch(t, strings.NewReader("use paper\ntactic spin = spin\ngoal p"), "-", "--max-steps", "0")
	term.expect("", `step 0`)
	term.expect(" ", `running`)
	term.expect("c", `paused at step 0`)
}

func TestTheMemoryLimitLeavesTheExplorerUsable(t *testing.T) {
	term := launch(t, nil, "endless", "--max-memory", "24MiB", "--do", "continue")
	term.expect("", `step \d+ · limit(?s:.*)--max-memory`)
	term.expect("0 ", `step 1 · searching`)
}

func TestSignalsRestoreTheTerminalAndKeepWork(t *testing.T) {
	signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP) // or, under nohup, the program would inherit ignoring it
	defer signal.Reset(syscall.SIGHUP)
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		term := launch(t, nil, "figure-1", "--do", "apply ∨R")
		term.expect("", `step 1`)
		term.signal(s)
		term.ends(128 + int(s))
		term.expect("", `by hand went into`)
	}
}

func TestSuspendAndResume(t *testing.T) {
	term := launch(t, nil, "figure-1")
	term.expect("", `step 0`)
	for i, suspend := range []func(){func() { term.expect("\x1a", "") }, func() { term.signal(syscall.SIGTSTP) }} {
		suspend()
		term.until("the process to stop", func() bool {
			stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", term.cmd.Process.Pid))
			return strings.Contains(string(stat), ") T ")
		})
		term.awaitRestored()
		term.signal(syscall.SIGCONT)
		term.until("the screen", func() bool { return term.screen.IsAltScreen() })
		term.expect("", `step \d`)
		term.expect(" ", fmt.Sprint("step ", i+1))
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
	term.expect("", `watching · step 4 · searching`)
	save("rules.zippy", "use papr\n")
	term.expect("", `file has errors · step 4 · searching(?s:.*)rules.zippy:1:5`)
	save("rules.zippy", "use paper\npriority ∨L 1%\n")
	term.expect("", `watching · step 4 · proved`)
}

func TestInterruptKeepsResults(t *testing.T) {
	term := launch(t, nil, "prove", "figure-1", "endless", "fallacy", "--max-steps", "0", "--timeout", "0")
	term.expect("", `figure-1: proved(?s:.*)░.*33%`)
	term.expect("\x03", `figure-1: proved(?s:.*)endless: limit.*interrupted`)
	term.ends(130)

	term = launch(t, nil, "repl", "endless", "--max-steps", "0")
	term.expect("", `step 0>`)
	term.expect("step 2; continue\n", `step 2: `)
	time.Sleep(300 * time.Millisecond) // nothing shows that the run has begun
	term.expect("\x03", `paused at step`)
	term.expect("quit\n", "")
	term.ends(0)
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
