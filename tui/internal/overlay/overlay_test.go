package overlay_test

import (
	"context"
	"fmt"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/tui/internal/overlay"
	"github.com/zippy/zippy/tui/internal/screentest"
)

// An oracle counts the questions that reach it in time.
type oracle struct{ asked int }

func (*oracle) Sign(tree.Node) string { return "" }

func (o *oracle) Ask(ctx context.Context, _ tree.Node) error {
	if ctx.Err() == nil {
		o.asked++
	}
	return ctx.Err()
}

func (o *oracle) Summary(_ context.Context, root tree.Node) (string, error) {
	return fmt.Sprint(root.Size(), " nodes seen"), nil
}

func finish(o *overlay.Overlay, cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, part := range msg {
			finish(o, part)
		}
	case overlay.Msg:
		finish(o, o.Update(msg))
	}
}

func TestOutdatedWorkIsDroppedAndARunIsNotSummarised(t *testing.T) {
	var o overlay.Overlay
	questions := &oracle{}
	refresh := func(snap *debugger.Snapshot, running bool) tea.Cmd {
		snap.Overlay = questions
		return o.Refresh(t.Context(), *snap, running, func() []tree.Node { return []tree.Node{snap.Root} })
	}
	later := screentest.After(t, "step", 7)
	outdated := refresh(screentest.After(t, "", 7), false)
	finish(&o, refresh(later, true))
	finish(&o, outdated)
	if questions.asked != 1 || o.Line() != "looking for dead ends…" {
		t.Errorf("%d questions, and %q", questions.asked, o.Line())
	}
	finish(&o, refresh(later, false))
	screentest.Shows(t, o.Line(), fmt.Sprint(later.Root.Size(), " nodes seen"))
}
