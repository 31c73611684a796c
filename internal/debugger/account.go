package debugger

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// An Account is what a rule did to its goal. It holds indexes, and no text.
type Account struct {
	Goal tree.Goal
	// Match is empty unless the subject is a [subject.Explainer].
	Match subject.Match
	// Application is the one told of: an action's latest, or nil if it has none.
	Application tree.Node
	// Subgoals counts the goals that it left, and Changes tells of the first of them.
	Subgoals int
	Changes  []Change
}

// A Change is how a subgoal differs from the goal that it came from.
type Change struct {
	Subgoal                 tree.Goal
	Hypotheses, Conclusions view.Difference
}

// accountOf returns nil unless n is an action or an application.
func accountOf(setup subject.Setup, n tree.Node) *Account {
	if n.Kind() != search.Action && n.Kind() != search.Application {
		return nil
	}
	if n.Kind() == search.Action && n.Width() > 0 {
		n, _ = n.Child(n.Width() - 1)
	}
	account := &Account{}
	account.Goal, _ = n.Target()
	if explainer, ok := setup.(subject.Explainer); ok {
		account.Match, _ = explainer.Match(n)
	}
	if n.Kind() == search.Application {
		account.addChanges(n)
	}
	return account
}

// addChanges passes over the cluster's other goals, which stand around the subgoals.
func (a *Account) addChanges(application tree.Node) {
	const mostChanges = 100
	_, target := application.Target()
	others := tree.Parent(application).Goals().Len() - 1
	goals := tree.State(application).Goals()
	a.Application = application
	a.Subgoals = max(goals.Len()-others, 0)
	before := a.Goal.Sides()
	for i := range min(a.Subgoals, mostChanges) {
		subgoal := goals.At(target + i)
		after := subgoal.Sides()
		a.Changes = append(a.Changes, Change{subgoal, view.Differ(before.Hypotheses, after.Hypotheses), view.Differ(before.Conclusions, after.Conclusions)})
	}
}

// Account tells what the focused action or application did, and is nil on any
// other node. Only the first call does any work.
func (s Snapshot) Account() *Account {
	if s.account == nil {
		return nil
	}
	return s.account()
}
