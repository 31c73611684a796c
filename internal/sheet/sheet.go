// Package sheet marks hand-ins against the problem file that was handed out. It
// goes by the content of goals and rules. docs/classes.md says what a mark proves.
package sheet

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/loading"
	"github.com/zippy/zippy/internal/opener"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/workbench"
)

// A Sheet is the exercises that were set, with their logic and rules.
type Sheet struct {
	goals []problem.Goal
	// exercises has a prover for each goal.
	exercises []*prover.Prover
	// unassisted says that the sheet has "set assistance off".
	unassisted bool
	// flags give the limits on each hand-in.
	flags []problem.Setting
}

// Open reads a sheet under the opener's flags. Any fault in it is an error.
func Open(ctx context.Context, from opener.Opener, arg string) (*Sheet, error) {
	return loading.Run(ctx, from.Limits(), opener.NameOf(arg), func(ctx context.Context) (*Sheet, error) {
		src, err := from.ReadProblem(ctx, arg)
		if err != nil {
			return nil, err
		}
		if src.IsRecording() {
			return nil, &source.Error{File: arg, Cause: "this is a recording; --sheet takes the problem file that was handed out"}
		}
		file, err := problem.LoadContext(ctx, src.Input, src.Flags)
		if err != nil {
			return nil, err
		}
		if len(file.Goals) == 0 {
			return nil, workbench.NoGoal(arg)
		}
		return sheetOf(file, from.Flags)
	})
}

func sheetOf(file *problem.File, flags []problem.Setting) (*Sheet, error) {
	s := &Sheet{goals: file.Goals, unassisted: file.Unassisted, flags: flags}
	factory := prover.NewFactory(file, false)
	var faults []error
	for _, goal := range file.Goals {
		faults = append(faults, goal.Err)
		s.exercises = append(s.exercises, factory.For(goal))
	}
	return s, errors.Join(faults...)
}

// Names lists the exercises.
func (s *Sheet) Names() []string {
	names := make([]string, len(s.exercises))
	for i, exercise := range s.exercises {
		names[i] = exercise.Name
	}
	return names
}

// A Mark is what one exercise of one hand-in comes to.
type Mark string

// The marks.
const (
	Done     Mark = "done"
	Assisted Mark = "assisted"
	Begun    Mark = "open"
	Invalid  Mark = "invalid"
	Missing  Mark = "missing"
)

// marks has the best first.
var marks = []Mark{Done, Assisted, Begun, Invalid, Missing}

// A Result is one line of check --sheet --json. Its fields are a promise to scripts.
type Result struct {
	File     string `json:"file"`
	Exercise string `json:"exercise"`
	Mark     Mark   `json:"mark"`
	Reason   string `json:"reason,omitempty"`
	// Help names what the student was shown, whether or not the answer rests on it.
	Help []string `json:"help,omitempty"`
}

// A Skip is a file, or work in one, that was not marked.
type Skip struct{ Path, Why string }
