package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/themes"
)

// A chooser is proving by hand: one formula of the goal, and the rules that fit it.
type chooser struct {
	debugger.Menu
	prover *prover.Prover
	parts  []part
	// part and choice are those selected, the second among the part's own.
	part, choice int
}

// A part is one formula of one goal.
type part struct {
	goal    int
	formula *logic.Formula
	right   bool
	// lead is what is written before it.
	lead    string
	choices []prover.Choice
}

func newChooser(menu debugger.Menu, snap debugger.Snapshot) *chooser {
	c := &chooser{Menu: menu, prover: snap.Prover}
	goals := menu.Cluster.Goals()
	for g, goal := range goals[:min(len(goals), prover.MostGoals)] {
		for i, f := range goal.Formulas() {
			p := part{goal: g, formula: f, right: i >= len(goal.Left)}
			switch {
			case i == 0 && g > 0:
				p.lead = " ; "
			case i > 0 && i == len(goal.Left):
				p.lead = " "
			case i > 0:
				p.lead = ", "
			}
			if i == len(goal.Left) {
				p.lead += "⊢ "
			}
			for _, choice := range menu.Choices {
				if choice.Goal == g && (choice.Touched(f, p.right) || len(choice.Touches.Formulas()) == 0) {
					p.choices = append(p.choices, choice)
				}
			}
			c.parts = append(c.parts, p)
		}
	}
	c.part = max(slices.IndexFunc(c.parts, func(p part) bool { return p.choices != nil }), 0)
	return c
}

func (c *chooser) selected() part {
	if len(c.parts) == 0 {
		return part{}
	}
	return c.parts[c.part]
}

func (c *chooser) hints() []hint {
	return []hint{{"←→", "formula"}, {"↑↓", "rule"}, {"enter", "apply"}, {"H", "hint"}, {"esc", "cancel"}}
}

func (c *chooser) key(m *model, key tea.KeyMsg) {
	name, choices := key.String(), c.selected().choices
	if rows, ok := vertical(name, 3); ok {
		c.choice = max(min(c.choice+rows, len(choices)-1), 0)
		return
	}
	switch name {
	case "left", "h", "shift+tab":
		c.part, c.choice = (c.part+len(c.parts)-1)%max(len(c.parts), 1), 0
	case "right", "l", "tab":
		c.part, c.choice = (c.part+1)%max(len(c.parts), 1), 0
	case "enter":
		if choices != nil {
			c.take(m, choices[c.choice])
		}
	case "esc", "r":
		m.dialog = nil
	default:
		m.dialog = nil
		m.key(key)
	}
}

func (c *chooser) take(m *model, choice prover.Choice) {
	m.dialog = nil
	if made, ok := c.prover.Made(c.Cluster, choice.Move); ok {
		m.send(fmt.Sprint("focus ", made.ID()))
		return
	}
	// Every number is spelt out, since apply would fill in the first that is untried.
	m.send(fmt.Sprintf("apply %s#%d goal %d", choice.Name, choice.Result+1, choice.Goal+1))
}

func (c *chooser) draw(a area) {
	p, note := c.selected(), "no rule fits this formula"
	if p.choices != nil {
		note = fmt.Sprintf("rule %d of %d for this formula", c.choice+1, len(p.choices))
	}
	a = a.box("Choose a rule", note, true)
	strip, a := a.cut(min(2, a.h/3))
	c.drawGoal(strip.padded().row(0))
	body := a.part(3, 0, a.w-4, a.h)
	figures := make([][]string, len(p.choices))
	y, end := 0, 0
	for i, choice := range p.choices {
		if figures[i] = c.Figure(choice, body.room()); choice.Made {
			figures[i] = append(figures[i], "(applied already; enter goes to it)")
		}
		if i <= c.choice {
			end += len(figures[i]) + 1
			y = max(min(a.h+1-end, 0), len(figures[i])+1-end)
		}
	}
	for i, figure := range figures {
		role := themes.Dim
		if i == c.choice {
			role = themes.Goal
			for row := range figure {
				a.put(1, y+row, "▌", themes.Next)
			}
		}
		a.part(0, y, a.w, len(figure)).onClick(func(m *model, _, _ int) { c.take(m, p.choices[i]) })
		y = body.lines(y, figure, role) + 1
	}
	c.drawMisfits(a.padded(), y)
}

// drawGoal scrolls sideways to the selected formula. Those that no rule fits are dim.
func (c *chooser) drawGoal(a area) {
	text := func(i int) string { return c.parts[i].formula.Clip(max(a.w*2/3, 8)) }
	first := c.part
	for room := a.w - 6; first > 0; first-- {
		if room -= a.measure(c.parts[first].lead + text(first)); room < a.measure(c.parts[first-1].lead+text(first-1)) {
			break
		}
	}
	x := 0
	if first > 0 {
		x = a.put(0, 0, "…", themes.Dim)
	}
	for i := first; i < len(c.parts) && x < a.w; i++ {
		x = a.put(x, 0, c.parts[i].lead, themes.Text)
		shown, role := text(i), themes.Goal
		if i == c.part {
			shown, role = "»"+shown+"«", themes.Focus
		} else if c.parts[i].choices == nil {
			role = themes.Dim
		}
		end := a.clipped(x, 0, shown, role)
		a.part(x, 0, end-x, 1).onClick(func(*model, int, int) { c.part, c.choice = i, 0 })
		x = end
	}
}

func (c *chooser) drawMisfits(a area, y int) {
	heading := "These rules do not fit this goal:"
	if c.selected().choices == nil {
		y = a.wrapped(y, "No rule works on this formula. ← and → choose another.", themes.Text) + 1
	}
	for _, misfit := range c.Misfits {
		if misfit.Goal != c.selected().goal || y+1 >= a.h && heading != "" {
			continue
		}
		if heading != "" {
			y, heading = a.wrapped(y, heading, themes.Dim), ""
		}
		x := max(a.put(2, y, misfit.Name, themes.Action)+1, 8)
		y = a.part(x, 0, a.w-x, a.h).wrapped(y, misfit.Why, themes.Dim)
	}
}
