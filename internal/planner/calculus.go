// Package planner finds proofs in textbook natural deduction that are fit to be
// shown: normal, short, and classical only where they have to be. It is not
// trusted, and gives one step at a time, as a hint.
package planner

import (
	"slices"
	"strconv"

	"github.com/zippy/zippy/logic"
)

// A Kind is one figure of natural deduction, whatever a rule set calls it.
type Kind uint8

// The figures. IffForward goes from the left side of ↔ to the right, and IffBack the other way.
const (
	Reiterate Kind = iota
	TrueIntro
	NotIntro
	ImpliesIntro
	AndIntro
	IffIntro
	OrIntroLeft
	OrIntroRight
	AndElim
	OrElim
	NotElim
	ImpliesElim
	IffForward
	IffBack
	Explode
	Indirect
	kinds
)

// A Step is a figure, with the line that it uses if it is an elimination.
type Step struct {
	Kind Kind
	Line *logic.Formula
}

// A premise is what a step leaves to show, and the lines that it may use besides.
type premise struct {
	gains []*logic.Formula
	goal  *logic.Formula
}

func show(goal *logic.Formula, gains ...*logic.Formula) premise { return premise{gains, goal} }

// premises defines the calculus. The last premise of a forward step goes on with the goal.
func (s Step) premises(goal *logic.Formula) []premise {
	switch s.Kind {
	case NotIntro, ImpliesIntro:
		return []premise{show(goal.Right(), goal.Left())}
	case AndIntro:
		return []premise{show(goal.Left()), show(goal.Right())}
	case IffIntro:
		return []premise{show(goal.Right(), goal.Left()), show(goal.Left(), goal.Right())}
	case OrIntroLeft:
		return []premise{show(goal.Left())}
	case OrIntroRight:
		return []premise{show(goal.Right())}
	case AndElim:
		return []premise{show(goal, s.Line.Left(), s.Line.Right())}
	case OrElim:
		return []premise{show(goal, s.Line.Left()), show(goal, s.Line.Right())}
	case NotElim, ImpliesElim, IffForward:
		return []premise{show(s.Line.Left()), show(goal, s.Line.Right())}
	case IffBack:
		return []premise{show(s.Line.Right()), show(goal, s.Line.Left())}
	case Explode:
		return []premise{show(logic.False())}
	case Indirect:
		return []premise{show(logic.False(), logic.Not(goal))}
	}
	return nil
}

// Minor returns what must be shown before the step can use its line, or nil.
func (s Step) Minor() *logic.Formula {
	switch s.Kind {
	case NotElim, ImpliesElim, IffForward:
		return s.Line.Left()
	case IffBack:
		return s.Line.Right()
	}
	return nil
}

// introductions returns the steps that can introduce a goal's connective.
func introductions(goal *logic.Formula) []Step {
	if _, negation := goal.Negated(); negation {
		return []Step{{Kind: NotIntro}}
	}
	switch goal.Op() {
	case logic.OpTrue:
		return []Step{{Kind: TrueIntro}}
	case logic.OpImplies:
		return []Step{{Kind: ImpliesIntro}}
	case logic.OpAnd:
		return []Step{{Kind: AndIntro}}
	case logic.OpIff:
		return []Step{{Kind: IffIntro}}
	case logic.OpOr:
		return []Step{{Kind: OrIntroLeft}, {Kind: OrIntroRight}}
	}
	return nil
}

// invertible reports whether introducing a goal's connective can never be a mistake.
func invertible(goal *logic.Formula) bool { return len(introductions(goal)) == 1 }

// eliminations returns the steps that can use a line.
func eliminations(line *logic.Formula) []Step {
	if _, negation := line.Negated(); negation {
		return []Step{{NotElim, line}}
	}
	switch line.Op() {
	case logic.OpImplies:
		return []Step{{ImpliesElim, line}}
	case logic.OpAnd:
		return []Step{{AndElim, line}}
	case logic.OpIff:
		return []Step{{IffForward, line}, {IffBack, line}}
	case logic.OpOr:
		return []Step{{OrElim, line}}
	}
	return nil
}

// A Calculus has a rule set's own figure for each kind. That for Indirect may be nil.
type Calculus [kinds]*logic.Rule

// Recognise finds natural deduction among rules by their content. Their names,
// the names of their variables and any further rules make no difference.
func Recognise(rules []*logic.Rule) (*Calculus, bool) {
	var c Calculus
	for _, rule := range rules {
		for _, figure := range rule.Figures() {
			for kind, model := range models {
				if c[kind] == nil && sameFigure(figure, model) {
					c[kind] = figure
				}
			}
		}
	}
	return &c, !slices.Contains(c[:Indirect], nil)
}

// StepOf returns the step that an instance of a figure makes, if it is one of c's.
func (c *Calculus) StepOf(figure *logic.Rule, instance logic.Subst) (Step, bool) {
	kind := slices.Index(c[:], figure)
	if kind < 0 || figure == nil {
		return Step{}, false
	}
	step := Step{Kind: Kind(kind)}
	if step.Kind != Reiterate && len(figure.Conclusion.Left) > 0 {
		step.Line = instance.Apply(figure.Conclusion.Left[0])
	}
	return step, true
}

// models has each kind as a rule set would write it.
var models = func() (all Calculus) {
	a, b, c := logic.Var("A"), logic.Var("B"), logic.Var("C")
	add := func(step Step, goal *logic.Formula) {
		var kept []*logic.Formula
		if step.Line != nil {
			kept = append(kept, step.Line)
		}
		rule := &logic.Rule{Conclusion: logic.NewSequent(kept, []*logic.Formula{goal})}
		for _, p := range step.premises(goal) {
			rule.Premises = append(rule.Premises, logic.NewSequent(slices.Concat(kept, p.gains), []*logic.Formula{p.goal}))
		}
		all[step.Kind] = rule
	}
	for _, f := range []*logic.Formula{logic.True(), logic.Not(a), logic.Implies(a, b), logic.And(a, b), logic.Iff(a, b), logic.Or(a, b)} {
		for _, step := range introductions(f) {
			add(step, f)
		}
		for _, step := range eliminations(f) {
			add(step, c)
		}
	}
	add(Step{Reiterate, a}, a)
	add(Step{Kind: Explode}, a)
	add(Step{Kind: Indirect}, a)
	return all
}()

func sameFigure(a, b *logic.Rule) bool {
	if len(a.Premises) != len(b.Premises) || a.Conclusion.Size() != b.Conclusion.Size() {
		return false
	}
	return slices.EqualFunc(numbered(a), numbered(b), logic.Sequent.Equal)
}

// numbered returns a figure's sequents, with its variables named by their order.
func numbered(figure *logic.Rule) []logic.Sequent {
	var names logic.Subst
	for i, variable := range figure.Vars() {
		names = append(names, logic.Binding{Variable: variable, Value: logic.Meta(strconv.Itoa(i))})
	}
	sequents := []logic.Sequent{names.ApplySequent(figure.Conclusion)}
	for _, p := range figure.Premises {
		sequents = append(sequents, names.ApplySequent(p))
	}
	return sequents
}
