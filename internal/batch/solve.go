package batch

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
)

// A result is a verdict, ready to print.
type result struct {
	prover.Report
	err     error
	summary string
	// cause is the first finding of a search that ended badly, if details are wanted.
	cause   string
	details []string
	notes   []notes.Note
	// work and recorder are set only if an export or a recording is wanted,
	// since they keep the whole tree alive.
	work     *workbench.Work
	recorder *workbench.Recorder
	// fatal ends the batch.
	fatal error
	// skipped says that the batch was interrupted before this problem began.
	skipped bool
}

func (b *batch) solve(ctx context.Context, t *task) result {
	if err := b.single(t); err != nil {
		return result{fatal: err}
	}
	if limit, cut := limitOf(t.err); cut {
		return result{Report: prover.Report{Problem: t.name, Verdict: prover.Limited, Limit: string(limit), Seconds: t.took.Seconds()}, summary: "Stopped while the input was being read."}
	} else if t.err != nil {
		return result{Report: prover.Report{Problem: t.name, Verdict: prover.Failed, Error: t.err.Error()}, err: t.err}
	}
	if ctx.Err() != nil {
		return result{skipped: true}
	}
	b.crowd.RLock()
	r := b.attempt(ctx, t)
	b.crowd.RUnlock()
	if r.Limit == string(search.MemoryLimit) && b.Jobs > 1 && !t.alone {
		// The memory may have gone to another problem.
		b.crowd.Lock()
		defer b.crowd.Unlock()
		return b.attempt(ctx, t)
	}
	return r
}

func (b *batch) attempt(outer context.Context, t *task) result {
	began := time.Now().Add(-t.took)
	p, request, recorder := b.prepare(t)
	timeout := p.Options.Timeout
	if timeout > 0 {
		timeout = max(timeout-t.took, 1)
	}
	ctx, cancel := memory.WithLimits(outer, timeout, p.Options.MaxMemory)
	defer cancel()
	var early atomic.Pointer[prover.Outcome]
	request.Early = func(o prover.Outcome) { early.Store(&o) }
	o, ok := finishes(ctx, grace, func() prover.Outcome {
		if t.session != nil && t.session.Settled != nil {
			return t.session.Snapshot().Outcome
		}
		searchIsUnseen := request.From == nil && request.Observe == nil
		if searchIsUnseen {
			request.From = workbench.ModelAnswer(ctx, p, b.Export)
		}
		return p.Prove(ctx, request)
	})
	if !ok {
		if o, recorder = prover.Stopped(ctx), nil; early.Load() != nil {
			o = *early.Load()
		}
	}
	if b.trace != nil && o.Err != nil && b.trace.failed() {
		return result{fatal: o.Err}
	}
	r := result{Report: p.Report(ctx, o, time.Since(began)), err: o.Err, summary: p.Summary(o), recorder: recorder}
	r.notes = append(p.ReadingNotes(), p.VerdictNotes(ctx, o)...)
	if b.detailed(t) {
		r.details = details(ctx, p, o, b.Text)
		if o.Verdict.Unsettled() && o.Search != nil {
			r.cause = diagnose.Glance(outer, workbench.SetupOf(p), workbench.Untyped(*o.Search))
		}
	}
	if b.Export != "" {
		r.work = &workbench.Work{Source: t.source, Prover: p, Outcome: o, ASCII: b.exportRoom().ASCII}
		if t.session != nil {
			r.work.Source = t.session.Source()
		}
	}
	return r
}

func (b *batch) detailed(t *task) bool {
	if b.JSON || b.exportsToStdout() {
		return false
	}
	if b.Details != nil {
		return *b.Details
	}
	return t.alone
}

// prepare returns the task's prover, and says what to watch for as it runs.
func (b *batch) prepare(t *task) (p *prover.Prover, r prover.Request, recorder *workbench.Recorder) {
	if t.session != nil {
		snap := t.session.Snapshot()
		if p, r.From = snap.Prover, snap.Outcome.Search; b.Save != "" {
			recorder = t.session.Recorder()
		}
	} else if p = t.factory.For(t.file.Goals[t.goal]); b.Save != "" {
		recorder = workbench.NewRecorder(t.source, t.file, p)
	}
	if b.trace != nil {
		r = p.Traced(r, b.trace.writer())
	}
	if traced := r.Observe; recorder != nil {
		r.Observe = func(step prover.Step) error {
			if recorder.Observe(step); traced == nil {
				return nil
			}
			return traced(step)
		}
	}
	r.Steer = b.steering(t, r)
	return p, r, recorder
}

// steering returns how many symbols of derivation auto may build.
func (b *batch) steering(t *task, r prover.Request) int {
	const exported = 200_000
	switch {
	case r.Observe != nil || r.From != nil:
		return prover.Unbounded
	case b.Export != "":
		return exported
	case b.detailed(t):
		return prover.Readable
	}
	return 0
}

func (b *batch) exportRoom() fit.Room {
	if b.Output == "" || b.Output == "-" {
		return b.Text
	}
	return b.Text.ForData()
}
