package prover

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
	"github.com/zippy/zippy/logic/tactic"
)

// A Verdict is how a problem came out.
type Verdict = subject.State

// The verdicts, and the state of a search that has none yet.
const (
	Searching = subject.Searching
	Proved    = subject.Proved
	Refuted   = subject.Refuted
	Stuck     = subject.Stuck
	Limited   = subject.Limited
	Failed    = subject.Failed
)

// Interrupted stands for Ctrl-C or a signal where a limit is named.
const Interrupted = subject.Interrupted

// oversize stands for [Request.Steer] where a limit is named.
const oversize search.Limit = "size"

// An Outcome is a verdict with its evidence.
type Outcome struct {
	Verdict      Verdict
	Steps, Nodes int
	// Proof is set if the verdict is Proved. Where only the decision procedure
	// has proved a goal, its derivation is one Decided leaf.
	Proof   tactic.Proof
	Assumes []string
	// Underived is what kept auto from a derivation that was asked for.
	Underived search.Limit
	// Model refutes Goals[Refuted].
	Model   *logic.Model
	Refuted int
	// ClassicallyValid says that the goals are refuted only in the logic that the rules imply.
	ClassicallyValid bool
	// Notes are to be shown wherever the verdict is.
	Notes []string
	// Valid says that a stuck goal is known to hold.
	Valid bool
	Limit search.Limit
	Err   error
	// Search is nil if the verdict came from the decision procedure alone.
	Search *Search
}

// stopped returns o with the verdict for an error that ended the work.
func (o Outcome) stopped(ctx context.Context, err error) Outcome {
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	switch {
	case errors.As(err, &o.Limit):
		o.Verdict = Limited
	case ctx.Err() != nil:
		o.Verdict, o.Limit = Limited, Interrupted
	default:
		o.Verdict, o.Err = Failed, fmt.Errorf("internal error, please report it: %w", err)
	}
	return o
}

// Stopped returns the outcome of work that ctx ended before it had any result.
func Stopped(ctx context.Context) Outcome { return Outcome{}.stopped(ctx, context.Cause(ctx)) }

// Halted returns the outcome of a search by p that ctx has ended.
func (p *Prover) Halted(ctx context.Context) Outcome { return p.lastLook(ctx, Stopped(ctx)) }

// Judge gives the verdict on a search as it stands, which may be Searching.
func (p *Prover) Judge(ctx context.Context, s Search) Outcome {
	o := Outcome{Verdict: Searching, Steps: s.Steps(), Nodes: s.Nodes(), Search: &s}
	root := s.Root()
	switch {
	case root.Status() == search.Proved:
		return p.certified(ctx, o, tactic.Best(root))
	case root.Pending() > 0 && p.Options.MaxSteps > 0 && s.Steps() >= p.Options.MaxSteps:
		return p.lastLook(ctx, o.stopped(ctx, search.StepLimit))
	case root.Pending() > 0:
		return o
	case root.Status() == search.Cut:
		limit, _ := root.Limit()
		return p.lastLook(ctx, o.stopped(ctx, limit))
	}
	o.Verdict = Stuck
	if refutable, err := p.Refutable(ctx); err != nil {
		return o.stopped(ctx, err)
	} else if !refutable {
		return o
	}
	if o = p.decided(ctx, o); o.Verdict == Proved {
		o.Verdict, o.Valid, o.Proof = Stuck, true, tactic.Proof{}
	}
	return o
}

// Certify passes a proof of the problem through the kernel, and returns the
// assumed rules that it rests on.
func (p *Prover) Certify(ctx context.Context, proof tactic.Proof) (assumes []string, err error) {
	for i, goal := range p.Goals {
		theorem, err := p.checker.Derivation(ctx, proof.Derivations[i])
		if err == nil {
			err = theorem.Proves(p.Options.Logic, proof.Bindings.ApplySequent(goal))
		}
		if err != nil {
			return nil, fmt.Errorf("the kernel rejected a proof: %w", err)
		}
		assumes = append(assumes, theorem.Assumptions()...)
	}
	slices.Sort(assumes)
	return slices.Compact(assumes), nil
}

func (p *Prover) certified(ctx context.Context, o Outcome, proof tactic.Proof) Outcome {
	assumes, err := p.Certify(ctx, proof)
	if err != nil {
		return o.stopped(ctx, err)
	}
	o.Verdict, o.Proof, o.Assumes = Proved, proof, assumes
	return o
}

// decided asks the decision procedure about each goal, and the kernel about each answer.
func (p *Prover) decided(ctx context.Context, o Outcome) Outcome {
	l := p.Options.Logic
	var proof tactic.Proof
	for i, goal := range p.Goals {
		result, err := decide.Decide(ctx, l, goal)
		switch {
		case err != nil:
		case result.Valid:
			err = result.Theorem.ProvesOutright(l, goal)
			proof.Derivations = append(proof.Derivations, &logic.Derivation{Goal: goal, Decided: true})
		default:
			if err = kernel.Refutes(l, result.Model, goal); err == nil {
				return p.refuted(ctx, o, i, result.Model)
			}
		}
		if err != nil {
			return o.stopped(ctx, err)
		}
	}
	o.Verdict, o.Proof = Proved, proof
	return o
}

