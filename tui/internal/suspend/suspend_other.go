//go:build !unix

package suspend

import (
	tea "github.com/charmbracelet/bubbletea"
)

// A Relay does nothing: without job control there is nothing to suspend to.
type Relay struct{}

// StartRelay has no signal to catch.
func StartRelay(func(tea.Msg)) *Relay { return nil }

// Stop does nothing.
func (*Relay) Stop() {}

// Process returns no command.
func Process(*Relay) tea.Cmd { return nil }
