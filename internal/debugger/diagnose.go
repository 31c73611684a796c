package debugger

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// A diagnosis is about the last step taken, not the present one, so that going
// back to one finding leaves the others and their numbers as they were.
type diagnosis struct {
	diagnose.Report
	of timeline.Moment
	// unfinished says that the search could go on.
	unfinished bool
}

const diagnosingActivity = "diagnosing"

func lastMoment(t *timeline.Timeline) timeline.Moment {
	return timeline.Moment{Version: t.Moment().Version, Step: t.End()}
}

func diagnoseSearch(ctx context.Context, s *Session, arg string) (string, error) {
	chosen := 0
	if arg != "" {
		var err error
		chosen, err = Count(arg)
		if err != nil {
			return "", err
		}
	}
	if s.diagnosis != nil && s.diagnosis.of == lastMoment(s.Time) {
		s.EndJob()
		return s.diagnosis.answer(ctx, s, chosen)
	}
	task := &diagnosing{s: s, chosen: chosen}
	if target := stepsToDiagnose(s.Time); target > s.Time.End() {
		s.startJob("running", &runUp{forwardRun{s: s, start: s.Time.Step(), target: target}, task})
	} else {
		s.startAside(diagnosingActivity, task)
	}
	return "", nil
}

// stepsToDiagnose returns how far to run a search first. That of a log is taken
// whole. Any other is taken as its user has left it, unless it has not begun.
func stepsToDiagnose(t *timeline.Timeline) int {
	if subject.Replayed(t.Setup()) {
		return math.MaxInt32
	}
	if t.End() == 0 {
		return diagnose.EnoughSteps
	}
	return t.End()
}

// A runUp is a run that hands over to a diagnosis.
type runUp struct {
	run  forwardRun
	then *diagnosing
}

func (r *runUp) advance(ctx context.Context, until time.Time) (output string, over bool, err error) {
	output, over, err = r.run.advance(ctx, until)
	progress.Count(ctx, "running", "steps").Reach(r.run.s.Time.Step())
	if !over || err != nil {
		return output, over, err
	}
	s := r.run.s
	command, meter := s.job.command, s.job.meter
	s.startAside(diagnosingActivity, r.then)
	s.job.command = command
	s.job.meter = meter
	return "", false, nil
}

// A diagnosing task reads the tree, which is immutable, in a goroutine that ends with the job.
type diagnosing struct {
	s *Session
	// chosen is the finding to go to, from 1, or 0 for the list.
	chosen int
	// done is closed once result and err are set.
	done   chan struct{}
	result diagnosis
	err    error
}

func (d *diagnosing) advance(ctx context.Context, until time.Time) (output string, over bool, err error) {
	if d.done == nil && !d.begin(ctx) {
		return "", false, nil
	}
	select {
	case <-ctx.Done():
		return "", false, nil
	case <-time.After(time.Until(until)):
		return "", false, nil
	case <-d.done:
	}
	switch {
	case errors.Is(d.err, search.MemoryLimit): // the job ends, or makes room for another try
		d.done = nil
		return "", false, nil
	case d.err != nil:
		return "", true, d.err
	case d.result.of != lastMoment(d.s.Time):
		return "", true, errors.New("the search was changed while it was being diagnosed")
	}
	d.s.diagnosis = &d.result
	output, err = d.result.answer(ctx, d.s, d.chosen)
	interrupted := err != nil && ctx.Err() != nil
	return output, !interrupted, err
}

// begin reports false if ctx ended first.
func (d *diagnosing) begin(ctx context.Context) bool {
	t := d.s.Time
	d.s.Judge(ctx) // or the verdict would be announced over the list
	root, err := t.RootAtEnd(ctx)
	if ctx.Err() != nil {
		return false
	}
	setup, whileWanted := t.Setup(), progress.With(d.s.job.limits, d.s.job.meter)
	most := setup.Options().MaxSteps
	stepsLeft := most == 0 || t.End() < most
	d.result = diagnosis{of: lastMoment(t), unfinished: root.Status() != search.Proved && root.Pending() > 0 && stepsLeft}
	d.done = make(chan struct{})
	go func() {
		defer close(d.done)
		panicked := tree.Guard(func() { d.result.Report, d.err = diagnose.Run(whileWanted, setup, root) })
		d.err = errors.Join(err, d.err, panicked)
	}()
	return true
}

func (d *diagnosis) answer(ctx context.Context, s *Session, chosen int) (string, error) {
	switch {
	case chosen > len(d.Findings):
		return "", fmt.Errorf("there is no finding %d: the diagnosis has %s", chosen, english.Count(len(d.Findings), "finding"))
	case chosen > 0:
		return goToFinding(ctx, s, d.Findings[chosen-1])
	case len(d.Findings) == 0:
		return "nothing stands out in " + d.extent(), nil
	}
	const margin = 8 // for the frame and the number
	rows := make([]Row, len(d.Findings))
	for i, f := range d.Findings {
		lines := f.Lines(s.Text.Of(s.Text.Width - margin))
		rows[i] = Row{Text: strings.Join(lines, "\n"), Command: fmt.Sprint("diagnose ", i+1)}
	}
	return s.Offer(ListOf("Diagnosis of "+d.extent(), rows)), nil
}

func (d *diagnosis) extent() string {
	steps := english.Count(d.of.Step, "step")
	if d.unfinished {
		steps += " so far"
	}
	return steps + ", " + diagnose.Size(d.Goals, d.Distinct)
}

func goToFinding(ctx context.Context, s *Session, f diagnose.Finding) (string, error) {
	if err := s.Time.Seek(ctx, min(f.Step, s.Time.End())); err != nil {
		return "", err
	}
	s.Breaks.heldAtStart = false
	s.Focus.CarryTo(s.Time.Root())
	n, _ := s.Time.Node(f.Node)
	return fit.Stack(jumpTo(s, n), f.Place()+": "+f.Brief), nil
}
