package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
)

// formOf lists the options that a setup lets the user change.
func formOf(setup subject.Setup) settings.Form {
	if tunable, ok := setup.(subject.Tunable); ok {
		return tunable.Form()
	}
	return nil
}

// tuned returns a setup with a change made.
func tuned(setup subject.Setup, c settings.Change) (subject.Setup, error) {
	if tunable, ok := setup.(subject.Tunable); ok {
		return tunable.With(c)
	}
	return nil, errors.New("this search has no settings to change")
}

// valueOf returns what a setup has for the priority or the option that a change names.
func valueOf(setup subject.Setup, c settings.Change) string {
	if c.Rule != "" {
		return subject.RuleNamed(setup, c.Rule).Priority.String()
	}
	return formOf(setup).Get(c.Option)
}

func priority(ctx context.Context, s *Session, arg string) (string, error) {
	if arg == "" {
		var rows [][]string
		for _, rule := range s.Time.Setup().Rules() {
			rows = append(rows, []string{source.Visible(rule.Name), rule.Priority.String()})
		}
		return s.Text.Table(rows, 1), nil
	}
	c, err := priorityChange(s, arg)
	if err != nil {
		return "", err
	}
	return s.Change(ctx, c)
}

// priorityChange reads "RULE VALUE".
func priorityChange(s *Session, arg string) (settings.Change, error) {
	rule, value, err := CutRule(s.Time.Setup(), arg)
	if value == "" {
		err = s.Subject.Table().Usage("priority")
	}
	return settings.Change{Rule: rule, Value: strings.Join(strings.Fields(value), "")}, err
}

// Set is the command that lists the options or changes one.
func Set(ctx context.Context, s *Session, arg string) (string, error) {
	if arg != "" {
		name, value := CutOption(arg)
		return s.Change(ctx, settings.Change{Option: name, Value: value})
	}
	setup := s.Time.Setup()
	var rows [][]string
	for _, field := range formOf(setup) {
		value := field.Get()
		if field.Name == "timeout" && !setup.Options().TimeoutSet {
			value = "none"
		}
		rows = append(rows, []string{field.Name, source.Visible(value)})
	}
	return s.Text.Table(rows, 2), nil
}

// Change makes a setting, and says what it now is and what became of any future.
// If ctx ends first, or the memory does, nothing has changed.
func (s *Session) Change(ctx context.Context, c settings.Change) (string, error) {
	proposal, err := s.propose(ctx, c)
	if err != nil {
		return "", err
	}
	kept, err := rescueFuture(s, 1)
	if err != nil {
		return "", err
	}
	output := fmt.Sprintf("%s is %s from step %s on", source.Visible(c.Rule+c.Option), valueOf(proposal.Setup(), c), english.Number(s.Time.Step()))
	if later := s.Time.End() - s.Time.Step(); later > 0 {
		output += fmt.Sprintf(", in place of the %s after it", english.Count(later, "step"))
	}
	s.Time.Accept(proposal)
	if s.job != nil && !s.job.aside && !timeline.Reranks(c) {
		s.renewLimits()
	}
	s.Unsaved = s.Time.ByUser() > 0
	s.Focus.CarryTo(s.Time.Root())
	return fit.Stack(output, kept), nil
}

// propose does not hold the change of a limit to the limit, so that it can always be raised.
func (s *Session) propose(ctx context.Context, c settings.Change) (p timeline.Proposal, err error) {
	if !timeline.Reranks(c) {
		return s.Time.Propose(ctx, c)
	}
	err = s.WithinMemory(ctx, func(ctx context.Context) (err error) {
		p, err = s.Time.Propose(ctx, c)
		return err
	})
	return p, err
}

// rescueFuture is for just before the future is replaced. It keeps the work if
// that would lose at least so many steps by hand.
func rescueFuture(s *Session, least int) (string, error) {
	lost := 0
	for _, event := range slices.Backward(s.Time.Events()) {
		if event.Step <= s.Time.Step() {
			break
		}
		if !event.Setting {
			lost++
		}
	}
	if lost < least {
		return "", nil
	}
	return s.Rescue()
}
