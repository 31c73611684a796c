package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
)

// A catalogue lists the goal statements of a file, with how each stands.
type catalogue struct {
	goals   []problem.Goal
	current int
	// standings has those that were begun, and width is that of the longest.
	standings map[int]standing
	width     int
}

type standing struct {
	text string
	done bool
}

func (b *bench) Catalogue() debugger.Catalogue { return b.catalogue() }

func (b *bench) catalogue() catalogue {
	c := catalogue{goals: b.file.Goals, current: b.source.Goal, standings: map[int]standing{}}
	for goal, w := range b.sheet.works {
		if begun(w) {
			c.standings[goal] = standingOf(w)
			c.width = max(c.width, len(c.standings[goal].text))
		}
	}
	return c
}

func standingOf(w *debugger.Work) standing {
	verdict, _ := w.Verdict()
	help := helpOn(w)
	s := standing{text: "begun"}
	switch {
	case benchOf(w).claim != nil, verdict.State() == prover.Refuted && help.Search:
		s = standing{"refuted", true}
	case finished(w):
		s = standing{"proved", true}
	}
	if help.Any() || benchOf(w).ranDecide {
		s.text += " with help"
	}
	return s
}

func (c catalogue) Len() int        { return len(c.goals) }
func (c catalogue) Current() int    { return c.current }
func (c catalogue) Err(i int) error { return c.goals[i].Err }
func (c catalogue) Done(i int) bool { return c.standings[i].done }

func (c catalogue) Line(i int) string {
	if c.width == 0 {
		return GoalLine(c.goals[i])
	}
	return fmt.Sprintf("%-*s  %s", c.width, c.standings[i].text, GoalLine(c.goals[i]))
}

func (c catalogue) Caption() (title, note string) {
	title = "Goals in this file"
	if len(c.standings) > 0 {
		title += ": " + c.tally()
	}
	return title, "G comes back here"
}

func (c catalogue) tally() string {
	done := 0
	for _, s := range c.standings {
		if s.done {
			done++
		}
	}
	return fmt.Sprintf("%d of %d done", done, len(c.goals))
}

// Suggested is the first goal that is still to do, or else the one at hand.
func (c catalogue) Suggested() int {
	for i, goal := range c.goals {
		if goal.Err == nil && !c.Done(i) {
			return i
		}
	}
	return c.current
}

// wayOn says what to do once the goal at hand is done.
func (c catalogue) wayOn(onScreen bool) string {
	next := c.Suggested()
	switch {
	case next == c.current && onScreen:
		return c.tally() + ". Press S to save them all in one file."
	case next == c.current:
		return c.tally() + `. Type "save FILE" to save them all in one file.`
	case onScreen:
		return fmt.Sprintf("%s. Press G and enter for goal %d.", c.tally(), next+1)
	}
	return fmt.Sprintf(`%s. Type "problem %d" to go on.`, c.tally(), next+1)
}

func chooseProblem(_ context.Context, s *debugger.Session, arg string) (string, error) {
	b := benchOf(s.Work)
	goals := b.file.Goals
	if arg == "" {
		var lines []string
		list := b.catalogue()
		for i := 0; i < len(goals) && !s.Screen; i++ {
			lines = append(lines, s.Text.Clip(fmt.Sprintf("%d  %s", i+1, list.Line(i))))
		}
		return fit.Stack(lines...), nil
	}
	chosen, err := FindGoal(goals, arg)
	if err != nil {
		return "", err
	}
	work, err := b.workOn(chosen)
	if err != nil {
		return "", err
	}
	s.SwitchTo(work)
	opened := s.Text.Clip(fmt.Sprintf("goal %d of %d: %s", chosen+1, len(goals), GoalLine(goals[chosen])))
	var left string
	if begun(work) {
		left = fmt.Sprintf("as you left it: %s, at step %s", standingOf(work).text, english.Number(work.Time.Step()))
	}
	return fit.Stack(opened, left, benchOf(work).warning()), nil
}

// workOn returns the work that a goal of b's file has, or else new work under b's settings.
func (b *bench) workOn(goal int) (*debugger.Work, error) {
	kept := b.sheet.works[goal]
	if kept != nil && (goal == b.source.Goal || worked(kept)) {
		return kept, nil
	}
	return b.newWorkOn(goal)
}

// newWorkOn puts work at step 0 in place of any that a goal has.
func (b *bench) newWorkOn(goal int) (*debugger.Work, error) {
	src := b.source
	src.Goal = goal
	work, err := newWork(src, b.file)
	if err == nil {
		b.sheet.adopt(work)
	}
	return work, err
}

func afresh(_ context.Context, s *debugger.Session, arg string) (string, error) {
	b := benchOf(s.Work)
	works, what := []*debugger.Work{s.Work}, "this goal"
	if arg != "" {
		if _, err := debugger.OneOf(arg, "all"); err != nil {
			return "", err
		}
		works, what = b.sheet.all(s.Work), "every goal"
	}
	var kept string
	if slices.ContainsFunc(works, byUser) && s.Tutor == nil {
		var err error
		kept, err = b.Rescue(s.Work)
		if err != nil {
			return "", err
		}
	}
	for _, w := range works {
		fresh, err := benchOf(w).newWorkOn(indexOf(w))
		if err != nil {
			return "", err
		}
		benchOf(fresh).replaces = true
	}
	s.SwitchTo(b.sheet.works[b.source.Goal])
	return fit.Stack("started "+what+" afresh", kept), nil
}
