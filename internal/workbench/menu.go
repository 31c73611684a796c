package workbench

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A Menu is what can be done by hand on one cluster.
type Menu struct {
	Cluster prover.Zipper
	Choices []prover.Choice
	Misfits []prover.Misfit
}

// Menu lists the rules that fit the focused goal, and why the others do not.
func (s *Session) Menu(ctx context.Context) (Menu, error) {
	cluster, err := tree.Cluster(s.Focus.At())
	if err != nil {
		return Menu{}, err
	}
	choices, misfits := proverOf(s.Work).Choices(ctx, Typed(cluster))
	return Menu{Typed(cluster), choices, misfits}, nil
}

// Figure draws a choice as an inference, with what it binds.
func (m Menu) Figure(c prover.Choice, room fit.Room) []string {
	lines := draw.Inference(c.Name, c.Subgoals, c.Bindings.ApplySequent(m.Cluster.Goals()[c.Goal]), room)
	if len(c.Bindings) > 0 {
		lines = append(lines, room.Wrap("with "+prover.BindingsText(c.Bindings, 40))...)
	}
	return lines
}

func rules(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	if _, err := tree.Cluster(s.Focus.At()); err != nil || s.Screen {
		return "", err
	}
	menu, _ := (&Session{s}).Menu(ctx) // there is a goal
	var sections []string
	for _, c := range menu.Choices {
		heading := source.Visible(ApplyLine(menu.Cluster, c.Name, c.Move))
		if c.Made {
			heading += "  (applied already)"
		}
		sections = append(sections, heading+"\n"+fit.Indent(menu.Figure(c, s.Text.Indented())))
	}
	var rows []fit.Pair
	for _, m := range menu.Misfits {
		if m.Goal == 0 {
			rows = append(rows, fit.Pair{Term: source.Visible(m.Name), Text: m.Why})
		}
	}
	if rows != nil {
		first := s.Words().Goal(goal{menu.Cluster.Goals()[0]})
		sections = append(sections, fmt.Sprintf("These do not fit %s:\n%s", first, s.Text.Pairs(rows)))
	}
	return strings.Join(sections, "\n\n"), nil
}
