package queue

import (
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// Want asks for two rows an action. Beside a Fitch proof it asks for none until
// it is active, since it would give the next step away.
func (*Pane) Want(_ canvas.Area, snap *debugger.Snapshot, active bool) pane.Want {
	pending := snap.Root.Pending()
	want := pane.Want{Title: "Queue " + english.Short(pending)}
	if active || snap.View != debugger.Fitch {
		want.Rows = 2 * pending
	}
	return want
}
