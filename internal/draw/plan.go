package draw

import (
	"cmp"
	"slices"

	"github.com/zippy/zippy/logic"
)

// A Step is one node of a flattened derivation.
type Step struct {
	*logic.Derivation
	// Above holds the index of each premise. All are larger than the step's own.
	Above []int
}

// Flatten lists the steps of d, root first. A sub-derivation that is used more
// than once is listed once, unless it is a leaf, so sharing costs nothing.
func Flatten(d *logic.Derivation) []Step {
	var done []Step // premises before their conclusion
	index := map[*logic.Derivation]int{}
	for stack := []Step{{Derivation: d}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if left := len(top.Premises) - len(top.Above); left > 0 {
			next := top.Premises[left-1]
			if i, seen := index[next]; seen {
				top.Above = append(top.Above, i)
			} else {
				stack = append(stack, Step{Derivation: next})
			}
			continue
		}
		if len(top.Premises) > 0 {
			index[top.Derivation] = len(done)
		}
		done = append(done, *top)
		stack = stack[:len(stack)-1]
		if len(stack) > 0 {
			parent := &stack[len(stack)-1]
			parent.Above = append(parent.Above, len(done)-1)
		}
	}
	slices.Reverse(done)
	for _, s := range done {
		slices.Reverse(s.Above)
		for i := range s.Above {
			s.Above[i] = len(done) - 1 - s.Above[i]
		}
	}
	return done
}

// A Size is in whatever unit a Page uses.
type Size struct{ Width, Height int }

// A Page says how much room one figure has, and what its pieces take.
type Page struct {
	Size
	// Gap separates premises. Bar is the height of an inference line.
	Gap, Bar int
	// MaxPremises is the most that may stand side by side.
	MaxPremises int
	// Number is the size of a reference to another part.
	Number Size
	// Measure gives the size of a step's goal, and the width that its rule's
	// name adds to the bar. Any goal must fit the page beside any name.
	Measure func(step int) (goal Size, name int)
	// List gives the size of n references set as a block of text.
	List func(n int) Size
}

// A Form is the way in which a premise is shown.
type Form uint8

// The forms, from the fullest to the smallest.
const (
	Inline   Form = iota // its whole derivation
	Stub                 // its goal, under the number of the part that derives it
	Numbered             // that number alone
)

// A Placement puts one premise above its bar.
type Placement struct {
	Form Form
	// Offset is how far its middle is to the right of the conclusion's.
	Offset int
}

// A Figure is the layout of one step with all that is drawn above it.
// Horizontal measures are taken from the middle of the step's goal.
type Figure struct {
	// Premises is nil if they are Listed: too many to stand side by side, and
	// so replaced by a block of part numbers.
	Premises          []Placement
	Listed            bool
	BarLeft, BarRight int
	box
}

// Extent returns where the figure's left edge is, and its size.
func (f Figure) Extent() (left int, size Size) { return f.left, Size{f.width(), f.height} }

// A box is the outline of something that stands on a line of text.
type box struct {
	left, right, height int
	foot                int // the width of that line
}

func boxOf(s Size) box { return box{-(s.Width / 2), s.Width - s.Width/2, s.Height, s.Width} }

func (b box) width() int { return b.right - b.left }

// A Plan splits a derivation into parts that each fit a page.
type Plan struct {
	// Figures has one entry for each step.
	Figures []Figure
	// Parts lists the parts in reading order, the root's first.
	Parts []Part
	// Number gives, for the last step of each part, its place in Parts from 1.
	Number map[int]int
}

// A Part is a sub-derivation that is drawn by itself.
type Part struct {
	Step int
	// UsedIn is the number of the first part that refers to it, or 0.
	UsedIn int
}

// Split lays steps out from the leaves down, and sets a premise apart only
// when its conclusion would not fit otherwise.
func Split(steps []Step, page Page) Plan {
	uses := make([]int, len(steps))
	for _, s := range steps {
		for _, p := range s.Above {
			uses[p]++
		}
	}
	plan := Plan{Figures: make([]Figure, len(steps))}
	goals := make([]Size, len(steps))
	for i, s := range slices.Backward(steps) {
		var name int
		goals[i], name = page.Measure(i)
		choices := make([]choice, len(s.Above))
		for j, p := range s.Above {
			stub := Size{max(goals[p].Width, page.Number.Width), goals[p].Height + page.Bar + page.Number.Height}
			choices[j].boxes = [...]box{plan.Figures[p].box, boxOf(stub), boxOf(page.Number)}
			choices[j].boxes[Stub].foot = goals[p].Width
			if uses[p] > 1 || goals[i].Height+page.Bar+plan.Figures[p].height > page.Height {
				choices[j].form = Stub
			}
		}
		plan.Figures[i] = page.fit(goals[i], name, choices)
	}
	plan.number(steps)
	return plan
}

