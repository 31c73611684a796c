package draw

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

// What an Account holds at most, so that it stays readable.
const (
	maxWorlds      = 16
	maxSubformulas = 24
	maxReasons     = 12
	maxFormula     = 120 // characters
)

// An Account says in words why a model refutes a goal.
type Account struct {
	// Worlds covers the first worlds of the model.
	Worlds []Forcing
	// Reasons start from the goal's own formulas and work inwards.
	Reasons []Sentence
	// Closing draws the conclusion.
	Closing Sentence
	// Omissions say what was left out for size.
	Omissions []string
}

// A Forcing sorts the subformulas of a goal by whether one world forces them.
// Constants are in neither list.
type Forcing struct {
	Forced, Unforced []*logic.Formula
}

// A Sentence is prose with formulas in it.
type Sentence []Span

// A Span is a run of words, or of a formula's text.
type Span struct {
	Text    string
	Formula bool
}

func (s Sentence) String() string {
	var b strings.Builder
	for _, span := range s {
		b.WriteString(span.Text)
	}
	return b.String()
}

// sentence puts formulas in the places that pattern marks with "_".
func sentence(pattern string, fs ...*logic.Formula) Sentence {
	var s Sentence
	for i, words := range strings.Split(pattern, "_") {
		if i > 0 {
			s = append(s, Span{Brief(fs[i-1]), true})
		}
		s = append(s, Span{Text: words})
	}
	return s
}

// WorldName is what pictures call world i.
func WorldName(i int) string { return "w" + strconv.Itoa(i) }

// Explain evaluates goal in m. It fails if the kernel rejects m as a model.
func Explain(l logic.Logic, m logic.Model, goal logic.Sequent) (Account, error) {
	forces, err := kernel.Forces(m, goal.Formulas()...)
	if err != nil {
		return Account{}, err
	}
	e := explainer{classical: l == logic.Classical, model: m, forces: forces}
	e.sort(goal)
	e.argue(goal)
	e.close(goal)
	return e.Account, nil
}

type explainer struct {
	Account
	classical bool
	model     logic.Model
	forces    func(world int, f *logic.Formula) bool
}

// A claim is the value of a formula at a world.
type claim struct {
	world   int
	formula *logic.Formula
}

func (e *explainer) sort(goal logic.Sequent) {
	if e.classical {
		return
	}
	var shown []*logic.Formula
	for f := range logic.Subformulas(goal.Formulas()...) {
		if f.Atomic() || f.Op().Binary() {
			shown = append(shown, f)
		}
	}
	slices.SortStableFunc(shown, func(a, b *logic.Formula) int { return a.Size() - b.Size() })
	if len(shown) > maxSubformulas {
		e.omit("Only the %d smallest of the goal's %d subformulas are listed.", maxSubformulas, len(shown))
		shown = shown[:maxSubformulas]
	}
	if len(e.model.Worlds) > maxWorlds {
		e.omit("Subformulas are listed for only the first %d of the %d worlds.", maxWorlds, len(e.model.Worlds))
	}
	e.Worlds = make([]Forcing, min(len(e.model.Worlds), maxWorlds))
	for w := range e.Worlds {
		for _, f := range shown {
			if e.forces(w, f) {
				e.Worlds[w].Forced = append(e.Worlds[w].Forced, f)
			} else {
				e.Worlds[w].Unforced = append(e.Worlds[w].Unforced, f)
			}
		}
	}
}

func (e *explainer) omit(format string, shown, all int) {
	e.Omissions = append(e.Omissions, fmt.Sprintf(format, shown, all))
}

// argue goes breadth first, so that what is cut for size is the fine detail.
func (e *explainer) argue(goal logic.Sequent) {
	var queue []claim
	for _, f := range goal.Formulas() {
		queue = append(queue, claim{0, f})
	}
	seen := map[claim]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		c := queue[0]
		if seen[c] || !c.formula.Op().Binary() {
			continue
		}
		if len(e.Reasons) == maxReasons {
			e.Omissions = append(e.Omissions, fmt.Sprintf("Only the first %d reasons are given.", maxReasons))
			return
		}
		seen[c] = true
		reason, grounds := e.reason(c)
		e.Reasons = append(e.Reasons, slices.Concat(e.state(c), sentence(", because "), reason, sentence(".")))
		queue = append(queue, grounds...)
	}
}

