package tui

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
)

// deadEnds is the background work of the overlay. It needs only a snapshot, so
// it never holds up the session.
type deadEnds struct {
	// stopSigns ends the work on the nodes of the last frame, and stopShare that
	// on the tree that counted names.
	stopSigns, stopShare context.CancelFunc
	counted              treeKey
	share                string
}

type treeKey struct {
	prover      *prover.Prover
	step, nodes int
}

// An outlookMsg says that the oracle knows more. It carries the share for a
// tree, or the work that is left on a frame.
type outlookMsg struct {
	tree  treeKey
	share string
	rest  tea.Cmd
}

func (d *deadEnds) line() string {
	if d.share == "" {
		return "looking for dead ends…"
	}
	return d.share
}

func (m *model) lookAtDeadEnds() {
	d, snap := &m.deadEnds, m.snap
	tree := treeKey{snap.Prover, snap.Step, snap.Outcome.Nodes}
	if d.stopSigns != nil {
		d.stopSigns()
	}
	if d.stopShare != nil && (tree != d.counted || !snap.DeadEnds) {
		d.stopShare()
		*d = deadEnds{}
	}
	if !snap.DeadEnds {
		return
	}
	var ctx context.Context
	ctx, d.stopSigns = context.WithCancel(m.ctx)
	m.later = append(m.later, askAbout(ctx, snap, m.draw().nodes))
	if d.stopShare == nil && !m.running() {
		var ctx context.Context
		ctx, d.stopShare = context.WithCancel(m.ctx)
		d.counted, m.later = tree, append(m.later, func() tea.Msg {
			limited, cancel := search.WithLimits(ctx, snap.Prover.Options.Timeout, 0)
			defer cancel()
			share, err := snap.Wasted(limited)
			if ctx.Err() != nil {
				return nil
			} else if err != nil {
				share = "the dead ends could not be counted in time"
			}
			return outlookMsg{tree: tree, share: share}
		})
	}
}

// askAbout reports back now and then, so that signs appear as they are known.
func askAbout(ctx context.Context, snap debugger.Snapshot, nodes []prover.Zipper) tea.Cmd {
	return func() tea.Msg {
		began := time.Now()
		for i, z := range nodes {
			if time.Since(began) > 50*time.Millisecond {
				return outlookMsg{rest: askAbout(ctx, snap, nodes[i:])}
			}
			// A goal that is too hard goes without a sign, and does not hold up the rest.
			limited, cancel := context.WithTimeout(ctx, time.Second)
			_ = snap.Ask(limited, z)
			if cancel(); ctx.Err() != nil {
				return nil
			}
		}
		return outlookMsg{}
	}
}

func (m *model) outlook(msg outlookMsg) {
	if m.later = append(m.later, msg.rest); msg.share != "" && msg.tree == m.deadEnds.counted {
		m.deadEnds.share = msg.share
	}
}