// A choice is the form that a premise has for now, with the outline of each form.
type choice struct {
	form  Form
	boxes [Numbered + 1]box
}

func (c choice) box() box { return c.boxes[c.form] }

// fit shrinks premises until the figure fits, and then gives back what turns
// out not to have been needed.
func (p Page) fit(goal Size, name int, choices []choice) Figure {
	if len(choices) <= p.MaxPremises {
		if f := p.arrange(goal, name, choices); f.width() <= p.Width {
			return f
		}
		fits := func() bool { return p.arrange(goal, name, choices).width() <= p.Width }
		wanted := slices.Clone(choices)
		if shrink(choices, Stub, fits) || shrink(choices, Numbered, fits) {
			for i := range choices {
				choices[i].form = wanted[i].form
				for !fits() {
					choices[i].form++
				}
			}
			return p.arrange(goal, name, choices)
		}
	}
	f := p.arrange(goal, name, []choice{{boxes: [...]box{boxOf(p.List(len(choices))), {}, {}}}})
	f.Premises = nil
	f.Listed = true
	return f
}

// shrink gives premises the form, starting with the one that gains most, and
// reports whether that was enough.
func shrink(choices []choice, form Form, fits func() bool) bool {
	gain := func(c *choice) int { return c.box().width() - c.boxes[form].width() }
	var order []*choice
	for i := range choices {
		// The stub of a leaf is as tall as the leaf, and says less.
		if c := &choices[i]; gain(c) > 0 && (form != Stub || c.boxes[Inline].height > c.boxes[Stub].height) {
			order = append(order, c)
		}
	}
	slices.SortStableFunc(order, func(a, b *choice) int { return cmp.Compare(gain(b), gain(a)) })
	for _, c := range order {
		c.form = form
		if fits() {
			return true
		}
	}
	return false
}

// arrange centres the goal under the goals of the first and last premises.
func (p Page) arrange(goal Size, name int, choices []choice) Figure {
	f := Figure{box: boxOf(goal), Premises: make([]Placement, len(choices))}
	f.BarLeft, f.BarRight = f.left, f.right
	f.height += p.Bar
	if last := len(choices) - 1; last >= 0 {
		x := 0
		for i, c := range choices {
			b := c.box()
			f.Premises[i] = Placement{c.form, x - b.left}
			x += b.width() + p.Gap
			f.height = max(f.height, goal.Height+p.Bar+b.height)
		}
		from := f.Premises[0].Offset - choices[0].box().foot/2
		to := f.Premises[last].Offset + (choices[last].box().foot+1)/2
		middle := (from + to) / 2
		for i := range f.Premises {
			f.Premises[i].Offset -= middle
		}
		f.BarLeft, f.BarRight = min(f.left, from-middle), max(f.right, to-middle)
		f.left, f.right = min(f.left, -middle), max(f.right, x-p.Gap-middle)
	}
	f.right = max(f.right, f.BarRight+name)
	return f
}

// number finds the parts. Those that one part refers to are numbered together,
// from left to right.
func (p *Plan) number(steps []Step) {
	p.Parts = []Part{{}}
	p.Number = map[int]int{0: 1}
	type visit struct {
		step  int
		apart bool
	}
	for n := 0; n < len(p.Parts); n++ {
		for stack := []visit{{step: p.Parts[n].Step}}; len(stack) > 0; {
			at := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			switch f := p.Figures[at.step]; {
			case !at.apart:
				for j, premise := range slices.Backward(steps[at.step].Above) {
					stack = append(stack, visit{premise, f.Listed || f.Premises[j].Form != Inline})
				}
			case p.Number[at.step] == 0:
				p.Parts = append(p.Parts, Part{at.step, n + 1})
				p.Number[at.step] = len(p.Parts)
			}
		}
	}
}
