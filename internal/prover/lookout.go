package prover

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

// A lookout first asks after firstLook steps, or after firstSpin of effort within
// one step, and again each time that has doubled. The decision procedure gets
// effort in proportion, so that it takes only a share of the time.
const (
	firstLook      = 1000
	firstSpin      = 128
	stepsPerEffort = 32
	spinPerEffort  = 4
)

// A Lookout asks the decision procedure, while a search goes on, whether its
// goals are false. It changes nothing in the search.
type Lookout struct {
	prover *Prover
	// doubted are the goals that may yet be refuted. With none, the lookout is over.
	doubted          []int
	stepDue, spinDue int
	refutation       Outcome
}

// Lookout returns one for a search by p. It leaves alone a search that is to run
// to a limit that the user chose.
func (p *Prover) Lookout() *Lookout {
	if p.chose.limit {
		return &Lookout{}
	}
	return p.lookout()
}

func (p *Prover) lookout() *Lookout {
	l := &Lookout{prover: p, stepDue: firstLook, spinDue: firstSpin}
	if !p.steered && len(p.metas) == 0 {
		for i := range p.Goals {
			l.doubted = append(l.doubted, i)
		}
	}
	return l
}

// Watch calls take, which is to take the next step of a search that has had so
// many. It returns [subject.ErrRefuted], once, if a goal turns out to be false first.
func (l *Lookout) Watch(ctx context.Context, steps int, take func(context.Context) error) error {
	if len(l.doubted) > 0 && steps >= l.stepDue {
		if l.ask(ctx, steps/stepsPerEffort) {
			return subject.ErrRefuted
		}
		if ctx.Err() == nil {
			l.stepDue = 2 * steps
		}
	}
	if len(l.doubted) == 0 {
		return take(ctx)
	}
	stepping, cancel := context.WithCancel(ctx)
	defer cancel()
	m := &meter{Context: stepping}
	m.left.Store(int64(l.spinDue))
	m.spent = func() {
		if l.ask(ctx, l.spinDue/spinPerEffort) {
			cancel()
		}
		m.left.Store(int64(l.spinDue))
		l.spinDue *= 2
	}
	err := take(m)
	if l.refutation.Verdict == Refuted {
		return subject.ErrRefuted
	}
	return err
}

// Refutation is the outcome, once [Lookout.Watch] has found a goal false.
func (l *Lookout) Refutation() Outcome { return l.refutation }

// ask shares effort among the doubted goals, and reports whether it has refuted one.
func (l *Lookout) ask(ctx context.Context, effort int) bool {
	p := l.prover
	if len(l.doubted) == 0 {
		return false
	}
	if sound, err := p.Sound(ctx); err != nil {
		return false
	} else if !sound {
		l.doubted = nil
		return false
	}
	var undecided []int
	for _, i := range l.doubted {
		valid, err := validWithin(ctx, p.Options.Logic, p.Goals[i], effort/len(l.doubted))
		if err == nil && valid {
			continue
		}
		if err == nil && l.refute(ctx, i) {
			l.doubted = nil
			return true
		}
		undecided = append(undecided, i)
	}
	l.doubted = undecided
	return false
}

// refute reports whether the kernel accepts a countermodel of a goal.
func (l *Lookout) refute(ctx context.Context, goal int) bool {
	p := l.prover
	result, err := decide.Decide(ctx, p.Options.Logic, p.Goals[goal])
	if err != nil || result.Valid || kernel.Refutes(p.Options.Logic, result.Model, p.Goals[goal]) != nil {
		return false
	}
	l.refutation = p.refuted(ctx, Outcome{}, goal, result.Model)
	return true
}

// validWithin gives the decision procedure some effort, besides what reading the goal takes.
func validWithin(ctx context.Context, l logic.Logic, goal logic.Sequent, effort int) (bool, error) {
	const leastEffort, symbolsPerEffort = 16, 32
	ctx, cancel := withEffort(ctx, effort+leastEffort+goal.Size()/symbolsPerEffort)
	defer cancel()
	return decide.Valid(ctx, l, goal)
}

// lastLook asks once more about a search that a limit has stopped. A false goal
// is then refuted, or gets a note if the user chose a limit on steps or depth.
func (p *Prover) lastLook(ctx context.Context, o Outcome) Outcome {
	const overtime = 100 * time.Millisecond
	if o.Verdict != Limited || o.Limit == Interrupted || o.Limit == oversize {
		return o
	}
	patience := momentDeadline
	if o.Limit == search.TimeLimit || o.Limit == search.MemoryLimit {
		ctx, patience = context.WithoutCancel(ctx), overtime
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	l := p.lookout()
	if !l.ask(ctx, momentEffort/4) {
		return o
	}
	if !p.chose.limit {
		return o.refutedBy(l.refutation)
	}
	note := fmt.Sprintf("the goal is false in %v logic, so no higher limit would give a proof", p.Options.Logic)
	o.Notes = append([]string{note}, l.refutation.Notes...)
	return o
}

// refutedBy returns a refutation with the search of o.
func (o Outcome) refutedBy(r Outcome) Outcome {
	r.Steps, r.Nodes, r.Search = o.Steps, o.Nodes, o.Search
	return r
}

// refuted returns o with a countermodel that the kernel has accepted.
func (p *Prover) refuted(ctx context.Context, o Outcome, goal int, model logic.Model) Outcome {
	o.Verdict, o.Model, o.Refuted = Refuted, &model, goal
	if note := p.LogicNote(ctx); note != "" {
		o.Notes, o.ClassicallyValid = []string{note}, true
	}
	return o
}

// LogicImplied reports whether the logic is intuitionistic only because a rule set says so.
func (p *Prover) LogicImplied() bool {
	return !p.chose.logic && p.Options.Logic == logic.Intuitionistic
}

// LogicNote is for a problem that is false. It says so if that is only because
// its rules imply a logic that nobody asked for, and is otherwise "".
func (p *Prover) LogicNote(ctx context.Context) string {
	if !p.LogicImplied() {
		return ""
	}
	doubtful := func(goal logic.Sequent) bool {
		valid, err := validWithin(ctx, logic.Classical, goal, momentEffort/4/len(p.Goals))
		return err != nil || !valid
	}
	if slices.ContainsFunc(p.Goals, doubtful) {
		return ""
	}
	return fmt.Sprintf("the goal holds in classical logic, and is false only because the rules %s imply intuitionistic logic; "+
		"--logic classical chooses the other", p.Options.Rules)
}
