package debugger

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// replace starts on another source, after putting aside any work by hand. It
// returns a line that says where that went.
func (s *Session) replace(src Source) (kept string, err error) {
	file, _, err := src.load()
	if err != nil {
		return "", err
	}
	if kept, err = s.Rescue(); err != nil {
		return "", err
	}
	return kept, s.startOn(src, file)
}

func (s *Session) open(ctx context.Context, arg string) (string, error) {
	flags := s.source.Flags
	if s.source.Input.Sources != nil { // they are a recording's own
		flags = nil
	}
	src, err := Read(filePath(arg), strings.NewReader(""), flags)
	// With no connective in it, what is no file was still meant as one.
	if errors.Is(err, fs.ErrNotExist) && strings.ContainsAny(arg, " ~¬&∧|∨>→↔⊢") {
		src, err = Source{Input: problem.Inline(filePath(arg)), Flags: flags}, nil
	}
	if err != nil {
		return "", err
	}
	other, err := Open(ctx, src)
	if err != nil {
		return "", err
	}
	kept, err := s.Rescue()
	if err != nil {
		return "", err
	}
	s.endJob()
	s.work, s.Tutor = other.work, nil
	return joinLines(s.Text.Clip(source.Visible(s.prover().Name)+": "+s.goals(s.prover().Goals)), kept), nil
}

func (s *Session) leave(context.Context, string) (string, error) {
	if !s.Screen {
		return "", errors.New(`the start screen belongs to the explorer; "zippy-tui examples" lists what it offers`)
	}
	s.endJob()
	return s.Rescue()
}

// GoalLine describes one goal statement of the file, for a list of them.
func GoalLine(goal problem.Goal) string {
	const most = 400
	var texts []string
	for _, sequent := range goal.Sequents[:min(len(goal.Sequents), 8)] {
		texts = append(texts, sequent.Clip(most))
	}
	text := strings.Join(texts, " ; ")
	if goal.Err != nil {
		text = "error: " + goal.Err.Error()
	}
	if goal.Name != "" {
		text = source.Visible(goal.Name) + ": " + text
	}
	return text
}

// FindGoal returns the index of the goal with a name, or with a number from 1.
func FindGoal(goals []problem.Goal, arg string) (int, error) {
	names := make([]string, len(goals))
	for i, goal := range goals {
		names[i] = goal.Name
	}
	if i := slices.Index(names, arg); i >= 0 {
		return i, nil
	}
	if n, err := count(arg); err == nil && n <= len(goals) {
		return n - 1, nil
	}
	return 0, fmt.Errorf("there is no goal %s: the file has %s%s", source.Quote(arg), english.Count(len(goals), "goal"), suggest.Hint(arg, names))
}

func (s *Session) problem(_ context.Context, arg string) (string, error) {
	goals := s.file.Goals
	if arg == "" {
		var lines []string
		for i := 0; i < len(goals) && !s.Screen; i++ {
			lines = append(lines, s.Text.Clip(fmt.Sprintf("%d  %s", i+1, GoalLine(goals[i]))))
		}
		return joinLines(lines...), nil
	}
	var err error
	src := s.source
	if src.Goal, err = FindGoal(goals, arg); err != nil {
		return "", err
	}
	kept, err := s.replace(src)
	if err != nil {
		return "", err
	}
	return joinLines(s.Text.Clip(fmt.Sprintf("goal %d of %d: %s", src.Goal+1, len(goals), GoalLine(goals[src.Goal]))), kept), nil
}

func (s *Session) reload(ctx context.Context, _ string) (string, error) {
	src := s.source
	if src.Path == "" {
		return "", errors.New("this problem was not read from a file, so there is nothing to reload")
	}
	var err error
	if src.Input, err = problem.Open(src.Path, nil); err != nil {
		return "", err
	}
	file, err := problem.Load(src.Input, src.Flags)
	if err != nil {
		return "", err
	}
	// Goals may have been added above this one, or removed.
	name := s.file.Goals[src.Goal].Name
	if i := slices.IndexFunc(file.Goals, func(g problem.Goal) bool { return name != "" && g.Name == name }); i >= 0 {
		src.Goal = i
	}
	src.Goal = min(src.Goal, len(file.Goals)-1)
	fresh := blank()
	if err := fresh.startOn(src, file); err != nil {
		return "", err
	}
	limited, cancel := s.limited(ctx)
	defer cancel()
	fresh.time.retrace(limited, s.time)
	if ctx.Err() != nil {
		return "", errInterrupted
	}
	var kept string
	if fresh.time.byUser() < s.time.byUser() {
		if kept, err = s.Rescue(); err != nil {
			return "", err
		}
	}
	old := s.work
	s.endJob()
	s.work = fresh.work
	s.unsaved = old.unsaved && s.time.byUser() > 0
	s.marks, s.folds = old.marks, old.folds
	_ = s.keepBreaks(old.breaks) // one on a rule that has gone goes with it
	s.focusPath(old.focus.First.Path())
	return joinLines("reloaded, at step "+english.Number(s.time.step()), kept), nil
}

// retrace brings a new timeline as near to another's step as it can get. It
// repeats each change, and each step by hand whose goal is still there.
func (t *timeline) retrace(ctx context.Context, old *timeline) {
	for changes := old.changes; ; {
		for ; len(changes) > 0 && changes[0].Step == t.step(); changes = changes[1:] {
			_ = t.change(changes[0]) // it may name a rule that has gone
		}
		if t.step() == old.step() || ctx.Err() != nil {
			return
		}
		began, r := time.Now(), old.records[t.step()]
		action, ok := t.sameAction(r, old.names[r.rule])
		if !ok {
			r.by = bySearch
			action, _ = t.now.Next()
		}
		step, err := action.Apply(ctx)
		if err != nil {
			return
		}
		t.extend(step, r.by, time.Since(began))
	}
}

func (t *timeline) sameAction(r record, rule string) (action prover.Zipper, ok bool) {
	if r.by == bySearch {
		return action, false
	}
	action, err := t.locate(t.root(), t.prover(), int(r.from), int(r.place), rule)
	if err != nil {
		return action, false
	}
	goal, _ := action.Target()
	return action, goalKey(goal) == r.goal
}
