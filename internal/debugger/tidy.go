package debugger

import (
	"context"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// tidy closes the goals of a step by hand that are no work, in steps with the
// same author. It returns a line for each.
func tidy(ctx context.Context, s *Session, step int) (lines []string) {
	tidier, ok := s.Time.Setup().(subject.Tidier)
	if !ok {
		return nil
	}
	for {
		action, found := looseEnd(s, tidier, step)
		if !found {
			return lines
		}
		closing, err := timeline.Try(ctx, action)
		if err != nil { // the user's own step stands, and the goal stays open
			return lines
		}
		s.Time.Extend(closing, s.Time.Log.Records[step-1].By)
		lines = append(lines, stepLine(s))
		// The rest of a cluster goes on below the step that closed one of its goals.
		lines = append(lines, tidy(ctx, s, s.Time.Step())...)
	}
}

// looseEnd returns an action that closes a goal which a step has left untouched.
func looseEnd(s *Session, tidier subject.Tidier, step int) (tree.Node, bool) {
	application := s.Time.Log.Move(s.Time.Root(), step).Application
	if application == nil {
		return nil, false
	}
	for state := range application.Children() {
		for cluster := range state.Children() {
			if _, begun := tree.Taken(cluster); begun {
				continue
			}
			if action, ok := tidier.Closer(cluster); ok {
				return action, true
			}
		}
	}
	return nil, false
}

// tidied reports whether a step was taken by [tidy], as part of the one before it.
func tidied(s *Session, step int) bool {
	tidier, ok := s.Time.Setup().(subject.Tidier)
	records := s.Time.Log.Records
	if !ok || step < 2 || records[step-1].By == timeline.BySearch || records[step-1].By != records[step-2].By {
		return false
	}
	return tidier.Closes(s.Time.Log.Move(s.Time.Root(), step).Action)
}

// stepsBack returns the step that lies n of the user's or the search's moves before the present.
func stepsBack(s *Session, n int) int {
	step := s.Time.Step()
	for ; n > 0 && step > 0; step-- {
		if !tidied(s, step) {
			n--
		}
	}
	return step
}
