package draw

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
)

// Sharing lets a small derivation stand for more text than anyone can read.
// Past these numbers of characters, Derivation abridges and says so.
const (
	sequentBudget    = 20_000
	derivationBudget = 8_000_000
)

// Derivation draws d as a tree with its root at the bottom. An open goal has a
// dotted bar, and one that the decision procedure closed a double bar. A tree
// that is too wide is split into numbered parts, and long sequents are wrapped.
// Only sequents that are far too long to read are abridged, and a last line
// then says so.
func Derivation(d *logic.Derivation, o fit.Room) []string {
	if d == nil {
		return nil
	}
	steps := Flatten(d)
	texts := make([]string, len(steps))
	left := derivationBudget
	for i, s := range steps {
		text := s.Goal.Clip(sequentBudget)
		left -= len(text)
		if left < 0 && len(text) > 4*o.Columns() || fit.Clipped(text) {
			return abridged(steps, o)
		}
		texts[i] = o.Spell(text)
	}
	return Steps(steps, texts, o)
}

func abridged(steps []Step, o fit.Room) []string {
	each := fit.Room{Width: max(min(derivationBudget/8/len(steps), 400), 60), ASCII: o.ASCII}
	texts := make([]string, len(steps))
	for i, s := range steps {
		texts[i] = Sequent(s.Goal, each)
	}
	note := fmt.Sprintf("The sequents are too long to show in full: each is abridged with … to %d characters.", each.Width)
	return slices.Concat(Steps(steps, texts, o), []string{""}, paragraph(o, "", note))
}

// Steps draws a flattened derivation, given the text of each goal as it is to be shown.
func Steps(steps []Step, texts []string, o fit.Room) []string {
	t := tree{Room: o, steps: steps, goals: make([][]string, len(steps))}
	legend := t.nameRules()
	t.room = o.Columns() - widest(t.names)
	for i, text := range texts {
		t.goals[i] = wrapSequent(text, t.room)
	}
	number := len(reference(len(steps)))
	t.plan = Split(steps, Page{
		Size:        Size{o.Columns(), math.MaxInt},
		Gap:         premiseGap,
		Bar:         1,
		MaxPremises: o.Columns() / premiseGap,
		Number:      Size{number, 1},
		Measure:     func(i int) (Size, int) { return Size{widest(t.goals[i]), len(t.goals[i])}, fit.Width(t.names[i]) },
		List:        func(n int) Size { return Size{min(n*(number+1)-1, t.room), n} },
	})

	var lines []string
	for n, part := range t.plan.Parts {
		switch {
		case n > 0:
			lines = append(lines, "")
			lines = append(lines, fit.Wrap(fmt.Sprintf("Part (%d), used in (%d)", n+1, part.UsedIn), o.Columns())...)
		case len(t.plan.Parts) > 1:
			lines = fit.Wrap(fmt.Sprintf("Part (1) of %d", len(t.plan.Parts)), o.Columns())
		}
		lines = append(lines, t.part(part.Step)...)
	}
	return append(lines, legend...)
}

// A tree is a derivation that is being drawn.
type tree struct {
	fit.Room
	steps []Step
	goals [][]string // wrapped to room
	names []string   // what follows each bar
	room  int
	plan  Plan
}

func reference(n int) string { return "(" + strconv.Itoa(n) + ")" }

// Label is what stands beside the bar above d's goal.
func Label(d *logic.Derivation) string {
	switch {
	case d.Rule != nil:
		return d.Rule.Name
	case d.Decided:
		return "decided"
	}
	return "open"
}

// nameRules fills in names. One that is too long for the margin gets a mark,
// which the returned lines explain.
func (t *tree) nameRules() (legend []string) {
	shown := map[string]string{}
	marks := 0
	t.names = make([]string, len(t.steps))
	for i, s := range t.steps {
		label := Label(s.Derivation)
		if shown[label] == "" {
			name := spellName(t.Room, label)
			if fit.Width(name) > max(t.Columns()/3, len("open")) {
				marks++
				if marks == 1 {
					legend = []string{""}
				}
				mark := "[" + strconv.Itoa(marks) + "]"
				legend = append(legend, paragraph(t.Room, mark+" ", name)...)
				name = mark
			}
			shown[label] = " " + name
		}
		t.names[i] = shown[label]
	}
	return legend
}

// part draws the figure that ends in the given step. Neighbouring premises
// never share a column, so going depth first fills each row from the left.
func (t *tree) part(root int) []string {
	type item struct {
		step, x, y int
		form       Form
	}
	var c canvas
	for stack := []item{{step: root, x: -t.plan.Figures[root].left}}; len(stack) > 0; {
		at := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if at.form == Numbered {
			c.centre(at.x, at.y, reference(t.plan.Number[at.step]))
			continue
		}
		y := c.centre(at.x, at.y, t.goals[at.step]...)
		if at.form == Stub {
			c.centre(at.x, y, reference(t.plan.Number[at.step]), t.Spell("⋮"))
			continue
		}
		step := t.steps[at.step]
		f := t.plan.Figures[at.step]
		c.put(at.x+f.BarLeft, y, strings.Repeat(t.Spell(bar(step.Derivation)), f.BarRight-f.BarLeft)+t.names[at.step])
		if f.Listed {
			c.centre(at.x, y+1, fit.Wrap(t.plan.references(step), t.room)...)
		}
		for j, p := range slices.Backward(f.Premises) {
			stack = append(stack, item{step.Above[j], at.x + p.Offset, y + 1, p.Form})
		}
	}
	return c.lines()
}

// references writes the numbers of the parts that derive a Listed step's premises.
func (p *Plan) references(s Step) string {
	numbers := make([]string, len(s.Above))
	for i, premise := range s.Above {
		numbers[i] = reference(p.Number[premise])
	}
	return strings.Join(numbers, " ")
}

func bar(d *logic.Derivation) string {
	switch {
	case d.Rule != nil:
		return "─"
	case d.Decided:
		return "═"
	}
	return "┄"
}
