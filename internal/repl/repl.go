// Package repl is the debugger in plain lines, for scripts, screen readers and programs.
package repl

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/jsonl"
)

// Config says where a repl reads and writes.
type Config struct {
	In  io.Reader
	Out io.Writer
	// JSON asks for one object a command.
	JSON bool
	// Interactive says that a person is typing, and wants a greeting and a prompt.
	Interactive bool
	// Progress, if set, is a terminal that shows how far a long command has got.
	Progress io.Writer
	// First is done before anything is read.
	First []string
	// Interrupts stop the command that is running. With none running, or with
	// nobody typing, they end the repl.
	Interrupts <-chan os.Signal
}

// A reply is one line of repl --json. Its fields are a promise to scripts.
type reply struct {
	Command string        `json:"command"`
	Step    int           `json:"step"`
	State   subject.State `json:"state"`
	Assumes []string      `json:"assumes,omitempty"`
	Notes   []string      `json:"notes,omitempty"`
	Focus   focus         `json:"focus"`
	Output  string        `json:"output,omitempty"`
	Lesson  string        `json:"lesson,omitempty"`
	Error   string        `json:"error,omitempty"`
}

type focus struct {
	Kind     string  `json:"kind"`
	Position [][]int `json:"position"`
	Text     string  `json:"text"`
	Node     int     `json:"node"`
	Status   string  `json:"status"`
}

// ErrInterrupted is what Run returns when an interrupt ends it.
var ErrInterrupted = fmt.Errorf("interrupted: %w", context.Canceled)

type repl struct {
	Config
	session *debugger.Session
}

// Run obeys commands until quit, the end of the input or the end of ctx. A
// command that cannot be done is answered, and is no error of Run's.
func Run(ctx context.Context, s *debugger.Session, c Config) error {
	r := repl{c, s}
	if err := r.greet(); err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// Reading waits for the first commands: if they quit, the input is left for the next program.
	lines := sync.OnceValue(func() <-chan line { return readLines(ctx, c.In) })
	for commands := c.First; ; {
		for _, command := range commands {
			if quit, err := r.do(ctx, command); quit || err != nil {
				return err
			}
		}
		if c.Interactive && !c.JSON {
			fmt.Fprintf(c.Out, "step %d> ", s.Snapshot().Step) // the next reply reports a failure to write
		}
		select {
		case line, more := <-lines():
			if !more || line.err != nil {
				return line.err
			}
			commands = debugger.Split(line.text)
		case <-c.Interrupts:
			return ErrInterrupted
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (r repl) greet() error {
	snap := r.session.Snapshot()
	noted := ""
	for _, note := range snap.Heading.InputNotes {
		noted = fit.Stack(noted, r.session.Text.Paragraph("note: "+note))
	}
	switch {
	case r.JSON:
		return nil
	case snap.Lesson != nil:
		return r.print(r.session.Do(context.Background(), "lesson"))
	case !r.Interactive:
		return r.print(debugger.Result{Output: noted})
	}
	heading := snap.Heading.Greeting + ` Type "help" for the commands.`
	return r.print(debugger.Result{Output: fit.Stack(source.Visible(heading), noted, r.session.Do(context.Background(), "tree").Output)})
}

func (r repl) do(ctx context.Context, command string) (quit bool, err error) {
	running, stop := context.WithCancel(ctx)
	interrupted := make(chan bool)
	go func() {
		select {
		case <-r.Interrupts:
			stop()
			interrupted <- true
		case <-running.Done():
			interrupted <- false
		}
	}()
	shown, hide := progress.Show(running, r.Progress)
	result := r.session.Do(shown, command)
	hide()
	stop()
	err = r.print(result)
	wasInterrupted := <-interrupted
	if wasInterrupted && !r.Interactive && err == nil {
		err = ErrInterrupted
	}
	if err == nil {
		err = ctx.Err()
	}
	return result.Effect == debugger.Quit, err
}

func (r repl) print(result debugger.Result) error {
	if r.JSON {
		snap := r.session.Snapshot()
		z := snap.Focus
		line := reply{
			Command: result.Command, Step: snap.Step, State: snap.Outcome.Verdict, Output: result.Output, Lesson: result.Tutor,
			Assumes: snap.Outcome.Assumes, Notes: snap.Outcome.Notes,
			Focus: focus{z.Kind().String(), z.Position().Levels(), snap.FocusText(), z.ID(), z.Status().String()},
		}
		if result.Err != nil {
			line.Output, line.Error = "", result.Err.Error()
		}
		return jsonl.NewEncoder(r.Out).Encode(line)
	}
	if result.Err != nil {
		result.Output = "error: " + source.Detail(result.Err)
	}
	for _, text := range []string{result.Output, result.Tutor} {
		if text != "" {
			if _, err := fmt.Fprintln(r.Out, r.session.Text.Spell(text)); err != nil {
				return err
			}
		}
	}
	return nil
}
