package debugger

import (
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/memory"
)

// WithinMemory holds some work to the limit on memory. When that is reached it
// gives up checkpoints and starts again, so work that fails must change nothing.
func (s *Session) WithinMemory(ctx context.Context, work func(context.Context) error) error {
	if s.Time.Setup().Options().MaxMemory == 0 {
		memory.Lift()
		return work(ctx)
	}
	for {
		limited, cancel := s.memoryLimited(ctx)
		err := work(limited)
		cancel()
		if ctx.Err() != nil || !errors.Is(err, search.MemoryLimit) {
			return err
		}
		if !s.Time.Shed() {
			return s.outOfMemory()
		}
	}
}

func (w *Work) memoryLimited(ctx context.Context) (context.Context, context.CancelFunc) {
	return memory.WithLimits(ctx, 0, w.Time.Setup().Options().MaxMemory)
}

func (s *Session) outOfMemory() error {
	const option = string(search.MemoryLimit)
	setup := s.Time.Setup()
	remedy := "start again with a higher --" + option
	if formOf(setup) != nil {
		remedy = `"set ` + option + ` SIZE" allows more`
	}
	return fmt.Errorf("this needs more than %s %s, so nothing has changed; %s", option, setup.Options().Get(option), remedy)
}
