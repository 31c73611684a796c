package screen

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/tui/internal/pane"
	"github.com/zippy/zippy/tui/internal/status"
)

// A request is one piece of work for the session, with all that it needs to
// know of the screen, since it runs away from the event loop.
type request struct {
	session *debugger.Session
	hooks   Hooks
	room    fit.Room
	// line is "" for a slice of a run.
	line string
	// report is the command of the open report, if that is to be made again.
	report string
}

// A doneMsg is what came of a request.
type doneMsg struct {
	debugger.Result
	// over says that the result is final, and busy that the session has more to do.
	over, busy bool
	snap       debugger.Snapshot
	paths      []string
	chooser    pane.Dialog
	// report is the open report, made anew.
	report *debugger.Result
}

func (r request) run(ctx context.Context) tea.Msg {
	s := r.session
	s.Text = r.room
	var done doneMsg
	switch {
	case r.line != "" && r.hooks.Rewrite != nil:
		done.Result, done.over = s.Begin(ctx, r.hooks.Rewrite(s, r.line))
	case r.line != "":
		done.Result, done.over = s.Begin(ctx, r.line)
	case s.Busy():
		done.Result, done.over = s.Advance(ctx)
	}
	if done.Effect == debugger.Choose && r.hooks.Choose != nil {
		done.chooser = r.hooks.Choose(ctx, s)
	}
	done.busy = s.Busy()
	if r.report != "" && !done.busy && done.Effect == debugger.Message {
		again, _ := s.Begin(ctx, r.report)
		done.report = &again
	}
	done.snap = s.Snapshot()
	done.snap.Account() // here, so that the event loop finds it done
	done.paths = s.Paths()
	return done
}

// writesFile reports whether the command with this name does.
func writesFile(name string) bool { return name == "save" || name == "export" }

// title heads the pane for the output of the command with this name.
func title(name string) string {
	if name == "" {
		return "Result"
	}
	return strings.ToUpper(name[:1]) + name[1:]
}

// notice gives the output the colour of the search's state, if it announces that.
func (d doneMsg) notice() pane.Notice {
	if strings.Contains(d.Output, d.snap.Outcome.Summary) {
		return pane.Notice{Text: d.Output, Role: status.Role(d.snap.Outcome.Verdict)}
	}
	return pane.Notice{Text: d.Output}
}
