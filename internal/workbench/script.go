package workbench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/logic/tactic"
)

// A scriptWriter tries each command in a session of its own, so what it writes
// is known to replay, and it knows the numbers that the nodes will get.
type scriptWriter struct {
	*Session
	lines []string
}

func (w *scriptWriter) do(ctx context.Context, line string) error {
	w.lines = append(w.lines, line)
	c, arg, err := table.Parse(line)
	if err == nil {
		_, err = c.Run(ctx, w.Session.Session, arg)
	}
	if err != nil {
		return fmt.Errorf("this work cannot be written as a script; save a recording instead (%w)", err)
	}
	return nil
}

// script writes the commands that make the work's derivation, and no dead end.
func (w Work) script(ctx context.Context, out io.Writer) error {
	src := w.Source
	src.Flags = slices.DeleteFunc(slices.Clone(src.Flags), func(f problem.Setting) bool { return f.Name == "rules" && f.Value == prover.Auto })
	session, err := New(src)
	if err != nil {
		return err
	}
	session.Screen = true // nobody reads its output
	sw := scriptWriter{Session: session, lines: []string{
		fmt.Sprintf("# %s: %s%s. To replay: zippy-tui repl PROBLEM < THIS-FILE", source.Visible(w.Prover.Name), w.Outcome.Verdict, subject.Assuming(w.Outcome.Assumes)),
	}}
	for _, note := range w.Outcome.Notes {
		sw.lines = append(sw.lines, "# note: "+source.Visible(note))
	}
	for _, flag := range src.Flags {
		if flag.Name == "rules" || flag.Name == "logic" {
			sw.lines = append(sw.lines, fmt.Sprintf("set %s %s", flag.Name, quoted(flag.Value)))
		}
	}
	if len(session.Goals()) > 1 {
		sw.lines = append(sw.lines, fmt.Sprint("problem ", src.Goal+1))
	}
	// These decide which nodes there are, and so what their numbers are.
	defaults := problem.Defaults()
	for _, name := range []string{"no-clusters", "goals", "prune-loops", "max-depth", "max-steps"} {
		value := w.Prover.Options.Get(name)
		if value != defaults.Get(name) || value != proverOf(session.Work).Options.Get(name) {
			if err := sw.do(ctx, fmt.Sprintf("set %s %s", name, value)); err != nil {
				return err
			}
		}
	}
	switch o := w.Outcome; {
	case o.Search != nil:
		err = sw.follow(ctx, w.Prover, o.Search.Root())
	case o.Verdict == prover.Proved:
		err = sw.decide(ctx, len(w.Prover.Goals))
	}
	if err != nil {
		return err
	}
	if w.Outcome.Verdict == prover.Refuted {
		sw.lines = append(sw.lines, "root", "model")
	}
	_, err = io.WriteString(out, strings.Join(sw.lines, "\n")+"\n")
	return err
}

func quoted(text string) string {
	if strings.Contains(text, ";") {
		return `"` + text + `"`
	}
	return text
}

// decide closes each of the problem's goals in one step.
func (w *scriptWriter) decide(ctx context.Context, goals int) error {
	clusterEach := w.Time.Root().Width() == goals
	w.Look.Follow = !clusterEach
	for i := range goals {
		if clusterEach {
			w.Focus.MoveAlong(w.Time.Root(), []int{i})
		}
		if err := w.do(ctx, "apply "+prover.Decide); err != nil {
			return err
		}
	}
	return nil
}

// follow repeats the derivation below root, depth first, as apply moves the focus.
// It moves its own focus, since apply passes every proved cluster to find the next.
func (w *scriptWriter) follow(ctx context.Context, p *prover.Prover, root prover.Zipper) error {
	type pending struct {
		cluster prover.Zipper
		step    int // the one that made its copy
	}
	var stack []pending
	push := func(state prover.Zipper, step int) {
		for i := state.Width() - 1; i >= 0; i-- {
			cluster, _ := state.Child(i)
			stack = append(stack, pending{cluster, step})
		}
	}
	push(root, w.Time.Step())
	w.Look.Follow = false
	// After a leaf, a replay goes to the first goal that is still open.
	leftOpen, astray := false, false
	for len(stack) > 0 && ctx.Err() == nil {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		application, ok := tactic.Taken(next.cluster)
		if !ok {
			leftOpen, astray = true, true
			continue
		}
		made, found := w.Time.Log.State(w.Time.Root(), next.step)
		twin, ok := Typed(made).Child(next.cluster.Index())
		if !found || !ok || len(twin.Goals()) != len(next.cluster.Goals()) {
			return errors.New("clusters were turned on or off during this search, so a script cannot replay it; save a recording instead")
		}
		state, _ := application.Down()
		if tidied, ok := tactic.Taken(twin); ok { // the command that left this goal has closed it
			push(state, tidied.Step())
			astray = astray || leftOpen
			continue
		}
		if astray {
			w.lines = append(w.lines, fmt.Sprint("focus ", twin.ID()))
		}
		w.Focus.MoveTo(sequents.Node(twin))
		move, _ := p.ByHand().MoveOf(ctx, application)
		step := w.Time.Step() + 1
		if err := w.do(ctx, ApplyLine(twin, p.Entries[move.Entry].Name, move)); err != nil {
			return err
		}
		push(state, step)
		astray = leftOpen && state.Width() == 0
	}
	return context.Cause(ctx)
}
