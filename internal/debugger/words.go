package debugger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
)

// goals writes goals short enough to stand in a sentence.
func (s *Session) goals(goals []logic.Sequent) string {
	return view.Goals(goals, s.sentenceRoom())
}

// sentenceRoom is generous off the screen, where a line can run on.
func (s *Session) sentenceRoom() fit.Room {
	if s.Screen {
		return fit.Room{Width: max(s.Text.Width*2/3, 24)}
	}
	return fit.Room{Width: 2 * s.Text.Width}
}

func (s *Session) goal(goal logic.Sequent) string { return s.goals([]logic.Sequent{goal}) }

// aimed names a step's rule and goal.
func (s *Session) aimed(t taken) string {
	goal, _ := t.action.Target()
	return source.Visible(t.name()) + " on " + s.goal(goal)
}

// describe says in a line what z is.
func (s *Session) describe(z prover.Zipper) string {
	text := s.goals(z.Goals())
	switch z.Kind() {
	case search.Action:
		goal, _ := z.Target()
		text = fmt.Sprintf("%s %s on %s", view.Name(z), view.Priority(z), s.goal(goal))
	case search.Application:
		text = fmt.Sprintf("%s at step %d, leaving %s", view.Name(z), z.Step(), text)
	}
	return fmt.Sprintf("node %d, %v, %v: %s", z.ID(), z.Kind(), z.Status(), text)
}

// focusLine is the output of a move. On a screen, the move itself is enough.
func (s *Session) focusLine() string {
	if s.Screen {
		return ""
	}
	return s.describe(s.at())
}

// FocusText returns the focus's goals in full, or its rule and priority.
func (s Snapshot) FocusText() string {
	if s.Focus.Kind() == search.Action {
		return view.Name(s.Focus) + " " + view.Priority(s.Focus)
	}
	return strings.Join(prover.Texts(s.Focus.Goals()), " ; ")
}

// ownBindings leaves out the metavariables that came and went inside a tactic.
func (s *Session) ownBindings(application prover.Zipper) logic.Subst {
	action, _ := application.Up()
	metas := prover.Metas(action.Goals())
	return slices.DeleteFunc(slices.Clone(prover.Bindings(application)), func(b logic.Binding) bool { return !slices.Contains(metas, b.Variable) })
}

// cycle writes the rules of a loop.
func cycle(names []string) string {
	const most = 12
	if len(names) > most {
		names = append(slices.Clip(names[:most]), fmt.Sprintf("%d more", len(names)-most))
	}
	return strings.Join(names, ", ")
}

// Sentence says what a repeat is.
func (r Repeat) Sentence() string {
	if r.Loop != nil {
		return fmt.Sprintf("%s repeats node %d by %s", SignLoop, r.Loop[0].Cluster, cycle(turnNames(r.Loop)))
	}
	return fmt.Sprintf("%s also expanded at node %d, step %d", SignRepeat, r.Node, r.Step)
}

// paragraphs wraps texts, each on lines of its own.
func (s *Session) paragraphs(texts ...string) string {
	return strings.Join(s.Text.Wrap(joinLines(texts...)), "\n")
}

// indented is s.Text for what is drawn under a heading.
func (s *Session) indented() fit.Room {
	return fit.Room{Width: s.Text.Width - 2, ASCII: s.Text.ASCII}
}

func indent(lines []string) string { return "  " + strings.Join(lines, "\n  ") }

// columns lines up a table. Columns from right on are aligned to the right.
func (s *Session) columns(rows [][]string, right int) string {
	var widths []int
	for _, row := range rows {
		for i := range row {
			if row[i] = s.Text.Spell(row[i]); i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], fit.Width(row[i]))
		}
	}
	lines := make([]string, len(rows))
	for r, row := range rows {
		for i, cell := range row {
			if row[i] = fit.Pad(cell, widths[i]); i >= right {
				row[i] = row[i][len(cell):] + cell
			}
		}
		lines[r] = strings.TrimRight(strings.Join(row, "  "), " ")
	}
	return strings.Join(lines, "\n")
}

// stepLine says what the step that led here did.
func (s *Session) stepLine() string {
	n := s.time.step()
	if n == 0 {
		return "step 0: the start"
	}
	t := s.time.taken(s.time.root(), n)
	by := [...]string{bySearch: "", byHand: " by hand", byHint: " by hint"}[s.time.records[n-1].by]
	// On a screen the line is kept to one row, so that stepping moves no pane.
	rule, room := source.Visible(t.name()), s.sentenceRoom()
	if t.applied && t.application.Binds() {
		rule += " with " + prover.BindingsText(s.ownBindings(t.application), 40)
	}
	if s.Screen {
		room = fit.Room{Width: (s.Text.Width - 20 - fit.Width(by+rule)) / 2, ASCII: s.Text.ASCII}
	}
	goal, _ := t.action.Target()
	var effect string
	switch {
	case !t.applied:
		effect = "gave no result"
	case len(t.application.Goals()) == 0:
		effect = "closed it"
	default:
		effect = "left " + view.Goals(t.application.Goals(), room)
	}
	if t.applied && t.application.Status() == search.Failed {
		effect += ", a dead end"
	}
	line := fmt.Sprintf("step %s%s: %s on %s %s", english.Number(n), by, rule, draw.Sequent(goal, room), effect)
	if s.Screen {
		return s.Text.Clip(line)
	}
	return line
}
