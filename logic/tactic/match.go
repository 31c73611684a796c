package tactic

import (
	"cmp"
	"slices"

	"github.com/zippy/zippy/logic"
)

// A pattern is a rule made ready for matching.
type pattern struct {
	*logic.Rule
	// parts are the conclusion's formulas, in the order they are matched: the
	// largest first, because it has the fewest matches.
	parts []part
	vars  []*logic.Formula
	// also is the rule's next figure, or nil.
	also *pattern
}

type part struct {
	formula *logic.Formula
	right   bool
}

func (p part) side(goal logic.Sequent) []*logic.Formula {
	if p.right {
		return goal.Right
	}
	return goal.Left
}

func largestFirst(a, b part) int { return cmp.Compare(b.formula.Size(), a.formula.Size()) }

func newPattern(r *logic.Rule) *pattern {
	var first *pattern
	for _, figure := range slices.Backward(r.Figures()) {
		p := figurePattern(figure)
		p.also, first = first, p
	}
	return first
}

func figurePattern(r *logic.Rule) *pattern {
	p := &pattern{Rule: r, vars: r.Vars()}
	for _, f := range r.Conclusion.Right {
		p.parts = append(p.parts, part{f, true})
	}
	for _, f := range r.Conclusion.Left {
		p.parts = append(p.parts, part{f, false})
	}
	slices.SortStableFunc(p.parts, largestFirst)
	return p
}

// waits reports whether matching would have the rule take a metavariable
// apart. A rule with premises must not, or it could go on doing so for ever.
func (p *pattern) waits(want, got *logic.Formula) bool {
	return len(p.Premises) > 0 && (got.Op() == logic.OpMeta && want.Op() != logic.OpVar || guessesConnective(want, got))
}

func guessesConnective(want, got *logic.Formula) bool {
	if !want.Op().Binary() || !got.HasMeta() {
		return false
	}
	return got.Op() == logic.OpMeta ||
		got.Op() == want.Op() && (guessesConnective(want.Left(), got.Left()) || guessesConnective(want.Right(), got.Right()))
}

// An answer is what a search with a budget has found out.
type answer uint8

const (
	no answer = iota
	yes
	notYet
)

// A matcher enumerates the ways in which a conclusion is part of a goal, like
// an odometer with one wheel for each part. It can stop at any point and go on later.
type matcher struct {
	*pattern
	goal   logic.Sequent
	wheels []wheel
	// places finds a formula on a long side without trying every other one.
	places [2]map[*logic.Formula]int
}

type wheel struct {
	next  int         // the next formula of the side to try
	subst logic.Subst // what the earlier wheels have matched
}

func (p *pattern) matcher(goal logic.Sequent) matcher {
	return matcher{pattern: p, goal: goal, wheels: make([]wheel, 1, len(p.parts)+1)}
}

// next finds the next match, taking one unit of budget for each formula tried.
// It goes through the rule's figures in turn, and m.pattern is the one that matched.
func (m *matcher) next(budget *int) (logic.Subst, answer) {
	for {
		match, found := m.nextOfFigure(budget)
		switch {
		case found == no && m.also != nil:
			m.pattern = m.also
			m.wheels = append(m.wheels, wheel{})
		case found == yes && m.objection(m.goal, match) != nil:
			*budget--
		default:
			return match, found
		}
	}
}

func (m *matcher) nextOfFigure(budget *int) (logic.Subst, answer) {
	for ; len(m.wheels) > 0; *budget-- {
		last := len(m.wheels) - 1
		w := &m.wheels[last]
		if last == len(m.parts) {
			m.wheels = m.wheels[:last]
			return w.subst, yes
		}
		if *budget <= 0 {
			return nil, notYet
		}
		part := m.parts[last]
		side := part.side(m.goal)
		if last > 0 && len(side) > longSide {
			w.next = m.skip(part, w)
		}
		if w.next >= len(side) {
			m.wheels = m.wheels[:last]
			continue
		}
		got := side[w.next]
		w.next++
		if m.waits(part.formula, got) || m.shuns(part.formula, got) {
			continue
		}
		if subst, ok := w.subst.Unify(part.formula, got); ok {
			m.wheels = append(m.wheels, wheel{subst: subst})
		}
	}
	return nil, no
}

const longSide = 32

// skip returns the first place, from the wheel's on, where part could match.
func (m *matcher) skip(part part, w *wheel) int {
	side := part.side(m.goal)
	which := 0
	if part.right {
		which = 1
	}
	if m.places[which] == nil {
		m.places[which] = map[*logic.Formula]int{}
		if !slices.ContainsFunc(side, (*logic.Formula).HasMeta) {
			for i, f := range side {
				m.places[which][f] = i
			}
		}
	}
	want := w.subst.Apply(part.formula)
	if len(m.places[which]) == 0 || want.HasMeta() || want.HasVar() {
		return w.next
	}
	if i, ok := m.places[which][want]; ok && i >= w.next {
		return i
	}
	return len(side)
}

// infer turns a match into an inference. Variables that the match left open
// become metavariables, named by fresh.
func (p *pattern) infer(l logic.Logic, goal logic.Sequent, match logic.Subst, fresh func(name string) *logic.Formula) Inference {
	var open logic.Subst
	for _, v := range p.vars {
		if _, bound := match.Lookup(v); !bound {
			open = append(open, logic.Binding{Variable: v, Value: fresh(v.Name())})
		}
	}
	if open != nil {
		match = match.Then(open)
	}
	in := Inference{Rule: p.Rule, Goal: goal, Instance: match}
	if len(match) > len(p.vars) {
		in.Instance = nil
		for _, b := range match {
			if b.Variable.Op() == logic.OpVar {
				in.Instance = append(in.Instance, b)
			} else {
				in.Bindings = append(in.Bindings, b)
			}
		}
		in.Goal = in.Bindings.ApplySequent(goal)
	}
	in.Subgoals = p.Subgoals(l, in.Goal, in.Instance)
	return in
}
