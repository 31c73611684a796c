package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
)

// replayed is what check --json adds for the work on a goal. Its fields are a promise to scripts.
type replayed struct {
	Verdict    prover.Verdict `json:"verdict"`
	Steps      int            `json:"steps"`
	ByHand     int            `json:"by_hand"`
	ByHint     int            `json:"by_hint"`
	BySearch   int            `json:"by_search"`
	ByDecide   int            `json:"by_decide,omitempty"`
	UsesDecide bool           `json:"uses_decide,omitempty"`
	Claimed    bool           `json:"claimed,omitempty"`
	Help       []string       `json:"help,omitempty"`
}

// A replayedGoal is one of several in a recording.
type replayedGoal struct {
	Number  int      `json:"number"`
	Problem string   `json:"problem"`
	Goal    string   `json:"goal"`
	Logic   string   `json:"logic"`
	Rules   string   `json:"rules"`
	Assumes []string `json:"assumes,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	replayed

	undone int
	err    error
}

// replay describes the goal at which a recording opens, and lists every begun goal if there are others.
func (c Config) replay(ctx context.Context, limits loading.Limits, src workbench.Source) checked {
	ctx, hide := progress.Show(ctx, c.Progress)
	defer hide()
	s, err := loading.Run(ctx, limits, src.Input.Name, func(ctx context.Context) (*workbench.Session, error) {
		return workbench.Open(ctx, src)
	})
	if err != nil {
		return checked{Kind: "recording", err: err}
	}
	open, name := describeGoal(ctx, s.GoalWork()), source.Visible(src.Input.Name)
	r := checked{Kind: "recording", Goal: open.Goal, Logic: open.Logic, Rules: open.Rules, Assumes: open.Assumes, Notes: open.Notes, replayed: &open.replayed}
	sheet := s.Sheet()
	if len(sheet) == 1 && sheet[0] == s {
		r.text, r.err = open.text(name, c.Text), open.err
		return r
	}
	r.text = fmt.Sprintf("%s: work on %d of %s", name, len(sheet), english.Count(len(s.Goals()), "goal"))
	for _, each := range sheet {
		goal := describeGoal(ctx, each.GoalWork())
		r.Goals = append(r.Goals, goal)
		r.text += "\n" + goal.text(name+": "+source.Visible(goal.Problem), c.Text)
		r.err = errors.Join(r.err, goal.err)
	}
	return r
}

func describeGoal(ctx context.Context, w workbench.GoalWork) replayedGoal {
	p, o, by := w.Prover, w.Outcome, w.Steps
	return replayedGoal{
		Number: w.Index + 1, Problem: p.Name, Goal: p.GoalText(), Logic: p.Options.Logic.String(), Rules: p.Options.Rules, Assumes: o.Assumes,
		Notes: notes.Texts(append(p.ReadingNotes(), p.VerdictNotes(ctx, o)...)),
		replayed: replayed{
			Verdict: o.Verdict, Steps: o.Steps, ByHand: by.Hand, ByHint: by.Hint, BySearch: by.Search,
			ByDecide: by.Decide, UsesDecide: by.UsesDecide, Claimed: w.Claim != nil, Help: w.Help.Names(),
		},
		undone: w.Undone, err: o.Err,
	}
}

func (g replayedGoal) text(heading string, room fit.Room) string {
	verdict := string(g.Verdict)
	steps := fmt.Sprintf("%d: %d by hand, %d by hint, %d by search", g.Steps, g.ByHand, g.ByHint, g.BySearch)
	if g.Claimed {
		verdict += ", by the user's own countermodel"
	}
	if g.UsesDecide {
		verdict += ", using decide"
	}
	if g.ByDecide > 0 {
		steps += fmt.Sprintf(", %d by decide", g.ByDecide)
	}
	lines := []string{
		fmt.Sprintf("%s: %s%s", heading, verdict, subject.Assuming(g.Assumes)),
		"  goal   " + fit.Clip(g.Goal, 4*room.Width),
		fmt.Sprintf("  rules  %s, %s", source.Visible(g.Rules), g.Logic),
		"  steps  " + steps,
	}
	if help := g.unseenHelp(); len(help) > 0 {
		lines = append(lines, "  help   "+strings.ReplaceAll(strings.Join(help, ", "), "_", " "))
	}
	for _, line := range noteLines(g.Notes, room.Indented()) {
		lines = append(lines, "  "+line)
	}
	if g.undone > 0 {
		lines = append(lines, fmt.Sprintf("  %s had been undone when it was saved", english.Count(g.undone, "later step")))
	}
	return strings.Join(lines, "\n")
}

// unseenHelp is that which the count of steps does not show.
func (g replayedGoal) unseenHelp() []string {
	return slices.DeleteFunc(slices.Clone(g.Help), func(kind string) bool {
		return kind == "hint" && g.ByHint > 0 || kind == "search" && g.BySearch > 0
	})
}
