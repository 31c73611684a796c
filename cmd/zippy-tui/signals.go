package main

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
)

// signals turns Ctrl-C, SIGTERM and a hang-up into the end of a context, so
// that each command can finish cleanly.
type signals struct {
	ctx context.Context
	// While diverted is set, Ctrl-C goes to interrupts and ends nothing.
	diverted   atomic.Bool
	interrupts chan os.Signal
	received   atomic.Int32
}

func watchSignals() *signals {
	ctx, cancel := context.WithCancel(context.Background())
	s := &signals{ctx: ctx, interrupts: make(chan os.Signal, 1)}
	incoming := make(chan os.Signal, 1)
	for _, sig := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if sig != syscall.SIGHUP || !signal.Ignored(sig) { // nohup means what it says
			signal.Notify(incoming, sig)
		}
	}
	go func() {
		defer cancel()
		for sig := range incoming {
			if sig != os.Interrupt || !s.diverted.Load() {
				s.received.Store(int32(sig.(syscall.Signal)))
				return
			}
			select {
			case s.interrupts <- sig:
			default:
			}
		}
	}()
	return s
}

// exitCode follows the shell's custom for a process that a signal ended.
func (s *signals) exitCode(code int, interrupted bool) int {
	if sig := s.received.Load(); sig != 0 {
		return 128 + int(sig)
	} else if interrupted {
		return 128 + int(syscall.SIGINT)
	}
	return code
}
