package progress

import (
	"context"
	"fmt"
	"io"
	"time"
)

// Interval is how often a meter is shown. Work that ends sooner shows nothing.
const Interval = 250 * time.Millisecond

// Show keeps the progress of work under the context that it returns on the last
// line of a terminal, which may be nil. When stop returns, that line is clear.
func Show(ctx context.Context, terminal io.Writer) (_ context.Context, stop func()) {
	if terminal == nil {
		return ctx, func() {}
	}
	meter := new(Meter)
	over := make(chan struct{})
	cleared := make(chan struct{})
	go func() {
		defer close(cleared)
		meter.show(terminal, over)
	}()
	return With(ctx, meter), func() {
		close(over)
		<-cleared
	}
}

func (m *Meter) show(terminal io.Writer, over <-chan struct{}) {
	const clearLine = "\r\x1b[K"
	shown := ""
	put := func(line string) {
		if line != shown {
			fmt.Fprint(terminal, clearLine, line)
			shown = line
		}
	}
	tick := time.NewTicker(Interval)
	defer tick.Stop()
	for {
		select {
		case <-over:
			put("")
			return
		case <-tick.C:
			put(m.String())
		}
	}
}
