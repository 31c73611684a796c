package tui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
	"github.com/zippy/zippy/tui/internal/pane"
)

// A chooser is proving by hand: one formula of the goal, and the rules that fit it.
type chooser struct {
	workbench.Menu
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
	lead string
	// line is the number of a hypothesis in the Fitch form, or 0.
	line    int
	choices []prover.Choice
}

func newChooser(menu workbench.Menu, p *prover.Prover) *chooser {
	c := &chooser{Menu: menu, prover: p}
	goals := menu.Cluster.Goals()
	for g, goal := range goals[:min(len(goals), prover.MostGoals)] {
		for i, f := range goal.Formulas() {
			next := part{goal: g, formula: f, right: i >= len(goal.Left), lead: lead(g, i, len(goal.Left))}
			next.choices = next.among(menu.Choices)
			c.parts = append(c.parts, next)
		}
	}
	if menu.Fitch && len(goals) == 1 {
		c.numberLines()
	}
	c.part = c.firstPart()
	return c
}

// numberLines puts the hypotheses in the order of the proof beside them, under their numbers there.
func (c *chooser) numberLines() {
	numbers := workbench.LineNumbers(c.Cluster)
	lines := c.parts[:len(c.Cluster.Goals()[0].Left)]
	for i := range lines {
		lines[i].line = numbers[lines[i].formula]
	}
	slices.SortStableFunc(lines, func(a, b part) int { return cmp.Compare(a.line, b.line) })
	for i := range lines {
		lines[i].lead = lead(0, i, len(lines))
		if lines[i].line > 0 {
			lines[i].lead += fmt.Sprintf("%d: ", lines[i].line)
		}
	}
}

// firstPart returns the part to start on: the first that a rule fits, but the
// goal itself in Fitch form, and where the hypotheses are only of use to rules that guess.
func (c *chooser) firstPart() int {
	needsNoGuess := func(choice prover.Choice) bool { return choice.With == nil }
	return max(slices.IndexFunc(c.parts, func(p part) bool {
		if c.Fitch {
			return p.right
		}
		return slices.ContainsFunc(p.choices, needsNoGuess)
	}), 0)
}

// lead returns what is written before formula i of a goal with some hypotheses.
func lead(goal, i, hypotheses int) (text string) {
	switch {
	case i == 0 && goal > 0:
		text = " ; "
	case i > 0 && i == hypotheses:
		text = " "
	case i > 0:
		text = ", "
	}
	if i == hypotheses {
		text += "⊢ "
	}
	return text
}

// among returns the choices that work on the part, or on its goal as a whole.
func (p part) among(choices []prover.Choice) (own []prover.Choice) {
	for _, choice := range choices {
		if choice.Goal != p.goal {
			continue
		}
		if choice.Touched(p.formula, p.right) || len(choice.Touches.Formulas()) == 0 {
			own = append(own, choice)
		}
	}
	// Those that ask for a formula go last, since they fit any goal.
	asks := func(choice prover.Choice) bool { return choice.Asks != nil }
	asking := slices.DeleteFunc(slices.Clone(own), func(choice prover.Choice) bool { return !asks(choice) })
	return append(slices.DeleteFunc(own, asks), asking...)
}

func (c *chooser) selected() part {
	if len(c.parts) == 0 {
		return part{}
	}
	return c.parts[c.part]
}

func (c *chooser) selectPart(i int) {
	c.part = (i + len(c.parts)) % max(len(c.parts), 1)
	c.choice = 0
}

func (c *chooser) BesideTree() bool { return true }

func (c *chooser) Hints() []pane.Hint {
	across := "formula"
	if c.Fitch {
		across = "line or goal"
	}
	return []pane.Hint{
		{Key: "←→", Does: across},
		{Key: "↑↓", Does: "rule"},
		{Key: "enter", Does: "apply"},
		{Key: "H", Does: "hint", Command: "hint"},
		{Key: "esc", Does: "cancel"},
	}
}

func (c *chooser) Key(pressed tea.KeyMsg) tea.Msg {
	const page = 3
	choices := c.selected().choices
	if rows, ok := pane.Vertical(pressed.String(), page); ok {
		c.choice = max(min(c.choice+rows, len(choices)-1), 0)
		return nil
	}
	switch pressed.String() {
	case "left", "h", "shift+tab":
		c.selectPart(c.part - 1)
	case "right", "l", "tab":
		c.selectPart(c.part + 1)
	case "enter":
		if choices != nil {
			return c.take(choices[c.choice])
		}
	case "esc", "r":
		return pane.Close{}
	default:
		return pane.Close{Then: pressed}
	}
	return nil
}

func (c *chooser) take(choice prover.Choice) tea.Msg {
	if choice.Asks != nil {
		question := fmt.Sprintf("Type the formula for %s; tab offers those of the goal.", choice.Asks.Clip(longestAsked))
		return pane.Close{Then: pane.Several{pane.Notice{Text: question, Role: themes.Text}, pane.Ask(c.Line(choice))}}
	}
	if made, ok := c.prover.ByHand().Made(c.Cluster, choice.Move); ok {
		return pane.Close{Then: pane.Focus(made.ID())}
	}
	// Every number is spelt out, since apply would fill in the first that is untried.
	line := fmt.Sprintf("apply %s#%d goal %d", choice.Name, choice.Result+1, choice.Goal+1)
	return pane.Close{Then: pane.Command(line + workbench.WithClause(choice.Move))}
}

