package debugger

import (
	"context"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/tree"
)

// A rewinder looks for the last step that meets a breakpoint. It needs no
// replay, since the present tree holds all that earlier steps made, unless
// something has been removed from it.
type rewinder struct {
	s    *Session
	root tree.Node
	// The recent steps are looked up one by one, from next down to far. The rest
	// are many, and one walk of the tree is quicker than a path to each.
	next, far int
	walk      tree.Node
	walked    bool
	// found is the best step so far, or 0.
	found  int
	reason string
}

const recentSteps = 1000

func rewind(_ context.Context, s *Session, _ string) (string, error) {
	now, root := s.Time.Step(), s.Time.Root()
	if now == 0 {
		return "", errAtStart
	}
	s.startJob("rewinding", &rewinder{s: s, root: root, walk: root, next: now, far: max(now-recentSteps, 0)})
	return "", nil
}

func (r *rewinder) advance(ctx context.Context, until time.Time) (output string, over bool, err error) {
	const betweenLooks = 64
	replays := tree.HasLost(r.root)
	for i := 1; r.next > r.found && r.s.Breaks.Len() > 0; i++ {
		if !replays {
			r.searchOn()
		} else if err := r.replayOn(ctx); err != nil && ctx.Err() == nil {
			return "", true, err
		}
		looks := replays || i%betweenLooks == 0
		if looks && (ctx.Err() != nil || time.Now().After(until)) {
			return "", false, nil
		}
	}
	if err := r.s.Time.Seek(ctx, max(r.found-1, 0)); ctx.Err() != nil {
		return "", false, nil
	} else if err != nil {
		return "", true, err
	}
	r.s.Breaks.heldAtStart = r.found == 1
	r.s.arrive()
	if r.found == 0 {
		return stepLine(r.s), true, nil
	}
	return r.reason, true, nil
}

// searchOn looks at one more step, or one more node.
func (r *rewinder) searchOn() {
	if r.next == r.far && !r.walked {
		r.walkOn()
		return
	}
	log := &r.s.Time.Log
	// A step that gave no result left nothing for the walk to find.
	if r.next > r.far || !log.Records[r.next-1].Applied() {
		r.try(log.Move(r.root, r.next), r.next)
	}
	r.next--
}

// replayOn looks at one more step, by taking it again.
func (r *rewinder) replayOn(ctx context.Context) error {
	move, err := r.s.Time.Replay(ctx, r.next)
	if err != nil {
		return err
	}
	r.try(move, r.next)
	r.next--
	return nil
}

func (r *rewinder) walkOn() {
	n := r.walk
	if n.Kind() == search.Application && n.Step() > r.found && n.Step() <= r.far {
		r.try(tree.Move{Action: tree.Parent(n), Application: n}, n.Step())
	}
	r.walk = tree.Preorder(tree.Anywhere).Next(n)
	r.walked = r.walk.ID() == 0
}

func (r *rewinder) try(move tree.Move, step int) {
	if b, met := r.s.Breaks.Met(move); met {
		r.found = step
		r.reason = b.announce(r.s.Words(), move, step)
	}
}
