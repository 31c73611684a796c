package find

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/tree"
)

// A Reading is a way in which a node can match. Only the best that any node of
// a tree achieves counts there.
type Reading uint8

// The readings, from worst to best.
const (
	Nowhere     Reading = iota
	AsInherited         // the text is only in a hypothesis that the goal above has too
	AsText              // the text is in a rule's name, a conclusion or a new hypothesis
	AsPattern           // the subject's own pattern matches, or the rule is the one named
	readings
)

// A Query is what is looked for. Clusters match by their goals, and actions by their rule.
type Query struct {
	Text Text
	// Rule is the one that the text names, or "".
	Rule string
	// Pattern is nil if the text is none.
	Pattern func(tree.Goal) bool
	// Plain says that the subject has no patterns, so a rule named is no better than a text.
	Plain bool
}

const (
	// longest is how many characters of a formula are searched.
	longest = 1 << 20
	// remembered is how many formulas' answers are kept.
	remembered = 1 << 18
)

// A reader tries a query on nodes. Goals share formulas, so it remembers the answer for each.
type reader struct {
	Query
	inTerm map[uint64]bool
}

// read returns how n matches. It need not look for a reading worse than least.
// The action is the nearest above n, or nil.
func (r *reader) read(n, action tree.Node, least Reading) Reading {
	switch n.Kind() {
	case search.Action:
		if n.Width() > 0 {
			return r.readRule(n.Rule().Base)
		}
		return r.readRule(n.Name())
	case search.Application:
		// An action such as auto takes the name of its first result, which matches on its behalf.
		if n.Index() == 0 && action.Name() != n.Rule().Base {
			return r.readRule(action.Name())
		}
	case search.Cluster:
		best := Nowhere
		for _, goal := range tree.All(n.Goals()) {
			if r.Pattern != nil && r.Pattern(goal) {
				return AsPattern
			}
			if least <= AsText && best < AsText {
				best = max(best, r.readGoal(goal, action))
			}
		}
		return best
	}
	return Nowhere
}

func (r *reader) readRule(name string) Reading {
	named := r.Rule != "" && name == r.Rule
	switch {
	case named && !r.Plain:
		return AsPattern
	case named || r.Text.MatchString(name):
		return AsText
	}
	return Nowhere
}

func (r *reader) readGoal(goal tree.Goal, action tree.Node) Reading {
	sides := goal.Sides()
	if len(r.holders(sides.Conclusions)) > 0 {
		return AsText
	}
	holders := r.holders(sides.Hypotheses)
	if len(holders) == 0 {
		mayBeAcross := r.Text.spansTerms && sides.Turnstile
		if mayBeAcross && r.Text.MatchString(goal.Clip(longest)) {
			return AsText
		}
		return Nowhere
	}
	if action != nil {
		above, _ := action.Target()
		inherited := above.Sides().Hypotheses
		for i := range inherited.Len() {
			delete(holders, inherited.Hash(i))
		}
	}
	if len(holders) == 0 {
		return AsInherited
	}
	return AsText
}

// holders returns the hashes of the terms that contain the text.
func (r *reader) holders(terms tree.Terms) map[uint64]bool {
	if r.inTerm == nil || len(r.inTerm) > remembered {
		r.inTerm = map[uint64]bool{}
	}
	var holders map[uint64]bool
	for i := range terms.Len() {
		hash := terms.Hash(i)
		holds, known := r.inTerm[hash]
		if !known {
			holds = r.Text.MatchString(terms.Clip(i, longest))
			r.inTerm[hash] = holds
		}
		if !holds {
			continue
		}
		if holders == nil {
			holders = map[uint64]bool{}
		}
		holders[hash] = true
	}
	return holders
}
