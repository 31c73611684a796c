package debugger

import (
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/text/fit"
)

// A Result is what came of a command.
type Result struct {
	Command string
	Output  string
	// Err is set if the command could not be done. Then nothing has changed, except
	// that a run keeps the steps that it took before a rule failed.
	Err    error
	Effect Effect
	// List is set if the answer has rows to choose from.
	List *List
	// Tutor is what the lesson has to say about it.
	Tutor string
}

// ErrInterrupted is the error of a command that the user stopped.
var ErrInterrupted = errors.New("interrupted")

// Begin does one command, or starts it and leaves the session [Session.Busy].
// It returns false if the result is still to come from [Session.Advance].
func (s *Session) Begin(ctx context.Context, line string) (r Result, over bool) {
	r.Command = line
	c, arg, err := s.Subject.Table().Parse(line)
	if err != nil {
		r.Err = err
		return r, true
	}
	defer s.keepMatches(ctx)
	oldJob, oldFocus := s.job, s.Focus.At().ID()
	r.Output, r.Err = s.run(ctx, c, arg)
	picked := c.Effect == Pick && arg != ""
	if r.Err == nil && !picked {
		r.Effect = c.Effect
	}
	switch {
	case s.job != nil && s.job != oldJob:
		s.job.command = line
		s.job.meter = progress.Of(ctx)
		ctx, cancel := s.promptly(ctx)
		defer cancel()
		return s.Advance(ctx)
	case s.job != nil && s.Focus.At().ID() != oldFocus:
		s.job.detached = true
	case c.Steps:
		return s.withVerdict(ctx, r), true
	}
	return s.observed(r), true
}

// run runs a command. If it fails for being stopped, that is its error.
func (s *Session) run(ctx context.Context, c Command, arg string) (string, error) {
	if c.Bounded {
		var cancel context.CancelFunc
		ctx, cancel = s.Limited(ctx)
		defer cancel()
	}
	output, err := c.Run(ctx, s, arg)
	if err == nil || ctx.Err() == nil {
		return output, err
	}
	if limit, ok := errors.AsType[search.Limit](context.Cause(ctx)); ok {
		return output, fmt.Errorf("%s was %s", c.Name, s.Words().CutBy(limit))
	}
	return output, ErrInterrupted
}

// Do does one command to its end. If ctx ends first, a run pauses where it is.
func (s *Session) Do(ctx context.Context, line string) Result {
	s.Judge(ctx) // a search may be over before its first step
	r, over := s.Begin(ctx, line)
	for !over && ctx.Err() == nil {
		r, over = s.Advance(ctx)
	}
	switch {
	case over:
	case s.job != nil && s.job.aside:
		s.EndJob()
		r.Err = ErrInterrupted
	default:
		r.Output, r.Err = pause(ctx, s, "")
	}
	s.Judge(ctx)
	r.Output = s.Text.Spell(r.Output)
	return r
}

// withVerdict adds the verdict to the result of a command that took steps, if the
// judge gives it promptly. A slow one is left to Advance.
func (s *Session) withVerdict(ctx context.Context, r Result) Result {
	ctx, cancel := s.promptly(ctx)
	defer cancel()
	s.Judge(ctx)
	if r.Err == nil {
		r.Output = fit.Stack(r.Output, verdictLine(s))
	}
	return s.observed(r)
}

// promptly bounds work that a screen would have to wait for, and that Advance can take up again.
func (s *Session) promptly(ctx context.Context) (context.Context, context.CancelFunc) {
	if !s.Screen {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, 8*slice)
}

func (s *Session) observed(r Result) Result {
	r.List = s.offered
	s.offered = nil
	if notice := s.Focus.takeNotice(); notice != "" {
		r.Output = fit.Stack(r.Output, notice)
	}
	if attendant, ok := s.Subject.(Attendant); ok {
		if more := attendant.Attend(s, r); more != "" {
			r.Output = fit.Stack(r.Output, more)
		}
	}
	if s.Tutor != nil {
		r.Tutor = s.Tutor.Observe(s, r)
	}
	return r
}
