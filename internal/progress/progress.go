// Package progress tells a front end how far long work has got. The front end
// puts a [Meter] in a context, and work under that context counts in a [Stage].
package progress

import (
	"context"
	"fmt"
	"sync/atomic"

	"github.com/zippy/zippy/internal/text/english"
)

// A Meter holds the stage that last counted. It is safe for concurrent use, and a nil one says nothing.
type Meter struct{ latest atomic.Pointer[Stage] }

type meterKey struct{}

// With returns a context whose work counts on m.
func With(ctx context.Context, m *Meter) context.Context {
	return context.WithValue(ctx, meterKey{}, m)
}

// Of returns the meter of a context, or nil.
func Of(ctx context.Context) *Meter {
	m, _ := ctx.Value(meterKey{}).(*Meter)
	return m
}

// String says what is being done and how far it has got, as in "ranking 40%".
// It is "" before any stage has counted, and once the last is complete.
func (m *Meter) String() string {
	if m == nil {
		return ""
	}
	s := m.latest.Load()
	if s == nil {
		return ""
	}
	done := int(s.done.Load())
	switch {
	case s.unit != "":
		return fmt.Sprintf("%s: %s %s", s.doing, english.Number(done), s.unit)
	case done < s.total:
		return fmt.Sprintf("%s %d%%", s.doing, 100*int64(done)/int64(s.total))
	}
	return ""
}

// A Stage is one pass of some work. It needs no ending.
type Stage struct {
	meter       *Meter
	doing, unit string
	total       int
	done        atomic.Int64
}

// Share returns a stage that is shown as a percentage of total.
func Share(ctx context.Context, doing string, total int) *Stage {
	return &Stage{meter: Of(ctx), doing: doing, total: total}
}

// Count returns a stage whose end is not known, which is shown as a number of units.
func Count(ctx context.Context, doing, units string) *Stage {
	return &Stage{meter: Of(ctx), doing: doing, unit: units}
}

// Reach says how much is done, and makes s the stage that is shown.
func (s *Stage) Reach(done int) {
	if s.meter == nil {
		return
	}
	s.done.Store(int64(done))
	if s.meter.latest.Load() != s {
		s.meter.latest.Store(s)
	}
}
