package debugger

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// A forwardRun takes steps up to a target.
type forwardRun struct {
	s             *Session
	start, target int
	// breaks says that it stops at breakpoints.
	breaks bool
}

func startRun(s *Session, target int, breaks bool) error {
	if err := checkStepsLeft(s); err != nil {
		return err
	}
	s.startJob("running", &forwardRun{s, s.Time.Step(), target, breaks})
	return nil
}

func (r *forwardRun) advance(ctx context.Context, until time.Time) (output string, over bool, err error) {
	t := r.s.Time
	from := t.Step()
	if !r.breaks && from < t.End() {
		_ = t.Seek(ctx, min(r.target, t.End())) // the loop notices a ctx that has ended
	}
	for !over && t.Step() < r.target && ctx.Err() == nil && time.Now().Before(until) {
		output, over, err = r.takeStep(ctx)
	}
	if t.Step() != from {
		r.s.arrive()
	}
	if fault, ok := errors.AsType[*tree.Fault](err); ok {
		r.s.Focus.MoveAlong(t.Root(), fault.Action.Path())
	}
	if t.Step() == r.target && t.Step() == t.End() {
		r.s.Doubt(ctx)
	}
	over = over || t.Step() == r.target
	if over && output == "" && t.Step() > r.start {
		output = stepLine(r.s)
	}
	return output, over, err
}

// takeStep takes one step, unless something ends the run first.
func (r *forwardRun) takeStep(ctx context.Context) (output string, over bool, err error) {
	t, breaks := r.s.Time, &r.s.Breaks
	step, err := r.peek(ctx)
	switch {
	case err == nil:
	case errors.Is(err, subject.ErrRefuted):
		return "", true, nil
	case ctx.Err() != nil:
		return "", false, nil
	case errors.Is(err, search.ErrNoAction), errors.Is(err, search.StepLimit):
		return "", true, nil
	default:
		return "", true, err
	}
	// A run passes the breakpoint that it starts at. At step 0 it may not have stopped there yet.
	passes := t.Step() == r.start && (r.start > 0 || breaks.heldAtStart)
	if r.breaks && !passes {
		if b, met := breaks.Met(step.Move); met {
			breaks.heldAtStart = t.Step() == 0
			return b.announce(r.s.Words(), step.Move, t.Step()+1), true, nil
		}
	}
	t.Take(step)
	return "", false, nil
}

// peek works out the next step. A new one is watched, though a run of a given
// number of steps is stopped only within one that spins.
func (r *forwardRun) peek(ctx context.Context) (step timeline.Attempt, err error) {
	t := r.s.Time
	if t.Step() < t.End() {
		return t.Peek(ctx)
	}
	steps := 0
	if r.breaks {
		steps = t.Step()
	}
	err = r.s.watched(ctx, steps, func(ctx context.Context) (err error) {
		step, err = t.Peek(ctx)
		return err
	})
	return step, err
}

// checkStepsLeft returns an error if the search cannot go on.
func checkStepsLeft(s *Session) error {
	t := s.Time
	most := t.Setup().Options().MaxSteps
	verdict, _ := s.Verdict()
	switch {
	case t.Step() < t.End():
		return nil
	case t.Setup().Options().RecordEnds(t.Step()):
		return errors.New(strings.TrimSpace("the log has no more of this search. " + Capital(verdictLine(s))))
	case t.Root().Pending() == 0:
		return errors.New(strings.TrimSpace("the search is over: no action is left. " + Capital(verdictLine(s))))
	case most > 0 && t.Step() >= most:
		return fmt.Errorf("the search has had its %s; \"set max-steps N\" raises the limit", english.Count(most, "step"))
	case verdict.Limit() == search.MemoryLimit:
		return errors.New(`the search has had its memory; "set max-memory SIZE" raises the limit`)
	}
	return nil
}

// arrive carries the focus over to the tree of another step. Following, it goes
// to that step's action or, if the user chose it, to the next goal to work on.
func (s *Session) arrive() {
	n, root := s.Time.Step(), s.Time.Root()
	detached := s.job != nil && s.job.detached
	if !s.Look.Follow || detached {
		s.Focus.CarryTo(root)
		return
	}
	if n == 0 {
		s.Focus.MoveTo(root)
		return
	}
	move := s.Time.Log.Move(root, n)
	switch {
	case move.Action == nil: // it removed itself, as the step's message says
		s.Focus.MoveTo(s.Time.Log.Scene(root, n))
	case s.Time.Log.Records[n-1].By == timeline.BySearch && s.view() != Fitch:
		s.Focus.MoveTo(move.Action)
	case move.Application == nil:
		s.Focus.MoveTo(tree.NextUnproved(move.Action))
	default:
		s.Focus.MoveTo(tree.NextUnproved(move.Application))
	}
}

func step(_ context.Context, s *Session, arg string) (string, error) {
	n, err := Count(arg)
	if err != nil {
		return "", err
	}
	return "", startRun(s, s.Time.Step()+n, false)
}

func runOn(_ context.Context, s *Session, _ string) (string, error) {
	t := s.Time
	nothingLeft := t.Root().Pending() == 0 || t.Setup().Options().RecordEnds(t.Step())
	if t.Step() == t.End() && nothingLeft {
		return "", nil // it is at the end, and the verdict is its answer
	}
	return "", startRun(s, math.MaxInt32, true)
}

func pause(_ context.Context, s *Session, _ string) (string, error) {
	if s.job == nil {
		return "", errors.New("nothing is running")
	}
	aside := s.job.aside
	s.EndJob()
	if aside {
		return ErrInterrupted.Error(), nil
	}
	return "paused at step " + english.Number(s.Time.Step()), nil
}
