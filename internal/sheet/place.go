package sheet

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// A placing says which exercises a goal of a hand-in is an answer to.
type placing struct {
	goal problem.Goal
	// exercises has several only if the sheet sets one goal twice.
	exercises []int
	// changed says that the goal is not theirs, so that it can earn nothing.
	changed bool
}

// place finds the exercises that have the content of theirs[i]. Failing that it
// guesses which one the goal stands in for, and only then does a name count.
func place(sheet, theirs []problem.Goal, i int) placing {
	goal := theirs[i]
	if same := indexes(sheet, func(g problem.Goal) bool { return sameGoal(g, goal) }); same != nil {
		return placing{goal: goal, exercises: same}
	}
	p := placing{goal: goal, changed: true}
	named := slices.IndexFunc(sheet, func(g problem.Goal) bool { return g.Name != "" && g.Name == goal.Name })
	lost, foreign := notIn(sheet, theirs), notIn(theirs, sheet)
	switch {
	case slices.Contains(lost, named), named >= 0 && lost == nil:
		p.exercises = []int{named}
	case len(lost) == len(foreign):
		p.exercises = []int{lost[slices.Index(foreign, i)]}
	case len(lost) > 0:
		likest := slices.MaxFunc(lost, func(a, b int) int { return likeness(sheet[a], goal) - likeness(sheet[b], goal) })
		p.exercises = []int{likest}
	}
	return p
}

func indexes(goals []problem.Goal, wanted func(problem.Goal) bool) []int {
	var found []int
	for i, goal := range goals {
		if wanted(goal) {
			found = append(found, i)
		}
	}
	return found
}

// notIn returns the indexes of those goals that others lacks.
func notIn(goals, others []problem.Goal) []int {
	return indexes(goals, func(goal problem.Goal) bool {
		return !slices.ContainsFunc(others, func(other problem.Goal) bool { return sameGoal(goal, other) })
	})
}

// sameGoal ignores the order of sequents, and of the formulas on each side.
func sameGoal(a, b problem.Goal) bool {
	return covers(a.Sequents, b.Sequents) && covers(b.Sequents, a.Sequents)
}

func covers(all, some []logic.Sequent) bool {
	return !slices.ContainsFunc(some, func(s logic.Sequent) bool { return !slices.ContainsFunc(all, s.Equal) })
}

// likeness is the number of subformulas that two goals share, less the number that they do not.
func likeness(a, b problem.Goal) int {
	inA, inB := subformulas(a), subformulas(b)
	shared := 0
	for f := range inA {
		if inB[f] {
			shared++
		}
	}
	return shared - (len(inA) - shared) - (len(inB) - shared)
}

func subformulas(goal problem.Goal) map[*logic.Formula]bool {
	var todo []*logic.Formula
	for _, s := range goal.Sequents {
		todo = append(todo, s.Formulas()...)
	}
	found := map[*logic.Formula]bool{}
	for ; len(todo) > 0; todo = todo[1:] {
		if f := todo[0]; !found[f] {
			found[f] = true
			todo = append(todo, parts(f)...)
		}
	}
	return found
}

// parts returns the operands of a connective, or the arguments of an atom.
func parts(f *logic.Formula) []*logic.Formula {
	switch f.Op() {
	case logic.OpAnd, logic.OpOr, logic.OpImplies, logic.OpIff:
		return []*logic.Formula{f.Left(), f.Right()}
	case logic.OpAtom:
		return f.Args()
	}
	return nil
}

func goalText(goal problem.Goal) string {
	const width = 100
	texts := make([]string, len(goal.Sequents))
	for i, s := range goal.Sequents {
		texts[i] = draw.Sequent(s, fit.Room{Width: width})
	}
	return fit.Clip(strings.Join(texts, " ; "), width)
}
