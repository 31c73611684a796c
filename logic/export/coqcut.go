package export

import (
	"errors"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
)

// A coqCuts is the context inside the term for one clause. It follows the
// kernel's chain of cuts: each step puts one more formula on the left or the
// right, until one is on both.
type coqCuts struct {
	*coqLog
	target *logic.Formula // the type of the term, or nil for a variable
	goal   string         // the same, as text
	// left has proofs, and right has functions to the target.
	left, right map[*logic.Formula]string
	met         *logic.Formula // a formula that is on both sides
	bindings    int
}

func (g *coqLog) cuts(target *logic.Formula) *coqCuts {
	c := &coqCuts{coqLog: g, left: map[*logic.Formula]string{}, right: map[*logic.Formula]string{}}
	if g.denial != "" {
		c.right[g.frame.Conclusion] = g.denial
		c.notice(g.frame.Conclusion)
	}
	c.aim(target)
	c.notice(logic.False())
	return c
}

func (c *coqCuts) aim(target *logic.Formula) {
	c.target = target
	if target == nil {
		c.goal = c.names.serial("G", 0)
		return
	}
	c.goal = c.term(target)
	c.notice(target)
}

func (c *coqCuts) onLeft(f *logic.Formula) bool {
	_, given := c.given[f]
	return given || c.left[f] != ""
}

func (c *coqCuts) onRight(f *logic.Formula) bool {
	return f == c.target || f == logic.False() || c.right[f] != ""
}

func (c *coqCuts) notice(f *logic.Formula) {
	if c.met == nil && c.onLeft(f) && c.onRight(f) {
		c.met = f
	}
}

// assume puts f on the left, and returns its binder.
func (c *coqCuts) assume(f *logic.Formula) string {
	c.bindings++
	c.left[f] = c.names.serial("h", c.bindings)
	c.notice(f)
	return "(" + c.left[f] + " : " + c.term(f) + ")"
}

// deny puts f on the right, and returns the name of its way to the target.
func (c *coqCuts) deny(f *logic.Formula) string {
	c.bindings++
	c.right[f] = c.names.serial("k", c.bindings)
	c.notice(f)
	return c.right[f]
}

// have returns the proof of a formula on the left.
func (c *coqCuts) have(f *logic.Formula) string {
	if name := c.left[f]; name != "" {
		return name
	}
	return c.hypothesis(f)
}

// reach turns a proof of a formula on the right into one of the target.
func (c *coqCuts) reach(term string, f *logic.Formula) string {
	if f == c.target {
		return term
	}
	return coqApply(c.way(f), term)
}

// coqHole stands for the way from the formula that a step adds to the left.
const coqHole = "\x00"

func (c *coqCuts) way(f *logic.Formula) string {
	switch {
	case f == c.target:
		return "(fun x : " + c.goal + " => x)"
	case f == logic.False():
		return coqApply("False_ind", c.goal)
	case c.right[f] != "":
		return c.right[f]
	}
	return coqHole
}

// use applies a step to the context, and returns the term and its type.
func (c *coqCuts) use(step *proof.Step) (string, *logic.Formula) {
	if name := c.proved[step]; name != "" {
		clause := c.clause(step)
		words := []string{name}
		if clause.result == nil {
			clause.result = c.target
			words = append(words, c.goal)
		}
		for _, f := range clause.takes {
			words = append(words, c.have(f))
		}
		for _, f := range clause.ways {
			words = append(words, c.way(f))
		}
		return coqApply(words...), clause.result
	}
	f := c.formula(step.Clause[0])
	operand := func(i int) *logic.Formula { return c.formula(step.Clause[i]) }
	op := f.Op()
	intro := step.Kind == proof.Intro
	switch {
	case op == logic.OpOr && intro:
		return coqApply(coqInjections[step.N], c.have(operand(1))), f
	case op == logic.OpOr:
		return coqApply("or_ind", c.way(operand(1)), c.way(operand(2)), c.have(f)), c.target
	case op == logic.OpImplies && intro && step.N == 0:
		return "(fun x : " + c.term(f.Left()) + " => False_ind " + c.term(f.Right()) + " " + c.reach("x", f.Left()) + ")", f
	case op == logic.OpImplies && intro:
		return "(fun _ : " + c.term(f.Left()) + " => " + c.have(f.Right()) + ")", f
	case op == logic.OpImplies:
		return coqApply(c.have(f), c.have(f.Left())), f.Right()
	case intro:
		return coqApply("conj", c.have(operand(1)), c.have(operand(2))), f
	}
	return coqApply([2]string{"proj1", "proj2"}[step.N], c.have(f)), operand(1)
}

// open returns the one literal of a step that the context does not make false.
func (c *coqCuts) open(step *proof.Step) (proof.Lit, bool) {
	for _, l := range step.Clause {
		f := c.formula(l)
		openOnRight := l.Positive() && !c.onRight(f)
		openOnLeft := !l.Positive() && l != proof.Guard.Not() && !c.onLeft(f)
		if openOnRight || openOnLeft {
			return l, true
		}
	}
	return 0, false
}

// chain returns a term of the target, made by cutting with these steps in turn.
func (c *coqCuts) chain(steps ...*proof.Step) string {
	var out strings.Builder
	var closers []string
	end := ""
	for _, step := range steps {
		if c.met != nil || !c.alive() {
			break
		}
		l, open := c.open(step)
		f := c.formula(l)
		switch {
		case !open:
			end = c.reach(c.use(step))
		case l.Positive() && c.onLeft(f), !l.Positive() && c.onRight(f):
		case l.Positive():
			term, result := c.use(step)
			if result == f && !strings.Contains(term, coqHole) {
				c.assume(f)
				out.WriteString("let " + c.left[f] + " : " + c.term(f) + " := " + term + " in ")
				continue
			}
			binder := c.assume(f)
			rest := c.names.serial("k", c.bindings)
			out.WriteString("let " + rest + " " + binder + " : " + c.goal + " := (")
			closers = append(closers, ") in "+strings.ReplaceAll(c.reach(term, result), coqHole, rest))
		default:
			binder := c.assume(f)
			term := c.reach(c.use(step))
			delete(c.left, f)
			out.WriteString("let " + c.deny(f) + " " + binder + " : " + c.goal + " := " + term + " in ")
		}
		if end != "" {
			break
		}
	}
	switch {
	case end != "":
	case c.met != nil:
		end = c.reach(c.have(c.met), c.met)
	case c.err == nil:
		c.err = errors.New("internal error, please report it: a chain of cuts does not reach its clause")
	}
	if out.Len() == 0 {
		return end
	}
	slices.Reverse(closers)
	return "(" + out.String() + end + strings.Join(closers, "") + ")"
}

// discharge returns the function that proves an implication, which is the target.
func (c *coqCuts) discharge(step *proof.Step) string {
	if c.met != nil {
		return c.chain()
	}
	f := c.frame.Formulas[step.Node]
	var binders []string
	c.target = nil
	for range step.N {
		binders = append(binders, c.assume(f.Left()))
		f = f.Right()
	}
	goal := c.goal
	c.aim(f)
	body := "(fun " + strings.Join(binders, " ") + " => (" + c.chain(step.From...) + " : " + c.goal + "))"
	c.goal = goal
	return body
}
