// Package overlay works out the dead ends in the background. It needs only a
// snapshot, so it never holds up the session.
package overlay

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// An Overlay is the work under way, and its summary of the tree. The zero Overlay is idle.
type Overlay struct {
	// stopSigns ends the work on the nodes of the last frame, and stopSummary
	// that on the tree that summarised names.
	stopSigns, stopSummary context.CancelFunc
	summarised             treeKey
	summary                string
}

// A treeKey tells the trees of a session apart.
type treeKey struct {
	setup       subject.Setup
	step, nodes int
}

// A Msg says that more is known. It carries the summary of a tree, or the work
// that is left on a frame.
type Msg struct {
	tree    treeKey
	summary string
	rest    tea.Cmd
}

// Line is for the foot of the tree pane.
func (o *Overlay) Line() string {
	if o.summary == "" {
		return "looking for dead ends…"
	}
	return o.summary
}

// Refresh drops the work that a snapshot outdates, and returns what it calls for:
// signs for the nodes in sight and, unless the search is running, a summary.
func (o *Overlay) Refresh(ctx context.Context, snap debugger.Snapshot, running bool, inSight func() []tree.Node) tea.Cmd {
	now := treeKey{snap.Setup, snap.Step, snap.Outcome.Nodes}
	if o.stopSigns != nil {
		o.stopSigns()
	}
	outdated := now != o.summarised || snap.Overlay == nil
	if o.stopSummary != nil && outdated {
		o.stopSummary()
		*o = Overlay{}
	}
	if snap.Overlay == nil {
		return nil
	}
	var signsCtx, summaryCtx context.Context
	signsCtx, o.stopSigns = context.WithCancel(ctx)
	signs := askAbout(signsCtx, snap.Overlay, inSight())
	if o.stopSummary != nil || running {
		return signs
	}
	summaryCtx, o.stopSummary = context.WithCancel(ctx)
	o.summarised = now
	return tea.Batch(signs, summarise(summaryCtx, snap, now))
}

// Update takes in a message, and returns any work that is left.
func (o *Overlay) Update(msg Msg) tea.Cmd {
	if msg.summary != "" && msg.tree == o.summarised {
		o.summary = msg.summary
	}
	return msg.rest
}

func summarise(ctx context.Context, snap debugger.Snapshot, of treeKey) tea.Cmd {
	return func() tea.Msg {
		limited, cancel := search.WithLimits(ctx, snap.Options.Timeout, 0)
		defer cancel()
		summary, err := snap.Overlay.Summary(limited, snap.Root)
		if ctx.Err() != nil {
			return nil
		}
		if err != nil {
			summary = "the dead ends could not be counted in time"
		}
		return Msg{tree: of, summary: summary}
	}
}

// askAbout reports back now and then, so that signs appear as they are known.
func askAbout(ctx context.Context, oracle debugger.Overlay, nodes []tree.Node) tea.Cmd {
	const reportEvery = 50 * time.Millisecond
	return func() tea.Msg {
		began := time.Now()
		for i, z := range nodes {
			if time.Since(began) > reportEvery {
				return Msg{rest: askAbout(ctx, oracle, nodes[i:])}
			}
			// A goal that is too hard goes without a sign, and does not hold up the rest.
			limited, cancel := context.WithTimeout(ctx, time.Second)
			_ = oracle.Ask(limited, z)
			cancel()
			if ctx.Err() != nil {
				return nil
			}
		}
		return Msg{}
	}
}
