//go:build linux

package termtest

import (
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// A Terminal runs a real program, and shows what a user would see.
type Terminal struct {
	*testing.T
	cmd         *exec.Cmd
	master, tty *os.File
	mu          sync.Mutex
	screen      *vt.Emulator
	written     []byte
	ended       chan int
}

// Options describe a terminal that is not the usual one.
type Options struct {
	// Stdin is read in place of the terminal.
	Stdin io.Reader
	// Env is added to the environment, and Dir is the working directory.
	Env []string
	Dir string
	// Silent answers no question.
	Silent bool
	// TypedAhead is typed before the program starts.
	TypedAhead string
}

// plainEnv hides the terminal, multiplexer and clipboard of whoever runs the tests.
var plainEnv = []string{
	"TERM=xterm-256color", "LC_ALL=C.UTF-8", "COLORTERM=", "COLORFGBG=", "NO_COLOR=", "CLICOLOR=", "CI=",
	"TMUX=", "DISPLAY=", "WAYLAND_DISPLAY=",
}

// patience is how long to wait for something that should take a moment.
const patience = time.Minute

// Launch starts a program at 80x24. It reads the terminal if stdin is nil.
func Launch(t *testing.T, stdin io.Reader, program string, args ...string) *Terminal {
	t.Helper()
	return Options{Stdin: stdin}.Launch(t, program, args...)
}

// Launch starts a program at 80x24.
func (o Options) Launch(t *testing.T, program string, args ...string) *Terminal {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Skip("there are no pseudo-terminals here: ", err)
	}
	term := &Terminal{T: t, cmd: exec.Command(program, args...), master: master, tty: tty, screen: vt.NewEmulator(80, 24), ended: make(chan int, 1)}
	term.Resize(80, 24)
	term.cmd.Stdin, term.cmd.Stdout, term.cmd.Stderr = tty, tty, tty
	if o.Stdin != nil {
		term.cmd.Stdin = o.Stdin
	}
	term.cmd.Env = slices.Concat(os.Environ(), plainEnv, []string{"XDG_STATE_HOME=" + t.TempDir()}, o.Env)
	term.cmd.Dir = o.Dir
	term.Expect(o.TypedAhead, "")
	term.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	if err := term.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		_ = term.cmd.Wait() // the exit code says how it went
		term.ended <- term.cmd.ProcessState.ExitCode()
	}()
	var answers io.Writer = master
	if o.Silent {
		answers = io.Discard
	}
	go func() { _, _ = io.Copy(answers, term.screen) }()
	go func() { _, _ = io.Copy(term, master) }()
	t.Cleanup(func() {
		_ = term.cmd.Process.Kill()
		_, _ = tty.Close(), master.Close()
	})
	return term
}

// Write draws the program's output on the screen.
func (t *Terminal) Write(data []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.written = append(t.written, data...)
	return t.screen.Write(data)
}

// Written returns every byte that the program has written.
func (t *Terminal) Written() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return string(t.written)
}

// AwaitWritten waits until those bytes match.
func (t *Terminal) AwaitWritten(pattern string) {
	t.Helper()
	re := regexp.MustCompile(pattern)
	t.Until(pattern, func() bool { return re.Match(t.written) })
}

// Resize changes the size of the window.
func (t *Terminal) Resize(width, height int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.screen.Resize(width, height)
	if err := pty.Setsize(t.master, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		t.Fatal(err)
	}
}

// Until waits for a condition, which may read the screen.
func (t *Terminal) Until(what string, holds func() bool) {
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

// Expect types some keys, and waits until the screen matches.
func (t *Terminal) Expect(keys, pattern string) {
	t.Helper()
	if _, err := t.master.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	re := regexp.MustCompile(pattern)
	t.Until(pattern, func() bool { return re.MatchString(t.screen.String()) })
}

// AwaitRestored waits for the main screen, with echo and line editing on.
func (t *Terminal) AwaitRestored() {
	t.Helper()
	t.Until("the terminal to be restored", func() bool {
		modes, err := unix.IoctlGetTermios(int(t.tty.Fd()), unix.TCGETS)
		return !t.screen.IsAltScreen() && (err != nil || modes.Lflag&(unix.ICANON|unix.ECHO) == unix.ICANON|unix.ECHO)
	})
}

// Ends waits for the program to exit with a code and restore the terminal.
func (t *Terminal) Ends(want int) {
	t.Helper()
	t.Until("the end", func() bool { return len(t.ended) > 0 })
	if code := <-t.ended; code != want {
		t.Errorf("exit code %d, want %d", code, want)
	}
	t.AwaitRestored()
}

// Signal sends the program a signal.
func (t *Terminal) Signal(s syscall.Signal) {
	if err := t.cmd.Process.Signal(s); err != nil {
		t.Fatal(err)
	}
}

// AwaitAltScreen waits for the program to take over the screen.
func (t *Terminal) AwaitAltScreen() {
	t.Helper()
	t.Until("the screen", t.screen.IsAltScreen)
}

// Pid returns the id of the program's process.
func (t *Terminal) Pid() int { return t.cmd.Process.Pid }
