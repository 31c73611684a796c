package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/term"
)

// A writer words findings.
type writer struct {
	setup  subject.Setup
	source source
	say    dialect
	ended  bool
	// given has the hashes of the first goals' hypotheses.
	given map[uint64]bool
}

func newWriter(setup subject.Setup, gr *graph) writer {
	w := writer{setup: setup, source: sourceOf(setup), say: ownDialect, ended: gr.ended, given: map[uint64]bool{}}
	if say, known := dialects[w.source]; known {
		w.say = say
	}
	for _, p := range gr.root.premises {
		for _, g := range p.openings {
			hypotheses := g.shown.Sides().Hypotheses
			for i := range hypotheses.Len() {
				w.given[hypotheses.Hash(i)] = true
			}
		}
	}
	return w
}

// oneLine cuts off only a goal that nobody could read.
func oneLine(g *goal) string {
	const most = 1 << 16
	return g.shown.Clip(most)
}

// name writes a goal for a sentence, without the hypotheses if the root has them all.
func (w writer) name(g *goal) string {
	sides := g.shown.Sides()
	inherited := sides.Conclusions.Len() > 0
	for i := range sides.Hypotheses.Len() {
		inherited = inherited && w.given[sides.Hypotheses.Hash(i)]
	}
	if !inherited {
		return whole(g)
	}
	return term.Shorten(g.shape().text, goalRoom)
}

var goalRoom = fit.Room{Width: 72}

func whole(g *goal) string { return term.Shorten(g.shown.Clip(mostRead), goalRoom) }

// chain writes rules in order, with a run of one rule, and the middle of a long chain, folded.
func chain(rules []string) string {
	const most, width = 6, 48
	var links []string
	for start, end := 0, 0; start < len(rules); start = end {
		for end < len(rules) && rules[end] == rules[start] {
			end++
		}
		link := fit.Clip(rules[start], width)
		if end-start > 1 {
			link += " (" + english.Count(end-start, "time") + ")"
		}
		links = append(links, link)
	}
	if len(links) > most {
		links = slices.Concat(links[:2], []string{"…"}, links[len(links)-3:])
	}
	return strings.Join(links, ", ")
}

// through is a chain to end a clause with, or "" where a log names no rules.
func through(rules []string) string {
	if len(rules) == 0 {
		return ""
	}
	return " through " + chain(rules)
}

func at(kind Kind, g *goal, rules []string, count int) Finding {
	return Finding{Kind: kind, Goal: oneLine(g), Rules: rules, Count: count, Node: g.node, Step: g.step, Line: g.Line}
}

func (w writer) missing(s suspect) Finding {
	name := w.name(s.goal)
	f := at(Missing, s.goal, rulesBetween(nil, s.goal), s.count)
	f.Brief = "nothing gives " + name
	switch {
	case s.restated:
		f.Cause = fmt.Sprintf("Nothing gives %s: the %ss that fit it only ask for it in other words", name, w.say.rule)
	case s.implied:
		f.Cause = fmt.Sprintf("Nothing gives %s: it would follow from %s, but that fails too", name, w.name(s.goal.firstUnsolved()))
	case s.goal.refusals > 1:
		f.Cause = fmt.Sprintf("Nothing gives %s: none of the %s tried fits", name, english.Count(s.goal.refusals, w.say.rule))
	case s.goal.refusals == 1:
		f.Cause = fmt.Sprintf("Nothing gives %s: %s was tried, and does not fit", name, chain([]string{s.goal.refusal}))
	default:
		f.Cause = "Nothing gives " + name
	}
	if len(f.Rules) > 0 {
		f.Cause += ". It is needed" + through(f.Rules)
	} else if parent := s.goal.parent(); parent != nil {
		f.Cause += ". It is needed for " + w.name(parent)
	}
	if s.also != nil && s.also.class != s.goal.class {
		f.Cause += ", together with " + w.name(s.also)
	}
	f.Cause += "."
	if !w.ended {
		f.Cause += " The search did not end, so there may be another way."
	}
	f.Advice = fmt.Sprintf(w.say.supply, name)
	if s.origin != s.goal && w.source != prolog {
		f.Advice += ", or else " + w.name(s.origin)
	}
	f.Advice += "."
	if s.goal.BuiltIn || w.source == prolog && s.goal.shape().isTest() {
		f.Brief = "the test " + name + " fails"
		f.Cause = "The test " + name + " fails."
		f.Advice = "Check the values that reach it, or add a clause for that case."
	}
	return f
}

