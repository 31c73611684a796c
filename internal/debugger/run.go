package debugger

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
)

// A job is a command that may take long, and so is done in slices. Other
// commands can be given between them.
type job struct {
	command, activity string
	// advance does one slice. It returns the command's output once it is over.
	advance func(ctx context.Context, until time.Time) (output string, over bool, err error)
	// limits ends when the job has had its time or memory.
	limits context.Context
	cancel context.CancelFunc
	// detached says that the user has moved the focus, which then stays put.
	detached bool
}

// slice is how long a session works before its front end gets a turn.
const slice = 25 * time.Millisecond

func (s *Session) startJob(activity string, advance func(context.Context, time.Time) (string, bool, error)) {
	s.endJob()
	s.job = &job{activity: activity, advance: advance}
	s.job.limits, s.job.cancel = s.limited(context.Background())
}

func (s *Session) endJob() {
	if s.job != nil {
		s.job.cancel()
		s.job = nil
	}
}

// Busy reports whether [Session.Advance] has work to do.
func (s *Session) Busy() bool {
	_, known := s.outcome()
	return s.job != nil || !known
}

// Advance goes on with a run, or with its verdict, for a few frames' time. If ctx
// ends it returns at once, and can be called again. It has a result only when
// the work is over.
func (s *Session) Advance(ctx context.Context) (r Result, over bool) {
	j := s.job
	if j == nil {
		s.judge(ctx)
		return s.observed(Result{Output: s.verdictLine()}), !s.Busy()
	}
	limited, cancel := context.WithCancel(j.limits)
	defer cancel()
	defer context.AfterFunc(ctx, cancel)()
	r.Command = j.command
	r.Output, over, r.Err = j.advance(limited, time.Now().Add(slice))
	var limit search.Limit
	switch {
	case over:
	case errors.As(context.Cause(j.limits), &limit) && limit == search.MemoryLimit && s.time.thin():
		j.cancel()
		j.limits, j.cancel = s.limited(context.Background())
		return r, false
	case limit == "":
		return r, false
	case s.time.root().Status() == search.Proved:
		r.Output = fmt.Sprintf("Stopped by --%s.", string(limit))
	default:
		s.conclude(prover.Stopped(j.limits))
	}
	s.endJob()
	return s.finished(ctx, r), true
}

