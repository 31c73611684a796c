package export

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/picture"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// Measures of a derivation on a slide, in the units of a [picture.Slide].
const (
	slideBar, slideGap      = 10, 36
	slideOverhang           = 6
	slideNameGap            = 8
	slideColumns, slideName = 130, 40 // the longest line of a sequent, and the longest name
)

// ProofSVG draws doc's derivations alone, as inference bars, at a size that suits
// a slide. One that is too wide to read there is split into numbered parts. A
// metavariable that a finished proof leaves free is filled in. A refuted goal is
// drawn as by [SVG]. The limit is that of [Text].
func ProofSVG(w io.Writer, doc Document) error {
	if doc.Model != nil {
		return SVG(w, doc)
	}
	if err := doc.wellFormed(); err != nil {
		return err
	}
	proofs := doc.Proofs
	if len(proofs) == 0 {
		for _, goal := range doc.Goals {
			proofs = append(proofs, &logic.Derivation{Goal: goal})
		}
	}
	title := titleOf(doc)
	slide := &picture.Slide{Title: title[0]}
	var spelling speller
	for _, d := range proofs {
		p := slideProof{Slide: slide, steps: draw.Flatten(d)}
		values := fillers(doc.Goals, p.steps)
		for _, step := range p.steps {
			text := spelling.sequent(values.ApplySequent(step.Goal))
			p.goals = append(p.goals, fit.Wrap(text, slideColumns))
		}
		if spelling.err != nil {
			return spelling.err
		}
		p.draw()
	}
	for _, note := range title[1:] {
		caption(slide, note)
	}
	return slide.SVG(w)
}

// fillers gives a value to each metavariable that a finished derivation brought in
// and never bound. Any formula would do, so it is the goals' first atom, or else ⊥.
func fillers(goals []logic.Sequent, steps []draw.Step) logic.Subst {
	var stated, used []*logic.Formula
	for _, step := range steps {
		if step.Open() {
			return nil
		}
		if step.Goal.HasMeta() {
			used = append(used, step.Goal.Formulas()...)
		}
	}
	for _, goal := range goals {
		stated = append(stated, goal.Formulas()...)
	}
	filler := logic.False()
	if atoms := logic.Atoms(stated...); len(atoms) > 0 && !atoms[0].HasMeta() {
		filler = atoms[0]
	}
	own := logic.Metas(stated...)
	var values logic.Subst
	for _, meta := range logic.Metas(used...) {
		if !slices.Contains(own, meta) {
			values = append(values, logic.Binding{Variable: meta, Value: filler})
		}
	}
	return values
}

// caption adds a line under what is on the slide.
func caption(slide *picture.Slide, text string) {
	width := picture.TextWidth(text, picture.SlideSmallFont)
	y := slide.Height + picture.SlideLine/2
	slide.Texts = append(slide.Texts, picture.Inscription{Text: text, X: width / 2, Y: y, Font: picture.SlideSmallFont})
	slide.Width = max(slide.Width, width)
	slide.Height += picture.SlideLine
}

// A slideProof is one derivation on its way to a slide.
type slideProof struct {
	*picture.Slide
	steps []draw.Step
	goals [][]string // the lines of each
	plan  draw.Plan
}

// draw puts the parts of the derivation one under another.
func (p *slideProof) draw() {
	p.plan = draw.Split(p.steps, draw.Page{
		Size: draw.Size{Width: picture.SlideWidth, Height: math.MaxInt},
		Gap:  slideGap, Bar: slideBar, MaxPremises: picture.SlideWidth / slideGap,
		Number: blockSize([]string{partName(len(p.steps))}),
		Measure: func(i int) (draw.Size, int) {
			return blockSize(p.goals[i]), slideNameGap + picture.TextWidth(p.name(i), picture.SlideSmallFont)
		},
		List: func(n int) draw.Size { return blockSize(partList(slices.Repeat([]int{len(p.steps)}, n))) },
	})
	for n, part := range p.plan.Parts {
		if p.Height > 0 {
			p.Height += picture.SlideLine / 2
		}
		if len(p.plan.Parts) > 1 {
			caption(p.Slide, "Part "+partName(n+1))
		}
		left, size := p.plan.Figures[part.Step].Extent()
		p.Width = max(p.Width, size.Width)
		p.Height += size.Height + slideBar // the topmost name stands a little above its bar
		p.figure(part.Step, -left, p.Height)
	}
}

// figure draws what ends in a step, given the middle and the bottom of its goal.
func (p *slideProof) figure(root, x, bottom int) {
	type item struct {
		step, x, bottom int
		form            draw.Form
	}
	for stack := []item{{root, x, bottom, draw.Inline}}; len(stack) > 0; {
		at := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		top := at.bottom
		if at.form != draw.Numbered {
			top = p.block(p.goals[at.step], at.x, at.bottom)
		}
		if at.form != draw.Inline {
			p.block([]string{partName(p.plan.Number[at.step])}, at.x, top)
			continue
		}
		p.bar(at.step, at.x, top-slideBar/2)
		figure := p.plan.Figures[at.step]
		above := p.steps[at.step].Above
		if figure.Listed {
			numbers := make([]int, len(above))
			for j, premise := range above {
				numbers[j] = p.plan.Number[premise]
			}
			p.block(partList(numbers), at.x, top-slideBar)
		}
		for j, placed := range slices.Backward(figure.Premises) {
			stack = append(stack, item{above[j], at.x + placed.Offset, top - slideBar, placed.Form})
		}
	}
}

// block centres lines on x, and returns their top.
func (p *slideProof) block(lines []string, x, bottom int) (top int) {
	top = bottom - len(lines)*picture.SlideLine
	for i, line := range lines {
		y := top + i*picture.SlideLine + picture.SlideLine/2
		p.Texts = append(p.Texts, picture.Inscription{Text: line, X: x, Y: y, Font: picture.SlideFont})
	}
	return top
}

func (p *slideProof) bar(step, x, y int) {
	figure := p.plan.Figures[step]
	bar := picture.Bar{Left: x + figure.BarLeft, Right: x + figure.BarRight, Y: y, Dotted: p.steps[step].Open()}
	p.Bars = append(p.Bars, bar)
	if p.steps[step].Decided {
		bar.Y -= slideBar / 2
		p.Bars = append(p.Bars, bar)
	}
	name := p.name(step)
	middle := bar.Right + slideNameGap + picture.TextWidth(name, picture.SlideSmallFont)/2
	p.Texts = append(p.Texts, picture.Inscription{Text: name, X: middle, Y: y, Font: picture.SlideSmallFont})
}

func (p *slideProof) name(step int) string {
	return fit.Clip(source.Visible(draw.Label(p.steps[step].Derivation)), slideName)
}

func blockSize(lines []string) draw.Size {
	width := 0
	for _, line := range lines {
		width = max(width, picture.TextWidth(line, picture.SlideFont))
	}
	return draw.Size{Width: width + 2*slideOverhang, Height: len(lines) * picture.SlideLine}
}

func partName(n int) string { return fmt.Sprintf("(%d)", n) }

// partList stands for premises that are too many to go side by side.
func partList(numbers []int) []string {
	names := make([]string, len(numbers))
	for i, n := range numbers {
		names[i] = partName(n)
	}
	return fit.Wrap(strings.Join(names, " "), slideColumns)
}
