package tactic

import (
	"context"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// Guessed returns the variables of r that only its premises mention. No goal
// gives them a value, so the search makes metavariables of them.
func Guessed(r *logic.Rule) []*logic.Formula {
	return r.Vars()[len(logic.Vars(r.Conclusion.Formulas()...)):]
}

// Major returns the major premise of a rule that guesses: the first formula of
// its premises that is built round a guessed variable. It is nil if there is none.
func Major(r *logic.Rule) *logic.Formula {
	guessed := Guessed(r)
	isGuessed := func(v *logic.Formula) bool { return slices.Contains(guessed, v) }
	for _, premise := range r.Premises {
		for _, f := range slices.Concat(premise.Right, premise.Left) {
			if f.Op() != logic.OpVar && slices.ContainsFunc(logic.Vars(f), isGuessed) {
				return f
			}
		}
	}
	return nil
}

// Supply returns an inference with f in the place of its guess. That is the
// [Major] premise if f has its shape, and otherwise the rule's one guessed
// variable, or the first of several where there is no major premise.
func (s *Set) Supply(in Inference, f *logic.Formula) (Inference, bool) {
	if in.Rule == nil {
		return in, false
	}
	guessed, major := Guessed(in.Rule), Major(in.Rule)
	var values logic.Subst
	fits := false
	if major != nil && f.Op() != logic.OpMeta {
		values, fits = values.Unify(in.Instance.Apply(major), f)
	}
	takesAny := len(guessed) == 1 || len(guessed) > 1 && major == nil
	if !fits && takesAny {
		values, fits = logic.Subst{}.Unify(in.Instance.Apply(guessed[0]), f)
	}
	if !fits {
		return in, false
	}
	// The metavariables made for the guess were in no goal, so theirs are no bindings.
	ofGoal := slices.DeleteFunc(slices.Clone(values), func(b logic.Binding) bool {
		return slices.ContainsFunc(guessed, func(v *logic.Formula) bool { return in.Instance.Apply(v) == b.Variable })
	})
	if len(ofGoal) > 0 {
		in.Bindings = in.Bindings.Then(ofGoal)
		in.Goal = ofGoal.ApplySequent(in.Goal)
	}
	in.Instance = slices.Clone(in.Instance)
	for i, b := range in.Instance {
		in.Instance[i].Value = values.Apply(b.Value)
	}
	in.Subgoals = in.Rule.Subgoals(s.config.Logic, in.Goal, in.Instance)
	return in, true
}

// Supplied is like [Set.Only], for a rule whose guess is f, as [Set.Supply] has
// it. Its name is that of Only, followed by " with " and f.
func (s *Set) Supplied(i, result int, f *logic.Formula) *search.Rule[logic.Sequent] {
	rule := s.Only(i, result)
	rule.Name += " with " + f.String()
	rule.Action = search.TacticAction(func(at Zipper) *search.Alternatives[logic.Sequent] {
		goal, target := at.Target()
		cluster, node := at.Goals(), at.ID()
		return search.Lazy(func(ctx context.Context) (search.Result[logic.Sequent], *search.Alternatives[logic.Sequent], error) {
			b, err := s.supplied(ctx, s.machine(s.entries[i].Tactic, goal, node), result, f)
			if err != nil {
				return search.Result[logic.Sequent]{}, nil, err
			}
			made := b.result(cluster, target)
			made.Data = inferencesField.Set(made.Data, b.trail.reversed())
			return made, nil, nil
		})
	})
	return rule
}

// supplied runs a new machine to one of its results, and fills in that result's guess.
func (s *Set) supplied(ctx context.Context, m *machine, result int, f *logic.Formula) (b branch, err error) {
	start := branch{todo: m.now.todo}
	for range result + 1 {
		b, err = m.next(ctx)
		if err != nil {
			return b, err
		}
	}
	in, fits := s.Supply(b.trail.head, f)
	if !fits || b.trail.len() > 1 {
		return b, search.ErrNoResult
	}
	return start.with(in), nil
}
