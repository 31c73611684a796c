// Package fitch writes a derivation, finished or not, as the textbook "forall x:
// Calgary" writes a proof: numbered lines, subproofs and citations. It knows a
// rule by the shape of its figure, never by its name.
package fitch

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/logic"
)

// ErrNoForm is wrapped by the error for a derivation that is not natural deduction.
var ErrNoForm = errors.New("a proof in a sequent calculus has no Fitch form")

// A Kind says how a line came to be.
type Kind uint8

// The kinds of line.
const (
	Derived Kind = iota
	Premise
	Assumption
	// Gap is a formula that is still to be shown.
	Gap
)

// A Line is one numbered line.
type Line struct {
	Kind    Kind
	Formula *logic.Formula
	// Depth counts the subproofs around the line.
	Depth int
	// Opens marks the first line of a subproof.
	Opens bool
	// Rule is the textbook's name for the step, or else the rule's own. A gap has none.
	Rule  string
	Cites []Citation
	// From is the open goal of a gap, or the step that wrote any other line but a premise.
	From *logic.Derivation
}

// A Citation names a line, or a subproof, by indexes into the [Proof].
type Citation struct {
	First, Last int
	Subproof    bool
}

// A Proof is its lines. Line number n has the index n-1.
type Proof []Line

// Justification is the rule with its citations, as in "∨E 1, 2–3, 4–5".
func (l Line) Justification() string {
	if len(l.Cites) == 0 {
		return l.Rule
	}
	return l.Rule + " " + l.Citations()
}

// Citations is the justification without its rule.
func (l Line) Citations() string {
	texts := make([]string, len(l.Cites))
	for i, c := range l.Cites {
		texts[i] = strconv.Itoa(c.First + 1)
		if c.Subproof {
			texts[i] += "–" + strconv.Itoa(c.Last+1)
		}
	}
	return strings.Join(texts, ", ")
}

// Underlined reports whether line i is the last premise, or the last assumption of its subproof.
func (p Proof) Underlined(i int) bool {
	if p[i].Kind != Premise && p[i].Kind != Assumption {
		return false
	}
	return i+1 == len(p) || p[i+1].Kind != p[i].Kind || p[i+1].Opens
}

// Usable gives, for each hypothesis of the gap at an index, the index of the line that states it.
func (p Proof) Usable(gap int) map[*logic.Formula]int {
	wanted := map[*logic.Formula]bool{}
	for _, f := range p[gap].From.Goal.Left {
		wanted[f] = true
	}
	lines := map[*logic.Formula]int{}
	depth := p[gap].Depth
	for i, line := range slices.Backward(p[:gap]) {
		if line.Depth > depth {
			continue
		}
		if wanted[line.Formula] && line.Kind != Gap {
			lines[line.Formula] = i
			delete(wanted, line.Formula)
		}
		if line.Opens {
			depth--
		}
	}
	return lines
}