const longestAsked = 40

// heading returns the title of the box, and the note beside it.
func (c *chooser) heading() (title, note string) {
	p := c.selected()
	title, noun := "Choose a rule", "formula"
	switch {
	case c.Fitch && p.right:
		title, noun = "Work on the goal", "goal"
	case p.line > 0:
		title, noun = fmt.Sprint("Use line ", p.line), "line"
	case c.Fitch:
		title, noun = "Use a line", "line"
	}
	if p.choices == nil {
		return title, "no rule fits this " + noun
	}
	return title, fmt.Sprintf("rule %d of %d for this %s", c.choice+1, len(p.choices), noun)
}

func (c *chooser) Draw(a canvas.Area) {
	p := c.selected()
	title, note := c.heading()
	a = a.Box(title, note, true)
	strip, a := a.Cut(min(2, a.H/3))
	c.drawGoal(strip.Padded().Row(0))
	body := a.Part(3, 0, a.W-4, a.H)
	figures := make([][]string, len(p.choices))
	// The first figure starts at y, so that the selected one, which ends at end, is in sight.
	y, end := 0, 0
	for i, choice := range p.choices {
		figures[i] = c.Figure(choice, body.Room())
		if choice.Made && choice.Asks == nil {
			figures[i] = append(figures[i], "(applied already; enter goes to it)")
		}
		if i <= c.choice {
			end += len(figures[i]) + 1
			y = max(min(a.H+1-end, 0), len(figures[i])+1-end)
		}
	}
	for i, figure := range figures {
		role := themes.Dim
		if i == c.choice {
			role = themes.Goal
			for row := range figure {
				a.Put(1, y+row, "▌", themes.Next)
			}
		}
		a.Part(0, y, a.W, len(figure)).OnClick(func(int, int) tea.Msg { return c.take(p.choices[i]) })
		y = body.Lines(y, figure, role) + 1
	}
	if advice := c.advice(); advice != "" {
		y = a.Padded().Wrapped(y, advice, themes.Text) + 1
	}
	if !c.Fitch {
		c.drawMisfits(a.Padded(), y)
	}
}

// advice says where else to look, or "" if there is no need.
func (c *chooser) advice() string {
	p := c.selected()
	lineIsUsable := slices.ContainsFunc(c.parts, func(other part) bool { return !other.right && other.choices != nil })
	switch {
	case c.Fitch && p.right && lineIsUsable:
		return "Or press ← to pick a line that you have, and use it."
	case c.Fitch && !p.right && p.choices == nil:
		return "There is nothing new to get from this line here. ← and → pick another, or the goal."
	case p.choices != nil:
		return ""
	}
	var uses []string
	if p.formula != nil && !p.right {
		for _, use := range c.prover.ByHand().Uses(p.formula) {
			uses = append(uses, fmt.Sprintf("%s can use this formula once the goal is %s. ", source.Visible(use.Name), use.Goal.Clip(longestAsked)))
		}
	}
	return cmp.Or(strings.Join(uses, ""), "No rule works on this formula. ") + "← and → choose another."
}

// drawGoal scrolls sideways to the selected formula. Those that no rule fits are dim.
func (c *chooser) drawGoal(a canvas.Area) {
	text := func(i int) string { return c.parts[i].formula.Clip(max(a.W*2/3, 8)) }
	first := c.part
	for room := a.W - 6; first > 0; first-- {
		room -= a.Measure(c.parts[first].lead + text(first))
		if room < a.Measure(c.parts[first-1].lead+text(first-1)) {
			break
		}
	}
	x := 0
	if first > 0 {
		x = a.Put(0, 0, "…", themes.Dim)
	}
	for i := first; i < len(c.parts) && x < a.W; i++ {
		x = a.Put(x, 0, c.parts[i].lead, themes.Text)
		shown := text(i)
		role := themes.Goal
		if i == c.part {
			shown = "»" + shown + "«"
			role = themes.Focus
		} else if c.parts[i].choices == nil {
			role = themes.Dim
		}
		end := a.Clipped(x, 0, shown, role)
		a.Part(x, 0, end-x, 1).OnClick(func(int, int) tea.Msg {
			c.selectPart(i)
			return nil
		})
		x = end
	}
}

func (c *chooser) drawMisfits(a canvas.Area, y int) {
	heading := "These rules do not fit this goal:"
	for _, misfit := range c.Misfits {
		noRoomToBegin := heading != "" && y+1 >= a.H
		if misfit.Goal != c.selected().goal || noRoomToBegin {
			continue
		}
		if heading != "" {
			y = a.Wrapped(y, heading, themes.Dim)
			heading = ""
		}
		x := max(a.Put(2, y, misfit.Name, themes.Action)+1, 8)
		y = a.Part(x, 0, a.W-x, a.H).Wrapped(y, misfit.Why, themes.Dim)
	}
}
