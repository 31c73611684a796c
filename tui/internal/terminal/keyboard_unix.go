//go:build unix

package terminal

import (
	"errors"
	"os"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// A Keyboard is the terminal's input with the terminal's own answers taken out,
// whenever they come: Bubble Tea would read them as keys. It is still a file,
// so Bubble Tea can make it raw. A nil Keyboard asks nothing.
type Keyboard struct {
	*os.File
	// send is given each [BackgroundMsg].
	send func(tea.Msg)

	asked   bool
	awaited atomic.Bool
	// undecided is input that may be the start of an answer.
	undecided []byte
}

// escapeDelay tells the escape key from the first byte of an awaited answer.
const escapeDelay = 50 * time.Millisecond

// OpenKeyboard returns nil if there is no terminal.
func OpenKeyboard() *Keyboard {
	if term.IsTerminal(os.Stdin.Fd()) {
		return &Keyboard{File: os.Stdin}
	}
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return nil
	}
	return &Keyboard{File: tty}
}

// Options has Bubble Tea read the keyboard.
func (k *Keyboard) Options(send func(tea.Msg)) []tea.ProgramOption {
	if k == nil {
		return nil
	}
	k.send = send
	return []tea.ProgramOption{tea.WithInput(k)}
}

// Release closes what OpenKeyboard opened.
func (k *Keyboard) Release() {
	if k != nil && k.File != os.Stdin {
		_ = k.Close() // it was only read
	}
}

// AskBackground asks at most once, and reports whether this call did. The
// terminal must be raw, or it would echo its answer.
func (k *Keyboard) AskBackground() bool {
	if k == nil || k.asked {
		return false
	}
	k.asked = true
	k.awaited.Store(true)
	_, err := os.Stdout.WriteString(backgroundQuestion)
	return err == nil
}

// Read returns no bytes, and no error, when all that came was an answer.
func (k *Keyboard) Read(p []byte) (int, error) {
	if !k.awaited.Load() {
		return k.File.Read(p)
	}
	held := copy(p, k.undecided)
	n, err := k.File.Read(p[held:])
	keys, answers, undecided := sift(p[:held+n])
	for _, answer := range answers {
		k.awaited.Store(false)
		if msg, ok := readAnswer(answer); ok {
			k.send(msg)
		}
	}
	isEscapeKey := len(undecided) == 1 && !k.hasInputWithin(escapeDelay)
	if isEscapeKey || !k.awaited.Load() {
		keys = append(keys, undecided...)
		undecided = nil
	}
	k.undecided = undecided
	return copy(p, keys), err
}

// hasInputWithin uses select, since poll does not work on terminals on macOS.
func (k *Keyboard) hasInputWithin(delay time.Duration) bool {
	fd := int(k.Fd())
	for {
		var readable unix.FdSet
		readable.Set(fd)
		timeout := unix.NsecToTimeval(delay.Nanoseconds())
		ready, err := unix.Select(fd+1, &readable, nil, nil, &timeout)
		if !errors.Is(err, unix.EINTR) {
			return ready > 0
		}
	}
}
