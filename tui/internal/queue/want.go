package queue

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Want asks for two rows an action.
func (*Pane) Want(_ canvas.Area, snap *debugger.Snapshot, _ bool) pane.Want {
	pending := snap.Root.Pending()
	return pane.Want{Rows: 2 * pending, Title: "Queue " + english.Short(pending)}
}
