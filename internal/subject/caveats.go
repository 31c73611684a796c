package subject

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// Caveats are what must be said wherever a verdict is.
type Caveats struct {
	// Assumes names the rules that a proof takes on trust.
	Assumes []string
	// Scope is a word or two for a verdict that holds less widely than it seems to.
	Scope string
	Notes []string
}

// A Qualified verdict may have caveats.
type Qualified interface{ Caveats() Caveats }

// CaveatsOf returns those of any verdict.
func CaveatsOf(v Verdict) Caveats {
	if qualified, ok := v.(Qualified); ok {
		return qualified.Caveats()
	}
	return Caveats{}
}

// Assuming returns the words to follow a verdict that rests on these rules, or ""
// for none. Of many rules it names the first few.
func Assuming(rules []string) string {
	const mostNamed, longest = 5, 40
	if len(rules) == 0 {
		return ""
	}
	named := rules
	if len(rules) > mostNamed {
		named = rules[:mostNamed-1]
	}
	var items []string
	for _, rule := range named {
		items = append(items, fit.Clip(source.Visible(rule), longest))
	}
	if more := len(rules) - len(named); more > 0 {
		items = append(items, english.Number(more)+" more")
	}
	return ", assuming " + english.List(items)
}

// A Refuter can find that its goals are false while their search goes on.
type Refuter interface{ Lookout() Lookout }

// A Lookout watches one search.
type Lookout interface {
	// Watch calls take, which is to take the next step of a search that has had
	// so many. It returns take's error or, once, [ErrRefuted].
	Watch(ctx context.Context, steps int, take func(context.Context) error) error
	// Refutation is the verdict after ErrRefuted.
	Refutation(ctx context.Context) Verdict
}

// ErrRefuted is how a [Lookout] stops a search.
var ErrRefuted = errors.New("the goal is false")

// LookoutOf returns a setup's lookout, or one that never sees anything.
func LookoutOf(s Setup) Lookout {
	if refuter, ok := s.(Refuter); ok {
		return refuter.Lookout()
	}
	return noLookout{}
}

// RunWatched steps a search under a lookout, and returns it with the error that stopped it.
func RunWatched(ctx context.Context, s tree.Search, lookout Lookout) (tree.Search, error) {
	take := func(ctx context.Context) error {
		step, err := s.Step(ctx)
		if err == nil {
			s = step.After
		}
		return err
	}
	running := progress.Count(ctx, "running", "steps")
	for ctx.Err() == nil {
		running.Reach(s.Steps())
		if err := lookout.Watch(ctx, s.Steps(), take); err != nil {
			return s, err
		}
	}
	return s, context.Cause(ctx)
}

type noLookout struct{}

func (noLookout) Watch(ctx context.Context, _ int, take func(context.Context) error) error {
	return take(ctx)
}

func (noLookout) Refutation(context.Context) Verdict { return Undecided }
