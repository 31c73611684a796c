package debugger

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/subject"
)

// A watch keeps a subject's lookout from one run to the next.
type watch struct {
	lookout subject.Lookout
	setup   subject.Setup
	// told says that the goal has been announced as false, which happens once.
	told bool
}

// watched calls take under the lookout. If that finds the goal false, the present step gets the verdict.
func (w *Work) watched(ctx context.Context, steps int, take func(context.Context) error) error {
	if w.watch.told {
		return take(ctx)
	}
	if setup := w.Time.Setup(); setup != w.watch.setup {
		w.watch = watch{lookout: subject.LookoutOf(setup), setup: setup}
	}
	err := w.watch.lookout.Watch(ctx, steps, take)
	if errors.Is(err, subject.ErrRefuted) {
		w.watch.told = true
		w.verdicts.keep(w.watch.lookout.Refutation(ctx), w.Time)
	}
	return err
}

// Doubt gives a search that has gone on for a while the verdict refuted, if its goal is false.
func (w *Work) Doubt(ctx context.Context) {
	if verdict, known := w.Verdict(); known && verdict.State() == subject.Searching {
		_ = w.watched(ctx, w.Time.Step(), func(context.Context) error { return nil }) // the verdict tells
	}
}
