package batch

import (
	"bufio"
	"errors"
	"io"
	"os"
	"sync"

	"github.com/zippy/zippy/internal/atomicfile"
)

// A traceFile is opened by its first line, so that a run that fails to start
// leaves an older trace alone. It is guarded because a search that was given up
// on may still be writing.
type traceFile struct {
	path   string
	stdout io.Writer

	mu   sync.Mutex
	file *os.File
	out  *bufio.Writer
	err  error
	// turn numbers the writer whose lines count.
	turn int
}

type traceWriter struct {
	*traceFile
	turn int
}

// writer returns the writer for the next problem, and silences the last.
func (t *traceFile) writer() io.Writer {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.turn++
	return traceWriter{t, t.turn}
}

func (w traceWriter) Write(line []byte) (int, error) {
	t := w.traceFile
	t.mu.Lock()
	defer t.mu.Unlock()
	switch {
	case w.turn != t.turn:
		return 0, os.ErrClosed
	case t.path == "-":
		return t.stdout.Write(line)
	case t.out == nil && t.err == nil:
		t.file, t.err = os.Create(t.path)
		t.out = bufio.NewWriter(t.file)
	}
	if t.err == nil {
		_, t.err = t.out.Write(line)
	}
	return len(line), atomicfile.Explain(t.path, t.err)
}

func (t *traceFile) failed() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.err != nil
}

// close reports only an error that no write has reported. A nil trace is closed already.
func (t *traceFile) close() error {
	if t == nil {
		return nil
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.turn++; t.file == nil || t.err != nil {
		return nil
	}
	return atomicfile.Explain(t.path, errors.Join(t.out.Flush(), t.file.Close()))
}
