package opener

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/term"
)

// A meter keeps a line on a terminal that says how far reading has got.
type meter struct {
	bytes, size atomic.Int64
	// parsed is a percentage, or -1 until the searches are looked for.
	parsed atomic.Int64
	// typed says that the input comes from the keyboard, whose echo must not be written over.
	typed atomic.Bool
	stop  func()
}

// startMeter shows nothing on a nil terminal, or for work that is soon over.
func startMeter(terminal io.Writer) *meter {
	m := &meter{stop: func() {}}
	m.parsed.Store(-1)
	if terminal == nil {
		return m
	}
	over := make(chan struct{})
	cleared := make(chan struct{})
	m.stop = func() {
		close(over)
		<-cleared
	}
	go func() {
		defer close(cleared)
		m.show(terminal, over)
	}()
	return m
}

func (m *meter) show(terminal io.Writer, over <-chan struct{}) {
	const clearLine = "\r\x1b[K"
	tick := time.NewTicker(250 * time.Millisecond)
	defer tick.Stop()
	shown := false
	for {
		select {
		case <-over:
			if shown {
				fmt.Fprint(terminal, clearLine)
			}
			return
		case <-tick.C:
			if !m.typed.Load() {
				fmt.Fprint(terminal, clearLine, m.line())
				shown = true
			}
		}
	}
}

func (m *meter) line() string {
	bytes, size := m.bytes.Load(), m.size.Load()
	read := fmt.Sprintf("%.1f MiB", float64(bytes)/(1<<20))
	if bytes < 1<<20 {
		read = fmt.Sprintf("%d KiB", (bytes+1023)>>10)
	}
	switch parsed := m.parsed.Load(); {
	case parsed >= 0:
		return fmt.Sprintf("finding the searches in %s: %d%%", read, parsed)
	case size > 0:
		return fmt.Sprintf("reading: %s, %d%%", read, 100*bytes/size)
	}
	return fmt.Sprintf("reading until the input ends: %s", read)
}

func (m *meter) parsing(fraction float64) { m.parsed.Store(int64(100 * fraction)) }

// counting returns a reader that moves the meter, and fails once ctx has ended.
func (m *meter) counting(ctx context.Context, from io.Reader, size int64) io.Reader {
	file, isFile := from.(*os.File)
	m.typed.Store(isFile && size == 0 && term.IsTerminal(file.Fd()))
	m.size.Store(size)
	return readerFunc(func(p []byte) (int, error) {
		if ctx.Err() != nil {
			return 0, context.Cause(ctx)
		}
		n, err := from.Read(p)
		m.bytes.Add(int64(n))
		return n, err
	})
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
