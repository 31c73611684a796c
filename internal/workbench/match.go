package workbench

import (
	"context"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

var _ subject.Explainer = setup{}

// Match reads the inferences of an application, or tries a plain rule.
func (s setup) Match(n tree.Node) (subject.Match, bool) {
	inferences := s.inferences(n)
	if len(inferences) == 0 {
		return subject.Match{}, false
	}
	action := n
	if n.Kind() == search.Application {
		action = tree.Parent(n)
	}
	target, _ := Typed(action).Target()
	var match subject.Match
	var bindings logic.Subst
	var usedLeft, usedRight []*logic.Formula
	for _, in := range inferences {
		bindings = bindings.Then(in.Bindings)
		if in.Rule != nil {
			used := in.Instance.ApplySequent(in.Rule.Conclusion)
			usedLeft = append(usedLeft, used.Left...)
			usedRight = append(usedRight, used.Right...)
		}
		match.Rules = append(match.Rules, in.Name())
	}
	match.Hypotheses = indexesOf(usedLeft, target.Left, bindings)
	match.Conclusions = indexesOf(usedRight, target.Right, bindings)
	match.Bound = valuesOf(slices.DeleteFunc(slices.Clone(bindings), func(b logic.Binding) bool { return !holds(action, b.Variable) }))
	if only := inferences[0]; len(inferences) == 1 && only.Rule != nil {
		match.Variables = valuesOf(inRuleOrder(only))
	}
	if slices.Equal(match.Rules, []string{n.Name()}) {
		match.Rules = nil
	}
	return match, true
}

// inferences gives none where they would be slow to find or to go through.
func (s setup) inferences(n tree.Node) []tactic.Inference {
	const (
		mostFormulasReplayed = 200_000
		mostInferences       = 2000
		moment               = 100 * time.Millisecond
	)
	i, entry := s.entry(n.Rule().Base)
	if n.Kind() == search.Application {
		// A plain rule's result is found again, after all those before it.
		target, _ := Typed(tree.Parent(n)).Target()
		if entry.Rule != nil && n.Index()*(len(target.Left)+len(target.Right)) > mostFormulasReplayed {
			return nil
		}
		if inferences := tactic.Inferences(Typed(n)); len(inferences) <= mostInferences {
			return inferences
		}
		return nil
	}
	if entry.Rule == nil {
		return nil
	}
	if made, ok := Typed(n).Down(); ok && prover.Supplied(made) {
		return tactic.Inferences(made)
	}
	ctx, cancel := context.WithTimeout(context.Background(), moment)
	defer cancel()
	target, _ := Typed(n).Target()
	_, skip, _ := prover.SplitName(n.Rule().Name)
	for inferences := range s.prover.Set.Results(ctx, i, target, n.ID()) {
		if skip == 0 {
			return inferences
		}
		skip--
	}
	return nil
}

// indexesOf finds the formulas of a side that are among those used, given the bindings.
func indexesOf(used, side []*logic.Formula, bindings logic.Subst) []int {
	if len(used) == 0 {
		return nil
	}
	wanted := map[*logic.Formula]bool{}
	for _, f := range used {
		wanted[bindings.Apply(f)] = true
	}
	var indexes []int
	for i, f := range side {
		if len(bindings) > 0 {
			f = bindings.Apply(f)
		}
		if wanted[f] {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// inRuleOrder lists an instance as the rule mentions its variables.
func inRuleOrder(in tactic.Inference) logic.Subst {
	var ordered logic.Subst
	for _, variable := range in.Rule.Vars() {
		ordered = append(ordered, logic.Binding{Variable: variable, Value: in.Instance.Apply(variable)})
	}
	return ordered
}

func valuesOf(s logic.Subst) subject.Values {
	var names []string
	var terms draw.Formulas
	for _, b := range s {
		names = append(names, b.Variable.String())
		terms = append(terms, b.Value)
	}
	return subject.Values{Names: names, Terms: terms}
}
