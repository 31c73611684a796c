// Package explorer opens any [search.Space] in Zippy's time-travelling debugger,
// on the screen or as lines of text. It knows nothing of logic.
//
// Going back in time replays steps, so the functions of a subject must give the
// same answer whenever they are asked. They may be called from several
// goroutines at once. An error or a panic in a rule is shown with its step, and
// that step is not taken.
package explorer

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/cli"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/program"
)

// A Subject is a search to explore.
type Subject[G any] struct {
	Name  string
	Goals []G
	Space search.Space[G]
	// Options hold at step 0. A MaxMemory of zero stands for 2 GiB.
	Options search.Options[G]
	// Text writes a goal, on one line or several. It is [fmt.Sprint] if nil. Goals
	// with the same text count as repeats, and as loops if the space has no Same.
	Text func(G) string
}

// Main explores the subject as a program's whole command line, and exits. It
// takes the flags --do, --snapshot, --theme and --ascii, and the subcommands repl
// and diagnose with --json, all as zippy-tui does.
func Main[G any](subject Subject[G]) {
	// A rule may ignore its context. Once a signal has come, it is not waited for long.
	const grace = 2 * time.Second
	memory.Tune()
	signals := cli.WatchSignals()
	done := make(chan error, 1)
	go func() { done <- run(signals.Context, program.Program[G](subject).Open, os.Args[1:], signals) }()
	var err error
	select {
	case err = <-done:
	case <-signals.Context.Done():
		select {
		case err = <-done:
		case <-time.After(grace):
		}
	}
	os.Exit(signals.Finish(programName(), err))
}

// ErrNotProved is what [Run] returns once diagnose has reported on a search that
// found no proof. For [Main] it is the exit code 1.
var ErrNotProved error = cli.Exit(1)

// Run explores the subject until the user quits or ctx ends, for a program with
// a command line of its own. The args are those that [Main] takes; with none, it
// opens the screen. It restores the terminal, and leaves signals to the caller.
// After Ctrl-C on the screen its error is [context.Canceled].
func Run[G any](ctx context.Context, subject Subject[G], args ...string) error {
	return run(ctx, program.Program[G](subject).Open, args, nil)
}

func programName() string { return filepath.Base(os.Args[0]) }
