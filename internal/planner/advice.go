package planner

import (
	"fmt"
	"slices"

	"github.com/zippy/zippy/logic"
)

// Advice says what a step does to a goal, as a tutor would. The rule has the name that the student knows.
func (s Step) Advice(rule string, goal logic.Sequent) string {
	const shown = 60
	text := func(f *logic.Formula) string { return f.Clip(shown) }
	target := goal.Right[0]
	premises := s.premises(target)
	by := fmt.Sprintf("Prove %s by %s", text(target), rule)
	if s.Line != nil {
		by = fmt.Sprintf("Use %s by %s", text(s.Line), rule)
	}
	switch s.Kind {
	case Reiterate:
		return by + ": you have it already"
	case TrueIntro:
		return by
	case NotIntro, Indirect:
		return fmt.Sprintf("%s: assume %s, and reach a contradiction", by, text(premises[0].gains[0]))
	case ImpliesIntro:
		return fmt.Sprintf("%s: assume %s, and show %s", by, text(target.Left()), text(target.Right()))
	case AndIntro:
		return by + ": show each side"
	case IffIntro:
		return by + ": show each side from the other"
	case OrIntroLeft, OrIntroRight:
		return fmt.Sprintf("%s: show %s", by, text(premises[0].goal))
	case Explode:
		return by + ": anything follows from a contradiction"
	case AndElim:
		return fmt.Sprintf("%s to get %s and %s", by, text(s.Line.Left()), text(s.Line.Right()))
	case OrElim:
		return fmt.Sprintf("%s: show %s from %s, and again from %s", by, text(target), text(s.Line.Left()), text(s.Line.Right()))
	}
	if slices.Contains(goal.Left, s.Minor()) {
		return fmt.Sprintf("%s: you have %s, so you get %s", by, text(s.Minor()), text(premises[1].gains[0]))
	}
	return fmt.Sprintf("%s: show %s, and you get %s", by, text(s.Minor()), text(premises[1].gains[0]))
}

// Mentions returns the formulas by which a student might tell a step from the others of its rule.
func (s Step) Mentions(goal logic.Sequent) []*logic.Formula {
	switch {
	case s.Kind == OrIntroLeft, s.Kind == OrIntroRight:
		return []*logic.Formula{s.premises(goal.Right[0])[0].goal}
	case s.Line != nil:
		return []*logic.Formula{s.Line}
	}
	return nil
}
