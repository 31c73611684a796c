package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/subject"
)

// A job is a command that may take long, and so is done in slices. Other
// commands can be given between them.
type job struct {
	command, activity string
	task              task
	// limits ends when the job has had its time or memory.
	limits context.Context
	cancel context.CancelFunc
	// detached says that the user has moved the focus, which then stays put.
	detached bool
	// aside says that the job only reads the tree, so that no timeout or verdict concerns it.
	aside bool
	// meter is that of the command that started it, or nil.
	meter *progress.Meter
}

// A task is the work of a job.
type task interface {
	// advance does one slice. It returns the command's output once it is over.
	advance(ctx context.Context, until time.Time) (output string, over bool, err error)
}

// slice is how long a session works before its front end gets a turn.
const slice = 25 * time.Millisecond

func (s *Session) startJob(activity string, t task) {
	s.EndJob()
	s.job = &job{activity: activity, task: t}
	s.renewLimits()
}

func (s *Session) startAside(activity string, t task) {
	s.EndJob()
	s.job = &job{activity: activity, task: t, aside: true}
	s.renewLimits()
}

// renewLimits gives the job the limits now in force, afresh.
func (s *Session) renewLimits() {
	j := s.job
	if j.cancel != nil {
		j.cancel()
	}
	limit := s.Limited
	if j.aside {
		limit = s.memoryLimited
	}
	j.limits, j.cancel = limit(context.Background())
}

// status says what the job is doing and, if it reads the tree, how far it has got.
func (j *job) status() string {
	if j.aside {
		return cmp.Or(j.meter.String(), j.activity)
	}
	return j.activity
}

// makeRoom gives up checkpoints for the job, and reports whether there were any.
// A run goes on from where it is, so it can afford to give up a few at a time.
func (s *Session) makeRoom() bool {
	if s.job.aside {
		return s.Time.Shed()
	}
	return s.Time.Thin()
}

// EndJob stops any run where it is.
func (s *Session) EndJob() {
	if s.job != nil {
		s.job.cancel()
		s.job = nil
	}
}

// Busy reports whether [Session.Advance] has work to do.
func (s *Session) Busy() bool {
	_, known := s.Verdict()
	return s.job != nil || !known || s.finder.behind(s.Time)
}

// Advance goes on with a run, or with its verdict, for a few frames' time. If ctx
// ends it returns at once, and can be called again. It has a result only when
// the work is over.
func (s *Session) Advance(ctx context.Context) (r Result, over bool) {
	defer s.keepMatches(ctx)
	j := s.job
	_, judged := s.Verdict()
	if j == nil && judged && s.finder.behind(s.Time) {
		return Result{}, false
	}
	if j == nil {
		s.Judge(ctx)
		_, judged = s.Verdict()
		return s.observed(Result{Output: verdictLine(s)}), judged
	}
	limited, cancel := context.WithCancel(progress.With(j.limits, j.meter))
	defer cancel()
	defer context.AfterFunc(ctx, cancel)()
	if j.aside && ctx.Err() != nil { // AfterFunc would come too late for a small tree
		return Result{Command: j.command}, false
	}
	r.Command = j.command
	r.Output, over, r.Err = j.task.advance(limited, time.Now().Add(slice))
	limit, atLimit := errors.AsType[search.Limit](context.Cause(j.limits))
	switch {
	case over:
	case !atLimit:
		return r, false
	case limit == search.MemoryLimit && s.makeRoom():
		s.renewLimits()
		return r, false
	case j.aside:
		r.Err = s.outOfMemory()
	case s.Time.Root().Status() == search.Proved:
		r.Output = fmt.Sprintf("Stopped by %s.", s.Words().Option(string(limit)))
	default:
		s.verdicts.keep(subject.JudgeOf(s.Time.Setup()).Stopped(j.limits), s.Time)
	}
	s.EndJob()
	if j.aside {
		return s.observed(r), true
	}
	return s.withVerdict(ctx, r), true
}
