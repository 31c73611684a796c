package screen

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/source"
)

// An agenda is what the session is still to do, and the errors that must outlast
// the answers to later commands.
type agenda struct {
	// input has not been looked at yet. It waits for a command, so that keys
	// typed ahead mean what they would have meant typed slowly.
	input []tea.Msg
	// next is the command that input asked for, and script those to be done
	// when the session is at rest.
	next   string
	script []string
	// busy says that the session has a run to go on with.
	busy bool
	// reflow says that the report is to be made again.
	reflow bool
	// refused is the last error of the script, and unwritten those of all files.
	refused, unwritten error
}

// takeInput gives nothing while the command of earlier input has yet to start.
func (a *agenda) takeInput() (tea.Msg, bool) {
	if len(a.input) == 0 || a.next != "" {
		return nil, false
	}
	msg := a.input[0]
	a.input = a.input[1:]
	return msg, true
}

// takeWork returns the next command, or "" for a slice of a run or a reflow alone.
func (a *agenda) takeWork() (line string, reflow, ok bool) {
	line = a.next
	if line == "" && !a.busy && len(a.script) > 0 {
		line = a.script[0]
		a.script = a.script[1:]
	}
	reflow = a.reflow
	a.next = ""
	a.reflow = false
	return line, reflow, line != "" || a.busy || reflow
}

// drop forgets what was typed ahead, and the rest of the script.
func (a *agenda) drop() {
	a.input = nil
	a.script = nil
}

// noteRefusal keeps a command's error if more of the script is to come.
func (a *agenda) noteRefusal(command string, err error) {
	if len(a.script) > 0 {
		a.refused = fmt.Errorf("%s: %w", source.Visible(command), err)
	}
}

// takeRefusal returns that error, once, when the script is over.
func (a *agenda) takeRefusal() error {
	if len(a.script) > 0 || a.busy {
		return nil
	}
	err := a.refused
	a.refused = nil
	return err
}