// state puts claims about one world into words.
func (e *explainer) state(claims ...claim) Sentence {
	var s Sentence
	for i, c := range claims {
		forced := e.forces(c.world, c.formula)
		var pattern string
		switch {
		case e.classical:
			pattern = "_ is " + strconv.FormatBool(forced)
		case forced:
			pattern = "forces _"
		default:
			pattern = "does not force _"
		}
		switch {
		case i > 0:
			pattern = " and " + pattern
		case !e.classical:
			pattern = WorldName(c.world) + " " + pattern
		}
		s = append(s, sentence(pattern, c.formula)...)
	}
	return s
}

// reason says why c has its value, and returns the claims that this rests on.
func (e *explainer) reason(c claim) (Sentence, []claim) {
	f := c.formula
	a, b := claim{c.world, f.Left()}, claim{c.world, f.Right()}
	forced := e.forces(c.world, f)
	grounds := []claim{a, b}
	_, negation := f.Negated()
	switch op := f.Op(); {
	case op == logic.OpAnd || op == logic.OpOr:
		if forced == (op == logic.OpOr) { // one operand settles it
			grounds = []claim{b}
			if e.forces(a.world, a.formula) == forced {
				grounds = []claim{a}
			}
		}
	case !forced:
		above := e.above(c.world)
		w := above[slices.IndexFunc(above, func(w int) bool {
			left, right := e.forces(w, a.formula), e.forces(w, b.formula)
			if op == logic.OpIff {
				return left != right
			}
			return left && !right
		})]
		grounds = []claim{{w, a.formula}, {w, b.formula}}
		if negation {
			grounds = grounds[:1]
		}
		if w != c.world {
			return slices.Concat(sentence("higher up "), e.state(grounds...)), grounds
		}
	case op == logic.OpImplies && e.forces(b.world, b.formula):
		grounds = []claim{b}
	case len(e.model.Worlds[c.world].Next) > 0:
		return e.throughout(c)
	case op == logic.OpImplies:
		grounds = []claim{a}
		if !e.classical {
			return slices.Concat(e.state(a), sentence(" and no world is above it")), grounds
		}
	}
	return e.state(grounds...), grounds
}

// throughout is the reason for a forced → or ↔ that depends on higher worlds.
func (e *explainer) throughout(c claim) (Sentence, []claim) {
	a, b := c.formula.Left(), c.formula.Right()
	upward := "from " + WorldName(c.world) + " up"
	if c.formula.Op() == logic.OpIff {
		return sentence("every world "+upward+" forces both _ and _ or neither", a, b), nil
	}
	var forced, unforced []claim
	for _, w := range e.above(c.world) {
		if e.forces(w, a) {
			forced = append(forced, claim{w, b})
		} else {
			unforced = append(unforced, claim{w, a})
		}
	}
	if forced == nil {
		return sentence("no world "+upward+" forces _", a), unforced
	}
	return sentence("every world "+upward+" that forces _ also forces _", a, b), append(unforced, forced...)
}

// above lists world and all that are above it, in order.
func (e *explainer) above(world int) []int {
	reached := make([]bool, len(e.model.Worlds))
	reached[world] = true
	var worlds []int
	for w := world; w < len(reached); w++ {
		if reached[w] {
			worlds = append(worlds, w)
			for _, next := range e.model.Worlds[w].Next {
				reached[next] = true
			}
		}
	}
	return worlds
}

func (e *explainer) close(goal logic.Sequent) {
	holds := func(f *logic.Formula) bool { return e.forces(0, f) }
	if slices.ContainsFunc(goal.Right, holds) || slices.ContainsFunc(goal.Left, func(f *logic.Formula) bool { return !holds(f) }) {
		e.Closing = sentence("This model does not refute the goal.")
		return
	}
	hypotheses := "every hypothesis"
	if len(goal.Left) == 1 {
		hypotheses = "the hypothesis"
	}
	conclusion := logic.Disjunction(goal.Right...)
	switch {
	case e.classical && len(goal.Left) == 0:
		e.Closing = sentence("So this assignment makes _ false, which refutes the goal.", conclusion)
	case e.classical:
		e.Closing = sentence("So this assignment makes "+hypotheses+" true but _ false, which refutes the goal.", conclusion)
	case len(goal.Left) == 0:
		e.Closing = sentence("So the root w0 does not force _, which refutes the goal.", conclusion)
	default:
		e.Closing = sentence("So the root w0 forces "+hypotheses+" but not _, which refutes the goal.", conclusion)
	}
}
