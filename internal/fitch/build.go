package fitch

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
)

// New writes a derivation in Fitch form, in time proportional to its steps. An
// unfinished one shows every step. A finished one derives nothing twice in one
// scope, and leaves out the lines that nothing cites.
func New(d *logic.Derivation) (Proof, error) {
	b := builder{shapes: map[*logic.Rule]shape{}, known: map[*logic.Formula]int{}}
	if err := b.survey(d); err != nil {
		return nil, err
	}
	for _, f := range d.Goal.Left {
		b.learn(b.write(Line{Kind: Premise, Formula: f, Rule: "PR"}))
	}
	b.conclude(d, d)
	if b.unfinished {
		return b.lines, nil
	}
	return b.lines.pruned(), nil
}

type builder struct {
	shapes     map[*logic.Rule]shape
	unfinished bool
	lines      Proof
	depth      int
	// known has the line of each formula that may be cited, and learnt lists its keys, oldest first.
	known  map[*logic.Formula]int
	learnt []*logic.Formula
}

// survey reads the shape of each rule, and finds out whether there are gaps.
func (b *builder) survey(root *logic.Derivation) error {
	for pending := []*logic.Derivation{root}; len(pending) > 0; {
		d := pending[len(pending)-1]
		pending = append(pending[:len(pending)-1], d.Premises...)
		b.unfinished = b.unfinished || d.Open()
		if len(d.Goal.Right) > 1 {
			return fmt.Errorf("%w: the goal %s has several conclusions", ErrNoForm, d.Goal.Clip(60))
		}
		if d.Rule != nil && len(d.Premises) != len(d.Rule.Premises) {
			return fmt.Errorf("%s leaves %d goals, not %d", source.Visible(d.Rule.Name), len(d.Rule.Premises), len(d.Premises))
		}
		if _, seen := b.shapes[d.Rule]; seen || d.Rule == nil {
			continue
		}
		b.shapes[d.Rule] = shapeOf(d.Rule)
		if b.shapes[d.Rule].sequential() {
			return fmt.Errorf("%w: it uses %s", ErrNoForm, source.Visible(d.Rule.Name))
		}
	}
	return nil
}

func (b *builder) write(line Line) int {
	line.Depth = b.depth
	b.lines = append(b.lines, line)
	return len(b.lines) - 1
}

func (b *builder) learn(line int) {
	f := b.lines[line].Formula
	if _, ok := b.known[f]; !ok {
		b.known[f] = line
		b.learnt = append(b.learnt, f)
	}
}

// forget keeps only the oldest formulas that were learnt.
func (b *builder) forget(keep int) {
	for _, f := range b.learnt[keep:] {
		delete(b.known, f)
	}
	b.learnt = b.learnt[:keep]
}

func cite(line int) Citation { return Citation{First: line, Last: line} }

// conclude makes d's goal the last line, at the present depth.
func (b *builder) conclude(d, by *logic.Derivation) {
	start := len(b.lines)
	line := b.show(d)
	// What follows a new line in a finished proof is pruned, since that line cannot cite it.
	endsThere := line >= start && (line == len(b.lines)-1 || !b.unfinished)
	if endsThere {
		b.lines = b.lines[:line+1]
		return
	}
	b.write(Line{Formula: b.lines[line].Formula, Rule: reiteration, Cites: []Citation{cite(line)}, From: by})
}

// show writes what d needs, and returns the line that states its goal.
func (b *builder) show(d *logic.Derivation) int {
	for {
		goal := conclusionOf(d.Goal, logic.False())
		line, known := b.known[goal]
		s := b.shapes[d.Rule]
		switch {
		case known && !b.unfinished:
			return line
		case d.Open():
			return b.write(Line{Kind: Gap, Formula: goal, From: d})
		case d.Rule == nil:
			return b.write(Line{Formula: goal, Rule: "decide", Cites: b.citeAll(d.Goal.Left), From: d})
		case s.rest < 0:
			return b.workBack(d, s, goal)
		}
		b.workForward(d, s)
		d = d.Premises[s.rest]
	}
}

func (b *builder) workBack(d *logic.Derivation, s shape, goal *logic.Formula) int {
	cites := b.support(d, s)
	line, known := b.known[goal]
	if known && !b.unfinished {
		return line
	}
	if s.results[0].name == reiteration && len(cites) == 1 {
		return cites[0].First
	}
	line = b.derive(d, s.results[0], goal, cites)
	if !b.unfinished {
		b.learn(line)
	}
	return line
}

func (b *builder) workForward(d *logic.Derivation, s shape) {
	cites := b.support(d, s)
	for _, r := range s.results {
		f := d.Instance.Apply(r.formula)
		if _, known := b.known[f]; !known {
			b.learn(b.derive(d, r, f, cites))
		}
	}
}

func (b *builder) derive(d *logic.Derivation, r result, f *logic.Formula, cites []Citation) int {
	cites = slices.Clone(cites)
	if r.swapped {
		slices.Reverse(cites)
	}
	return b.write(Line{Formula: f, Rule: cmp.Or(nameFor(r.name, f), d.Rule.Name), Cites: cites, From: d})
}

// support writes the lines and subproofs that d's rule cites.
func (b *builder) support(d *logic.Derivation, s shape) []Citation {
	var used []*logic.Formula
	for _, f := range d.Rule.Conclusion.Left {
		used = append(used, d.Instance.Apply(f))
	}
	cites := b.citeAll(used)
	parts := s.parts[len(used):]
	for i, premise := range d.Premises {
		if i != s.rest {
			cites = append(cites, b.premise(d, premise, parts[0].assumes))
			parts = parts[1:]
		}
	}
	return cites
}

func (b *builder) citeAll(fs []*logic.Formula) []Citation {
	var cites []Citation
	for _, f := range fs {
		if line, ok := b.known[f]; ok {
			cites = append(cites, cite(line))
		}
	}
	return cites
}

// premise writes one premise of the step d, as a subproof if it assumes anything.
func (b *builder) premise(d, premise *logic.Derivation, assumes []*logic.Formula) Citation {
	// While there are gaps, what one premise derives is no hypothesis of the next.
	if b.unfinished || len(assumes) > 0 {
		defer b.forget(len(b.learnt))
	}
	if len(assumes) == 0 {
		return cite(b.show(premise))
	}
	first := len(b.lines)
	b.depth++
	for i, f := range assumes {
		b.learn(b.write(Line{Kind: Assumption, Formula: d.Instance.Apply(f), Opens: i == 0, Rule: "AS", From: d}))
	}
	b.conclude(premise, d)
	b.depth--
	return Citation{First: first, Last: len(b.lines) - 1, Subproof: true}
}

// pruned keeps the premises and what the last line rests on. It reuses p's memory.
func (p Proof) pruned() Proof {
	needed := make([]bool, len(p))
	needed[len(p)-1] = true
	for i, line := range slices.Backward(p) {
		if !needed[i] {
			continue
		}
		for _, c := range line.Cites {
			needed[c.First] = true
			needed[c.Last] = true
		}
	}
	moved := make([]int, len(p))
	kept := p[:0]
	for i, line := range p {
		furtherAssumption := line.Kind == Assumption && !line.Opens && needed[i-1]
		needed[i] = needed[i] || line.Kind == Premise || furtherAssumption
		if !needed[i] {
			continue
		}
		for j, c := range line.Cites {
			line.Cites[j] = Citation{moved[c.First], moved[c.Last], c.Subproof}
		}
		moved[i] = len(kept)
		kept = append(kept, line)
	}
	return kept
}
