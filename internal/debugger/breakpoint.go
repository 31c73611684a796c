package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A Breakpoint is a condition on a step. It looks only at what the step was
// given and what it made, so it means the same forwards and backwards.
type Breakpoint struct {
	Number int
	// Condition is what follows "break".
	Condition string
	meets     func(tree.Move) bool
}

// Breakpoints are those that the user has set, in order of their numbers.
type Breakpoints struct {
	list []Breakpoint
	// heldAtStart says that one that step 1 meets has been reported.
	heldAtStart bool
}

// Len counts the breakpoints.
func (bs *Breakpoints) Len() int { return len(bs.list) }

// All returns the breakpoints.
func (bs *Breakpoints) All() []Breakpoint { return bs.list }

// Met returns the first breakpoint that a step meets.
func (bs *Breakpoints) Met(move tree.Move) (Breakpoint, bool) {
	for _, b := range bs.list {
		if b.meets(move) {
			return b, true
		}
	}
	return Breakpoint{}, false
}

// Add sets a breakpoint. If there is one like it, it returns that and false.
func (bs *Breakpoints) Add(condition string, setup subject.Setup) (b Breakpoint, added bool, err error) {
	b, err = parseBreakpoint(condition, setup)
	if err != nil {
		return b, false, err
	}
	b.Number = 1
	for _, old := range bs.list {
		if old.Condition == b.Condition {
			return old, false, nil
		}
		b.Number = old.Number + 1
	}
	bs.list = append(bs.list, b)
	return b, true, nil
}

// Restore sets a breakpoint again under its old number.
func (bs *Breakpoints) Restore(number int, condition string, setup subject.Setup) error {
	b, err := parseBreakpoint(condition, setup)
	if err != nil {
		return err
	}
	b.Number = number
	bs.list = append(bs.list, b)
	return nil
}

// CarryOver sets those of some old breakpoints that mean something under a new setup.
func (bs *Breakpoints) CarryOver(old Breakpoints, setup subject.Setup) {
	for _, b := range old.list {
		_ = bs.Restore(b.Number, b.Condition, setup) // one on a rule that has gone goes with it
	}
}

// Delete removes a breakpoint, and reports whether it was there.
func (bs *Breakpoints) Delete(number int) bool {
	had := len(bs.list)
	bs.list = slices.DeleteFunc(bs.list, func(b Breakpoint) bool { return b.Number == number })
	return len(bs.list) < had
}

var breakKinds = []string{"rule", "goal", "depth", "loop", "growth", "bind"}

var errBreakUsage = errors.New("usage: break rule NAME|goal PATTERN|depth N|loop|growth|bind")

func parseBreakpoint(condition string, setup subject.Setup) (Breakpoint, error) {
	kind, arg := CutWord(condition)
	kind, err := OneOf(kind, breakKinds...)
	if err != nil {
		return Breakpoint{}, err
	}
	takesArg := kind == "rule" || kind == "goal" || kind == "depth"
	if takesArg != (arg != "") {
		return Breakpoint{}, errBreakUsage
	}
	var meets func(tree.Move) bool
	switch kind {
	case "rule":
		arg, err = setup.Resolve(arg)
		meets = usesRule(setup, arg)
	case "goal":
		meets, err = worksOn(setup, arg)
	case "depth":
		var depth int
		depth, err = Number(arg)
		meets = func(m tree.Move) bool { return view.Depth(m.Action) >= depth }
	case "loop":
		meets = func(m tree.Move) bool { return loopClosedBy(m) != nil }
	case "growth":
		meets = func(m tree.Move) bool {
			_, grows := growthBy(m)
			return grows
		}
	case "bind":
		meets = func(m tree.Move) bool { return m.Application != nil && m.Application.Binds() }
	}
	return Breakpoint{Condition: strings.TrimSpace(kind + " " + arg), meets: meets}, err
}

