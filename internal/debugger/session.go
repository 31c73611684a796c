// Package debugger is the time-travelling debugger: a timeline over a search, a
// focus in its tree, and one table of commands. It draws nothing but plain
// lines; the explorer and the repl are its two front ends.
package debugger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
)

// A Source says which problem a session is about.
type Source struct {
	Input problem.Input
	Flags []problem.Setting
	// Goal counts the file's goal statements from 0.
	Goal int
	// Path is where to read the input again. It is empty if that cannot be done.
	Path string
}

// with returns the source with one more flag, which overrides any like it.
func (s Source) with(name, value string) Source {
	s.Flags = slices.DeleteFunc(slices.Clone(s.Flags), func(f problem.Setting) bool { return f.Name == name })
	s.Flags = append(s.Flags, problem.Setting{Name: name, Value: value})
	s.Input.Sealed = s.Input.Sealed && name != "rules" // the user has named these
	return s
}

// load reads the source, and returns the prover for its goal.
func (s Source) load() (*problem.File, *prover.Prover, error) {
	file, err := problem.Load(s.Input, s.Flags)
	if err != nil {
		return nil, nil, err
	}
	p, err := s.prover(file)
	return file, p, err
}

func (s Source) prover(file *problem.File) (*prover.Prover, error) {
	switch {
	case len(file.Goals) == 0:
		return nil, NoGoal(s.Input.Name)
	case s.Goal < 0 || s.Goal >= len(file.Goals):
		return nil, fmt.Errorf("there is no goal %d: %s has %s", s.Goal+1, file.Name, english.Count(len(file.Goals), "goal"))
	case file.Goals[s.Goal].Err != nil:
		return nil, file.Goals[s.Goal].Err
	}
	return prover.NewFactory(file, false).For(file.Goals[s.Goal]), nil
}

// NoGoal is the error for a file that has nothing to prove.
func NoGoal(name string) error {
	return &source.Error{File: name, Cause: `there is no goal in this file; add a line such as "goal p -> p", or use it with --rules`}
}

// A Session is one user's work on one problem at a time. It is not safe for
// concurrent use, but its snapshots are.
type Session struct {
	// Text says how output is to be laid out.
	Text fit.Room
	// Screen says that the front end draws the tree, so commands need not describe it.
	Screen bool
	// Tutor, if there is one, follows the user through a lesson.
	Tutor Tutor

	work
	look look
	// query is what find last looked for.
	query *pattern
	job   *job
}

// work is all that belongs to the problem at hand.
type work struct {
	source Source
	file   *problem.File
	time   *timeline
	guide  *prover.Guide

	focus  zipper.Product[prover.Zipper, zipper.History]
	folds  map[int]bool
	marks  map[string]place
	jumps  jumpList
	breaks []breakpoint
	hinted *hinted
	// held says that a breakpoint on step 1 has been reported.
	held bool
	// unsaved says that there is work by hand that no recording holds.
	unsaved bool
	judged  judgement
}

// A judgement is the verdict at one point of the timeline.
type judgement struct {
	prover.Outcome
	step, version int
}

// New opens a problem at step 0.
func New(src Source) (*Session, error) {
	s := blank()
	return s, s.Start(src)
}

func blank() *Session {
	return &Session{Text: fit.Room{Width: 80}, look: look{view: Diagram, follow: true}}
}

// Start puts another problem in place of the session's, unless it has an error.
func (s *Session) Start(src Source) error {
	file, err := problem.Load(src.Input, src.Flags)
	if err != nil {
		return err
	}
	return s.startOn(src, file)
}

func (s *Session) startOn(src Source, file *problem.File) error {
	p, err := src.prover(file)
	if err != nil {
		return err
	}
	s.endJob()
	s.work = work{source: src, file: file, time: newTimeline(p), guide: prover.NewGuide(prover.NewOracle(p))}
	s.focus.First = s.time.root()
	return nil
}

// Paths lists the files on disk that the problem was read from.
func (s *Session) Paths() []string {
	if s.source.Path == "" {
		return nil
	}
	return s.file.Paths
}

// Source returns the problem's source.
func (s *Session) Source() Source { return s.source }

// Goals returns the goal statements of the problem's file.
func (s *Session) Goals() []problem.Goal { return s.file.Goals }

func (s *Session) prover() *prover.Prover { return s.time.prover() }
func (s *Session) at() prover.Zipper      { return s.focus.First }

// outcome returns the verdict at this step, or false if it is still to be worked out.
func (s *Session) outcome() (prover.Outcome, bool) {
	now, root, j := s.time.now, s.time.root(), s.judged
	o := prover.Outcome{Verdict: prover.Searching}
	proved := root.Status() == search.Proved
	most := s.prover().Options.MaxSteps
	known := !proved && root.Pending() > 0 && (most == 0 || now.Steps() < most)
	if j.Verdict != "" && j.version == s.time.version && (j.step == now.Steps() || j.Verdict == prover.Proved && j.step < now.Steps()) {
		o, known = j.Outcome, true
	}
	o.Steps, o.Nodes, o.Search = now.Steps(), now.Nodes(), &now
	return o, known
}

// judge has the kernel give the verdict, if one is due and ctx lasts.
func (s *Session) judge(ctx context.Context) {
	if _, known := s.outcome(); known {
		return
	}
	limited, cancel := s.limited(ctx)
	defer cancel()
	if o := s.prover().Judge(limited, s.time.now); ctx.Err() == nil {
		s.conclude(o)
	}
}

func (s *Session) conclude(o prover.Outcome) {
	o.Search = nil
	s.judged = judgement{o, s.time.step(), s.time.version}
}

// limited adds the limit on memory to ctx, and that on time if the user set one.
func (s *Session) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	var timeout time.Duration
	options := s.prover().Options
	if options.TimeoutSet {
		timeout = options.Timeout
	}
	return memory.WithLimits(ctx, timeout, options.MaxMemory)
}

// errInterrupted is the error of a command that the user stopped.
var errInterrupted = errors.New("interrupted")
