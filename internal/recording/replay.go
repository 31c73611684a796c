package recording

import (
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// numbersPerStep is how many of a recording's Steps make one step.
const numbersPerStep = 4

// SetLog stores the steps and the changes of a timeline.
func (r *Work) SetLog(log *timeline.Log) {
	for _, rule := range log.Rules {
		r.Rules = append(r.Rules, rule.Name)
	}
	for _, c := range log.Changes {
		r.Changes = append(r.Changes, Change{c.Step, c.Rule, c.Option, c.Value})
	}
	r.Steps = make([]int32, 0, numbersPerStep*len(log.Records))
	for _, step := range log.Records {
		r.Steps = append(r.Steps, step.From, step.Place, step.Rule, int32(step.By))
	}
}

// Replay takes every step on a timeline that is at step 0. The function
// steeredTo names the rule that a steered application came down to. Well before
// maxMemory, at which ctx is expected to end, it gives up checkpoints.
func (r Work) Replay(ctx context.Context, t *timeline.Timeline, maxMemory int64, steeredTo func(application tree.Node) string) error {
	if len(r.Steps)%numbersPerStep != 0 || r.Step < 0 || r.Step > len(r.Steps)/numbersPerStep {
		return Damaged(errors.New("it has the wrong number of steps"))
	}
	player := player{Work: r, time: t, thinner: t.Thinner(maxMemory), steeredTo: steeredTo}
	defer player.thinner.Stop()
	err := player.play(ctx)
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case err != nil:
		return Damaged(fmt.Errorf("step %d: %w", t.Step()+1, err))
	}
	return nil
}

// A player uses up its copy of a recording's steps and changes.
type player struct {
	Work
	time      *timeline.Timeline
	thinner   *timeline.Thinner
	steeredTo func(tree.Node) string
}

func (p *player) play(ctx context.Context) error {
	replaying := progress.Share(ctx, "replaying", len(p.Steps)/numbersPerStep)
	for ctx.Err() == nil {
		replaying.Reach(p.time.Step())
		if err := p.makeChanges(ctx); err != nil {
			return err
		}
		if len(p.Steps) == 0 {
			break
		}
		p.thinner.Check()
		if err := p.takeStep(ctx); err != nil {
			return err
		}
	}
	if len(p.Changes) > 0 {
		return errors.New("a setting is changed at a step that was never taken")
	}
	return nil
}

func (p *player) makeChanges(ctx context.Context) error {
	for len(p.Changes) > 0 && p.Changes[0].Step == p.time.Step() {
		c := p.Changes[0]
		if err := p.time.Change(ctx, settings.Change{Rule: c.Rule, Option: c.Option, Value: c.Value}); err != nil {
			return err
		}
		p.Changes = p.Changes[1:]
	}
	return nil
}

// takeStep takes the next step. If it was steered to a rule that this release
// would not choose, that rule is applied directly.
func (p *player) takeStep(ctx context.Context) error {
	from, place, rule, by := int(p.Steps[0]), int(p.Steps[1]), int(p.Steps[2]), int(p.Steps[3])
	p.Steps = p.Steps[numbersPerStep:]
	knownRule := rule >= 0 && rule < len(p.Rules)
	knownAuthor := by >= 0 && by <= int(timeline.ByHint)
	if !knownRule || !knownAuthor {
		return errors.New("it names no rule or no author")
	}
	step, err := p.time.Repeat(ctx, from, place, p.Rules[rule])
	if steered := p.Steered[p.time.Step()+1]; err == nil && steered != "" {
		if step.Application == nil || p.steeredTo(step.Application) != steered {
			step, err = p.time.Repeat(ctx, from, place, steered)
		}
	}
	if err == nil {
		p.time.Extend(step, timeline.Author(by))
	}
	return err
}
