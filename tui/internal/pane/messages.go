package pane

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// A Command is a line for the debugger to do next.
type Command string

// Focus returns the command that moves the focus to a numbered node.
func Focus(id int) Command { return Command(fmt.Sprint("focus ", id)) }

// A Script is commands to do in turn, each when the last has come to rest. It is not empty.
type Script []string

// An Ask opens the prompt on the start of a command, for the user to finish.
type Ask string

// A Select is a click on a numbered node. It moves the focus there and makes the
// clicked pane active, unless a dialog is open.
type Select int

// SelectOnClick makes a click in a select the node.
func SelectOnClick(a canvas.Area, node tree.Node) {
	a.OnClick(func(int, int) tea.Msg { return Select(node.ID()) })
}

// A Notice is a text for the message line. The zero Notice clears it.
type Notice struct {
	Text string
	Role themes.Role
}

// A Failure is shown in the message line or, if it is long, in a pane.
type Failure struct{ Err error }

// Close closes the dialog.
type Close struct {
	// Then is any other answer, or a [tea.KeyMsg] that the dialog had no use for.
	Then tea.Msg
}

// An Open makes a session to be shown. It is called away from the event loop.
type Open func(context.Context) (*debugger.Session, error)

// Quit ends the explorer.
type Quit struct{}

// Several answers are acted on in order.
type Several []tea.Msg