// Refutable reports whether a countermodel would settle the problem. It says
// nothing about metavariables or about rules that do not follow from the logic.
func (p *Prover) Refutable(ctx context.Context) (bool, error) {
	if len(p.metas) > 0 {
		return false, nil
	}
	return p.Sound(ctx)
}

// Sound reports whether all the rules follow from the logic.
func (p *Prover) Sound(ctx context.Context) (bool, error) {
	for _, e := range p.Entries {
		if e.Rule == nil {
			continue
		}
		if counterexample, err := firstFault(ctx, e.Rule, p.checker.Sound); err != nil || counterexample != nil {
			return false, err
		}
	}
	return true, nil
}

// A Request says what is wanted from [Prover.Prove] besides the verdict.
type Request struct {
	// Steer is how large a textbook derivation auto may build, in symbols. Past
	// that, or with 0, the verdict stands without one.
	Steer int
	// From, if not nil, is a search under the same prover to go on with.
	From *Search
	// Start is shown the search at step 0, and Observe every step. Either may be nil.
	Start   func(Search) error
	Observe search.Observer[logic.Sequent]
	// Early, if not nil, is given a verdict that is known while work goes on.
	Early func(Outcome)
}

// Unbounded is a Steer that leaves the limit to max-steps.
const Unbounded = math.MaxInt

// Prove runs the problem to its verdict. The caller's ctx limits time and memory.
func (p *Prover) Prove(ctx context.Context, r Request) Outcome {
	if !p.steered {
		return p.searched(ctx, r, Unbounded)
	}
	verdict := p.decided(ctx, Outcome{})
	size := 0
	for _, goal := range p.Goals {
		size += goal.Size()
	}
	if r.Steer > 0 {
		verdict.Underived = oversize
	}
	if size > r.Steer || verdict.Verdict != Proved && (verdict.Verdict != Refuted || r.Observe == nil) {
		return verdict
	}
	if r.Early != nil {
		r.Early(verdict)
	}
	o := p.searched(ctx, r, r.Steer)
	if o.Verdict == verdict.Verdict || o.Verdict == Failed {
		return o
	}
	if verdict.Underived = o.Limit; r.Observe != nil { // someone has seen the steps that were given up on
		verdict.Steps, verdict.Nodes = o.Steps, o.Nodes
	}
	return verdict
}

// searched runs the search to its end, or until the goals it has made add up to budget symbols.
func (p *Prover) searched(ctx context.Context, r Request, budget int) Outcome {
	var s Search
	if r.From != nil {
		s = *r.From
	} else {
		s = p.Start()
	}
	var observerErr error
	if r.Start != nil {
		observerErr = r.Start(s)
	}
	var err error
	lookout := p.Lookout()
	if observerErr == nil {
		s, err = run(ctx, s, lookout, func(step Step) error {
			if r.Observe != nil {
				observerErr = r.Observe(step)
			}
			if budget != Unbounded {
				budget -= symbolsMade(step)
			}
			if observerErr == nil && budget < 0 {
				return oversize
			}
			return observerErr
		})
	}
	s = s.Root().Search() // every reader starts at the root, so the way up is taken once
	o := Outcome{Steps: s.Steps(), Nodes: s.Nodes(), Search: &s}
	switch {
	case observerErr != nil:
		o.Verdict, o.Err = Failed, observerErr
		return o
	case errors.Is(err, subject.ErrRefuted):
		return o.refutedBy(lookout.Refutation())
	case err == nil:
		return p.Judge(ctx, s)
	case s.Root().Status() == search.Proved:
		// An exhaustive search met a limit after it had found a proof.
		return p.certified(context.WithoutCancel(ctx), o.stopped(ctx, err), tactic.Best(s.Root()))
	}
	return p.lastLook(ctx, o.stopped(ctx, err))
}

// symbolsMade adds up the sizes of the goals that a step has left.
func symbolsMade(step Step) (symbols int) {
	application, _ := step.Application()
	for _, goal := range application.Goals() {
		symbols += goal.Size()
	}
	return symbols
}

// run is [search.Search.Run] under a lookout.
func run(ctx context.Context, s Search, lookout *Lookout, observe search.Observer[logic.Sequent]) (Search, error) {
	var step Step
	take := func(ctx context.Context) (err error) {
		step, err = s.Step(ctx)
		return err
	}
	for ctx.Err() == nil {
		err := lookout.Watch(ctx, s.Steps(), take)
		if errors.Is(err, search.ErrNoAction) {
			if limit, cut := s.Root().Limit(); cut {
				return s, limit
			}
			return s, nil
		}
		if err != nil {
			return s, err
		}
		s = step.After
		if err := observe(step); err != nil {
			return s, err
		}
	}
	return s, context.Cause(ctx)
}
