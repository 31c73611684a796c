//go:build !unix

package tui

import tea "github.com/charmbracelet/bubbletea"

// Without job control there is nothing to suspend to.

func relaySuspend(func(tea.Msg)) {}

func suspend() tea.Cmd { return nil }
