package screen

import (
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/tui/internal/pane"
)

var (
	stepHint  = pane.Hint{Key: "space", Does: "step", Command: "step"}
	backHint  = pane.Hint{Key: "u", Does: "back", Command: "back"}
	whyHint   = pane.Hint{Key: "w", Does: "why", Command: "why"}
	viewHint  = pane.Hint{Key: "v", Does: "view", Command: "view"}
	quitHint  = pane.Hint{Key: "q", Does: "quit", Command: "quit"}
	helpHint  = pane.Hint{Key: "?", Does: "help", Command: "help"}
	closeHint = pane.Hint{Key: "esc", Does: "close"}
)

// hints returns the keys of the moment.
func (s *stage) hints(snap *debugger.Snapshot, d *display) []pane.Hint {
	move := pane.Hint{Key: "←↑↓→", Does: "move"}
	if d.palette.ASCII {
		move.Key = "hjkl"
	}
	if snap.View == debugger.Fitch {
		move = pane.Hint{Key: upAndDown(d), Does: "gaps"}
	}
	var hints []pane.Hint
	switch {
	case s.dialog != nil:
		return s.dialog.Hints()
	case s.report != nil && s.report.Live():
		return []pane.Hint{closeHint, stepHint, backHint, move, helpHint}
	case s.report != nil:
		return []pane.Hint{{Key: "↑↓", Does: "scroll"}, quitHint, closeHint}
	case snap.Busy:
		hints = []pane.Hint{{Key: "c", Does: "pause", Command: "pause"}, move, viewHint}
	case snap.Lesson != nil && snap.Lesson.Done:
		hints = []pane.Hint{{Key: "enter", Does: "go on"}, {Key: "-", Does: "previous", Command: "lesson"}, move, quitHint}
	default:
		hints = s.panes.current().Hints()
	}
	if hints == nil && snap.Lesson != nil {
		hints = taskHints(snap, move, d.width)
	}
	if hints == nil && snap.View == debugger.Fitch {
		hints = pageHints(snap.Outcome.Verdict, d)
	}
	if hints == nil {
		hints = stateHints(snap.Outcome.Verdict, move, d.width)
	}
	if s.panes.current().Hints() == nil && !snap.Busy {
		hints = withSheetHints(hints, snap)
	}
	hints = append(hints, pane.Hint{Key: ":", Does: "command"})
	return append(s.panes.withHints(hints), helpHint)
}

// withHints adds the keys that arrange the panes. The way back goes first, where it always fits.
func (p *panes) withHints(hints []pane.Hint) []pane.Hint {
	switch {
	case p.zoomed:
		return append([]pane.Hint{{Key: "esc", Does: "unzoom"}}, hints...)
	case p.sideHidden:
		return append([]pane.Hint{{Key: "s", Does: "side panes", Command: "side"}}, hints...)
	}
	return append(hints, pane.Hint{Key: "e", Does: "zoom", Command: "zoom"}, pane.Hint{Key: "s", Does: "hide side", Command: "side"})
}

// taskHints leads with the keys that a lesson's task calls for. It returns nil if those are the usual ones.
func taskHints(snap *debugger.Snapshot, move pane.Hint, width int) []pane.Hint {
	var hints []pane.Hint
	if snap.Lesson.ByHand {
		hints = []pane.Hint{{Key: "enter", Does: "apply a rule", Command: "apply"}, {Key: "H", Does: "hint", Command: "hint"}, backHint, move}
	}
	if !snap.Lesson.Question {
		return hints
	}
	answer := pane.Hint{Key: "=", Does: "answer", Command: "answer"}
	if hints != nil {
		return slices.Insert(hints, len(hints)-1, answer)
	}
	return append([]pane.Hint{answer}, stateHints(snap.Outcome.Verdict, move, width)...)
}

func upAndDown(d *display) string {
	if d.palette.ASCII {
		return "jk"
	}
	return "↑↓"
}

// pageHints are for the Fitch view. It returns nil where those of the tree will do.
func pageHints(state subject.State, d *display) []pane.Hint {
	arrows := upAndDown(d)
	switch state {
	case subject.Searching:
		return []pane.Hint{{Key: "enter", Does: "choose a rule", Command: "apply"}, {Key: "H", Does: "hint", Command: "hint"}, backHint, {Key: arrows, Does: "gaps"}, viewHint}
	case subject.Proved:
		return []pane.Hint{{Key: "E", Does: "export", Command: "export"}, backHint, {Key: arrows, Does: "scroll"}, viewHint, quitHint}
	}
	return nil
}

func stateHints(state subject.State, move pane.Hint, width int) []pane.Hint {
	switch state {
	case subject.Searching:
		hints := []pane.Hint{stepHint, backHint, {Key: "c", Does: "run", Command: "continue"}, move, {Key: "enter", Does: "apply", Command: "apply"}}
		if width >= 120 {
			hints = append(hints, whyHint, pane.Hint{Key: "H", Does: "hint", Command: "hint"}, viewHint, quitHint)
		}
		return hints
	case subject.Proved:
		return []pane.Hint{{Key: "p", Does: "proof", Command: "proof"}, backHint, move, {Key: "E", Does: "export", Command: "export"}, quitHint}
	case subject.Refuted:
		return []pane.Hint{{Key: "M", Does: "countermodel", Command: "model"}, backHint, move, whyHint, quitHint}
	default:
		return []pane.Hint{{Key: "D", Does: "diagnose", Command: "diagnose"}, whyHint, {Key: "W", Does: "why not", Command: "why-not"}, backHint, move, quitHint}
	}
}

// withSheetHints adds the keys of one who works by hand: to refute the goal, or to go on to the next.
func withSheetHints(hints []pane.Hint, snap *debugger.Snapshot) []pane.Hint {
	steppedByHand := slices.ContainsFunc(snap.Events, func(e timeline.Event) bool { return !e.Setting })
	byHand := steppedByHand || snap.View == debugger.Fitch || !snap.Table.Has("step")
	save := pane.Hint{Key: "S", Does: "save", Command: "save"}
	refute := pane.Hint{Key: "X", Does: "refute", Command: "refute"}
	checklist, listed := snap.Catalogue.(debugger.Checklist)
	done := listed && checklist.Done(snap.Catalogue.Current())
	switch {
	case snap.Lesson != nil:
	case done && hasSeveralGoals(snap):
		return slices.Insert(hints, 1, pane.Hint{Key: "G", Does: "next goal", Command: "problem"}, save)
	case snap.View == debugger.Fitch && !done:
		return slices.Insert(hints, min(len(hints), 3), refute)
	case byHand && !done:
		return append(hints, refute)
	}
	return hints
}
