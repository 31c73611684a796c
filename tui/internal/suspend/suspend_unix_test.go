//go:build unix

package suspend

import (
	"os"
	"syscall"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestTheSignalBecomesARequest(t *testing.T) {
	requests := make(chan tea.Msg, 1)
	r := StartRelay(func(msg tea.Msg) { requests <- msg })
	defer r.Stop()
	if err := syscall.Kill(os.Getpid(), syscall.SIGTSTP); err != nil {
		t.Fatal(err)
	}
	if msg := <-requests; msg != (RequestMsg{}) {
		t.Errorf("got %#v", msg)
	}
}
