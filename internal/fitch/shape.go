package fitch

import (
	"slices"

	"github.com/zippy/zippy/logic"
)

// A part is something that a step cites: a line, or a subproof if it assumes anything.
type part struct {
	assumes []*logic.Formula
	shows   *logic.Formula
}

// A shape is a rule's figure, read as a step of a Fitch proof.
type shape struct {
	// parts has the lines that the rule's conclusion names, and then its premises but rest.
	parts []part
	// rest is the premise in which a rule that works forward goes on to the same goal, or -1.
	rest int
	// results are the lines that the rule writes.
	results []result
	// discards says that some premise loses a hypothesis, as in a sequent calculus.
	discards bool
	// multiple says that some sequent has several conclusions.
	multiple bool
}

type result struct {
	formula *logic.Formula
	// name is the textbook's, or "". swapped says that it cites its two parts the other way round.
	name    string
	swapped bool
}

// anyGoal stands for the right side that a figure leaves unnamed.
var anyGoal = logic.Var("")

func conclusionOf(s logic.Sequent, otherwise *logic.Formula) *logic.Formula {
	if len(s.Right) == 0 {
		return otherwise
	}
	return s.Right[0]
}

func shapeOf(r *logic.Rule) shape {
	s := shape{rest: restOf(r), multiple: len(r.Conclusion.Right) > 1}
	for _, f := range r.Conclusion.Left {
		s.parts = append(s.parts, part{shows: f})
	}
	written := []*logic.Formula{conclusionOf(r.Conclusion, anyGoal)}
	for i, premise := range r.Premises {
		added := without(premise.Left, r.Conclusion.Left)
		s.discards = s.discards || len(without(r.Conclusion.Left, premise.Left)) > 0
		s.multiple = s.multiple || len(premise.Right) > 1
		if i == s.rest {
			written = added
		} else {
			s.parts = append(s.parts, part{added, conclusionOf(premise, anyGoal)})
		}
	}
	for _, f := range written {
		made := result{formula: f, name: textbookName(s.parts, f)}
		if made.name == "" && len(s.parts) == 2 {
			made.name = textbookName([]part{s.parts[1], s.parts[0]}, f)
			made.swapped = made.name != ""
		}
		s.results = append(s.results, made)
	}
	return s
}

// restOf finds the one premise that has the conclusion's goal, whatever that is.
func restOf(r *logic.Rule) int {
	goal := conclusionOf(r.Conclusion, anyGoal)
	if goal.Op() != logic.OpVar {
		return -1
	}
	rest := -1
	others := slices.Clone(r.Conclusion.Left)
	for i, premise := range r.Premises {
		others = append(others, premise.Left...)
		if rest < 0 && conclusionOf(premise, anyGoal) == goal {
			rest = i
		} else {
			others = append(others, conclusionOf(premise, anyGoal))
		}
	}
	if slices.Contains(logic.Vars(others...), goal) {
		return -1
	}
	return rest
}

func without(fs, unwanted []*logic.Formula) []*logic.Formula {
	return slices.DeleteFunc(slices.Clone(fs), func(f *logic.Formula) bool { return slices.Contains(unwanted, f) })
}

// eliminates reports whether the rule is one of the textbook's eliminations.
func (s shape) eliminates() bool {
	return slices.ContainsFunc(s.results, func(r result) bool {
		return slices.Contains([]string{"∧E", "∨E", "→E", "↔E", "¬E"}, r.name)
	})
}

// sequential reports whether the rule belongs to a sequent calculus.
func (s shape) sequential() bool { return s.multiple || s.discards && s.eliminates() }

// A Style is the kind of calculus that some rules make.
type Style uint8

// The styles.
const (
	// Sequential rules give proofs with no Fitch form.
	Sequential Style = iota
	// Backward rules all work back from the goal.
	Backward
	// Forward rules have eliminations that work forward from a line, as a student does.
	Forward
)

// StyleOf tells the style of a rule set.
func StyleOf(rules []*logic.Rule) Style {
	style := Backward
	for _, r := range rules {
		s := shapeOf(r)
		if s.sequential() {
			return Sequential
		}
		if s.rest >= 0 && s.eliminates() {
			style = Forward
		}
	}
	return style
}
