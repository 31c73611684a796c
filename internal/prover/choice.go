package prover

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A Hand is a prover as a person uses it: it lists, names and makes single moves.
type Hand struct{ *Prover }

// ByHand returns the prover's hand.
func (p *Prover) ByHand() Hand { return Hand{p} }

// A Move names one way of working on a cluster. The numbers count from 0.
type Move struct {
	Goal   int // which of the cluster's goals
	Entry  int // which rule or tactic
	Result int // which of its results
	// With is the formula that the rule would have to guess, if the user gave it.
	With *logic.Formula
}

// Own returns the action that the search made for a move's rule and goal.
func (h Hand) Own(cluster Zipper, m Move) (Zipper, bool) {
	return actionNamed(cluster, m.Goal, h.Entries[m.Entry].Name)
}

func actionNamed(cluster Zipper, goal int, name string) (Zipper, bool) {
	for action := range cluster.Children() {
		if _, target := action.Target(); target == goal && action.Rule().Name == name {
			return action, true
		}
	}
	return cluster, false
}

// Made returns the application of a move that has been made already.
func (h Hand) Made(cluster Zipper, m Move) (Zipper, bool) {
	if action, ok := h.Own(cluster, m); ok && m.With == nil && m.Result < action.Width() {
		return action.Child(m.Result)
	}
	if action, ok := actionNamed(cluster, m.Goal, h.alone(m).Name); ok {
		return action.Down()
	}
	return cluster, false
}

// Offer returns an action whose next result is the move. That is the rule's own
// action if the move is next in turn, and otherwise one for that result alone.
func (h Hand) Offer(cluster Zipper, m Move) Zipper {
	given := 0
	if action, ok := h.Own(cluster, m); ok {
		given = action.Width()
	}
	if m.Result == given && m.With == nil {
		return cluster.Offer(m.Goal, h.Set.Rule(m.Entry))
	}
	return cluster.Offer(m.Goal, h.alone(m))
}

// alone returns a rule whose only result is the move.
func (h Hand) alone(m Move) *search.Rule[logic.Sequent] {
	if m.With != nil {
		return h.Set.Supplied(m.Entry, m.Result, m.With)
	}
	return h.Set.Only(m.Entry, m.Result)
}

// MoveOf returns the move that made an application, in terms of the prover's entries. A
// steered step is traced back to its rule.
func (h Hand) MoveOf(ctx context.Context, application Zipper) (Move, bool) {
	goal, target := application.Target()
	entry, ok := h.Entry(RuleName(application))
	if ok && EntryName(application) == Auto && h.Entries[entry].Rule != nil {
		return h.moveFor(ctx, goal, target, tactic.Inferences(application)[0])
	}
	m := Move{target, entry, application.Index(), suppliedIn(application.Rule().Name)}
	if _, result, ok := SplitName(application.Rule().Name); ok {
		m.Result = result
	}
	return m, ok
}

func (h Hand) moveFor(ctx context.Context, goal logic.Sequent, target int, in tactic.Inference) (m Move, ok bool) {
	m.Goal = target
	if m.Entry, ok = h.Entry(in.Name()); !ok {
		return m, false
	}
	for inferences := range h.Set.Results(ctx, m.Entry, goal, 0) {
		if inferences[0].Rule == in.Rule && slices.Equal(inferences[0].Instance, in.Instance) {
			return m, true
		}
		m.Result++
	}
	return m, false
}

// A Choice is a move with what it would do.
type Choice struct {
	Move
	Name string
	// Touches holds the formulas of the goal that the rule works on. It is empty for a tactic.
	Touches  logic.Sequent
	Subgoals []logic.Sequent
	Bindings logic.Subst
	Made     bool
	// Premises are the rule's own, without the goal's other formulas.
	Premises []logic.Sequent
	// Asks is nil unless the rule has to guess. Then it is the formula to ask the
	// user for, in which, as in Subgoals, what is unknown is a variable of the rule.
	Asks *logic.Formula
}

// A Misfit is a rule that does not apply to a goal.
type Misfit struct {
	Goal      int
	Name, Why string
}

// MostGoals is how many goals of a cluster [Prover.Choices] looks at.
const MostGoals = 12

// mostResults is how many choices one rule gives on one goal.
const mostResults = 40

