// Package debugger is the time-travelling debugger for any search: a timeline, a
// focus in its tree, breakpoints, and one table of commands. It draws nothing
// but plain lines; the explorer and the repl are its two front ends.
package debugger

import (
	"context"
	"time"

	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/view"
)

// A Session is one user's work on one subject at a time. It is not safe for
// concurrent use, but its snapshots are.
type Session struct {
	// Text says how output is to be laid out.
	Text fit.Room
	// Screen says that the front end draws the tree, so commands need not describe it.
	Screen bool
	// Tutor, if there is one, follows the user through a lesson.
	Tutor Tutor
	// Opener serves the open command. The application sets it, since only that knows every kind of subject.
	Opener func(ctx context.Context, s *Session, arg string) (*Work, error)

	*Work
	// These last from one subject to the next.
	Look   Look
	finder finder
	// offered is the list that the command at work has answered with.
	offered *List
	job     *job
}

// Work is all that belongs to the subject at hand.
type Work struct {
	Subject Subject
	Time    *timeline.Timeline
	Focus   Focus
	Marks   Marks
	Folds   Folds
	Zooms   Zooms
	Breaks  Breakpoints
	// Unsaved says that there is work by hand that no file holds.
	Unsaved bool
	// Settled, if it is set, is a verdict that the user has shown, and holds at every step.
	Settled  subject.Verdict
	verdicts verdicts
	watch    watch
	// diagnosis is the last that was made, or nil.
	diagnosis *diagnosis
}

// NewWork opens a subject at step 0.
func NewWork(subj Subject) (*Work, error) {
	t, err := timeline.New(subj.Setup())
	if err != nil {
		return nil, err
	}
	return &Work{Subject: subj, Time: t, Focus: NewFocus(t.Root())}, nil
}

// New returns a session on some work.
func New(work *Work) *Session {
	return &Session{Work: work, Text: fit.Room{Width: 80}, Look: Look{View: Diagram, Follow: true}}
}

// SwitchTo puts other work in place of the session's.
func (s *Session) SwitchTo(work *Work) {
	s.EndJob()
	s.Work = work
	s.SuitView()
}

// Verdict returns the verdict at this step, or false if it is still to be worked out.
func (w *Work) Verdict() (subject.Verdict, bool) {
	if w.Settled != nil {
		return w.Settled, true
	}
	return w.verdicts.at(w.Time)
}

// Judge works the verdict out, with its cause, if one is due and ctx lasts.
func (w *Work) Judge(ctx context.Context) {
	verdict, known := w.Verdict()
	if !known && verdict.State() == subject.Searching {
		w.askJudge(ctx)
	}
	w.verdicts.explain(ctx, w.Time)
}

func (w *Work) askJudge(ctx context.Context) {
	limited, cancel := w.Limited(ctx)
	defer cancel()
	verdict := subject.JudgeOf(w.Time.Setup()).Judge(limited, w.Time.Now())
	if ctx.Err() == nil {
		w.verdicts.keep(verdict, w.Time)
	}
}

// Limited adds the limit on memory to ctx, and that on time if the user set one.
func (w *Work) Limited(ctx context.Context) (context.Context, context.CancelFunc) {
	var timeout time.Duration
	options := w.Time.Setup().Options()
	if options.TimeoutSet {
		timeout = options.Timeout
	}
	return memory.WithLimits(ctx, timeout, options.MaxMemory)
}

// Authorship counts the steps up to the present one by who chose them.
func (w *Work) Authorship() (hand, hint, search int) {
	for _, event := range w.Time.Events() {
		switch {
		case event.Setting || event.Step > w.Time.Step():
		case w.Time.Log.Records[event.Step-1].By == timeline.ByHand:
			hand++
		default:
			hint++
		}
	}
	return hand, hint, w.Time.Step() - hand - hint
}

// Paths lists the files on disk that the subject was read from.
func (w *Work) Paths() []string {
	if filed, ok := w.Subject.(Filed); ok {
		return filed.Paths()
	}
	return nil
}

// Rescue puts any unsaved work by hand somewhere safe, if the subject can. It
// returns a line that says where.
func (s *Session) Rescue() (string, error) {
	rescuer, able := s.Subject.(Rescuer)
	if !able || s.Tutor != nil || !rescuer.AtRisk(s.Work) {
		return "", nil
	}
	where, err := rescuer.Rescue(s.Work)
	if err == nil {
		s.Unsaved = false
	}
	return where, err
}

// Shape says which nodes are shown now.
func (s *Session) Shape() view.Shape {
	shape := s.finder.narrow(s.Look.onScreen(), s.Time)
	shape.Folds = s.Folds
	shape.Terse = s.Screen
	shape.Step = s.Time.Step()
	return shape.Around(s.Focus.At())
}

// Words returns the means to describe things in the way that suits the front end.
func (s *Session) Words() Words { return Words{s.Text, s.Screen, s.Subject.Table(), s.Time.Setup()} }
