package debugger

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic/tactic"
)

// A breakpoint is a condition on a step. It looks only at what the step was
// given and what it made, so it means the same forwards and backwards.
type breakpoint struct {
	Number int `json:"number"`
	// Condition is what follows "break".
	Condition string `json:"condition"`

	meets func(taken) bool
}

var breakKinds = []string{"rule", "goal", "depth", "loop", "bind"}

func newBreakpoint(condition string, p *prover.Prover) (b breakpoint, err error) {
	kind, arg := cutWord(condition)
	if kind, err = oneOf(kind, breakKinds...); err != nil {
		return b, err
	}
	if (arg == "") != (kind == "loop" || kind == "bind") {
		return b, usage("break")
	}
	switch kind {
	case "rule":
		entry, err := p.Resolve(arg)
		if err != nil {
			return b, err
		}
		arg = p.Entries[entry].Name
		b.meets = func(t taken) bool {
			return prover.EntryName(t.action) == arg || t.applied && uses(p, t.application, arg)
		}
	case "goal":
		matches, err := GoalMatcher(arg)
		if err != nil {
			return b, err
		}
		b.meets = func(t taken) bool {
			goal, _ := t.action.Target()
			return matches(goal)
		}
	case "depth":
		depth, err := number(arg)
		if err != nil {
			return b, err
		}
		b.meets = func(t taken) bool { return view.Depth(t.action) >= depth }
	case "loop":
		b.meets = func(t taken) bool { return loopMade(t) != nil }
	case "bind":
		b.meets = func(t taken) bool { return t.applied && t.application.Binds() }
	}
	b.Condition = strings.TrimSpace(kind + " " + arg)
	return b, nil
}

// uses reports whether an application was made by a tactic that applied a rule.
func uses(p *prover.Prover, application prover.Zipper, rule string) bool {
	entry, _ := p.Entry(prover.EntryName(application))
	return p.Entries[entry].Rule == nil && slices.ContainsFunc(tactic.Inferences(application), func(in tactic.Inference) bool { return in.Name() == rule })
}

// loopMade returns the rules of a loop that the step closed, if it did. A goal
// that the step only carried along does not count.
func loopMade(t taken) []string {
	if !t.applied {
		return nil
	}
	worked, _ := t.action.Up()
	state, _ := t.application.Down()
	for cluster := range state.Children() {
		for goal := range cluster.Goals() {
			if loop := cluster.Loop(goal); loop != nil && (t.application.Binds() || loop[len(loop)-1].Cluster == worked.ID()) {
				return turnNames(loop)
			}
		}
	}
	return nil
}

func turnNames[G any](loop []search.Turn[G]) []string {
	names := make([]string, len(loop))
	for i, turn := range loop {
		name, _, _ := prover.SplitName(turn.Rule.Name)
		names[i] = source.Visible(name)
	}
	return names
}

// hit reports the first breakpoint that step n meets.
func (s *Session) hit(t taken, n int) (string, bool) {
	for _, b := range s.breaks {
		if !b.meets(t) {
			continue
		}
		text := fmt.Sprintf("breakpoint %d (%s): step %s will run %s", b.Number, source.Visible(b.Condition), english.Number(n), s.aimed(t))
		switch b.Condition {
		case "loop":
			text += ", closing the loop " + cycle(loopMade(t))
		case "bind":
			text += ", binding " + prover.BindingsText(s.ownBindings(t.application), 40)
		}
		return text, true
	}
	return "", false
}

func (s *Session) addBreak(_ context.Context, arg string) (string, error) {
	b, err := newBreakpoint(arg, s.prover())
	if err != nil {
		return "", err
	}
	b.Number = 1
	for _, old := range s.breaks {
		if old.Condition == b.Condition {
			return fmt.Sprintf("breakpoint %d is that already", old.Number), nil
		}
		b.Number = old.Number + 1
	}
	s.breaks = append(s.breaks, b)
	return fmt.Sprintf("breakpoint %d: %s", b.Number, source.Visible(b.Condition)), nil
}

func (s *Session) listBreaks(context.Context, string) (string, error) {
	if len(s.breaks) == 0 {
		return "there are no breakpoints", nil
	}
	var rows [][2]string
	for _, b := range s.breaks {
		rows = append(rows, [2]string{strconv.Itoa(b.Number), source.Visible(b.Condition)})
	}
	return s.pairs(rows), nil
}

func (s *Session) deleteBreak(_ context.Context, arg string) (string, error) {
	if had := len(s.breaks); arg == "" {
		s.breaks = nil
		return "deleted " + english.Count(had, "breakpoint"), nil
	}
	n, err := number(arg)
	if err != nil {
		return "", err
	}
	i := slices.IndexFunc(s.breaks, func(b breakpoint) bool { return b.Number == n })
	if i < 0 {
		return "", fmt.Errorf("there is no breakpoint %d; \"breaks\" lists them", n)
	}
	s.breaks = slices.Delete(s.breaks, i, i+1)
	return fmt.Sprint("deleted breakpoint ", n), nil
}

// keepBreaks sets breakpoints again, and returns the first error among them.
func (s *Session) keepBreaks(breaks []breakpoint) (first error) {
	for _, old := range breaks {
		b, err := newBreakpoint(old.Condition, s.prover())
		if b.Number = old.Number; err == nil {
			s.breaks = append(s.breaks, b)
		} else if first == nil {
			first = err
		}
	}
	return first
}
