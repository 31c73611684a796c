package worker

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// startDeaf starts work that ignores its context for some time.
func startDeaf(t *testing.T, kind Kind, takes time.Duration) *Worker {
	w := New(t.Context())
	cmd := w.Start(kind, func(context.Context) tea.Msg {
		time.Sleep(takes)
		return nil
	})
	go cmd()
	synctest.Wait()
	return w
}

func TestCloseAbandonsOnlyWhatItMay(t *testing.T) {
	for _, c := range []struct {
		name             string
		kind             Kind
		takes, waits     time.Duration
		mayAbandon, free bool
	}{
		{"stops in time", Slice, Patience / 2, Patience / 2, true, true},
		{"does not stop", Command, time.Hour, Patience, true, false},
		{"writes a file", Write, time.Hour, time.Hour, true, true},
		{"is trusted", Command, time.Hour, time.Hour, false, true},
	} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			free := startDeaf(t, c.kind, c.takes).Close(c.mayAbandon)
			if waited := time.Since(began); free != c.free || waited != c.waits {
				t.Errorf("work that %s: free is %t after %v", c.name, free, waited)
			}
			time.Sleep(c.takes)
		})
	}
}

func TestWorkIsStalledAndThenUnresponsive(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := startDeaf(t, Command, time.Minute)
		check := func(stalled, unresponsive bool) {
			t.Helper()
			if w.Stalled() != stalled || w.Unresponsive() != unresponsive {
				t.Errorf("stalled %t, unresponsive %t", w.Stalled(), w.Unresponsive())
			}
		}
		check(false, false)
		time.Sleep(2 * Patience)
		w.Cancel()
		check(true, false)
		time.Sleep(Patience)
		check(true, true)
		time.Sleep(time.Minute)
	})
}

func TestNoWorkBeginsAfterClose(t *testing.T) {
	w := New(t.Context())
	cmd := w.Start(Command, func(context.Context) tea.Msg { return "done" })
	w.Close(true)
	if msg := cmd(); msg != nil {
		t.Errorf("the work was %v", msg)
	}
}
