//go:build unix

package tui

import (
	"io"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
)

// While the process stops itself, its own signal goes to echo and is not relayed.
var (
	suspending atomic.Bool
	echo       = make(chan struct{})
)

// relaySuspend makes a SIGTSTP from outside do what Ctrl-Z does. Left to
// itself, it would stop the process with the terminal still raw.
func relaySuspend(send func(tea.Msg)) {
	stops := make(chan os.Signal, 1)
	signal.Notify(stops, syscall.SIGTSTP)
	go func() {
		for range stops {
			if suspending.Swap(false) {
				echo <- struct{}{}
			} else {
				go send(suspendMsg{}) // the event loop may be in Run, waiting for this one
			}
		}
	}()
}

// suspend has Bubble Tea give the terminal back, as it would for another program.
func suspend() tea.Cmd { return tea.Exec(stopper{}, func(error) tea.Msg { return resumedMsg{} }) }

type stopper struct{}

func (stopper) SetStdin(io.Reader)  {}
func (stopper) SetStdout(io.Writer) {}
func (stopper) SetStderr(io.Writer) {}

// Run stops the whole job, as Ctrl-Z would, and returns when it goes on.
func (stopper) Run() error {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, syscall.SIGCONT)
	defer signal.Stop(resumed)
	suspending.Store(true)
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	<-echo
	if err := syscall.Kill(os.Getpid(), syscall.SIGSTOP); err != nil {
		return err
	}
	<-resumed
	return nil
}
