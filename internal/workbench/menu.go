package workbench

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

// A Menu is what can be done by hand on one cluster.
type Menu struct {
	Cluster prover.Zipper
	Choices []prover.Choice
	Misfits []prover.Misfit
	// Fitch says that the hypotheses are to be spoken of as the lines of a proof.
	Fitch bool
}

// Menu lists the rules that fit the focused goal, and why the others do not.
func (s *Session) Menu(ctx context.Context) (Menu, error) {
	cluster, err := tree.Cluster(s.Focus.At())
	if err != nil {
		return Menu{}, err
	}
	p := proverOf(s.Work)
	choices, misfits := p.ByHand().Choices(ctx, Typed(cluster))
	choices = slices.DeleteFunc(choices, func(c prover.Choice) bool { return benchOf(s.Work).permit(c.Name) != nil })
	return Menu{Typed(cluster), choices, misfits, p.Style() == fitch.Forward}, nil
}

// Line returns the command that makes a choice. If the choice asks for a formula, that is still to be added.
func (m Menu) Line(c prover.Choice) string {
	line := ApplyLine(m.Cluster, c.Name, c.Move)
	if c.Asks != nil {
		line += " with "
	}
	return line
}

// Figure draws a choice as an inference, with what it binds and asks for, or in Fitch form says what it does.
func (m Menu) Figure(c prover.Choice, room fit.Room) []string {
	goal := c.Bindings.ApplySequent(m.Cluster.Goals()[c.Goal])
	var lines []string
	if isRule := len(c.Touches.Formulas()) > 0; m.Fitch && isRule {
		lines = inWords(c, goal, room)
	} else {
		lines = draw.Inference(c.Name, c.Subgoals, goal, room)
	}
	if len(c.Bindings) > 0 {
		lines = append(lines, room.Wrap("with "+prover.BindingsText(c.Bindings, 40))...)
	}
	if c.Asks != nil {
		lines = append(lines, room.Wrap("asks you for "+c.Asks.Clip(longestInWords))...)
	}
	return lines
}

const longestInWords = 120

// inWords gives the rule's name, and beside it what each of its premises means for a Fitch proof.
func inWords(c prover.Choice, goal logic.Sequent, room fit.Room) (lines []string) {
	var effects []string
	for _, premise := range c.Premises {
		effects = append(effects, effectOf(premise, c, goal))
	}
	if effects == nil {
		effects = []string{"closes the gap: nothing is left to show"}
	}
	margin := room.Spell(source.Visible(c.Name))
	width := max(fit.Width(margin)+2, 4)
	for _, effect := range effects {
		if !fit.Fits(room.Spell(effect), room.Columns()-width) { // better than a break inside a formula
			effect = strings.Replace(effect, ", show ", ",\nshow ", 1)
		}
		for _, line := range room.Of(room.Columns() - width).Wrap(effect) {
			lines = append(lines, margin+fit.Spaces(width-fit.Width(margin))+line)
			margin = ""
		}
	}
	return lines
}

func effectOf(premise logic.Sequent, c prover.Choice, goal logic.Sequent) string {
	var added []string
	for _, f := range premise.Left {
		if !slices.Contains(c.Touches.Left, f) {
			added = append(added, f.Clip(longestInWords))
		}
	}
	toShow := logic.Disjunction(premise.Right...)
	shown := toShow.Clip(longestInWords)
	switch {
	case added == nil && slices.Contains(goal.Left, toShow):
		return "uses the line " + shown
	case added == nil:
		return "leaves a gap: show " + shown
	case !goesOn(c) && len(premise.Right) > 0:
		return fmt.Sprintf("opens a subproof: assume %s, show %s", strings.Join(added, " and "), shown)
	case len(added) == 1:
		return "adds the line " + added[0]
	}
	return "adds the lines " + strings.Join(added, " and ")
}

// goesOn reports whether a choice adds lines in the present scope: it leaves the
// goal alone, and only one of its premises has new hypotheses.
func goesOn(c prover.Choice) bool {
	isNew := func(f *logic.Formula) bool { return !slices.Contains(c.Touches.Left, f) }
	adding := 0
	for _, premise := range c.Premises {
		if slices.ContainsFunc(premise.Left, isNew) {
			adding++
		}
	}
	return len(c.Touches.Right) == 0 && adding == 1
}

func rules(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	if _, err := tree.Cluster(s.Focus.At()); err != nil || s.Screen {
		return "", err
	}
	menu, _ := (&Session{s}).Menu(ctx) // there is a goal
	var sections []string
	for _, c := range menu.Choices {
		heading := source.Visible(menu.Line(c))
		if c.Asks != nil {
			heading += "FORMULA"
		} else if c.Made {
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
