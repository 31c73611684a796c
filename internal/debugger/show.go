package debugger

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// MostShown bounds a goal that is read whole. It is above the limit on input,
// and stops only those that a search has made exponentially long.
const MostShown = 2 * source.MaxBytes

func showTree(ctx context.Context, s *Session, _ string) (string, error) {
	if s.Screen {
		return "", nil
	}
	const most = 60
	snap := s.Snapshot()
	rows, focusRow := snap.Shape.Outline(snap.Focus, most/2, most, s.Text.Width/5)
	var lines []string
	if rows[0].Node.ID() != 0 {
		outOfSight := tree.Parent(snap.Shape.FirstOnPath(rows))
		lead := s.Text.Spell("… ")
		lines = append(lines, lead+view.Trail(outOfSight, s.Text.Of(s.Text.Width-fit.Width(lead))))
	}
	for i, row := range rows {
		if snap.Overlay != nil {
			if err := snap.Overlay.Ask(ctx, row.Node); err != nil {
				return "", err
			}
		}
		lines = append(lines, outlineRow(snap, row, i == focusRow, s.Text))
	}
	if _, _, more := snap.Shape.RowAfter(rows[len(rows)-1].Node); more {
		lines = append(lines, "…")
	}
	return fit.Stack(lines...), nil
}

func outlineRow(snap Snapshot, row view.Row, focused bool, room fit.Room) string {
	n := row.Node
	digits := len(fmt.Sprint(snap.Root.Made()))
	before := fmt.Sprintf("%*d %s%s", digits, n.ID(), row.Guide, snap.Prefix(n))
	after := ""
	for _, sign := range snap.Signs(n) {
		after += " " + sign
	}
	if snap.Shape.Folded(n) {
		after += " +" + english.Short(snap.Shape.Last(n).Size()-1)
	}
	if focused {
		before += "» "
		after = " «" + after
	}
	left := room.Width - fit.Width(room.Spell(before+after))
	return before + snap.Shape.Label(n, room.Of(left)) + after
}

func queue(_ context.Context, s *Session, arg string) (string, error) {
	most, err := Count(cmp.Or(arg, "20"))
	if err != nil {
		return "", err
	}
	root, o := s.Time.Root(), s.Time.Setup().Options()
	if root.Pending() == 0 {
		return "the queue is empty", nil
	}
	rows := [][]string{{"node", "rank", "rule", "goal", "because"}}
	room := s.Text.Of(s.Text.Width * 2 / 5)
	for action := range root.Queue() {
		goal, _ := action.Target()
		rows = append(rows, []string{fmt.Sprint(action.ID()), view.Rank(action, o), view.Name(action), view.Goal(goal, room), view.Reason(action, o)})
		if len(rows) > most {
			break
		}
	}
	heading := fmt.Sprintf("%s queued; %s: %s", english.Count(root.Pending(), "action"), o.Strategy, view.Rule(o))
	return fit.Stack(heading, s.Text.Table(rows, len(rows[0]))), nil
}

func clusters(_ context.Context, s *Session, _ string) (string, error) {
	const most = 40
	state := tree.State(s.Focus.At())
	lines := []string{fmt.Sprintf("node %d has %s in %s", state.ID(), english.Count(state.Goals().Len(), "goal"), english.Count(state.Width(), "cluster"))}
	for cluster := range state.Children() {
		if cluster.Index() == most {
			lines = append(lines, "…")
			break
		}
		heading := fmt.Sprintf("cluster %d (node %d, %v) %s", cluster.Index()+1, cluster.ID(), cluster.Status(), view.Sharing(cluster))
		lines = append(lines, s.Text.Paragraph(heading))
		for _, goal := range tree.First(cluster.Goals(), most) {
			lines = append(lines, "  "+view.Goal(goal, s.Text.Indented()))
		}
	}
	return fit.Stack(lines...), nil
}

func show(_ context.Context, s *Session, arg string) (string, error) {
	setup := s.Time.Setup()
	if illustrator, ok := setup.(subject.Illustrator); ok && arg != "" {
		rule, err := setup.Resolve(arg)
		if err != nil {
			return "", err
		}
		return strings.Join(illustrator.Figure(rule, s.Text), "\n"), nil
	}
	n := s.Focus.At()
	heading := fmt.Sprintf("node %d, %v, %v, made at step %d", n.ID(), n.Kind(), n.Status(), n.Step())
	var goals []fit.Pair
	for i, goal := range tree.All(n.Goals()) {
		goals = append(goals, fit.Pair{Term: fmt.Sprint("goal ", i+1), Text: strings.Join(goal.Lines(MostShown), "\n")})
	}
	details := ""
	if detailer, ok := setup.(subject.Detailer); ok {
		details = detailer.Details(n, s.Text)
	}
	return fit.Stack(heading, s.Text.Pairs(goals), details), nil
}

func copyGoals(_ context.Context, s *Session, _ string) (string, error) {
	var texts []string
	for _, goal := range tree.All(s.Focus.At().Goals()) {
		texts = append(texts, strings.Join(goal.Lines(MostShown), "\n"))
	}
	if texts == nil {
		return "", tree.ErrNoGoal
	}
	return strings.Join(texts, " ; "), nil
}
