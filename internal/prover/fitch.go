package prover

import (
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/logic"
)

// Style tells what kind of calculus the rules make.
func (p *Prover) Style() fitch.Style {
	var rules []*logic.Rule
	for _, e := range p.Entries {
		if e.Rule != nil {
			rules = append(rules, e.Rule.Figures()...)
		}
	}
	return fitch.StyleOf(rules)
}
