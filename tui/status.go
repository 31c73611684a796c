package tui

import (
	"fmt"
	"sort"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/themes"
)

func stateRole(v prover.Verdict) themes.Role {
	return map[prover.Verdict]themes.Role{
		prover.Proved: themes.Proved, prover.Refuted: themes.Warning, prover.Stuck: themes.Warning, prover.Limited: themes.Cut, prover.Failed: themes.Error,
	}[v]
}

// drawStatus keeps the step and the state whatever else has to go.
func (m *model) drawStatus(a area) {
	a.fill(" ", themes.Bar)
	if m.Session == nil {
		a.clipped(1, 0, "Zippy · proof search as a tree that you can walk", themes.Bar)
		return
	}
	snap := m.snap
	right := fmt.Sprintf("step %d · %s", snap.Step, snap.Outcome.Verdict)
	if a.measure(right)+2 > a.w {
		a.put(0, 0, fmt.Sprintf("step %d %s", snap.Step, snap.Outcome.Verdict), themes.Bar)
		return
	}
	activity := snap.Activity
	if m.commandInFlight() && time.Since(m.flight.began) >= slow {
		activity = "working (esc stops)"
	}
	for _, note := range []string{activity, m.watcher.note()} {
		if note != "" && a.measure(note+" · "+right)+2 <= a.w {
			right = note + " · " + right
		}
	}
	o := snap.Prover.Options
	parts := []string{snap.Prover.Name, o.Rules, o.Strategy}
	if snap.Lesson != nil {
		parts[0] = snap.Lesson.Lesson
	} else if snap.Problems > 1 {
		parts[0] += fmt.Sprintf(" (%d of %d)", snap.Problem, snap.Problems)
	}
	if o.Logic == logic.Intuitionistic {
		parts = append(parts, o.Logic.String())
	}
	if o.Exhaustive {
		parts = append(parts, "exhaustive")
	}
	left := a.part(1, 0, a.right(0, right+" ", themes.Bar)-3, 1)
	for len(parts) > 1 && a.measure(strings.Join(parts, " · ")) > left.w {
		parts = parts[:len(parts)-1]
	}
	if left.w < 6 {
		return
	}
	left.clipped(0, 0, strings.Join(parts, " · "), themes.Bar)
}

// treeNote gives the size of the tree, and any setting that one might forget.
func treeNote(snap debugger.Snapshot) string {
	notes := []string{english.Count(snap.Outcome.Nodes, "node")}
	if snap.Breakpoints > 0 {
		notes = append(notes, english.Count(snap.Breakpoints, "break"))
	}
	if snap.Shape.HideFailed {
		notes = append(notes, "no failed")
	}
	if !snap.Follow {
		notes = append(notes, "no follow")
	}
	return strings.Join(notes, " · ")
}

// drawTimeline shows the steps taken, heavy up to the present one. A ◆ is a
// step by hand, and a ◇ a change of setting.
func drawTimeline(a area, snap debugger.Snapshot) {
	if snap.End == 0 {
		return
	}
	start := a.put(0, 0, " 0 ", themes.Dim)
	track := a.part(start, 0, a.right(0, " "+english.Number(snap.End)+" ", themes.Dim)-start, 1)
	if track.w < 2 {
		return
	}
	column := func(step int) int { return int(int64(step) * int64(track.w-1) / int64(snap.End)) }
	now := column(snap.Step)
	track.fill("┄", themes.Border)
	track.put(0, 0, strings.Repeat("━", now), themes.ActiveBorder)
	for events := snap.Events; len(events) > 0; {
		x, sign := column(events[0].Step), "◆"
		if events[0].Setting {
			sign = "◇"
		}
		track.put(x, 0, sign, themes.Key)
		events = events[sort.Search(len(events), func(i int) bool { return column(events[i].Step) > x }):]
	}
	track.put(now, 0, "●", themes.Next)
	track.onClick(func(m *model, x, _ int) {
		m.send(fmt.Sprint("goto ", (int64(x)*int64(snap.End)+int64(track.w-1)/2)/int64(track.w-1)))
	})
}

// A hint is a key and what it does, for the last line.
type hint [2]string

func (m *model) hints() []hint {
	snap := m.snap
	end := []hint{{":", "command"}, {"?", "help"}}
	back, move := hint{"u", "back"}, hint{"←↑↓→", "move"}
	if m.palette.ascii {
		move[0] = "hjkl"
	}
	switch {
	case m.dialog != nil:
		return m.dialog.hints()
	case m.report != nil && m.report.live:
		return []hint{{"esc", "close"}, {"space", "step"}, back, move, {"?", "help"}}
	case m.report != nil:
		return []hint{{"↑↓", "scroll"}, {"q", "quit"}, {"esc", "close"}}
	case m.running():
		return append([]hint{{"c", "pause"}, move, {"v", "view"}}, end...)
	case snap.Lesson != nil && snap.Lesson.Done:
		return append([]hint{{"enter", "go on"}, {"-", "previous"}, move, {"q", "quit"}}, end...)
	case m.active == queuePane || m.active == clustersPane:
		return append([]hint{{"↑↓", "choose"}, {"enter", "apply"}, {"w", "why"}, {"tab", "next pane"}}, end...)
	case snap.Outcome.Verdict == prover.Proved:
		return append([]hint{{"p", "proof"}, back, move, {"E", "export"}, {"q", "quit"}}, end...)
	case snap.Outcome.Verdict == prover.Refuted:
		return append([]hint{{"M", "countermodel"}, back, move, {"w", "why"}, {"q", "quit"}}, end...)
	case snap.Outcome.Verdict != prover.Searching:
		return append([]hint{{"w", "why"}, {"W", "why not"}, back, move, {"q", "quit"}}, end...)
	}
	hints := []hint{{"space", "step"}, back, {"c", "run"}, move, {"enter", "apply"}}
	if m.width >= 120 {
		hints = append(hints, hint{"w", "why"}, hint{"H", "hint"}, hint{"v", "view"}, hint{"q", "quit"})
	}
	return append(hints, end...)
}

// lastLine is the prompt or the keys of the moment. The last of those always stays.
func (m *model) lastLine() string {
	if m.prompt.open {
		return m.prompt.view(m.palette, m.width)
	}
	styles := m.palette.styles
	footer := help.Model{ShortSeparator: "   ", Styles: help.Styles{ShortKey: styles[themes.Key], ShortDesc: styles[themes.Dim], ShortSeparator: styles[themes.Text]}}
	var keys []key.Binding
	hints := m.hints()
	last := hints[len(hints)-1]
	room := m.width - 1 - m.palette.measure(last[0]+" "+last[1])
	for i, h := range hints {
		if room -= m.palette.measure(h[0]+" "+h[1]) + len(footer.ShortSeparator); room >= 0 || i == len(hints)-1 {
			keys = append(keys, key.NewBinding(key.WithKeys(h[0]), key.WithHelp(m.palette.spell(h[0]), h[1])))
		}
	}
	return " " + footer.ShortHelpView(keys)
}
