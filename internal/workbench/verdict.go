package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/tactic"
)

// A verdict is the kernel's, with its evidence. It does not keep the tree alive.
type verdict struct {
	prover  *prover.Prover
	outcome prover.Outcome
	notes   []notes.Note
	// claimed says that the countermodel is the user's.
	claimed bool
}

func (v verdict) State() subject.State { return v.outcome.Verdict }
func (v verdict) Limit() search.Limit  { return v.outcome.Limit }

func (v verdict) Summary() string {
	if v.claimed {
		return fmt.Sprintf("The goal is false in %v logic: the kernel accepted your countermodel.", v.prover.Options.Logic)
	}
	if v.prover.Unassisted && v.outcome.Verdict == prover.Stuck {
		return `No rule is left to try. Go back, or if the goal is false, "refute" it with a countermodel.`
	}
	return v.prover.Summary(v.outcome)
}

func (v verdict) Caveats() subject.Caveats {
	c := subject.Caveats{Assumes: v.outcome.Assumes, Notes: v.Notes()}
	if v.outcome.ClassicallyValid {
		c.Scope = "intuitionistic only"
	}
	return c
}

// A lookout is a prover's, as a [subject.Lookout].
type lookout struct {
	*prover.Lookout
	setup setup
}

func (l lookout) Refutation(ctx context.Context) subject.Verdict {
	return l.setup.verdict(ctx, l.Lookout.Refutation())
}

func (s setup) Lookout() subject.Lookout {
	if s.prover.Unassisted {
		return subject.LookoutOf(nil)
	}
	return lookout{s.prover.Lookout(), s}
}

func (s setup) verdict(ctx context.Context, o prover.Outcome) verdict {
	o.Search = nil
	return verdict{prover: s.prover, outcome: o, notes: s.prover.VerdictNotes(ctx, o)}
}

func (s setup) Judge(ctx context.Context, now tree.Search) subject.Verdict {
	if s.prover.Unassisted && now.Root().Status() != search.Proved {
		return s.unassistedVerdict(now.Root())
	}
	return s.verdict(ctx, s.prover.Judge(ctx, tree.Typed[logic.Sequent](now)))
}

func (s setup) Stopped(ctx context.Context) subject.Verdict {
	if s.prover.Unassisted {
		return s.verdict(ctx, prover.Stopped(ctx))
	}
	return s.verdict(ctx, s.prover.Halted(ctx))
}

func (s setup) Finish(ctx context.Context, from tree.Search) subject.Ending {
	typed := tree.Typed[logic.Sequent](from)
	o := s.prover.Prove(ctx, prover.Request{From: &typed, Steer: prover.Unbounded})
	return subject.Ending{Verdict: s.verdict(ctx, o), Steps: o.Steps, Nodes: o.Nodes}
}

func proof(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	s.Judge(ctx)
	o := outcomeOf(s.Work)
	heading := proverOf(s.Work).Summary(o)
	if o.Verdict != prover.Proved && worksForward(s) {
		return s.Text.Paragraph("Not a proof yet: ⋮ marks a gap.") + "\n\n" + pageText(s), context.Cause(ctx)
	}
	if o.Verdict != prover.Proved {
		o.Proof = tactic.Best(Typed(s.Time.Root()))
		heading = "Not a proof yet: a dotted bar marks an open goal."
	}
	lines := proverOf(s.Work).DrawProof(o.Proof, 20*prover.Readable, s.Text)
	return s.Text.Paragraph(heading) + "\n\n" + strings.Join(lines, "\n"), context.Cause(ctx)
}

func model(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	if o := outcomeOf(s.Work); o.Verdict == prover.Refuted {
		noteHelp(s.Work, recording.Help{Countermodel: true})
		return strings.Join(proverOf(s.Work).ModelLines(o, s.Text), "\n"), nil
	}
	ctx, cancel := patiently(ctx, s)
	defer cancel()
	drawn, err := countermodel(ctx, s, s.Shape().Last(s.Focus.At()))
	if err != nil && prover.Spent(ctx) {
		return "", errors.New("this goal is too hard to decide in a moment; " + moreTime)
	}
	return drawn, err
}

const moreTime = `"set timeout 1m" allows it that long`

// patiently gives a bounded command a moment, unless the user has set how long it may take.
func patiently(ctx context.Context, s *debugger.Session) (context.Context, context.CancelFunc) {
	if s.Time.Setup().Options().TimeoutSet {
		return ctx, func() {}
	}
	return prover.ForAMoment(ctx)
}

// countermodel draws a model, accepted by the kernel, of the first false goal at n.
func countermodel(ctx context.Context, s *debugger.Session, n tree.Node) (string, error) {
	sound, err := benchOf(s.Work).guide.Sound(ctx)
	if err != nil {
		return "", err
	}
	if !sound {
		return "", errors.New("some rules are assumptions, and a countermodel says nothing about those")
	}
	l, goals := proverOf(s.Work).Options.Logic, Typed(n).Goals()
	for _, goal := range goals {
		if goal.HasMeta() {
			continue
		}
		result, err := decide.Decide(ctx, l, goal)
		if err != nil {
			return "", err
		}
		if !result.Valid {
			noteHelp(s.Work, recording.Help{Countermodel: true})
			return strings.Join(draw.Model(l, result.Model, goal, s.Text), "\n"), nil
		}
	}
	switch {
	case slices.ContainsFunc(goals, logic.Sequent.HasMeta):
		return "", errors.New("a goal with metavariables has no countermodel: it depends on their values")
	case len(goals) == 0:
		return "", tree.ErrNoGoal
	}
	return "", fmt.Errorf("%s is valid, so it has no countermodel", s.Words().Goals(n))
}
