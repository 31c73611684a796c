package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/solve"
)

// A coqLog translates the decision procedure's proof of one goal. Each derived
// clause becomes an assertion with an explicit term. A classical clause is
// stated as a contradiction, which makes it constructive, so the only classical
// step is the one that denies the conclusion.
type coqLog struct {
	*coqScope
	frame *proof.Frame
	// given names the formulas on the goal's left. The frame's hypothesis, their
	// conjunction, has no name until a step needs it.
	given  map[*logic.Formula]string
	parts  []string // the names of the hypothesis's conjuncts
	denial string   // the denied conclusion, in a classical frame

	proved   map[*proof.Step]string
	asserted int
}

// decide proves a Coq goal that is the disjunction of goal's right side, given
// the names of its left side.
func (s *coqScope) decide(l logic.Logic, goal logic.Sequent, given []string) {
	if !s.alive() {
		return
	}
	frame, err := proof.NewFrame(s.ctx, l, goal)
	var outcome solve.Outcome
	if err == nil {
		outcome, err = solve.Solve(s.ctx, frame, func(*proof.Step) error { return nil })
	}
	if err == nil && outcome.Last == nil {
		err = fmt.Errorf("the goal %s is marked as decided, but is false", goal.Clip(coqQuoted))
	}
	s.err = err
	if err != nil {
		return
	}
	g := &coqLog{coqScope: s, frame: frame, given: map[*logic.Formula]string{frame.Hypothesis: ""}, parts: given, proved: map[*proof.Step]string{}}
	target := g.open()
	s.err = proof.Walk(outcome.Last, g.needless, func(step *proof.Step) error {
		g.assert(step)
		s.alive()
		return s.err
	})
	s.line("exact ", g.cuts(target).chain(outcome.Last), ".")
}

// open introduces the antecedents, and returns the Coq goal that is left.
func (g *coqLog) open() *logic.Formula {
	for i := range g.frame.Antecedents {
		g.parts = append(g.parts, g.names.serial("a", i+1))
	}
	if n := len(g.frame.Goal.Left); len(g.parts) > n {
		g.line("intros ", strings.Join(g.parts[n:], " "), ".")
	}
	for i, f := range slices.Concat(g.frame.Goal.Left, g.frame.Antecedents) {
		g.given[f] = g.parts[i]
	}
	g.given[logic.True()] = "I"
	if !g.frame.Classical || g.frame.Conclusion == logic.False() {
		return g.frame.Conclusion
	}
	g.denial = g.names.serial("n", 0)
	g.classical = true
	g.line("refine (NNPP _ _).")
	g.line("intros ", g.denial, ".")
	return logic.False()
}

func (g *coqLog) formula(l proof.Lit) *logic.Formula { return g.frame.Formulas[l.Node()] }

// fixed reports whether l is false throughout the proof, and so need not be stated.
func (g *coqLog) fixed(l proof.Lit) bool {
	if l.Positive() {
		return g.formula(l) == logic.False() || g.denial != "" && g.formula(l) == g.frame.Conclusion
	}
	_, given := g.given[g.formula(l)]
	return given || l == proof.Guard.Not()
}

// needless reports whether a step is asserted already, is an axiom to be written
// where it is used, or says only what is known throughout.
func (g *coqLog) needless(step *proof.Step) bool {
	return g.proved[step] != "" || step.Kind == proof.Intro || step.Kind == proof.Elim ||
		slices.ContainsFunc(step.Clause, func(l proof.Lit) bool { return g.fixed(l.Not()) })
}

// A coqClause is the type of a step. It takes a proof of each formula in takes
// and a way from each in ways to its result, which is any proposition if nil.
type coqClause struct {
	takes, ways []*logic.Formula
	result      *logic.Formula
}

func (c coqClause) equal(d coqClause) bool {
	return c.result == d.result && slices.Equal(c.takes, d.takes) && slices.Equal(c.ways, d.ways)
}

func (g *coqLog) clause(step *proof.Step) coqClause {
	var c coqClause
	for _, l := range step.Clause {
		switch {
		case g.fixed(l):
		case l.Positive():
			c.ways = append(c.ways, g.formula(l))
		default:
			c.takes = append(c.takes, g.formula(l))
		}
	}
	switch {
	case g.frame.Classical || len(c.ways) == 0 || slices.Contains(step.Clause, proof.Guard.Not()):
		c.result = logic.False()
	case len(c.ways) == 1:
		c.result = c.ways[0]
		c.ways = nil
	}
	return c
}

// assert states and proves a step whose premises are needless by now.
func (g *coqLog) assert(step *proof.Step) {
	clause := g.clause(step)
	if n := len(step.From); n > 0 && g.proved[step.From[n-1]] != "" && clause.equal(g.clause(step.From[n-1])) {
		g.proved[step] = g.proved[step.From[n-1]] // it only drops fixed literals
		return
	}
	c := g.cuts(clause.result)
	var binders []string
	if clause.result == nil {
		binders = append(binders, "("+c.goal+" : Prop)")
	}
	for _, f := range clause.takes {
		binders = append(binders, c.assume(f))
	}
	for _, f := range clause.ways {
		binders = append(binders, "("+c.deny(f)+" : "+g.term(f)+" -> "+c.goal+")")
	}
	var body string
	if step.Kind == proof.Discharge {
		body = c.discharge(step)
	} else {
		body = c.chain(step.From...)
	}
	body = "(" + body + " : " + c.goal + ")"
	if len(binders) > 0 {
		body = "(fun " + strings.Join(binders, " ") + " => " + body + ")"
	}
	g.asserted++
	g.proved[step] = g.names.serial("c", g.asserted)
	g.line("pose proof ", body, " as ", g.proved[step], ".")
}

// hypothesis returns the name of a given formula.
func (g *coqLog) hypothesis(f *logic.Formula) string {
	if g.given[f] == "" {
		last := len(g.parts) - 1
		g.given[f] = g.names.serial("a", 0)
		g.line("pose proof ((conj ", strings.Join(g.parts[:last], " (conj "), " ", g.parts[last], strings.Repeat(")", last), " : ", g.term(f), ") as ", g.given[f], ".")
	}
	return g.given[f]
}
