package workbench

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
)

// A countdown is a context that ends once it has been checked so many times.
type countdown struct {
	context.Context
	cancel context.CancelFunc
	left   atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		c.cancel()
	}
	return c.Context.Err()
}

// whole adds to state the future, the focus, the priorities and the last find.
func whole(t rapid.TB, s *Session) string {
	snap := s.Snapshot()
	return fmt.Sprintln(state(s), s.Time.Moment(), s.Time.Log.Records, snap.Events, s.Unsaved, s.Busy(),
		snap.Focus.ID(), snap.Found.Note, snap.Found.Len(), do(t, s, "priority"))
}

func TestAnInterruptedCommandChangesNothing(t *testing.T) {
	text, err := os.ReadFile("../../testdata/branching.zippy")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "branching.zippy")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
	input, err := problem.Open(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, command := range []string{"priority RULE 3%", "set strategy depth-first", "find RULE", "matches RULE", "profile", "diagnose", "reload"} {
		t.Run(command, func(t *testing.T) {
			interruptions := 0
			rapid.Check(t, func(t *rapid.T) {
				s, err := Open(context.Background(), Source{Input: input, Path: path})
				if err != nil {
					t.Fatal(err)
				}
				// With no limit on memory, the work checks the very context that it is given.
				do(t, s, fmt.Sprint("set max-memory 0; step 60; goto ", rapid.IntRange(40, 60).Draw(t, "step"), "; find |-"))
				line := strings.ReplaceAll(command, "RULE", s.Time.Log.Rules[0].Name)
				before := whole(t, s)
				ctx := new(countdown)
				ctx.Context, ctx.cancel = context.WithCancel(context.Background())
				defer ctx.cancel()
				ctx.left.Store(rapid.OneOf(rapid.Int64Range(0, 3), rapid.Int64Range(0, 400)).Draw(t, "checks"))
				r := s.Do(ctx, line)
				if r.Err == nil {
					return
				}
				interruptions++
				if after := whole(t, s); !errors.Is(r.Err, debugger.ErrInterrupted) || after != before {
					t.Fatalf("%v, and from\n%s\nit went to\n%s", r.Err, before, after)
				}
				do(t, s, line)
			})
			if interruptions == 0 {
				t.Error("it was never interrupted")
			}
		})
	}
}
