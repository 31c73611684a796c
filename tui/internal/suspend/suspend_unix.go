//go:build unix

package suspend

import (
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// A Relay turns SIGTSTP into a [RequestMsg]. Left to itself, the signal would
// stop the process with the terminal still raw.
//
// Go never gives a caught SIGTSTP its default action back, so only a program
// that ends with the explorer should start one.
type Relay struct {
	signals chan os.Signal
	// While the process stops itself, its own signal goes to echo and is not relayed.
	suspending atomic.Bool
	echo       chan struct{}
	running    sync.WaitGroup
}

// StartRelay catches SIGTSTP until [Relay.Stop].
func StartRelay(send func(tea.Msg)) *Relay {
	r := &Relay{signals: make(chan os.Signal, 1), echo: make(chan struct{}, 1)}
	signal.Notify(r.signals, syscall.SIGTSTP)
	r.running.Go(func() {
		for range r.signals {
			if r.suspending.Swap(false) {
				r.echo <- struct{}{}
			} else {
				r.running.Go(func() { send(RequestMsg{}) }) // the event loop may be waiting for an echo
			}
		}
	})
	return r
}

// Stop returns when the relay's goroutines have ended. The relay may be nil.
func (r *Relay) Stop() {
	if r != nil {
		signal.Stop(r.signals)
		close(r.signals)
		r.running.Wait()
	}
}

// Process has Bubble Tea give the terminal back, as it would for another
// program, and stops the whole job. The relay is nil if none was started.
func Process(r *Relay) tea.Cmd {
	return tea.Exec(stopper{r}, func(error) tea.Msg { return ResumedMsg{} })
}

type stopper struct{ relay *Relay }

func (stopper) SetStdin(io.Reader)  {}
func (stopper) SetStdout(io.Writer) {}
func (stopper) SetStderr(io.Writer) {}

// Run returns when the job goes on.
func (s stopper) Run() error {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, syscall.SIGCONT)
	defer signal.Stop(resumed)
	if s.relay != nil {
		s.relay.suspending.Store(true)
	}
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	if s.relay == nil {
		select {
		case <-resumed:
		case <-time.After(time.Second): // the signal was caught or ignored
		}
		return nil
	}
	<-s.relay.echo
	if err := syscall.Kill(os.Getpid(), syscall.SIGSTOP); err != nil {
		return err
	}
	<-resumed
	return nil
}