func usesRule(setup subject.Setup, rule string) func(tree.Move) bool {
	composer, composes := setup.(subject.Composer)
	return func(m tree.Move) bool {
		if m.Action.Rule().Base == rule {
			return true
		}
		return composes && m.Application != nil && composer.Uses(m.Application, rule)
	}
}

func worksOn(setup subject.Setup, pattern string) (func(tree.Move) bool, error) {
	matches, err := goalPattern(setup, pattern)
	meets := func(m tree.Move) bool {
		goal, _ := m.Action.Target()
		return matches(goal)
	}
	return meets, err
}

// loopClosedBy returns the loop that a step closed, if it did. A goal that the
// step only carried along does not count.
func loopClosedBy(m tree.Move) []tree.Turn {
	if m.Application == nil {
		return nil
	}
	workedOn := tree.Parent(m.Action).ID()
	for cluster := range tree.State(m.Application).Children() {
		for goal := range cluster.Goals().Len() {
			loop := cluster.Loop(goal)
			if loop == nil {
				continue
			}
			if m.Application.Binds() || loop[len(loop)-1].Cluster == workedOn {
				return loop
			}
		}
	}
	return nil
}

// growthBy returns the cycle of rules under which a step made a goal larger once
// more, if it did. A goal that the step only carried along does not count.
func growthBy(m tree.Move) (rules []string, grows bool) {
	if m.Application == nil {
		return nil, false
	}
	for cluster := range tree.State(m.Application).Children() {
		for i, goal := range tree.All(cluster.Goals()) {
			rules, grows = diagnose.Grows(cluster, i)
			if grows && !holds(tree.Parent(m.Action), goal) {
				return rules, true
			}
		}
	}
	return nil, false
}

func holds(cluster tree.Node, wanted tree.Goal) bool {
	key := wanted.Key()
	for _, goal := range tree.All(cluster.Goals()) {
		if goal.Key() == key {
			return true
		}
	}
	return false
}

// announce says that step n meets the breakpoint.
func (b Breakpoint) announce(w Words, m tree.Move, n int) string {
	text := fmt.Sprintf("breakpoint %d (%s): step %s will run %s", b.Number, source.Visible(b.Condition), english.Number(n), w.Move(m))
	if b.Condition == "loop" {
		return text + ", closing the loop " + loopText(loopClosedBy(m))
	}
	if b.Condition == "growth" {
		rules, _ := growthBy(m)
		return text + ", growing the goal again by " + diagnose.Chain(rules)
	}
	if bindings := w.Bindings(m.Application, 40); b.Condition == "bind" && bindings != "" {
		return text + ", binding " + bindings
	}
	return text
}

func addBreak(_ context.Context, s *Session, arg string) (string, error) {
	b, added, err := s.Breaks.Add(arg, s.Time.Setup())
	switch {
	case err != nil:
		return "", err
	case !added:
		return fmt.Sprintf("breakpoint %d is that already", b.Number), nil
	}
	return fmt.Sprintf("breakpoint %d: %s", b.Number, source.Visible(b.Condition)), nil
}

func listBreaks(_ context.Context, s *Session, _ string) (string, error) {
	if s.Breaks.Len() == 0 {
		return "there are no breakpoints", nil
	}
	var rows []fit.Pair
	for _, b := range s.Breaks.All() {
		rows = append(rows, fit.Pair{Term: strconv.Itoa(b.Number), Text: source.Visible(b.Condition)})
	}
	return s.Text.Pairs(rows), nil
}

func deleteBreak(_ context.Context, s *Session, arg string) (string, error) {
	if arg == "" {
		had := s.Breaks.Len()
		s.Breaks.list = nil
		return "deleted " + english.Count(had, "breakpoint"), nil
	}
	n, err := Number(arg)
	if err != nil {
		return "", err
	}
	if !s.Breaks.Delete(n) {
		return "", fmt.Errorf("there is no breakpoint %d; \"breaks\" lists them", n)
	}
	return fmt.Sprint("deleted breakpoint ", n), nil
}