// idleRule finds a rule that fits a dead goal but is off, or says that the subject withheld one.
func (w writer) idleRule(g *goal) (off string, withheld bool) {
	fitter, ok := w.setup.(subject.Fitter)
	where := g.class.deadEnd
	if !ok || where.cluster == nil {
		return "", false
	}
	for _, rule := range w.setup.Rules() {
		idle := rule.Priority.Off || rule.Withheld != ""
		if !idle || rule.Tactic || fitter.Mismatch(rule.Name, where.cluster, where.index) != "" {
			continue
		}
		if rule.Withheld != "" {
			return "", true
		}
		return rule.Name, false
	}
	return "", false
}

func (w writer) switchedOff(s suspect, rule string) Finding {
	f := at(DeadEnd, s.goal, append(rulesBetween(nil, s.goal), rule), s.count)
	f.Brief = fmt.Sprintf("%s fits %s, but is off", rule, w.name(s.goal))
	f.Cause = "The rule " + f.Brief + "."
	f.Advice = "Give " + rule + " a priority."
	return f
}

func (w writer) blocked(s suspect) Finding {
	f := at(Blocked, s.goal, rulesBetween(nil, s.goal), s.count)
	f.Brief = w.name(s.goal) + " is blocked by its unknowns"
	f.Cause = "The prover would not work on " + w.name(s.goal) + " while it has unknowns."
	f.Advice = w.say.blocked
	return f
}

func (w writer) loop(l loop) Finding {
	first := l.again.repeats
	f := at(Loop, first, l.rules, l.count)
	f.Node, f.Step, f.Line = l.again.node, l.again.step, l.again.Line
	f.Brief = w.name(first) + " comes back" + through(l.rules)
	f.Cause = "The goal " + w.name(first) + " leads back to itself" + through(l.rules)
	f.Advice = w.say.loop
	switch {
	case l.lossy:
		f.Cause += ". Pruning cut that short, and since the goal has unknowns, it may have lost a proof."
		f.Advice = "Put the recursive premise last, or search without --prune-loops and with --max-depth."
	case l.pruned:
		f.Cause += ", where pruning cut it short."
		f.Advice = "Give a goal of the cycle a rule that leads out of it."
	default:
		f.Cause += ". The search met " + english.Count(l.count, "such repeat") + "."
	}
	return f
}

// cycle is a loop in a log whose goals cannot be compared.
func (w writer) cycle(s spiral) Finding {
	f := at(Loop, s.first, s.rules, s.rounds)
	f.Brief = "the search keeps going" + through(s.rules)
	f.Cause = fmt.Sprintf("The search went%s %s in a row, down to its limit. The log does not show whether the goal stayed the same.",
		through(s.rules), english.Count(s.rounds, "time"))
	f.Advice = w.say.loop
	return f
}

// tooDeep is a recursion that met a limit, though its goal was not seen to repeat or grow.
func (w writer) tooDeep(s spiral) Finding {
	f := at(DeadEnd, s.first, s.rules, 1)
	f.Brief = "a recursion" + through(s.rules) + " meets the limit"
	f.Cause = fmt.Sprintf("The limit stopped a recursion%s after %s; it began at %s.", through(s.rules), english.Count(s.rounds, "round"), w.name(s.first))
	f.Advice = "Raise the limit if it should end, or else check the case that ends it."
	return f
}

