package debugger

import (
	"context"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
)

// A Snapshot is all that a front end needs to draw a session. It stays good,
// and can be read from any goroutine, whatever the session does next.
type Snapshot struct {
	Prover      *prover.Prover
	Root, Focus prover.Zipper
	Moves       zipper.History
	// Next is the number of the action that the next step runs, or -1.
	Next    int
	Outcome prover.Outcome
	// Step is where the session is, on a timeline that is known up to End.
	Step, End int
	Events    []Event
	// Activity names what is going on: "running", "rewinding", "checking" or nothing.
	Activity string

	View             View
	Shape            view.Shape
	Follow, DeadEnds bool
	Breakpoints      int
	// Problem counts from 1 among the file's Problems.
	Problem, Problems int
	Oracle            *prover.Oracle
	// Lesson is nil outside a lesson.
	Lesson *Card

	marks    map[string]place
	expanded *expansions
}

// Snapshot takes time in proportion to the depth of the tree.
func (s *Session) Snapshot() Snapshot {
	t := s.time
	snap := Snapshot{
		Prover: s.prover(), Root: t.root(), Focus: s.at(), Moves: s.focus.Second, Next: -1,
		Step: t.step(), End: t.end(), Events: t.events,
		View: s.look.view, Shape: s.shape(), Follow: s.look.follow, DeadEnds: s.look.deadEnds,
		Breakpoints: len(s.breaks), Problem: s.source.Goal + 1, Problems: len(s.file.Goals),
		Oracle: s.guide.Oracle, marks: s.marks, expanded: t.expanded,
	}
	if next, ok := t.upcoming(); ok {
		snap.Next = next.ID()
	}
	known := false
	switch snap.Outcome, known = s.outcome(); {
	case s.job != nil:
		snap.Activity = s.job.activity
	case !known:
		snap.Activity = "checking"
	}
	if s.Tutor != nil {
		snap.Lesson = s.Tutor.Card()
	}
	return snap
}

// A Repeat says that a goal has been worked on in another place.
type Repeat struct {
	Goal logic.Sequent
	// Step first expanded it, in the cluster with number Node.
	Step, Node int
	// Loop holds the rules that led back to it, if it repeats an ancestor.
	Loop []search.Turn[logic.Sequent]
}

// Repeat looks for a repeat among the first goals of a cluster, preferring a loop.
func (s Snapshot) Repeat(cluster prover.Zipper) (found Repeat, ok bool) {
	const mostGoals = 16
	for i, goal := range cluster.Goals()[:min(len(cluster.Goals()), mostGoals)] {
		x, known := s.expanded.find(goal)
		if !known || int(x.step) > s.Step {
			continue
		}
		r := Repeat{goal, int(x.step), int(x.cluster), cluster.Loop(i)}
		if r.Loop != nil {
			return r, true
		}
		if !ok && r.Node != cluster.ID() {
			found, ok = r, true
		}
	}
	return found, ok
}

// The signs that follow a node's label.
const (
	SignLoop     = "↺"
	SignRepeat   = "≡"
	SignProvable = "⊨"
	SignHopeless = "⊭"
	SignBlunder  = "!"
	signMark     = "⚑"
)

// Signs returns what is to be noted beside the shown node z.
func (s Snapshot) Signs(z prover.Zipper) []string {
	var signs []string
	last := s.Shape.Last(z)
	if last.Kind() == search.Cluster {
		if r, ok := s.Repeat(last); ok && r.Loop != nil {
			signs = append(signs, SignLoop)
		} else if ok {
			signs = append(signs, SignRepeat)
		}
	}
	if sign := s.outlookSign(z); sign != "" {
		signs = append(signs, sign)
	}
	var names []string
	for name, p := range s.marks {
		if p.id == z.ID() || p.id == last.ID() {
			names = append(names, name)
		}
	}
	if names != nil {
		signs = append(signs, signMark+source.Visible(strings.Join(sorted(names), ",")))
	}
	return signs
}

// outlookSign uses only what the oracle knows already; see [Snapshot.Ask].
func (s Snapshot) outlookSign(z prover.Zipper) string {
	if !s.DeadEnds {
		return ""
	}
	outlook, _ := s.Oracle.Known(z.Goals()...)
	switch {
	case z.Kind() == search.Action && outlook != prover.Hopeless:
		for _, goals := range questions(z)[1:] {
			if after, _ := s.Oracle.Known(goals...); after == prover.Hopeless {
				return SignBlunder
			}
		}
	case z.Kind() == search.Action || len(z.Goals()) == 0:
	case outlook == prover.Hopeless:
		return SignHopeless
	case outlook == prover.Provable:
		return SignProvable
	}
	return ""
}

// questions returns the goals that the oracle must know for z's dead-end sign:
// z's own, and for an action those of its first results.
func questions(z prover.Zipper) [][]logic.Sequent {
	const mostResults = 8
	asked := [][]logic.Sequent{z.Goals()}
	for i := 0; z.Kind() == search.Action && i < min(z.Width(), mostResults); i++ {
		result, _ := z.Child(i)
		asked = append(asked, result.Goals())
	}
	return asked
}

// Ask has the oracle work out z's dead-end sign, if those are shown.
func (s Snapshot) Ask(ctx context.Context, z prover.Zipper) error {
	if !s.DeadEnds {
		return nil
	}
	for _, goals := range questions(z) {
		if _, err := s.Oracle.Ask(ctx, goals...); err != nil {
			return err
		}
	}
	return nil
}
