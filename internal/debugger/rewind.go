package debugger

import (
	"context"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
)

// A rewinder looks for the last step that meets a breakpoint. It needs no
// replay, since the present tree holds all that earlier steps made.
type rewinder struct {
	*Session
	root prover.Zipper
	// The recent steps are looked up one by one, down to far. The rest are many,
	// and one walk of the tree is quicker than a path to each.
	next, far int
	at        prover.Zipper
	walked    bool
	// found is the best step so far, or 0.
	found  int
	reason string
}

const recentSteps = 1000

func (r *rewinder) try(t taken, step int) {
	if reason, ok := r.hit(t, step); ok {
		r.found, r.reason = step, reason
	}
}

// advance does a little of the work, and reports whether any is left.
func (r *rewinder) advance() bool {
	switch {
	case r.next <= r.found || len(r.breaks) == 0:
		return false
	case r.next == r.far && !r.walked:
		if z := r.at; z.Kind() == search.Application && z.Step() > r.found && z.Step() <= r.far {
			action, _ := z.Up()
			r.try(taken{action, z, true}, z.Step())
		}
		r.at = following(anywhere).next(r.at)
		r.walked = r.at.ID() == 0
	default:
		// A step that gave no result left nothing for the walk to find.
		if r.next > r.far || r.time.records[r.next-1].result < 0 {
			r.try(r.time.taken(r.root, r.next), r.next)
		}
		r.next--
	}
	return true
}

func (s *Session) rewind(context.Context, string) (string, error) {
	n := s.time.step()
	if n == 0 {
		return "", errAtStart
	}
	r := &rewinder{Session: s, root: s.time.root(), at: s.time.root(), next: n, far: max(n-recentSteps, 0)}
	s.startJob("rewinding", func(ctx context.Context, until time.Time) (string, bool, error) {
		for i := 1; r.advance(); i++ {
			if i%64 == 0 && (ctx.Err() != nil || time.Now().After(until)) {
				return "", false, nil
			}
		}
		if s.time.seek(ctx, max(r.found-1, 0)) != nil {
			return "", false, nil
		}
		s.held = r.found == 1
		if s.arrive(); r.found == 0 {
			return s.stepLine(), true, nil
		}
		return r.reason, true, nil
	})
	return "", nil
}
