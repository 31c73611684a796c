package subject

import "github.com/zippy/zippy/internal/tree"

// An Explainer knows how its rules meet a goal.
type Explainer interface {
	// Match tells of an application, or of what an action that has not run would
	// do first. It gives nothing where finding out would hold up a key.
	Match(n tree.Node) (Match, bool)
}

// A Match is how a rule met the goal that it was aimed at.
type Match struct {
	// Hypotheses and Conclusions index the terms of the goal that were used, in order.
	Hypotheses, Conclusions []int
	// Variables are the rule's own, and Bound the metavariables that got a value.
	Variables, Bound Values
	// Rules names the steps of a rule that is made of others.
	Rules []string
}

// Values gives each name the term with its index.
type Values struct {
	Names []string
	Terms tree.Terms
}
