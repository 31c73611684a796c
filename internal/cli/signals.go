package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
)

// Signals turns Ctrl-C, SIGTERM and a hang-up into the end of a context, so
// that each command can finish cleanly.
type Signals struct {
	Context context.Context
	// While diverted is set, Ctrl-C goes to interrupts and ends nothing.
	diverted   atomic.Bool
	interrupts chan os.Signal
	received   atomic.Int32
}

// WatchSignals catches the signals for the rest of the process's life.
func WatchSignals() *Signals {
	ctx, cancel := context.WithCancel(context.Background())
	s := &Signals{Context: ctx, interrupts: make(chan os.Signal, 1)}
	incoming := make(chan os.Signal, 1)
	for _, sig := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		underNohup := sig == syscall.SIGHUP && signal.Ignored(sig)
		if !underNohup {
			signal.Notify(incoming, sig)
		}
	}
	go func() {
		defer cancel()
		for sig := range incoming {
			if !s.divert(sig) {
				s.received.Store(int32(sig.(syscall.Signal)))
				return
			}
		}
	}()
	return s
}

// divert passes a Ctrl-C on, unless the last one has not even been read.
func (s *Signals) divert(sig os.Signal) bool {
	if sig != os.Interrupt || !s.diverted.Load() {
		return false
	}
	select {
	case s.interrupts <- sig:
		return true
	default:
		return false
	}
}

// Interrupts has Ctrl-C go to the channel that it returns, and end nothing.
func (s *Signals) Interrupts() <-chan os.Signal {
	s.diverted.Store(true)
	return s.interrupts
}

// OutliveOutput makes a write to a closed pipe an error, where it would have
// killed the process, so that work can still be put aside.
func (s *Signals) OutliveOutput() { signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) }

// An Exit is a command's exit code, where that is all there is to say.
type Exit int

// BadInput is the exit code after any error that is not an [Exit].
const BadInput = 2

// NoAnswer is the exit code after a limit.
const NoAnswer = 3

func (e Exit) Error() string { return fmt.Sprint("exit code ", int(e)) }

// Finish prints the error that a program ended with, and returns its exit code.
// That follows the shell's custom for a process that a signal ended.
func (s *Signals) Finish(program string, err error) int {
	var code Exit
	interrupted := errors.Is(err, context.Canceled)
	switch {
	case err == nil || errors.As(err, &code) || interrupted:
	case errors.Is(err, syscall.EPIPE):
		code = 128 + Exit(syscall.SIGPIPE)
	case errors.As(err, new(search.Limit)) && errors.As(err, new(*source.Error)):
		code = NoAnswer
		fmt.Fprintln(os.Stderr, source.Detail(err))
	case errors.As(err, new(*source.Error)):
		code = BadInput
		fmt.Fprintln(Stderr(), source.Detail(err))
	default:
		code = BadInput
		fmt.Fprintf(Stderr(), "%s: %s\n", program, source.Detail(err))
	}
	if sig := s.received.Load(); sig != 0 {
		return 128 + int(sig)
	}
	if interrupted {
		return 128 + int(syscall.SIGINT)
	}
	return int(code)
}
