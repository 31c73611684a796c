package proof

import (
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

// A Frame restates a goal as one hypothesis and one conclusion. Every clause
// of a proof holds under that hypothesis, which therefore costs a theorem one
// formula however many the goal has.
type Frame struct {
	Logic logic.Logic
	Goal  logic.Sequent
	// Antecedents are taken off the disjunction of the goal's right side, as
	// long as it is an implication. Conclusion is what remains.
	Antecedents []*logic.Formula
	Conclusion  *logic.Formula
	// Hypothesis is the conjunction of the goal's left side and Antecedents.
	Hypothesis *logic.Formula
	// Classical says that the proof may reason classically throughout. So may an
	// intuitionistic proof of ⊥, by Glivenko's theorem.
	Classical bool
	// Formulas gives the formula that each number stands for.
	Formulas []*logic.Formula

	left, right []*logic.Formula // scratch
	lemmas      []kernel.Theorem
}

// NewFrame returns the frame of a goal, with no formula numbered yet.
func NewFrame(ctx context.Context, l logic.Logic, goal logic.Sequent) (*Frame, error) {
	f := &Frame{Logic: l, Goal: goal}
	var err error
	f.Conclusion, err = join(ctx, logic.Or, logic.False(), goal.Right)
	if err != nil {
		return nil, err
	}
	for ; f.Conclusion.Op() == logic.OpImplies; f.Conclusion = f.Conclusion.Right() {
		f.Antecedents = append(f.Antecedents, f.Conclusion.Left())
	}
	f.Classical = l == logic.Classical || f.Conclusion == logic.False()
	f.Hypothesis, err = join(ctx, logic.And, logic.True(), slices.Concat(goal.Left, f.Antecedents))
	return f, err
}

// pollEvery is the number of small steps between looks at a context.
const pollEvery = 256

// join is logic.Conjunction or logic.Disjunction, but can be cancelled.
func join(ctx context.Context, with func(a, b *logic.Formula) *logic.Formula, unit *logic.Formula, fs []*logic.Formula) (*logic.Formula, error) {
	if len(fs) == 0 {
		return unit, ctx.Err()
	}
	f := fs[len(fs)-1]
	for i := len(fs) - 2; i >= 0; i-- {
		f = with(fs[i], f)
		if i%pollEvery == 0 && ctx.Err() != nil {
			break
		}
	}
	return f, ctx.Err()
}

// Check has the kernel replay step and all that it rests on. It then keeps
// their theorems and forgets their reasons, which frees the memory of the log.
func (f *Frame) Check(ctx context.Context, step *Step) error {
	count := 0
	return Walk(step, func(s *Step) bool { return s.checked }, func(s *Step) error {
		count++
		if count%pollEvery == 1 && ctx.Err() != nil {
			return ctx.Err()
		}
		s.theorem = f.infer(s)
		s.checked = true
		s.From = nil
		return s.theorem.Err()
	})
}

func (f *Frame) infer(s *Step) kernel.Theorem {
	formula := f.Formulas[s.Node]
	switch s.Kind {
	case Intro:
		if formula.Op() != logic.OpImplies {
			return kernel.Intro(formula, int(s.N))
		}
		operand := []*logic.Formula{f.Formulas[s.Clause[1].Node()]}
		return kernel.Discharge(kernel.Cut(logic.Sequent{Left: operand, Right: operand}), formula, 1)
	case Elim:
		return kernel.Elim(formula, int(s.N))
	case Discharge:
		return kernel.Discharge(s.From[0].theorem, formula, int(s.N))
	case Glivenko:
		return kernel.Glivenko(s.From[0].theorem)
	default:
		f.lemmas = f.lemmas[:0]
		for _, from := range s.From {
			f.lemmas = append(f.lemmas, from.theorem)
		}
		return kernel.Cut(f.sequent(s.Clause), f.lemmas...)
	}
}

// sequent returns what a clause claims. It is overwritten by the next call.
func (f *Frame) sequent(clause []Lit) logic.Sequent {
	f.left, f.right = append(f.left[:0], f.Hypothesis), f.right[:0]
	if f.Classical {
		f.right = append(f.right, f.Conclusion)
	}
	for _, l := range clause {
		switch {
		case l == Guard.Not():
		case l.Positive():
			f.right = append(f.right, f.Formulas[l.Node()])
		default:
			f.left = append(f.left, f.Formulas[l.Node()])
		}
	}
	return logic.Sequent{Left: f.left, Right: f.right}
}

// Theorem returns the goal's theorem, given a step whose clause holds nothing
// but the conclusion.
func (f *Frame) Theorem(ctx context.Context, last *Step) (kernel.Theorem, error) {
	if err := f.Check(ctx, last); err != nil {
		return kernel.Theorem{}, err
	}
	t := last.theorem
	if f.Conclusion == logic.False() {
		t = kernel.Glivenko(kernel.Cut(logic.Sequent{Left: []*logic.Formula{f.Hypothesis}}, t, kernel.Elim(logic.False(), 0)))
	}

	left := slices.Concat(f.Goal.Left, f.Antecedents)
	whole := logic.Disjunction(f.Goal.Right...)
	t = kernel.Cut(logic.Sequent{Left: left, Right: []*logic.Formula{f.Conclusion}}, append(conjoin(f.Hypothesis, len(left)), t)...)
	if err := ctx.Err(); err != nil {
		return kernel.Theorem{}, err
	}
	t = kernel.Discharge(t, whole, len(f.Antecedents))
	t = kernel.Cut(f.Goal, append(split(whole, len(f.Goal.Right)), t)...)
	return t, t.ProvesOutright(f.Logic, f.Goal)
}

// conjoin returns the cuts that put the conjunction f of n formulas on a left
// side that has them all.
func conjoin(f *logic.Formula, n int) []kernel.Theorem { return spine(kernel.Intro, f, n) }

// split returns the cuts that put the disjunction f of n formulas on a right
// side that has them all.
func split(f *logic.Formula, n int) []kernel.Theorem { return spine(kernel.Elim, f, n) }

func spine(axiom func(*logic.Formula, int) kernel.Theorem, f *logic.Formula, n int) []kernel.Theorem {
	if n == 0 {
		return []kernel.Theorem{axiom(f, 0)}
	}
	cuts := make([]kernel.Theorem, n-1, n)
	for i := n - 2; i >= 0; i-- {
		cuts[i] = axiom(f, 0)
		f = f.Right()
	}
	return cuts
}
