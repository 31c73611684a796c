package workbench

import (
	"slices"

	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

var _ subject.Tidier = setup{}

// Closer reiterates a goal that is already a line, where [prover.Prover.Closing] has a rule for that.
func (s setup) Closer(cluster tree.Node) (tree.Node, bool) {
	goal := slices.IndexFunc(Typed(cluster).Goals(), isLine)
	if goal < 0 {
		return nil, false
	}
	entry, ok := s.prover.ByHand().Closing(Typed(cluster))
	if !ok {
		return nil, false
	}
	return sequents.Node(s.prover.ByHand().Offer(Typed(cluster), prover.Move{Goal: goal, Entry: entry})), true
}

func (s setup) Closes(action tree.Node) bool {
	entry, ok := s.prover.ByHand().Closing(Typed(tree.Parent(action)))
	return ok && s.prover.Entries[entry].Name == action.Rule().Base
}

// isLine leaves out goals with metavariables, which there may be several ways to close.
func isLine(goal logic.Sequent) bool {
	return len(goal.Right) == 1 && !goal.HasMeta() && slices.Contains(goal.Left, goal.Right[0])
}
