package prover

import (
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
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

// FitchLayout sets a Fitch proof to be read in a terminal.
func FitchLayout(room fit.Room) fitch.Layout {
	const longest = 1000
	return fitch.Layout{Room: room, Wrap: true, Text: func(f *logic.Formula) string { return f.Clip(longest) }}
}

// DrawProof is [ProofLines], but in Fitch form if the rules work forward from lines.
func (p *Prover) DrawProof(proof tactic.Proof, most int, room fit.Room) []string {
	if p.Style() != fitch.Forward {
		return ProofLines(proof, most, room)
	}
	var lines []string
	if len(proof.Bindings) > 0 {
		lines = room.Wrap("with " + BindingsText(proof.Bindings, 400))
	}
	left := most
	for _, d := range proof.Derivations {
		form, err := fitch.New(d)
		for _, line := range form {
			left -= line.Formula.Size()
		}
		if err != nil || left < 0 {
			return ProofLines(proof, most, room)
		}
		if lines != nil {
			lines = append(lines, "")
		}
		lines = append(lines, form.Lines(FitchLayout(room))...)
	}
	return lines
}
