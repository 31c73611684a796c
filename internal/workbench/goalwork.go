package workbench

import (
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

// GoalWork is how the work on one goal stands, at the step where it was left.
type GoalWork struct {
	File *problem.File
	// Index counts the file's goals from 0.
	Index  int
	Prover *prover.Prover
	// Outcome is the kernel's. Without a Claim, Refuted is the decision procedure's finding and not the user's.
	Outcome prover.Outcome
	// Claim is the user's own countermodel, which the kernel has accepted, or nil.
	Claim *logic.Model
	Help  recording.Help
	// Begun is false for a goal that was only looked at.
	Begun bool
	// Steps counts all up to the present one, and Proof those that a finished proof rests on.
	Steps, Proof Authors
	// Undone is how many later steps had been taken back.
	Undone int
}

// Authors counts steps by who chose them.
type Authors struct {
	Hand, Hint, Search int
	// Decide counts those in which the user ran the decision procedure, alone or in a tactic.
	Decide int
	// UsesDecide says that some step ran it, whoever chose that.
	UsesDecide bool
}

func (a *Authors) add(by timeline.Author, decided bool) {
	a.UsesDecide = a.UsesDecide || decided
	switch {
	case by == timeline.BySearch:
		a.Search++
	case decided:
		a.Decide++
	case by == timeline.ByHint:
		a.Hint++
	default:
		a.Hand++
	}
}

// GoalWork describes the work on the goal at hand. It walks the steps.
func (s *Session) GoalWork() GoalWork { return goalWorkOf(s.Work) }

// Sheet returns a session on each goal that was begun, in the file's order. If
// none was, it returns the goal at hand.
func (s *Session) Sheet() []*Session {
	var sessions []*Session
	for _, w := range benchOf(s.Work).sheet.others(s.Work) {
		sessions = append(sessions, &Session{debugger.New(w)})
	}
	if sessions == nil || begun(s.Work) {
		sessions = append(sessions, s)
	}
	slices.SortFunc(sessions, func(a, b *Session) int { return indexOf(a.Work) - indexOf(b.Work) })
	return sessions
}

func goalWorkOf(w *debugger.Work) GoalWork {
	b, t := benchOf(w), w.Time
	g := GoalWork{
		File: b.file, Index: indexOf(w), Prover: proverOf(w), Outcome: outcomeOf(w),
		Claim: b.claim, Help: helpOn(w), Begun: begun(w), Undone: t.End() - t.Step(),
	}
	decided := decidedSteps(w)
	for i, step := range t.Log.Records[:t.Step()] {
		g.Steps.add(step.By, decided[i+1])
	}
	proved := func(n tree.Node) bool { return n.Status() == search.Proved }
	for n := range t.Root().Walk(proved) {
		if n.Kind() == search.Application && proved(n) {
			g.Proof.add(t.Log.Records[n.Step()-1].By, decided[n.Step()])
		}
	}
	return g
}

// decidedSteps returns the steps up to the present one that ran the decision procedure.
func decidedSteps(w *debugger.Work) map[int]bool {
	p, log := proverOf(w), &w.Time.Log
	able := make([]bool, len(log.Rules))
	for i, rule := range log.Rules {
		able[i] = powersOf(p, rule.Base).decides
	}
	steps := map[int]bool{}
	for i, step := range log.Records[:w.Time.Step()] {
		if able[step.Rule] && step.Applied() {
			steps[i+1] = setup{p}.Uses(log.Move(w.Time.Root(), i+1).Application, prover.Decide)
		}
	}
	return steps
}

// powers are what a tactic can do that a rule cannot.
type powers struct{ decides, searches bool }

// powersOf follows a tactic's calls. It searches if it repeats, or calls itself.
func powersOf(p *prover.Prover, name string) powers {
	var found powers
	entered, left := map[string]bool{}, map[string]bool{}
	var visit func(t *problem.Tactic)
	visit = func(t *problem.Tactic) {
		found.searches = found.searches || t.Op == problem.Repeat
		for _, arg := range t.Args {
			visit(arg)
		}
		i, known := p.Entry(t.Name)
		switch {
		case t.Op != problem.Call || !known || left[t.Name] || p.Entries[i].Rule != nil:
		case p.Entries[i].BuiltIn:
			found.decides = found.decides || t.Name == prover.Decide
			found.searches = true
		case entered[t.Name]:
			found.searches = true
		default:
			entered[t.Name] = true
			visit(p.Entries[i].Tactic)
			left[t.Name] = true
		}
	}
	visit(&problem.Tactic{Op: problem.Call, Name: name})
	return found
}
