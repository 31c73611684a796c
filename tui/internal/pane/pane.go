// Package pane is what the screen and its parts agree on. A part owns its state,
// knows only the snapshot that it is given, and answers a key or a click with
// one of this package's messages, or with nil.
package pane

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// A Pane is one of the parts of the explorer that tab goes through.
type Pane interface {
	Draw(a canvas.Area, snap *debugger.Snapshot, active bool)
	// Key is offered each key while the pane is active. A key that it does not
	// use goes on to the command table. The area is only for measuring.
	Key(name string, a canvas.Area, snap *debugger.Snapshot) (answer tea.Msg, used bool)
	// Hints returns nil if the pane has no keys of its own.
	Hints() []Hint
}

// A Side pane stands beside the tree, and is as tall as it has something to say.
type Side interface {
	Pane
	// Want is given the whole column, only for measuring.
	Want(a canvas.Area, snap *debugger.Snapshot, active bool) Want
}

// A Want is the rows that a pane could fill, and the line that stands for it if it gets none.
type Want struct {
	Rows        int
	Title, Note string
}

// A Dialog asks for one choice. It takes every key, and the place of the panes.
type Dialog interface {
	Draw(a canvas.Area)
	Key(key tea.KeyMsg) tea.Msg
	Hints() []Hint
	// BesideTree reports whether the tree should stay in sight, given the room.
	BesideTree() bool
}

// A Hint is a key and what it does, for the last line.
type Hint struct {
	Key, Does string
	// Command, if the hint has one, must be in the command table for it to be shown.
	Command string
}

// Keyless is embedded by a pane that has no keys of its own.
type Keyless struct{}

// Key uses no key.
func (Keyless) Key(string, canvas.Area, *debugger.Snapshot) (tea.Msg, bool) { return nil, false }

// Hints has none to give.
func (Keyless) Hints() []Hint { return nil }

// ActionListHints are for a pane whose rows can be focused and applied.
func ActionListHints() []Hint {
	return []Hint{
		{Key: "↑↓", Does: "choose"},
		{Key: "enter", Does: "apply", Command: "apply"},
		{Key: "w", Does: "why", Command: "why"},
		{Key: "tab", Does: "next pane"},
	}
}

// StatusRole returns the colour of a node's status.
func StatusRole(s search.Status) themes.Role {
	return [...]themes.Role{search.Open: themes.Goal, search.Proved: themes.Proved, search.Failed: themes.Failed, search.Cut: themes.Cut}[s]
}