// Choices lists what can be done by hand on the first goals of a cluster, and
// why the other rules do not fit. A slow tactic shows the results it has found so far.
func (h Hand) Choices(ctx context.Context, cluster Zipper) (choices []Choice, misfits []Misfit) {
	const patience = 200 * time.Millisecond
	forTactics, stop := context.WithTimeout(ctx, 5*patience)
	defer stop()
	for g, goal := range cluster.Goals()[:min(len(cluster.Goals()), MostGoals)] {
		for i, e := range h.Entries {
			if e.Rule == nil && e.BuiltIn {
				continue
			}
			m, node, limited, cancel := Move{Goal: g, Entry: i}, cluster.Root().Size(), ctx, func() {}
			if own, ok := h.Own(cluster, m); ok {
				node = own.ID()
			}
			if e.Rule == nil {
				limited, cancel = search.WithLimits(forTactics, patience, 0)
			}
			for inferences, subgoals := range h.Set.Results(limited, i, goal, node) {
				found := []Choice{{Move: m, Name: e.Name, Subgoals: subgoals}}
				if e.Rule != nil {
					found = h.choicesFrom(m, inferences[0])
				}
				for _, c := range found {
					_, c.Made = h.Made(cluster, c.Move)
					choices = append(choices, c)
				}
				if m.Result++; m.Result == mostResults {
					break
				}
			}
			cancel()
			if m.Result == 0 {
				misfits = append(misfits, Misfit{g, e.Name, h.Mismatch(i, goal)})
			}
		}
	}
	return choices, misfits
}

// choicesFrom returns the choices that one result of a rule gives: one for each
// hypothesis that can be its major premise, and the result itself.
func (h Hand) choicesFrom(m Move, in tactic.Inference) (choices []Choice) {
	own := h.choiceOf(m, in)
	guessed, major := tactic.Guessed(in.Rule), tactic.Major(in.Rule)
	if len(guessed) == 0 {
		if used := usedHypothesis(in); used != nil {
			own.Touches.Left = []*logic.Formula{used}
		}
		return []Choice{own}
	}
	for _, hypothesis := range in.Goal.Left {
		if len(choices) == mostResults || h.roleOf(in, hypothesis) != majorPremise {
			continue
		}
		supplied, _ := h.Set.Supply(in, hypothesis)
		c := h.choiceOf(m, supplied)
		c.With = hypothesis
		c.Touches = logic.Sequent{Left: []*logic.Formula{c.Bindings.Apply(hypothesis)}}
		choices = append(choices, c)
	}
	own.Asks = known(in).Apply(cmp.Or(major, guessed[0]))
	own.Subgoals = in.Rule.Subgoals(h.Options.Logic, in.Goal, known(in))
	return append(choices, own)
}

func (h Hand) choiceOf(m Move, in tactic.Inference) Choice {
	c := Choice{Move: m, Name: h.Entries[m.Entry].Name, Subgoals: in.Subgoals, Bindings: in.Bindings}
	c.Touches = in.Instance.ApplySequent(touchedBy(in.Rule))
	for _, premise := range in.Rule.Premises {
		c.Premises = append(c.Premises, in.Instance.ApplySequent(premise))
	}
	return c
}

// touchedBy returns the formulas of a rule's conclusion that it is listed under.
func touchedBy(r *logic.Rule) logic.Sequent {
	if len(r.Conclusion.Left) == 0 {
		return r.Conclusion
	}
	return principals(r)
}

// usedHypothesis returns the hypothesis that is the first premise of a rule
// which proves any goal from it, as ⊥E does from ⊥. It is nil if there is none.
func usedHypothesis(in tactic.Inference) *logic.Formula {
	if len(principals(in.Rule).Formulas()) > 0 || len(in.Rule.Premises) == 0 {
		return nil
	}
	first := in.Instance.ApplySequent(in.Rule.Premises[0])
	if len(first.Left) > 0 || len(first.Right) != 1 || !slices.Contains(in.Goal.Left, first.Right[0]) {
		return nil
	}
	return first.Right[0]
}

// Mismatch says why an entry gave no result on a goal.
func (p *Prover) Mismatch(entry int, goal logic.Sequent) string {
	if rule := p.Entries[entry].Rule; rule != nil {
		return tactic.Mismatch(rule, goal)
	}
	return "the tactic gave no result that applies a rule"
}

// Touched reports whether the choice works on this formula of its goal.
func (c Choice) Touched(f *logic.Formula, right bool) bool {
	side := c.Touches.Left
	if right {
		side = c.Touches.Right
	}
	return slices.Contains(side, c.Bindings.Apply(f))
}
