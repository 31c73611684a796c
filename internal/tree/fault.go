package tree

import (
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// A Fault is an error or a panic in a rule. Its step was not taken. It does not
// unwrap, so that a rule's error is never taken for the end of the search.
type Fault struct {
	Step   int
	Action Node
	Cause  error
}

func (f *Fault) Error() string {
	const mostShown = 120
	goal, _ := f.Action.Target()
	verb := "failed: "
	if errors.As(f.Cause, new(*Panic)) {
		verb = ""
	}
	return source.Visible(fmt.Sprintf("step %d: the rule %s on %s %s%v", f.Step, f.Action.Name(), goal.Clip(mostShown), verb, f.Cause))
}

// A Panic is a panic that was recovered.
type Panic struct {
	Message string
	// Place is the file and line that panicked.
	Place string
}

func (p *Panic) Error() string { return fmt.Sprintf("panicked at %s: %s", p.Place, p.Message) }

// Guard runs code that is not ours, and returns its panic as a [*Panic].
func Guard(run func()) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &Panic{Message: fmt.Sprint(value), Place: panicPlace()}
		}
	}()
	run()
	return nil
}

// panicPlace finds the first frame below the panic that is not the runtime's.
func panicPlace() string {
	const skipped = 3 // Callers, panicPlace and the deferred function
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(skipped, callers)])
	for {
		frame, more := frames.Next()
		inRuntime := strings.HasPrefix(frame.Function, "runtime.") || strings.HasPrefix(frame.Function, "internal/runtime/")
		if !inRuntime || !more {
			return fmt.Sprintf("%s:%d", filepath.Base(frame.File), frame.Line)
		}
	}
}