func (w writer) waiting(g *goal) Finding {
	top := g
	for top.parent() != nil {
		top = top.parent()
	}
	// The cycle closes at an ancestor that the log does not name. If the rules took
	// a goal apart on the way down, it is hardly one above that.
	for below := g.parent(); below != nil && below != top; below = below.parent() {
		if below.shape().partOf(below.parent().shape()) {
			top = below
			break
		}
	}
	f := at(Loop, top, rulesBetween(top, g), 1)
	f.Node, f.Step, f.Line = g.node, g.step, max(g.Line, top.Line)
	f.Brief = w.name(top) + " may depend on itself" + through(f.Rules)
	f.Cause = fmt.Sprintf("A loop is suspected, not shown: %s leads%s to a goal that was already open, and that the log does not name.",
		w.name(top), through(f.Rules))
	f.Advice = w.say.loop
	return f
}

func (w writer) growth(s spiral) Finding {
	f := at(Growth, s.first, s.rules, s.rounds)
	name := w.name
	if s.first.shape().text == s.next.shape().text { // it is the hypotheses that grow
		name = whole
	}
	f.Brief = name(s.first) + " keeps growing" + through(s.rules)
	f.Cause = fmt.Sprintf("The goal %s keeps growing%s: it becomes %s, and so on for %s.",
		name(s.first), through(s.rules), name(s.next), english.Count(s.rounds, "round"))
	f.Advice = w.say.growth
	return f
}

func (w writer) repeat(r repetition) Finding {
	g := r.class.first
	f := at(Repeat, g, rulesBetween(nil, g), r.class.times)
	f.Brief = w.name(g) + " is worked on " + english.Count(r.class.times, "time")
	f.Cause = fmt.Sprintf("The goal %s was worked on %s. Of the %s worked on, %s had been met before.",
		w.name(g), english.Count(r.class.times, "time"), english.Count(r.all, "goal"), english.Number(r.copies))
	f.Advice = w.say.repeat
	return f
}

func (w writer) deadEnd(d deadEnd) Finding {
	f := at(DeadEnd, d.end, rulesBetween(d.from, d.end), d.count)
	f.Brief = "a branch" + through(f.Rules) + " fails"
	f.Cause = "A branch" + through(f.Rules) + " failed"
	if !d.end.Unprinted {
		f.Brief += " at " + w.name(d.end)
		f.Cause += " at " + w.name(d.end)
	}
	f.Cause += ", at a cost of " + english.Count(d.steps, "step") + "."
	f.Advice = w.say.deadEnd
	if d.reopened {
		f.Cause += " An earlier premise was then solved another way."
		f.Advice = reorderPremises
	}
	if d.end.needed {
		f.Advice = "Apply those rules by hand to see the goal that is left, and add a " + w.say.rule + " for it."
	}
	return f
}

func (w writer) refused(g *goal) Finding {
	f := at(DeadEnd, g, []string{g.refusal}, 1)
	f.Brief = chain(f.Rules) + " does not fit " + w.name(g)
	f.Cause = fmt.Sprintf("The %s %s was tried on %s, and does not fit.", w.say.rule, chain(f.Rules), w.name(g))
	f.Advice = w.say.deadEnd
	return f
}

func (w writer) unexplained(t *try) Finding {
	f := at(DeadEnd, t.goal, rulesBetween(nil, t.goal), 1)
	f.Brief = w.name(t.goal) + " fails for a reason that the log does not show"
	f.Cause = "The goal " + w.name(t.goal) + " failed, though every subgoal that the log shows for it succeeded."
	f.Advice = "Apply its " + w.say.rule + " by hand to see what fails."
	if w.source == prolog {
		f.Advice = `Look in its clause for a negation (\+), a cut or a unification, which the trace does not print.`
	}
	return f
}
