package debugger

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
)

func (s *Session) priority(_ context.Context, arg string) (string, error) {
	p, words := s.prover(), strings.Fields(arg)
	if arg == "" {
		var rows [][]string
		for _, e := range p.Entries {
			rows = append(rows, []string{source.Visible(e.Name), e.Priority.String()})
		}
		return s.columns(rows, 1), nil
	}
	if len(words) < 2 {
		return "", usage("priority")
	}
	entry, err := p.Resolve(words[0])
	if err != nil {
		return "", err
	}
	return s.change(change{Rule: p.Entries[entry].Name, Value: strings.Join(words[1:], "")})
}

// option splits "NAME VALUE", which may also be typed as a flag.
func option(arg string) (name, value string) {
	name, value = cutWord(strings.TrimLeft(arg, "-"))
	if before, after, found := strings.Cut(name, "="); found {
		name, value = before, after
	}
	return strings.ToLower(name), filePath(value)
}

// restarts reports whether an option changes what the tree means.
func restarts(option string) bool { return option == "logic" || option == "rules" }

func (s *Session) set(_ context.Context, arg string) (string, error) {
	before := s.prover().Options
	if arg == "" {
		var rows [][]string
		for _, name := range problem.OptionNames() {
			value := before.Get(name)
			if name == "timeout" && !before.TimeoutSet {
				value = "none"
			}
			rows = append(rows, []string{name, source.Visible(value)})
		}
		return s.columns(rows, 2), nil
	}
	name, value := option(arg)
	if !restarts(name) {
		return s.change(change{Option: name, Value: value})
	}
	if value == before.Get(name) {
		return fmt.Sprintf("%s is %s already", name, source.Visible(value)), nil
	}
	breaks := s.breaks
	kept, err := s.replace(s.source.with(name, value))
	if err != nil {
		return "", err
	}
	_ = s.keepBreaks(breaks) // one on a rule that has gone goes with it
	o := s.prover().Options
	return joinLines(fmt.Sprintf("started again with %s in %v logic", source.Visible(o.Rules), o.Logic), kept), nil
}

// change makes a setting, and says what it now is and what became of any future.
func (s *Session) change(c change) (string, error) {
	p, err := c.applyTo(s.prover())
	if err != nil {
		return "", err
	}
	kept, err := s.rescueFuture(1)
	if err != nil {
		return "", err
	}
	value := p.Options.Get(c.Option)
	if entry, ok := p.Entry(c.Rule); ok {
		value = p.Entries[entry].Priority.String()
	}
	output := fmt.Sprintf("%s is %s from step %s on", source.Visible(c.Rule+c.Option), value, english.Number(s.time.step()))
	if later := s.time.end() - s.time.step(); later > 0 {
		output += fmt.Sprintf(", in place of the %s after it", english.Count(later, "step"))
	}
	if err := s.time.change(c); err != nil {
		return "", err
	}
	s.hinted, s.unsaved = nil, s.time.byUser() > 0
	s.focusPath(s.at().Path())
	return joinLines(output, kept), nil
}

// rescueFuture is for just before the future is replaced. It keeps the session
// if that would lose so many steps by hand.
func (s *Session) rescueFuture(least int) (string, error) {
	for _, e := range s.time.events {
		if !e.Setting && e.Step > s.time.step() {
			least--
		}
	}
	if least > 0 {
		return "", nil
	}
	return s.Rescue()
}

// byUser counts the steps on the timeline that were taken by hand or by hint.
func (t *timeline) byUser() int { return len(t.events) - len(t.changes) }
