package timeline

import (
	"context"

	"github.com/zippy/zippy/internal/tree"
)

// LastMove returns the move of the present step, which must not be step 0. An
// action that removed itself is taken from the tree of the step before.
func (t *Timeline) LastMove() tree.Move {
	move := t.Log.Move(t.Root(), t.Step())
	if move.Action != nil {
		return move
	}
	was := t.now
	defer func() { t.now = was }()
	if err := t.Seek(context.Background(), t.Step()-1); err != nil {
		return move
	}
	if action, ok := t.Upcoming(); ok {
		move.Action = action
	}
	return move
}

// Replay works out step n again, and stays where it is. Unlike [Log.Move], it
// shows the step as it was, whatever has been removed since.
func (t *Timeline) Replay(ctx context.Context, n int) (tree.Move, error) {
	was := t.now
	defer func() { t.now = was }()
	if err := t.Seek(ctx, n-1); err != nil {
		return tree.Move{}, err
	}
	step, err := t.Peek(ctx)
	return step.Move, err
}
