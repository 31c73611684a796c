package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/tactic"
)

func (s *Session) tree(ctx context.Context, _ string) (string, error) {
	if s.Screen {
		return "", nil
	}
	const most = 60
	snap := s.Snapshot()
	rows, focusRow := snap.Shape.Outline(s.at(), most/2, most, s.Text.Width/5)
	column := len(fmt.Sprint(snap.Outcome.Nodes))
	var lines []string
	if rows[0].Node.ID() != 0 {
		lines = append(lines, "…")
	}
	for i, row := range rows {
		z := row.Node
		if err := snap.Ask(ctx, z); err != nil {
			return "", err
		}
		before := fmt.Sprintf("%*d %s%s", column, z.ID(), row.Guide, snap.Prefix(z))
		after := strings.Join(append([]string{""}, snap.Signs(z)...), " ")
		if snap.Shape.Folded(z) {
			after += " +" + english.Short(snap.Shape.Last(z).Size()-1)
		}
		if i == focusRow {
			before, after = before+"» ", " «"+after
		}
		room := fit.Room{Width: s.Text.Width - fit.Width(s.Text.Spell(before+after)), ASCII: s.Text.ASCII}
		lines = append(lines, before+snap.Shape.Label(z, room)+after)
	}
	if _, _, more := snap.Shape.RowAfter(rows[len(rows)-1].Node); more {
		lines = append(lines, "…")
	}
	return joinLines(lines...), nil
}

// Prefix returns the sign that stands before z's label, with a space after it.
func (s Snapshot) Prefix(z prover.Zipper) string {
	if z.ID() == s.Next {
		return "▸ "
	}
	if mark := view.Mark(z); mark != "" {
		return mark + " "
	}
	return ""
}

func (s *Session) queue(_ context.Context, arg string) (string, error) {
	most, err := count(arg)
	if err != nil {
		return "", err
	}
	if arg == "" {
		most = 20
	}
	root, o := s.time.root(), s.prover().Options
	if root.Pending() == 0 {
		return "the queue is empty", nil
	}
	rows := [][]string{{"node", "rank", "rule", "goal", "because"}}
	for action := range root.Queue() {
		goal, _ := action.Target()
		room := fit.Room{Width: s.Text.Width * 2 / 5, ASCII: s.Text.ASCII}
		rows = append(rows, []string{fmt.Sprint(action.ID()), view.Rank(action, o), view.Name(action), draw.Sequent(goal, room), view.Reason(action, o)})
		if len(rows) > most {
			break
		}
	}
	heading := fmt.Sprintf("%s queued; %s: %s", english.Count(root.Pending(), "action"), o.Strategy, view.Rule(o))
	return joinLines(heading, s.columns(rows, len(rows[0]))), nil
}

// State returns the goal state that z belongs with: the one that it is, has
// last made, or stands in.
func State(z prover.Zipper) prover.Zipper {
	if z.Kind() == search.Action {
		z, _ = z.Child(z.Width() - 1)
	}
	if z.Kind() == search.Application {
		z, _ = z.Down()
	}
	for z.Kind() != search.State {
		z, _ = z.Up()
	}
	return z
}

// Sharing says which metavariables hold a cluster together.
func Sharing(cluster prover.Zipper) string {
	const most = 6
	seen := map[*logic.Formula]int{}
	var shared, lone []string
	for _, goal := range cluster.Goals() {
		for _, meta := range prover.Metas([]logic.Sequent{goal}) {
			if seen[meta]++; seen[meta] == 2 && len(shared) < most {
				shared = append(shared, meta.Clip(30))
			} else if seen[meta] == 1 && len(lone) < most {
				lone = append(lone, meta.Clip(30))
			}
		}
	}
	switch {
	case shared != nil:
		return "shares " + strings.Join(shared, " ")
	case lone != nil:
		return "has " + strings.Join(lone, " ")
	}
	return "shares nothing"
}

func (s *Session) clusters(context.Context, string) (string, error) {
	const most = 40
	state := State(s.at())
	lines := []string{fmt.Sprintf("node %d has %s in %s", state.ID(), english.Count(len(state.Goals()), "goal"), english.Count(state.Width(), "cluster"))}
	for cluster := range state.Children() {
		if cluster.Index() == most {
			return joinLines(append(lines, "…")...), nil
		}
		lines = append(lines, s.paragraphs(fmt.Sprintf("cluster %d (node %d, %v) %s", cluster.Index()+1, cluster.ID(), cluster.Status(), Sharing(cluster))))
		for _, goal := range cluster.Goals()[:min(len(cluster.Goals()), most)] {
			lines = append(lines, "  "+draw.Sequent(goal, s.indented()))
		}
	}
	return joinLines(lines...), nil
}

