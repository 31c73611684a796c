package workbench

import (
	"context"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

// A Session is a debugger session on a problem, seen in the logic's own types.
type Session struct{ *debugger.Session }

// Of returns a session in the logic's own types, if it is on a problem.
func Of(s *debugger.Session) (*Session, bool) {
	_, onProblem := s.Subject.(*bench)
	return &Session{s}, onProblem
}

// New opens a problem at step 0.
func New(src Source) (*Session, error) {
	work, err := src.start(context.Background())
	if err != nil {
		return nil, err
	}
	return &Session{debugger.New(work)}, nil
}

// Start puts another problem in place of the session's, unless it has an error.
func (s *Session) Start(src Source) error {
	work, err := src.start(context.Background())
	if err == nil {
		s.SwitchTo(work)
	}
	return err
}

// Source returns the problem's source.
func (s *Session) Source() Source { return benchOf(s.Work).source }

// Goals returns the goal statements of the problem's file.
func (s *Session) Goals() []problem.Goal { return benchOf(s.Work).file.Goals }

// A Snapshot adds the logic's side to the debugger's.
type Snapshot struct {
	debugger.Snapshot
	Prover  *prover.Prover
	Outcome prover.Outcome
	Oracle  *prover.Oracle
}

// Snapshot takes time in proportion to the depth of the tree.
func (s *Session) Snapshot() Snapshot {
	return Snapshot{s.Session.Snapshot(), proverOf(s.Work), outcomeOf(s.Work), benchOf(s.Work).guide.Oracle}
}

// outcomeOf returns the verdict at the present step with its evidence, as far as that is known.
func outcomeOf(w *debugger.Work) prover.Outcome {
	o := prover.Outcome{Verdict: prover.Searching}
	given, _ := w.Verdict()
	if judged, ok := given.(verdict); ok {
		o = judged.outcome
	}
	now := tree.Typed[logic.Sequent](w.Time.Now())
	o.Steps = now.Steps()
	o.Nodes = now.Nodes()
	o.Search = &now
	return o
}
