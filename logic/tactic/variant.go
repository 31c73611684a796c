package tactic

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/zippy/zippy/logic"
)

func metaNames(goal logic.Sequent) []string {
	if !goal.HasMeta() {
		return nil
	}
	var names []string
	for _, meta := range logic.Metas(goal.Formulas()...) {
		names = append(names, meta.Name())
	}
	return names
}

// Variants reports whether two goals are the same up to the order of their
// formulas and the names of their metavariables.
func Variants(a, b logic.Sequent) bool {
	if len(a.Left) != len(b.Left) || len(a.Right) != len(b.Right) || a.Size() != b.Size() {
		return false
	}
	return a.Equal(b) || a.HasMeta() && b.HasMeta() && Canonical(a).Equal(Canonical(b))
}

// Canonical renames a goal's metavariables to ?0, ?1, … so that variants become
// equal. Formulas that differ only in their metavariables must be in the same order.
func Canonical(goal logic.Sequent) logic.Sequent {
	if !goal.HasMeta() {
		return goal
	}
	var blind, numbered logic.Subst
	for _, meta := range logic.Metas(goal.Formulas()...) {
		blind = append(blind, logic.Binding{Variable: meta, Value: logic.Meta("")})
	}
	byShape := func(side []*logic.Formula) []*logic.Formula {
		side = slices.DeleteFunc(slices.Clone(side), func(f *logic.Formula) bool { return !f.HasMeta() })
		slices.SortStableFunc(side, func(a, b *logic.Formula) int { return cmp.Compare(blind.Apply(a).Hash(), blind.Apply(b).Hash()) })
		return side
	}
	for i, meta := range logic.Metas(append(byShape(goal.Right), byShape(goal.Left)...)...) {
		numbered = append(numbered, logic.Binding{Variable: meta, Value: logic.Meta(strconv.Itoa(i))})
	}
	return numbered.ApplySequent(goal)
}
