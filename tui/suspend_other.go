//go:build !unix

package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
)

// Without job control there is nothing to suspend to.

func relaySuspend(context.Context, func(tea.Msg)) {}

func suspend() tea.Cmd { return nil }
