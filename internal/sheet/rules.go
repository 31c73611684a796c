package sheet

import (
	"slices"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
)

// foreignEntries returns the rules and tactics of theirs that the sheet does not
// have under any name. Priorities bear only on the search, and do not count.
func foreignEntries(theirs, ours *prover.Prover) []problem.Entry {
	var figures []*logic.Rule
	for _, e := range ours.Entries {
		if e.Rule != nil {
			figures = append(figures, e.Rule.Figures()...)
		}
	}
	var foreign []problem.Entry
	for _, e := range theirs.Entries {
		sameTactic := func(our problem.Entry) bool {
			return comparison{theirs, ours, map[[2]string]bool{}}.sameEntry(e, our)
		}
		switch {
		case e.BuiltIn:
		case e.Rule != nil && allAmong(e.Rule.Figures(), figures):
		case e.Rule == nil && slices.ContainsFunc(ours.Entries, sameTactic):
		default:
			foreign = append(foreign, e)
		}
	}
	return foreign
}

func allAmong(theirs, ours []*logic.Rule) bool {
	return !slices.ContainsFunc(theirs, func(their *logic.Rule) bool {
		return !slices.ContainsFunc(ours, func(our *logic.Rule) bool { return sameFigure(their, our) })
	})
}

// A comparison follows the calls of two tactics side by side.
type comparison struct {
	theirs, ours *prover.Prover
	// met has the pairs of tactics that are taken to be the same, so that recursion ends.
	met map[[2]string]bool
}

func (c comparison) sameEntry(theirs, ours problem.Entry) bool {
	pair := [2]string{theirs.Name, ours.Name}
	switch {
	case theirs.BuiltIn || ours.BuiltIn:
		return theirs.BuiltIn && ours.BuiltIn && theirs.Name == ours.Name
	case theirs.Rule != nil && ours.Rule != nil:
		return allAmong(theirs.Rule.Figures(), ours.Rule.Figures())
	case theirs.Rule != nil || ours.Rule != nil:
		return false
	case c.met[pair]:
		return true
	}
	c.met[pair] = true
	return c.sameTactic(theirs.Tactic, ours.Tactic)
}

func (c comparison) sameTactic(theirs, ours *problem.Tactic) bool {
	if theirs.Op != problem.Call || ours.Op != problem.Call {
		return theirs.Op == ours.Op && slices.EqualFunc(theirs.Args, ours.Args, c.sameTactic)
	}
	return c.sameEntry(entryOf(c.theirs, theirs.Name), entryOf(c.ours, ours.Name))
}

// entryOf is for a name that a tactic calls or an action has, which p is sure to know.
func entryOf(p *prover.Prover, name string) problem.Entry {
	i, _ := p.Entry(name)
	return p.Entries[i]
}

// offersDecide reports whether the sheet has given the decision procedure a priority.
func offersDecide(p *prover.Prover) bool {
	e := entryOf(p, prover.Decide)
	return e.BuiltIn && !e.Priority.Off
}
