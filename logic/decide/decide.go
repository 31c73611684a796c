// Package decide is a complete decision procedure for classical and
// intuitionistic propositional logic. It treats metavariables and rule variables
// as atoms.
//
// Its functions are deterministic, may be called from many goroutines, and
// return their context's error soon after it is cancelled.
package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/solve"
	"github.com/zippy/zippy/logic/kernel"
)

// A Result is a verdict with the certificate that the kernel accepted for it.
type Result struct {
	Valid bool
	// Theorem proves the goal, if it is valid.
	Theorem kernel.Theorem
	// Model refutes the goal, if it is not. It mentions only the goal's atoms,
	// and has been shrunk for people to read.
	Model logic.Model
}

// Decide proves or refutes goal. An error is either the context's, or says that
// the kernel rejected a certificate, which is a bug in this package.
func Decide(ctx context.Context, l logic.Logic, goal logic.Sequent) (Result, error) {
	// The kernel cannot be interrupted, so a cancelled call leaves it to finish
	// its one inference or evaluation unattended.
	var result Result
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = certified(ctx, l, goal)
		done <- err
	}()
	select {
	case <-ctx.Done():
		return Result{}, ctx.Err()
	case err := <-done:
		if err != nil {
			return Result{}, blame(ctx, err)
		}
		return result, nil
	}
}

func certified(ctx context.Context, l logic.Logic, goal logic.Sequent) (Result, error) {
	frame, err := proof.NewFrame(ctx, l, goal)
	if err != nil {
		return Result{}, err
	}
	outcome, err := solve.Solve(ctx, frame, func(step *proof.Step) error { return frame.Check(ctx, step) })
	if err != nil {
		return Result{}, err
	}
	if outcome.Last != nil {
		theorem, err := frame.Theorem(ctx, outcome.Last)
		return Result{Valid: true, Theorem: theorem}, err
	}
	model, err := outcome.Model(ctx)
	if err != nil {
		return Result{}, err
	}
	return Result{Model: model}, kernel.Refutes(l, model, goal)
}

// Valid is [Decide] without a certificate. It is faster, but the kernel has not
// checked its answer, which may guide a search and must not be its verdict.
func Valid(ctx context.Context, l logic.Logic, goal logic.Sequent) (bool, error) {
	frame, err := proof.NewFrame(ctx, l, goal)
	if err != nil {
		return false, err
	}
	outcome, err := solve.Solve(ctx, frame, nil)
	if err != nil {
		return false, blame(ctx, err)
	}
	return outcome.Last != nil, nil
}

// blame returns the context's error as it is, and calls any other a bug.
func blame(ctx context.Context, err error) error {
	if errors.Is(err, ctx.Err()) {
		return err
	}
	return fmt.Errorf("internal error in the decision procedure, please report it: %w", err)
}
