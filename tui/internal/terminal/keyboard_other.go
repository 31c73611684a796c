//go:build !unix

package terminal

import tea "github.com/charmbracelet/bubbletea"

// A Keyboard does nothing: Bubble Tea reads a Windows console by events, not by bytes.
type Keyboard struct{}

// OpenKeyboard returns nil.
func OpenKeyboard() *Keyboard { return nil }

// Options leaves the input to Bubble Tea.
func (*Keyboard) Options(func(tea.Msg)) []tea.ProgramOption { return nil }

// Release does nothing.
func (*Keyboard) Release() {}

// AskBackground never asks.
func (*Keyboard) AskBackground() bool { return false }