// finished adds the verdict to the result of a command that took steps, if the
// kernel gives it promptly. A slow one is left to Advance.
func (s *Session) finished(ctx context.Context, r Result) Result {
	ctx, cancel := s.promptly(ctx)
	defer cancel()
	s.judge(ctx)
	if r.Err == nil {
		r.Output = joinLines(r.Output, s.verdictLine())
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

func (s *Session) verdictLine() string {
	o, _ := s.outcome()
	if o.Verdict == prover.Searching || o.Verdict == prover.Proved && s.time.root().Pending() > 0 && s.judged.step != o.Steps {
		return ""
	}
	next := map[prover.Verdict]string{prover.Proved: "proof", prover.Refuted: "model", prover.Stuck: "why"}[o.Verdict]
	if next != "" {
		next = " " + s.pointer(next) + "."
	}
	return fmt.Sprintf("%s after %s. %s%s", o.Verdict, english.Count(o.Steps, "step"), s.prover().Summary(o), next)
}

// forward starts a run up to a step, and to a breakpoint if breaks is set.
func (s *Session) forward(target int, breaks bool) error {
	t, start := s.time, s.time.step()
	if err := s.stepsLeft(); err != nil {
		return err
	}
	// A run passes the breakpoint that it starts at. At step 0 it has not stopped there yet.
	passes := start > 0 || s.held
	s.startJob("running", func(ctx context.Context, until time.Time) (output string, over bool, err error) {
		from := t.step()
		if !breaks && from < t.end() {
			_ = t.seek(ctx, min(target, t.end())) // the loop notices a ctx that has ended
		}
		for began := time.Now(); !over && t.step() < target && ctx.Err() == nil && began.Before(until); {
			step, stepErr := t.peek(ctx)
			took := time.Since(began)
			if stepErr != nil {
				if over = ctx.Err() == nil; over && !errors.Is(stepErr, search.ErrNoAction) && !errors.Is(stepErr, search.StepLimit) {
					err = stepErr
				}
				break
			}
			if breaks && len(s.breaks) > 0 && (t.step() > start || !passes) {
				if output, over = s.hit(takenBy(step), t.step()+1); over {
					s.held = t.step() == 0
					break
				}
			}
			t.take(step, took)
			began = time.Now()
		}
		if t.step() != from {
			s.arrive()
		}
		if over = over || t.step() == target; over && output == "" && t.step() > start {
			output = s.stepLine()
		}
		return output, over, err
	})
	return nil
}

// stepsLeft returns an error if the search cannot go on.
func (s *Session) stepsLeft() error {
	t := s.time
	most := s.prover().Options.MaxSteps
	switch o, _ := s.outcome(); {
	case t.step() < t.end():
		return nil
	case t.root().Pending() == 0:
		return errors.New(strings.TrimSpace("the search is over: no action is left. " + capital(s.verdictLine())))
	case most > 0 && t.step() >= most:
		return fmt.Errorf("the search has had its %s; \"set max-steps N\" raises the limit", english.Count(most, "step"))
	case o.Limit == search.MemoryLimit:
		return errors.New(`the search has had its memory; "set max-memory SIZE" raises the limit`)
	}
	return nil
}

func (s *Session) step(_ context.Context, arg string) (string, error) {
	n, err := count(arg)
	if err != nil {
		return "", err
	}
	return "", s.forward(s.time.step()+n, false)
}

func (s *Session) run(context.Context, string) (string, error) {
	if s.time.step() == s.time.end() && s.time.root().Pending() == 0 {
		return "", nil // it is at the end, and the verdict is its answer
	}
	return "", s.forward(math.MaxInt32, true)
}

func (s *Session) pause(context.Context, string) (string, error) {
	if s.job == nil {
		return "", errors.New("nothing is running")
	}
	s.endJob()
	return "paused at step " + english.Number(s.time.step()), nil
}

var errAtStart = errors.New("this is the start: there is no step to go back over")

func (s *Session) back(ctx context.Context, arg string) (string, error) {
	n, err := count(arg)
	if err != nil {
		return "", err
	}
	if s.time.step() == 0 {
		return "", errAtStart
	}
	return s.travel(ctx, max(s.time.step()-n, 0))
}

func (s *Session) gotoStep(ctx context.Context, arg string) (string, error) {
	n, err := number(arg)
	if arg == "end" {
		n, err = s.time.end(), nil
	}
	if err != nil {
		return "", err
	}
	return s.travel(ctx, n)
}

func (s *Session) restart(ctx context.Context, _ string) (string, error) { return s.travel(ctx, 0) }

// travel goes to a step, and runs the search if that has not got so far.
func (s *Session) travel(ctx context.Context, target int) (string, error) {
	if target > s.time.end() {
		return "", s.forward(target, false)
	}
	s.endJob()
	if err := s.time.seek(ctx, target); err != nil {
		return "", err
	}
	s.held = false
	s.arrive()
	return s.stepLine(), nil
}

func (s *Session) origin(ctx context.Context, _ string) (string, error) {
	z := s.at()
	if z.Kind() == search.Action && z.Width() > 0 {
		z, _ = z.Down()
	}
	path := s.at().Path()
	output, err := s.travel(ctx, z.Step())
	if err == nil {
		s.focusPath(path)
	}
	return output, err
}

func (s *Session) forget(context.Context, string) (string, error) {
	n := s.time.end() - s.time.step()
	if n == 0 {
		return "", errors.New("there is no future to forget: this is the last step taken")
	}
	s.endJob()
	s.time.forget()
	return fmt.Sprintf("forgot %s; the search chooses from here", english.Count(n, "later step")), nil
}
