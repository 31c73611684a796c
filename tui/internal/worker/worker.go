// Package worker hands the session one piece of work at a time, away from the event loop.
package worker

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/progress"
)

const (
	// Slow is how long a command may take before the screen says that it is working.
	Slow = 300 * time.Millisecond
	// Patience is how long work has to stop in, once it has been told to.
	Patience = time.Second
)

// A Kind says how a piece of work is to be treated.
type Kind uint8

// The kinds of work.
const (
	Slice   Kind = iota // part of a run, which input cuts short
	Command             // which input waits for
	Write               // a command that writes a file, and is never abandoned
)

// A Worker does one piece of work at a time. Its methods are for the event loop alone.
type Worker struct {
	ctx context.Context
	// turn is full while some work has the session.
	turn    chan struct{}
	closed  chan struct{}
	current *job
}

type job struct {
	kind   Kind
	cancel context.CancelFunc
	meter  *progress.Meter
	// cancelled is zero until the job is told to stop.
	began, cancelled time.Time
}

// New returns an idle worker, whose work is cancelled when ctx ends.
func New(ctx context.Context) *Worker {
	return &Worker{ctx: ctx, turn: make(chan struct{}, 1), closed: make(chan struct{})}
}

// Start returns the command that does some work. The worker must be idle, and
// is not so again until [Worker.Finish].
func (w *Worker) Start(kind Kind, work func(context.Context) tea.Msg) tea.Cmd {
	meter := new(progress.Meter)
	ctx, cancel := context.WithCancel(progress.With(w.ctx, meter))
	w.current = &job{kind: kind, cancel: cancel, meter: meter, began: time.Now()}
	return func() tea.Msg {
		defer cancel()
		select {
		case w.turn <- struct{}{}:
			defer func() { <-w.turn }()
			return work(ctx)
		case <-w.closed:
			return nil
		}
	}
}

// Finish is to be called when the work's message has arrived.
func (w *Worker) Finish() { w.current = nil }

// Idle reports whether more work can start.
func (w *Worker) Idle() bool { return w.current == nil }

// InCommand reports whether the work under way is more than a slice of a run.
func (w *Worker) InCommand() bool { return w.current != nil && w.current.kind != Slice }

// Writing reports whether the work under way writes a file.
func (w *Worker) Writing() bool { return w.current != nil && w.current.kind == Write }

// Stalled reports whether a command has taken long enough to be noticed.
func (w *Worker) Stalled() bool { return w.InCommand() && time.Since(w.current.began) >= Slow }

// Progress returns the meter of the work under way, or nil.
func (w *Worker) Progress() *progress.Meter {
	if w.Idle() {
		return nil
	}
	return w.current.meter
}

// Cancel tells any work under way to stop.
func (w *Worker) Cancel() {
	if w.current != nil && w.current.cancelled.IsZero() {
		w.current.cancelled = time.Now()
		w.current.cancel()
	}
}

// Unresponsive reports whether work that could be abandoned has outlasted [Patience].
func (w *Worker) Unresponsive() bool {
	if w.Idle() || w.Writing() || w.current.cancelled.IsZero() {
		return false
	}
	return time.Since(w.current.cancelled) >= Patience
}

// Close cancels the work, and lets no more begin. It reports whether the session
// is free: if mayAbandon, work that is unresponsive is left running.
func (w *Worker) Close(mayAbandon bool) (free bool) {
	defer close(w.closed)
	w.Cancel()
	var givenUp <-chan time.Time
	if mayAbandon && !w.Idle() && !w.Writing() {
		givenUp = time.After(time.Until(w.current.cancelled.Add(Patience)))
	}
	select {
	case w.turn <- struct{}{}: // for good
		return true
	case <-givenUp:
		return false
	}
}