func (s *Session) proof(ctx context.Context, _ string) (string, error) {
	s.judge(ctx)
	o, _ := s.outcome()
	heading := s.prover().Summary(o)
	if o.Verdict != prover.Proved {
		o.Proof, heading = tactic.Best(s.time.root()), "Not a proof yet: a dotted bar marks an open goal."
	}
	return s.paragraphs(heading) + "\n\n" + strings.Join(prover.ProofLines(o.Proof, 20*prover.Readable, s.Text), "\n"), context.Cause(ctx)
}

func (s *Session) model(ctx context.Context, _ string) (string, error) {
	if o, _ := s.outcome(); o.Verdict == prover.Refuted {
		return strings.Join(s.prover().ModelLines(o, s.Text), "\n"), nil
	}
	return s.countermodel(ctx, s.shape().Last(s.at()))
}

// countermodel draws a model, accepted by the kernel, of the first false goal at z.
func (s *Session) countermodel(ctx context.Context, z prover.Zipper) (string, error) {
	l := s.prover().Options.Logic
	if sound, err := s.guide.Sound(ctx); err != nil {
		return "", err
	} else if !sound {
		return "", errors.New("some rules are assumptions, and a countermodel says nothing about those")
	}
	for _, goal := range z.Goals() {
		if goal.HasMeta() {
			continue
		}
		result, err := decide.Decide(ctx, l, goal)
		if err != nil {
			return "", err
		}
		if !result.Valid {
			return strings.Join(draw.Model(l, result.Model, goal, s.Text), "\n"), nil
		}
	}
	if slices.ContainsFunc(z.Goals(), logic.Sequent.HasMeta) {
		return "", errors.New("a goal with metavariables has no countermodel: it depends on their values")
	}
	if len(z.Goals()) == 0 {
		return "", errNoGoal
	}
	return "", fmt.Errorf("%s is valid, so it has no countermodel", s.goals(z.Goals()))
}

func (s *Session) show(_ context.Context, arg string) (string, error) {
	if arg != "" {
		entry, err := s.prover().Resolve(arg)
		if err != nil {
			return "", err
		}
		return strings.Join(Figure(s.prover().Entries[entry], s.Text), "\n"), nil
	}
	z := s.at()
	sections := []string{fmt.Sprintf("node %d, %v, %v, made at step %d", z.ID(), z.Kind(), z.Status(), z.Step())}
	var goals [][2]string
	for i, goal := range z.Goals() {
		goals = append(goals, [2]string{fmt.Sprint("goal ", i+1), goal.Clip(mostShown)})
	}
	sections = append(sections, s.pairs(goals))
	if z.Kind() == search.Action || z.Kind() == search.Application {
		entry, _ := s.prover().Entry(prover.RuleName(z))
		e := s.prover().Entries[entry]
		sections = append(sections, "\n"+indent(Figure(e, s.indented())))
		for application := range resultsOf(z) {
			sections = append(sections, s.inner(application))
		}
	}
	return joinLines(sections...), nil
}

// mostShown bounds a goal that is read whole. It is above the limit on input,
// and stops only those that a search has made exponentially long.
const mostShown = 2 * source.MaxBytes

// inner lists the rule applications that make up an application.
func (s *Session) inner(application prover.Zipper) string {
	const most = 200
	inferences := tactic.Inferences(application)
	var rows [][2]string
	for _, in := range inferences[:min(len(inferences), most)] {
		text := "on " + in.Goal.Clip(mostShown/most) + " leaves " + cmp.Or(strings.Join(prover.Texts(in.Subgoals), " ; "), "no goals")
		if len(in.Bindings) > 0 {
			text += ", with " + prover.BindingsText(in.Bindings, 40)
		}
		rows = append(rows, [2]string{source.Visible(in.Name()), text})
	}
	if len(inferences) > most {
		rows = append(rows, [2]string{"…", ""})
	}
	return fmt.Sprintf("\nstep %d made %s:\n%s", application.Step(), english.Count(len(inferences), "inference"), s.pairs(rows))
}

// Figure draws a rule, or writes out a tactic.
func Figure(e problem.Entry, o fit.Room) []string {
	switch {
	case e.Rule != nil:
		return draw.Rule(e.Rule, o)
	case e.BuiltIn && e.Name == prover.Auto:
		return o.Wrap("auto: the rule that the decision procedure chooses")
	case e.BuiltIn && e.Name == prover.Decide:
		return o.Wrap("decide: closes any valid goal")
	}
	return o.Wrap(source.Visible(e.Name + " = " + e.Tactic.String()))
}

func (s *Session) copyGoals(context.Context, string) (string, error) {
	var texts []string
	for _, goal := range s.at().Goals() {
		texts = append(texts, goal.Clip(mostShown))
	}
	if texts == nil {
		return "", errNoGoal
	}
	return strings.Join(texts, " ; "), nil
}
